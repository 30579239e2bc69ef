"""Freely propagating flames that are solved again and again as their chemistry changes."""

import cantera as ct
import numpy as np

Profile = dict[str, list[float]]  # the grid, velocity, T and mass fractions by species name


def first_flame(gas: ct.Solution, slope: float = 0.12) -> ct.FreeFlame:
    """Solves from nothing, and finds a grid. Slow, so best done with few species."""
    flame = ct.FreeFlame(gas, width=0.03 * (ct.one_atm / gas.P) ** 0.5)
    flame.set_refine_criteria(ratio=3, slope=slope, curve=2 * slope, prune=slope / 4)
    flame.solve(loglevel=0, auto=True)
    return flame


def flame_near(gas: ct.Solution, start: Profile, time_steps: int) -> ct.FreeFlame:
    """Solves from a nearby solution, on its grid: mechanisms then share the grid's error."""
    flame = ct.FreeFlame(gas, grid=start["grid"])
    flame.set_initial_guess()
    absent = np.zeros(len(start["grid"]))
    for name in ("velocity", "T", *gas.species_names):
        # The guess may have added a grid point of its own.
        flame.flame.set_values(name, np.interp(flame.grid, start["grid"], start.get(name, absent)))
    T = flame.T
    flame.fixed_temperature = T[np.flatnonzero(0.75 * T[0] + 0.25 * T[-1] > T)[-1]]
    flame.max_time_step_count = time_steps
    flame.solve(loglevel=0, refine_grid=False)
    return flame


def profile_of(flame: ct.FreeFlame) -> Profile:
    names = ("velocity", "T", *flame.gas.species_names)
    return {"grid": flame.grid.tolist()} | {n: flame.flame.values(n).tolist() for n in names}
