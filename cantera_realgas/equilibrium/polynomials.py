"""Cantera's species data as nine-coefficient NASA polynomials, which the solver takes."""

from collections.abc import Sequence
from math import inf, log

import cantera as ct
import numpy as np

Piece = tuple[float, list[float]]  # the upper temperature, and the coefficients

# Up to here a polynomial is run past its range, as Cantera does. Further on it would go wild.
_EXTRAPOLATED_TO = 6000.0


def pieces_of(species: ct.Species) -> list[Piece]:
    """For a standard pressure of 1 atm. Past the last polynomial, cp is constant."""
    thermo = species.thermo
    pieces = _own_pieces(species)
    end = min(max(thermo.max_temp, _EXTRAPOLATED_TO), 1e6)
    pieces[-1] = end, pieces[-1][1]
    cp_R = min(max(thermo.cp(end), thermo.cp(min(thermo.max_temp, end))) / ct.gas_constant, 1e7)
    pieces.append((inf, joined([0, 0, cp_R, 0, 0, 0, 0], end, *evaluate(pieces[-1][1], end)[1:])))
    shift = log(thermo.reference_pressure / ct.one_atm)
    return [(upper, [*a[:8], a[8] + shift]) for upper, a in pieces]


def evaluate(a: Sequence[float], T: float) -> tuple[float, float, float]:
    """cp/R, h/RT and s/R."""
    terms = [coefficient * T ** (n - 2) for n, coefficient in enumerate(a[:7])]
    h = -terms[0] + terms[1] * log(T) + sum(t / (n + 1) for n, t in enumerate(terms[2:])) + a[7] / T
    s = sum(t / (n - 2) if n != 2 else t * log(T) for n, t in enumerate(terms)) + a[8]
    return sum(terms), h, s


def joined(cp_coefficients: Sequence[float], T: float, h_RT: float, s_R: float) -> list[float]:
    """The polynomial with this heat capacity that has this enthalpy and entropy at T."""
    _, h, s = evaluate([*cp_coefficients, 0, 0], T)
    return [*cp_coefficients, (h_RT - h) * T, s_R - s]


def _own_pieces(species: ct.Species) -> list[Piece]:
    thermo = species.thermo
    if isinstance(thermo, ct.NasaPoly2):
        middle, *a = thermo.coeffs.tolist()
        return [(middle, [0, 0, *a[7:]]), (inf, [0, 0, *a[:7]])]
    data = thermo.input_data
    if data["model"] == "NASA9":
        uppers = [np.nextafter(T, 0) for T in data["temperature-ranges"][1:]]  # as Cantera's joints
        return [(float(T), list(a)) for T, a in zip(uppers, data["data"], strict=True)]
    if data["model"] == "Shomate":
        bounds = data["temperature-ranges"]
        heats = [
            [1e6 * E, 0, A, B / 1e3, C / 1e6, D / 1e9, 0] for A, B, C, D, E, *_ in data["data"]
        ]
        heats = (np.array(heats) * 1e3 / ct.gas_constant).tolist()
    elif data["model"] == "constant-cp":
        bounds, heats = [200, 400], [[0, 0, thermo.cp(300) / ct.gas_constant, 0, 0, 0, 0]]
    else:
        raise ValueError(
            f"{species.name} has {data['model']} thermodynamic data. "
            "Equilibrium needs NASA7, NASA9, Shomate or constant-cp data."
        )
    pieces = []
    for lower, upper, heat in zip(bounds, bounds[1:], heats, strict=False):
        T = (lower + upper) / 2
        h_RT, s_R = thermo.h(T) / (ct.gas_constant * T), thermo.s(T) / ct.gas_constant
        pieces.append((upper, joined(heat, T, h_RT, s_R)))
    return pieces
