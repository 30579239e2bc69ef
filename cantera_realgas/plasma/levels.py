"""The energy levels of atoms and their ions, in eV, and how a plasma cuts them off."""

from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from .species import composition, data

Array = NDArray[np.float64]

EV_PER_WAVENUMBER, RYDBERG = 1.239841984e-4, 13.605693
# The lowering of a neutral atom's ionization energy in the ideal phase; about that at 1 atm.
REFERENCE_LOWERING = 0.1
# Levels that can be cut off are shared out among these binding energies, over charge + 1.
BINDINGS = 0.01 * np.sqrt(2) ** np.arange(19)
_SHARPNESS = 6
_FIRST_FILLED_SHELL = 5
_GROUND_TERM = 0.25  # holds the fine structure of every ground term, and no other term


class Levels(NamedTuple):
    """The weight and energy of each level, and its share in each of BINDINGS."""

    g: Array
    energies: Array
    shares: Array


def atoms() -> dict[str, Any]:
    return data("levels")


def ionization_energy(name: str) -> float:
    return atoms()[name]["limit"] * EV_PER_WAVENUMBER


def survival(binding: Any, lowering: Any) -> Any:
    """The share of a level that is left. It fades, since a sharp cut-off puts steps in cp."""
    return 1 / (1 + lowering**_SHARPNESS * binding**-_SHARPNESS)


def _observed(name: str) -> tuple[Array, Array]:
    g, wavenumbers = np.array(atoms()[name]["levels"], dtype=float).T
    return g, wavenumbers * EV_PER_WAVENUMBER


@cache
def levels_of(name: str) -> Levels:
    """The observed levels, and hydrogen-like ones for those that the high shells lack."""
    g, energies = _observed(name)
    core_charge = 1 - composition(name).get("E", 0)
    if "limit" not in atoms()[name] or core_charge == 0:
        return Levels(g, energies, np.zeros((len(g), len(BINDINGS))))
    limit, rydberg = ionization_energy(name), RYDBERG * core_charge**2
    bound = limit - energies > core_charge * BINDINGS[0]
    g, energies = g[bound], energies[bound]
    core_g, core_energies = _observed(name + "+")
    shells = np.arange(_FIRST_FILLED_SHELL, int(np.sqrt(rydberg / core_charge / BINDINGS[0])) + 1)
    nearest_shell = np.rint(np.sqrt(rydberg / (limit - energies)))
    seen = (nearest_shell == shells[:, None]) @ g
    lacking = np.maximum(2 * shells**2 * core_g[core_energies < _GROUND_TERM].sum() - seen, 0)
    g, energies = np.r_[g, lacking], np.r_[energies, limit - rydberg / shells**2]
    place = np.log((limit - energies) / core_charge / BINDINGS[0]) / np.log(np.sqrt(2))
    shares = np.maximum(1 - abs(np.maximum(place, 0)[:, None] - np.arange(len(BINDINGS))), 0)
    return Levels(g, energies, shares)


def reference_levels(name: str) -> tuple[Array, Array]:
    """The weights and energies behind the ideal phase's polynomials."""
    g, energies, shares = levels_of(name)
    return g * (1 - shares @ (1 - survival(BINDINGS, REFERENCE_LOWERING))), energies


def grouped(name: str) -> tuple[Array, Array]:
    """The weights and mean energies of a few groups: one for each of BINDINGS, then lower ones."""
    octaves = 2.0 ** np.arange(-4, 7)
    if name not in atoms():
        return np.r_[0 * BINDINGS, 1, 0 * octaves], np.zeros(len(BINDINGS) + 1 + len(octaves))
    g, energies, shares = levels_of(name)
    in_octave = np.searchsorted(octaves, energies)[:, None] == np.arange(len(octaves) + 1)
    members = g[:, None] * np.c_[shares, in_octave * (1 - shares.sum(axis=1, keepdims=True))]
    weights = members.sum(axis=0)
    return weights, energies @ members / np.maximum(weights, 1e-9)
