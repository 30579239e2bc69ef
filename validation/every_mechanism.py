"""Gives every model to every gas in Cantera's data files, and in the folders named.

python validation/every_mechanism.py [FOLDER ...]
"""

import sys
import warnings
from pathlib import Path

import cantera as ct
import numpy as np

import cantera_realgas as rg
import yaml

GASES = ("ideal-gas", "Redlich-Kwong", "Peng-Robinson")


def values(gas):
    gas.TPX = 1000, 1, np.ones(gas.n_species)
    if gas.kinetics_model == "none":
        return np.array([gas.density])
    return np.r_[gas.density, gas.forward_rates_of_progress, gas.reverse_rates_of_progress]


def main(folders):
    warnings.simplefilter("ignore")
    worst, count = 0, 0
    for path in sorted(path for folder in folders for path in Path(folder).rglob("*.yaml")):
        for phase in yaml.load(path.read_text("utf-8"), yaml.CBaseLoader).get("phases", []):
            if phase["thermo"] not in GASES:
                continue
            try:
                original = ct.Solution(path, phase["name"], transport_model=None)
            except ct.CanteraError:
                print(f"{path.name}, {phase['name']}: Cantera itself refuses it")
                continue
            expected, errors = values(original), []
            for model in (*rg.model_names(), *GASES):
                found = values(rg.swap_eos(original, model))
                errors.append((abs(found - expected) / np.maximum(abs(expected), 1e-300)).max())
            print(f"{path.name}, {phase['name']}: {max(errors):.1e}", flush=True)
            worst, count = max(worst, *errors), count + 1
    print(f"{count} phases; the largest relative difference at 1 Pa is {worst:.1e}")
    return worst > 1e-5


if __name__ == "__main__":
    sys.exit(int(main([Path(ct.__file__).with_name("data"), *sys.argv[1:]])))
