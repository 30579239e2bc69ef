"""Integrates a closed adiabatic reactor, step by step, until its gas has burnt and settled."""

from dataclasses import dataclass
from typing import NamedTuple

import cantera as ct
import numpy as np

from ..errors import SolveError, plain_message, quietly
from .real_gas import RealGasConstPressureReactor, RealGasReactor, precondition
from .volume import Array, VolumeHistory

# From here on the sparse solver is faster: see docs/benchmarks.md.
PRECONDITION_FROM_SPECIES = 100
LEAST_RISE = 1.0  # K; less than this is no ignition
_SURE_RISE = 600.0  # K; more than any cool flame gives
_MOST_STEPS = 500_000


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
    burnout = _Burnout(gas, solver.constant_pressure, is_driven=history is not None)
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


def has_burnt(gas: ct.Solution, initial_entropy: float, rise: float, mode: str) -> bool:
    """Whether the gas, heated `rise` kelvin by reactions, has got beyond a cool flame.

    Only reactions make entropy here, so it measures the way to equilibrium in any reactor.
    """
    if not LEAST_RISE < rise < _SURE_RISE:
        return rise >= _SURE_RISE
    state, made = gas.state, gas.entropy_mass - initial_entropy
    try:
        with quietly():
            gas.equilibrate(mode)
        return made > 2 / 3 * (gas.entropy_mass - initial_entropy)
    except ct.CanteraError as error:
        raise SolveError(
            f"The gas warmed by {rise:.3g} K, and its equilibrium, which would show whether that "
            f"is an ignition, was not found. Try a longer max_time. Cause: {plain_message(error)}"
        ) from None
    finally:
        gas.state = state


class _Burnout:
    """Tells when a burnt gas has stayed the same while the time grew by half."""

    def __init__(self, gas: ct.Solution, constant_pressure: bool, is_driven: bool) -> None:
        self._gas, self._is_driven = gas, is_driven
        self._mode = "HP" if constant_pressure else "UV"
        self._T, self._entropy, self._cv = gas.T, gas.entropy_mass, gas.cv_mass
        self._steady_since, self._steady_rise = 0.0, 0.0

    def is_over(self, time: float) -> bool:
        if self._is_driven:  # the temperature never settles; this is the rise that entropy implies
            made = (self._gas.entropy_mass - self._entropy) / self._cv
            rise, tolerance = self._T * made, 1e-3
        else:
            rise, tolerance = self._gas.T - self._T, 1e-6
        if abs(rise - self._steady_rise) > tolerance * abs(rise):
            self._steady_since, self._steady_rise = time, rise
        if time <= 1.5 * self._steady_since:
            return False
        self._steady_since = float("inf")  # ask once for each plateau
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
