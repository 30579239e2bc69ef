"""Air at 1 atm against D'Angola et al. (2008), and the ideal phase against lte_plasma.

    python validation/plasma.py REFERENCE.csv

The file has the columns T_K, rho_kg_m3, h_J_kg, cp_J_kgK, mu_Pa_s, k_W_mK, sigma_S_m and x_e,
for N2:0.8, O2:0.2, from 300 K up.
"""

import sys

import cantera as ct
import numpy as np
import pandas as pd

import cantera_realgas as rg


def against_reference(path):
    table = pd.read_csv(path, comment="#")
    T = table.T_K.to_numpy()
    ours = rg.lte_plasma("N2:0.8, O2:0.2", T, ct.one_atm)
    # Once every molecule has parted, the electrons' share fixes the molar mass.
    implied = 14.4054 * (1 - table.x_e) * ct.one_atm / (ct.gas_constant * T)
    errors = {
        "density": (ours.density / table.rho_kg_m3)[T >= 2000],
        "enthalpy": ((ours.h - ours.h[0] + table.h_J_kg[0]) / table.h_J_kg)[T >= 2000],
        "cp": (ours.cp / table.cp_J_kgK)[T >= 2000],
        "viscosity": (ours.viscosity / table.mu_Pa_s)[T >= 2000],
        "thermal conductivity": (ours.thermal_conductivity / table.k_W_mK)[T >= 2000],
        "electrical conductivity": (ours.electrical_conductivity / table.sigma_S_m)[T > 5000],
        "density that their x_e implies, above 20,000 K": (ours.density / implied)[T > 20000],
        "their own density against that": (table.rho_kg_m3 / implied)[T > 20000],
    }
    for name, ratio in errors.items():
        error = abs(ratio - 1)
        print(
            f"| {name} | {error.quantile(0.9):.1%} | {error.max():.1%} at {T[error.idxmax()]:,} K |"
        )


def ideal_phase():
    gas, T = ct.Solution("air-methane-plasma.yaml"), np.arange(2000, 30001, 500)
    start = gas.mole_fraction_dict()
    for P in (1e3, 1e5, 1e6, 1e7):
        ours, rows = rg.lte_plasma(start, T, P), []
        for t in T:
            gas.TPX = t, P, start
            gas.equilibrate("TP")
            rows.append((gas.density, gas.h, gas["e-"].X[0]))
        density, h, electrons = np.transpose(rows)
        errors = (
            density / ours.density,
            (h / ours.h)[T >= 5000],
            (electrons / ours.X["e-"])[T >= 5000],
        )
        print(f"| {P / 1e5:g} |", " | ".join(f"{abs(e - 1).max():.1%}" for e in errors), "|")


if __name__ == "__main__":
    against_reference(sys.argv[1])
    ideal_phase()
