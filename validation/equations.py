"""The equations of state against CoolProp, and the estimates against the table of constants.

    python validation/equations.py

It prints the tables of docs/choosing.md and docs/swapping.md, and draws the error map.
"""

import sys
import warnings
from pathlib import Path

import cantera as ct
import matplotlib.pyplot as plt
import numpy as np
from CoolProp.CoolProp import DmolarT_INPUTS, PropsSI
from matplotlib.colors import BoundaryNorm

import cantera_realgas as rg
from cantera_realgas.species import estimates, formula_of
from cantera_realgas.species.table import look_up, rows_by_formula

ROOT = Path(__file__).parents[1]
sys.path.append(str(ROOT / "tests"))
from helpers import COOLPROP_NAMES, HIGH, LOW, MIXTURES, pressure_error, reference_fluid, subset  # noqa: E402

MODELS = [
    "ideal-gas",
    "Kuznetsov-Frolov",
    "Kozynda",
    "realgas-Peng-Robinson",
    "Soave-Redlich-Kwong",
]
GASES = {model: subset(model, "CH4 C3H8 O2 N2 CO2 H2O") for model in MODELS}


def error(model, X, T, P, fluid):
    try:
        return abs(pressure_error(GASES[model], X, T, P, fluid))
    except ct.CanteraError:
        return np.inf


def mixtures():
    for name, (X, temperatures) in MIXTURES.items():
        fluid = reference_fluid(X)
        for pressures in (LOW, HIGH):
            means = [
                np.mean([error(m, X, T, P, fluid) for T in temperatures for P in pressures])
                for m in MODELS
            ]
            print(
                f"| {name} | {pressures[0] / 1e6:g}–{pressures[-1] / 1e6:g} |",
                " | ".join(f"{e:.2g}" for e in means),
                "|",
            )


def pure_fluids():
    for name in ("methane", "ethane", "propane", "butane", "pentane", "hexane"):
        gas = ct.Solution("n-alkanes.yaml", name)
        fluid, errors = reference_fluid({gas.species_name(0): 1}), []
        for T in np.linspace(max(1.02 * fluid.T_critical(), 273), 700, 12):
            for density in np.linspace(0.02, 1, 25) * fluid.rhomolar_critical():
                fluid.update(DmolarT_INPUTS, density, T)
                gas.TD = T, density / 1000 * gas.mean_molecular_weight
                errors += [abs(gas.P / fluid.p() - 1)] * (fluid.p() < 10e6)
        print(f"Kuznetsov-Frolov, {name}: {np.mean(errors):.2%} / {max(errors):.2%}")
    fluid = reference_fluid({"CH4": 1})
    states = [(T, P) for T in np.linspace(250, 1000, 16) for P in np.geomspace(1e5, 1e8, 25)]
    errors = [error("Kozynda", "CH4:1", T, P, fluid) for T, P in states]
    print(f"Kozynda, methane: {np.mean(errors):.2f}% / {max(errors):.2f}%")


def refit():
    random = np.random.default_rng(2)
    T, P = random.uniform(250, 1000, 400), np.exp(random.uniform(np.log(1e5), np.log(1e8), 400))
    density = PropsSI("D", "T", T, "P", P, "Methane")
    fit = rg.fit_eos({"T": T[:200], "P": P[:200], "density": density[:200]}, "Kozynda", "CH4")
    for name, gas in (("paper", ct.Solution("dense-methane.yaml")), ("refit", fit.solution())):
        states = ct.SolutionArray(gas, 200)
        states.TD = T[200:], density[200:]
        errors = abs(states.P / P[200:] - 1)
        print(f"Kozynda on 200 points left out, {name}: {errors.mean():.2%} / {errors.max():.2%}")


def error_map():
    fluids = {
        "methane": ({"CH4": 1}, 250, 1000),
        "methane-air": (MIXTURES["methane-air"][0], 300, 1200),
        "burnt methane-air": (MIXTURES["burnt"][0], 800, 2500),
    }
    figure, panels = plt.subplots(3, 5, figsize=(14, 7.5), layout="constrained", sharey=True)
    levels, P = BoundaryNorm([0, 0.3, 1, 3, 10, 30], 256, extend="max"), np.geomspace(1e6, 1e8, 21)
    for (name, (X, coldest, hottest)), row in zip(fluids.items(), panels, strict=True):
        fluid, T = reference_fluid(X), np.linspace(coldest, hottest, 21)
        for model, axes in zip(MODELS, row, strict=True):
            errors = np.minimum([[error(model, X, t, p, fluid) for t in T] for p in P], 99)
            mesh = axes.pcolormesh(T, P / 1e5, errors, norm=levels, cmap="YlOrRd")
            axes.set(yscale="log", title=f"{model}\n{name}", xlabel="T [K]", ylim=(10, 1000))
        row[0].set_ylabel("p [bar]")
    figure.colorbar(mesh, ax=panels, label="error in pressure against CoolProp [%]", shrink=0.6)
    figure.savefig(ROOT / "docs/images/error-map.png", dpi=80)


def report_estimates(label, pairs):
    errors = np.abs(
        [[a.Tc / b.Tc - 1, a.Pc / b.Pc - 1, a.vc / b.vc - 1, a.omega - b.omega] for a, b in pairs]
    )
    cells = (
        f"{m:.2f} / {w:.2f}" for m, w in zip(*np.quantile(errors, [0.5, 0.9], axis=0), strict=True)
    )
    print(f"| {label} | {len(pairs)} |", " | ".join(cells), "|")


def constants():
    rows = [row for isomers in rows_by_formula().values() for row in isomers]
    print(len(rows), "species in the table")
    left_out = [
        estimates.by_regression(row.formula, estimates.regress([r for r in rows if r is not row]))
        for row in rows
    ]
    report_estimates("formula", list(zip(left_out, (row.constants for row in rows), strict=True)))
    pairs = []
    for species in ct.Species.list_from_file("gri30.yaml"):
        formula, lj = formula_of(species.composition), species.transport
        if row := look_up(
            species.name, formula, (species.thermo.h(298.15), species.thermo.s(298.15))
        ):
            pairs.append(
                (
                    estimates.from_lennard_jones(
                        formula, lj.diameter, lj.well_depth / ct.boltzmann
                    ),
                    row.constants,
                )
            )
    report_estimates("Lennard-Jones", pairs)


def viscosity():
    gas = subset("Kozynda", "CH4 CO2")
    for name, temperatures in (("CH4", (250, 300, 500)), ("CO2", (350, 500, 800))):
        for model in ("mixture-averaged", "high-pressure", "high-pressure-Chung"):
            gas.transport_model, errors = model, []
            for T, P in [(T, P) for T in temperatures for P in (50e5, 100e5, 300e5)]:
                gas.TPX = T, P, {name: 1}
                errors.append(
                    abs(gas.viscosity / PropsSI("V", "T", T, "P", P, COOLPROP_NAMES[name]) - 1)
                )
            print(f"Viscosity of {name}, {model}: {np.mean(errors):.1%} / {max(errors):.1%}")


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    for part in (mixtures, pure_fluids, refit, constants, viscosity, error_map):
        part()
