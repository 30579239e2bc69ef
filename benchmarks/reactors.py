"""Reactors and equilibrate with each model, over the ideal gas's time.

python benchmarks/reactors.py
"""

import warnings
from functools import partial

import cantera as ct
from timing import best_times

import cantera_realgas as rg

# The integrator's path differs from one charge to the next, so each job has several.
CASES = {
    "gri30.yaml": ("CH4:1, O2:2, N2:7.52", [(1000 + 70 * i + 3, 100e5) for i in range(5)]),
    "nDodecane_Reitz.yaml": (
        "c12h26:1, o2:18.5, n2:69.56",
        [(903 + 100 * i, 40e5) for i in range(3)],
    ),
}


def burn(kind, gas, X, states):
    for T, P in states:
        gas.TPX = T, P, X
        ct.ReactorNet([kind(gas, clone=False)]).advance(0.02)
        assert gas.T > 2000


def equilibrate(gas, X, states):
    for T, P in states:
        for mode in ("TP", "HP", "SP", "TV", "UV", "SV"):
            gas.TPX = T + 500, P, X
            gas.equilibrate(mode)


def main():
    warnings.simplefilter("ignore")
    models = ["ideal-gas", *rg.model_names(), "Redlich-Kwong"]
    for mechanism, case in CASES.items():
        gases = {model: rg.swap_eos(mechanism, model) for model in models}
        jobs = {
            "ct.Reactor": (ct.Reactor, ct.Reactor),
            "rg.RealGasReactor": (ct.IdealGasReactor, rg.RealGasReactor),
            "rg.RealGasConstPressureReactor": (
                ct.IdealGasConstPressureReactor,
                rg.RealGasConstPressureReactor,
            ),
        }
        print(mechanism, *models[1:], sep=" | ")
        for name in (*jobs, "equilibrate"):
            runs = {
                model: partial(burn, jobs[name][model != "ideal-gas"], gas, *case)
                if name in jobs
                else partial(equilibrate, gas, *case)
                for model, gas in gases.items()
            }
            stock = best_times({"slow": runs.pop("Redlich-Kwong")}, repeats=1)["slow"]
            ideal, *ours = best_times(runs).values()
            print(name, *(f"{time / ideal:.2f}" for time in (*ours, stock)), sep=" | ", flush=True)


if __name__ == "__main__":
    main()
