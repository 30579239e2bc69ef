"""Integrates a closed adiabatic reactor, step by step, until its gas has burnt and settled."""

from bisect import bisect_left
from dataclasses import dataclass
from typing import Literal, NamedTuple

import cantera as ct
import numpy as np

from ..equilibrium.phases import entropy_to_come
from ..errors import SolveError, plain_message
from .real_gas import RealGasConstPressureReactor, RealGasReactor, precondition
from .volume import Array, VolumeHistory

# From here on the sparse solver is the faster.
PRECONDITION_FROM_SPECIES = 150
LEAST_RISE = 1.0  # K; less than this is no ignition
_SURE_RISE = 600.0  # K; more than any cool flame gives
_MOST_STEPS = 500_000

Mode = Literal["HP", "UV"]


@dataclass(frozen=True)
class Solver:
    constant_pressure: bool
    rtol: float
    atol: float
    preconditioned: bool


class Trace(NamedTuple):
    """One entry for each step. Times count from the start."""

    times: Array
    pressures: Array
    states: Array  # rows of temperature, density and mass fractions


def integrate(
    gas: ct.Solution,
    solver: Solver,
    duration: float,
    history: VolumeHistory | None,
    stop_when_settled: bool,
) -> Trace:
    """Runs from the state of `gas`, which it moves."""
    times, pressures, states = [0.0], [gas.P], [_state(gas)]
    burnout = _Burnout(gas, solver, is_driven=history is not None)
    network = _network(gas, solver, history, 0.0, gas.density)
    try:
        while times[-1] < duration:
            if history:
                network.max_time_step = history.longest_step(times[-1])
            time = network.step()
            if time > duration:  # Cantera cannot go back within a step
                gas.TDY = states[-1][0], states[-1][1], states[-1][2:]
                network = _network(gas, solver, history, times[-1], states[0][1])
                time = network.advance(duration)
            if time > times[-1]:
                times.append(time)
                pressures.append(gas.P)
                states.append(_state(gas))
            if stop_when_settled and burnout.is_over(time):
                break
            if len(times) > _MOST_STEPS:
                raise ct.CanteraError(f"It took more than {_MOST_STEPS:,} steps.")
    except ct.CanteraError as error:
        cause = plain_message(error).partition("Components with largest")[0].strip()
        raise SolveError(
            f"The integration from {states[0][0]:.6g} K and {pressures[0]:.6g} Pa failed after "
            f"{times[-1]:.6g} s, at {states[-1][0]:.6g} K. Check that the mechanism and the "
            f"equation of state hold there, or try other values of rtol and atol. Cause: {cause}"
        ) from None
    return Trace(np.array(times), np.array(pressures), np.array(states))


def has_burnt(gas: ct.Solution, initial_entropy: float, rise: float, mode: Mode) -> bool:
    """Whether the gas, heated `rise` kelvin by reactions, has got beyond a cool flame.

    Only reactions make entropy here, so it measures the way to equilibrium in any reactor.
    """
    if not LEAST_RISE < rise < _SURE_RISE:
        return rise >= _SURE_RISE
    return gas.entropy_mass - initial_entropy > 2 * entropy_to_come(gas, mode)


class _Burnout:
    """Tells when a burnt gas has stayed the same for long enough.

    That is while the time grows by half. The sparse solver crawls and drifts near equilibrium, so
    with it the gas need only stay nearly the same, for as long as it took to settle.
    """

    def __init__(self, gas: ct.Solution, solver: Solver, is_driven: bool) -> None:
        self._gas, self._is_driven, self._is_sparse = gas, is_driven, solver.preconditioned
        self._mode: Mode = "HP" if solver.constant_pressure else "UV"
        self._tolerance = 1e-3 if is_driven else 1e-4 if self._is_sparse else 1e-6
        self._T, self._entropy, self._cv = gas.T, gas.entropy_mass, gas.cv_mass
        self._steady_rise, self._deadline = 0.0, 0.0
        self._times, self._highest = [0.0], [0.0]

    def is_over(self, time: float) -> bool:
        if self._is_driven:  # the temperature never settles; this is the rise that entropy implies
            rise = self._T * (self._gas.entropy_mass - self._entropy) / self._cv
        else:
            rise = self._gas.T - self._T
        self._times.append(time)
        self._highest.append(max(rise, self._highest[-1]))
        if abs(rise - self._steady_rise) > self._tolerance * abs(rise):
            half_way = self._times[bisect_left(self._highest, rise / 2) - 1]
            since = half_way if self._is_sparse and rise > _SURE_RISE else time / 2
            self._steady_rise, self._deadline = rise, 2 * time - since
        if time <= self._deadline:
            return False
        self._deadline = float("inf")  # ask once for each plateau
        return has_burnt(self._gas, self._entropy, rise, self._mode)


def _state(gas: ct.Solution) -> Array:
    return np.concatenate((gas.TD, gas.Y))


def _network(
    gas: ct.Solution,
    solver: Solver,
    history: VolumeHistory | None,
    time: float,
    initial_density: float,
) -> ct.ReactorNet:
    kind = RealGasConstPressureReactor if solver.constant_pressure else RealGasReactor
    reactor = kind(gas, clone=False, volume=gas.volume_mass)  # 1 kg
    if history:
        initial_volume = 1 / initial_density
        outside = ct.Reservoir(_any_gas(), clone=False)
        ct.Wall(reactor, outside, A=initial_volume, velocity=history.rate)
    network = ct.ReactorNet([reactor])
    network.rtol, network.atol = solver.rtol, solver.atol
    network.initial_time = time
    if history:
        network.max_time_step = history.longest_step(time)
    if solver.preconditioned:
        precondition(network)
    return network


def _any_gas() -> ct.Solution:
    """Something to fill the far side of the piston with."""
    argon = ct.Species("Ar", {"Ar": 1})
    argon.thermo = ct.ConstantCp(1, 1e5, ct.one_atm, [298.15, 0, 0, 2.5 * ct.gas_constant])
    return ct.Solution(thermo="ideal-gas", species=[argon])
