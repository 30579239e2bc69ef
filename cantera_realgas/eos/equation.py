"""A model bound to a set of species: their constants, and the native program."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from math import isfinite
from typing import Any

import cantera as ct
import numpy as np
from numpy.typing import ArrayLike

from .._native import _core
from ..errors import did_you_mean, warn
from ..species import CriticalConstants, SpeciesRecord, resolve
from .constants import Constants, Pairs
from .graph import Array
from .lowering import lower
from .registry import Model, find_model
from .tracing import trace

Interaction = tuple[str, str, float]


@dataclass(frozen=True, eq=False)
class Equation:
    model: Model
    constants: Sequence[CriticalConstants]
    species: Constants
    parameters: Mapping[str, float]
    program: _core.Program
    limits: _core.Limits

    @property
    def options(self) -> dict[str, Any]:
        """The fields of a phase's YAML entry that give this equation."""
        names, pairs = self.species.names, self.species.pairs
        interactions = [
            {"species": [names[i], names[j]], "k": k}
            for i, j, k in zip(pairs.i, pairs.j, pairs.k.tolist(), strict=True)
        ]
        defaults = self.model.parameters
        changed = {
            name: value for name, value in self.parameters.items() if value != defaults[name]
        }
        options = {"binary-interactions": interactions, "eos-parameters": changed}
        return {key: value for key, value in options.items() if value}

    def pressure(self, T: ArrayLike, molar_density: ArrayLike, X: ArrayLike) -> Array:
        """In Pa, for arrays of T in K and density in kmol/m³ at one composition."""
        T, molar_density = (np.array(a, dtype=float) for a in np.broadcast_arrays(T, molar_density))
        flat = self.program.pressures(T.ravel(), molar_density.ravel(), np.array(X, dtype=float))
        return np.reshape(flat, T.shape)

    def range_problem(self, T: float, P: float, molar_density: float, X: ArrayLike) -> str | None:
        """Says how a state lies outside the model's range, if it does."""
        X = np.asarray(X, dtype=float)
        reduced_density = molar_density * (X @ self.species.vc)
        return self.limits.problem(T, P, reduced_density, X @ self.species.Tc) or None


def build_equation(
    model_name: str,
    records: Sequence[SpeciesRecord],
    interactions: Iterable[Interaction] = (),
    parameters: Mapping[str, float] | None = None,
) -> Equation:
    model = find_model(model_name)
    if not records:
        raise ValueError(f"A {model_name} phase needs at least one species.")
    names = tuple(record.name for record in records)
    constants = resolve(records)
    rows = [
        (critical.Tc, critical.Pc, critical.omega, critical.vc, record.molecular_weight)
        for critical, record in zip(constants, records, strict=True)
    ]
    values = _checked_parameters(model, parameters or {})
    species, program = _compiled(
        model, names, tuple(rows), index_interactions(interactions, names), tuple(values.items())
    )
    limits = _core.Limits(
        model.name,
        model.min_temperature,
        model.max_temperature,
        model.max_pressure,
        model.max_reduced_density,
    )
    return Equation(model, constants, species, values, program, limits)


def with_parameters(equation: Equation, changed: Mapping[str, float]) -> Equation:
    values = _checked_parameters(equation.model, {**equation.parameters, **changed})
    program = _program(equation.model, equation.species, values)
    return replace(equation, parameters=values, program=program)


def equation_of(gas: ct.ThermoPhase) -> Equation | None:
    """The equation behind one of our phases; None for any other phase."""
    return _core.equation_of(gas)


def warn_of_doubts(gas: ct.ThermoPhase) -> None:
    """Gives the warnings that a user would get by setting the state of `gas` themselves."""
    for doubt in _core.new_doubts(gas):
        warn(doubt)


# Every reactor clones its phase, and tracing costs as much as loading a small mechanism.
@lru_cache(maxsize=16)
def _compiled(
    model: Model,
    names: tuple[str, ...],
    rows: tuple[tuple[float, ...], ...],
    interactions: tuple[tuple[int, int, float], ...],
    parameters: tuple[tuple[str, float], ...],
) -> tuple[Constants, _core.Program]:
    columns = np.array(rows).T.copy()
    columns.flags.writeable = False
    i, j, k = np.reshape(interactions, (-1, 3)).T
    Tc, Pc, omega, vc, weights = columns
    pairs = Pairs(i.astype(np.intp), j.astype(np.intp), k)
    species = Constants(names, Tc, Pc, omega, vc, weights, pairs)
    return species, _program(model, species, dict(parameters))


def _program(model: Model, species: Constants, parameters: Mapping[str, float]) -> _core.Program:
    graph, a = trace(model.function, len(species.names), species, **parameters)
    return lower(graph, a, species.vc, model.gas_only)


def _checked_parameters(model: Model, given: Mapping[str, float]) -> dict[str, float]:
    for name, value in given.items():
        if name not in model.parameters:
            raise ValueError(
                f"{model.name} has no parameter {name!r}.{did_you_mean(name, model.parameters)} "
                f"Its parameters are: {', '.join(model.parameters) or 'none'}."
            )
        if not isfinite(value):
            raise ValueError(f"The parameter {name!r} of {model.name} is {value}. Give a number.")
    return {**model.parameters, **given}


def index_interactions(
    interactions: Iterable[Interaction], names: Sequence[str]
) -> tuple[tuple[int, int, float], ...]:
    indices = {name: index for index, name in enumerate(names)}
    by_pair: dict[tuple[int, int], float] = {}
    for first, second, k in interactions:
        label = f"The binary interaction of {first} and {second}"
        for name in (first, second):
            if name not in indices:
                raise ValueError(
                    f"{label} names {name!r}, which the phase lacks.{did_you_mean(name, names)}"
                )
        i, j = sorted((indices[first], indices[second]))
        if i == j:
            raise ValueError(f"{label} needs two different species.")
        if not -1 < k < 1:
            raise ValueError(f"{label} has k = {k}. It must lie between -1 and 1.")
        if by_pair.setdefault((i, j), k) != k:
            raise ValueError(f"{label} is given twice, with different values. Remove one.")
    return tuple((i, j, k) for (i, j), k in by_pair.items())
