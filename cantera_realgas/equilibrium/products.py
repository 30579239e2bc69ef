"""The results of equilibrium calculations."""

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Any

import cantera as ct
import numpy as np

from ..errors import SolveError, did_you_mean, quietly, warn
from ..tables import Column, Table, Tabular
from .carbon import LARGE_MOLECULE, graphite
from .system import Array, Batch, State, System

Value = Any  # a float for one state, and an array for many

_MAJOR_FRACTION = 1e-3
_MOST_SHOWN = 8


class Fractions(dict[str, Value]):
    """Mole fractions by species name. A species also answers to its other names."""

    def __init__(self, items: Iterable[tuple[str, Value]], respell: Callable[[str], str]) -> None:
        super().__init__(items)
        self._respell = respell

    def __missing__(self, name: str) -> Value:
        if (known := self._respell(name)) != name and super().__contains__(known):
            return self[known]
        raise KeyError(f"{name!r} is not among the species.{did_you_mean(str(name), self)}")

    def get(self, name: str, default: Any = None) -> Value:
        try:
            return self[name]
        except KeyError:
            return default

    def __reduce__(self) -> tuple[type, tuple[dict[str, Value]]]:
        return dict, (dict(self),)


def _column(index: int, doc: str) -> Value:
    return property(lambda self: self._shaped(self._states[:, index]), doc=doc)


class Products(Tabular):
    """An equilibrium state, or many. For many, each attribute is an array, with NaN on failure.

    Quantities per kg, and the density, count the gas and the condensed carbon together.
    """

    T: Value = _column(State.T, "Temperature, K.")
    P: Value = _column(State.P, "Pressure, Pa.")
    u: Value = _column(State.u, "Internal energy, J/kg.")
    h: Value = _column(State.h, "Enthalpy, J/kg.")
    s: Value = _column(State.s, "Entropy, J/kg/K.")
    cp: Value = _column(State.cp, "Heat capacity at constant pressure, in equilibrium, J/kg/K.")
    cv: Value = _column(State.cv, "Heat capacity at constant volume, in equilibrium, J/kg/K.")
    sound_speed: Value = _column(State.sound_speed, "Equilibrium speed of sound, m/s.")

    def __init__(
        self,
        system: System,
        batch: Batch,
        shape: tuple[int, ...],
        errors: dict[int, str] | None = None,
    ) -> None:
        self._system: System | None = system
        self._names, self._weights, self._respell = system.names, system.weights, system.respell
        self._batch, self._states, self._X = batch, batch.states, batch.X
        self._shape, self._errors = shape, errors or {}

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "_system": None, "_respell": str}

    def _shaped(self, values: np.ndarray) -> Value:
        return values.reshape(self._shape).copy() if self._shape else values[0].item()

    @property
    def density(self) -> Value:
        """kg/m³."""
        return self._shaped(1 / self._states[:, State.v])

    @property
    def mean_molecular_weight(self) -> Value:
        """The whole mass over the moles of gas, kg/kmol: P = density R T / this, for an ideal gas."""
        return self._shaped(1 / self._states[:, State.gas_moles])

    @property
    def carbon_mass_fraction(self) -> Value:
        """The share of the mass that is graphite, or large molecules."""
        mass = self._states[:, State.graphite_moles] * graphite().molecular_weight
        if LARGE_MOLECULE in self._names:
            k = self._names.index(LARGE_MOLECULE)
            mass = mass + self._states[:, State.gas_moles] * self._X[:, k] * self._weights[k]
        return self._shaped(mass)

    @cached_property
    def X(self) -> dict[str, Value]:
        """The gas's mole fractions, by species name. A large molecule is "C*"."""
        columns = self._X.T.reshape(-1, *self._shape).copy() if self._shape else self._X[0].tolist()
        return Fractions(zip(self._names, columns, strict=True), self._respell)

    @property
    def failed(self) -> Value:
        """Whether no answer was found. One state alone raises an error instead."""
        return self._shaped(self._states[:, State.status] != 0)

    @property
    def errors(self) -> list[str | None]:
        """For each state, in flat order, why it failed; or None."""
        return [self._errors.get(i) for i in range(len(self._states))]

    def to_solution_array(self) -> ct.SolutionArray:
        """The gas of each state, with `carbon_mass_fraction` as an extra column."""
        if self._errors or self._system is None:
            raise ValueError("These results have failed states, or were pickled. Use to_pandas().")
        gas = self._system.new_phase()
        shape = self._shape or (1,)
        extra = {"carbon_mass_fraction": np.reshape(self.carbon_mass_fraction, shape)}
        states = ct.SolutionArray(gas, shape, extra=extra)
        T, P = (self._states[:, column].reshape(shape) for column in (State.T, State.P))
        with quietly():
            states.TPX = T, P, self._X.reshape(*shape, -1)
        return states

    def to_pandas(self) -> Any:
        """A DataFrame in SI units, with a column X_name for every species."""
        return Table(self._columns(self._names)).to_pandas()

    def _major_species(self) -> list[str]:
        largest = np.nan_to_num(self._X).max(axis=0, initial=0)
        order = np.argsort(-largest, kind="stable")[:_MOST_SHOWN]
        return [self._names[k] for k in order if largest[k] >= _MAJOR_FRACTION]

    def _columns(self, species: Iterable[str]) -> list[Column]:
        columns = [
            Column("T", self.T, "K"),
            Column("P", self.P, "Pa"),
            Column("density", self.density, "kg/m3", digits=5),
            Column("mean_molecular_weight", self.mean_molecular_weight, "kg/kmol", digits=5),
            Column("carbon_mass_fraction", self.carbon_mass_fraction, digits=4),
            Column("cp", self.cp, "J/kg/K", digits=5),
            Column("cv", self.cv, "J/kg/K", digits=5),
            Column("sound_speed", self.sound_speed, "m/s", digits=5),
            *(Column(f"X_{name}", self.X[name], digits=4) for name in species),
        ]
        if self._errors:
            columns.append(Column("error", np.reshape(np.array(self.errors), self._shape)))
        return columns

    def _table(self) -> Table:
        return Table(self._columns(self._major_species()))


class Detonation(Products):
    """The products at the Chapman-Jouguet point, and the speed of the wave."""

    _speeds: Array

    @property
    def speed(self) -> Value:
        """The detonation speed, m/s."""
        return self._shaped(self._speeds)

    def _columns(self, species: Iterable[str]) -> list[Column]:
        return [Column("speed", self.speed, "m/s"), *super()._columns(species)]


def checked(products: Products, describe: Callable[[int], str]) -> Products:
    """Raises if a lone state has failed; marks the failed ones of many; and warns of doubts."""
    system, states, errors = products._system, products._states, products._errors
    assert system
    if products._batch.is_doubtful and states[:, State.status].any():
        for i in np.flatnonzero(states[:, State.status]).tolist():
            errors.setdefault(i, str(system.failure(states[i, State.status], describe(i))))
        if not products._shape:
            raise SolveError(errors[0])
        first = next(iter(errors.values()))
        warn(f"{len(errors)} of {len(states)} states failed. The first: {first}", UserWarning)
    system.warn_of_doubts(products._batch, "the products")
    return products
