"""The reduced mechanisms against their parent, measurements and peers; draws docs/images.

    python validation/mechanisms.py DATA [CACHE]

DATA has experiments/ (ignition_delay_*.csv and flame_speed_*.csv) and mechanisms/ (the peers).
The parent's results take about half an hour; CACHE, a JSON file, keeps them.
"""

import json
import sys
import time
import warnings
from functools import cache, partial
from pathlib import Path

import cantera as ct
import matplotlib.pyplot as plt
import numpy as np
import pandas as pd

import cantera_realgas as rg
from cantera_realgas.reduction import flames
from cantera_realgas.reduction.mechanism import Mechanism

ROOT = Path(__file__).parents[1]
PARENT = "example_data/n-hexane-NUIG-2015.yaml"
AIR = "O2:1, N2:3.76"
# fuel, temperatures, highest pressure in atm, and peers
SETS = {
    "methane-skeletal": ("CH4", (1000, 1900), 300, ["gri30", "drm19", "lu30"]),
    "propane-skeletal": ("C3H8", (650, 1600), 60, ["gri30", "pele_propane_fc", "z66_transcribed"]),
    "propane-short": ("C3H8", (1100, 1700), 60, ["gri30", "pele_propane_fc", "z66_transcribed"]),
}
# In atm, and phi. None was a target of the reductions.
FLAMES = [(1.5, 0.75), (2, 1.25), (4, 1.05), (8, 0.8), (7, 1.28)]
# The sets have no excited species, so OH stands for the light of OH* and CH*.
DEFINITIONS = {
    "max d P": "pressure", "onset P": "pressure onset", "max OH": "OH", "max CH3": "CH3",
    "onset CO2": "CO2 onset", "max d OH*": "OH rise", "onset OH*": "OH onset",
    "max d CH*": "OH rise", "onset CH*": "OH onset", "max CH*": "OH rise",
}  # fmt: skip
DATA = Path(sys.argv[1])
CACHE = Path(sys.argv[2]) if len(sys.argv) > 2 else None
KNOWN = json.loads(CACHE.read_text()) if CACHE and CACHE.exists() else {}


@cache
def load(name):
    peer = DATA / "mechanisms" / f"{name}.yaml"
    return ct.Solution(PARENT if name == "parent" else peer if peer.exists() else f"{name}.yaml")


def with_argon(gas):
    """Some peers lack it, and most shock tubes are filled with it."""
    if "AR" in gas.species_names:
        return gas
    species = [*gas.species(), load("gri30").species("AR")]
    return ct.Solution(
        thermo="ideal-gas", species=species, kinetics="gas", reactions=gas.reactions()
    )


def remembered(key, compute):
    if key not in KNOWN:
        KNOWN[key] = compute()
        if CACHE:
            CACHE.write_text(json.dumps(KNOWN))
    return KNOWN[key]


def charged(gas, fuel, T, atm, phi):
    gas.TP = T, atm * ct.one_atm
    gas.set_equivalence_ratio(phi, fuel, AIR)
    return gas


def delay(name, *charge):
    def compute():
        result = rg.ignite(charged(load(name), *charge), max_time=1e4, rtol=1e-6, atol=1e-16)
        return result.delay or np.inf

    return remembered(f"delay {charge}", compute) if name == "parent" else compute()


def unseen_charges(fuel, temperatures, highest):
    low, high = np.log([temperatures[0], 1, 0.5]), np.log([temperatures[1], highest, 2])
    points = np.exp(np.random.default_rng(7).uniform(low, high, (30, 3))).round(3)
    return [(fuel, *point) for point in points.tolist()]


def measured_delays(fuel, temperatures, highest):
    files = sorted((DATA / "experiments").glob("ignition_delay*"))
    table = pd.concat(pd.read_csv(file, comment="#") for file in files)
    table["X"] = [
        {k: float(v) for k, v in (p.split(":") for p in x.split())} for x in table.mole_fractions
    ]
    phi = np.array([x.get(fuel, 0) / x["O2"] * (2 if fuel == "CH4" else 5) for x in table.X])
    inside = table.T_K.between(*temperatures) & (table.p_Pa / ct.one_atm).between(1, highest)
    return table[inside & (phi > 0.495) & (phi < 2.02)]


def shock_tube(gas, row):
    if not set(row.X) <= set(gas.species_names):
        return np.nan
    gas.TPX = row.T_K, row.p_Pa, row.X
    options = {"pressure_rise": np.nan_to_num(row.pressure_rise_per_s), "rtol": 1e-7}
    if not row.ignition_definition.startswith("0.5 max"):
        return rg.ignite(gas, definition=DEFINITIONS[row.ignition_definition], **options).delay
    states = rg.ignite(gas, **options).states
    x = states(row.ignition_definition.split()[-1]).X[:, 0]
    return np.interp(x.max() / 2, np.maximum.accumulate(x), states.t)


@cache
def flame_parent():
    entries = ct.Species.list_from_file(str(ROOT / "mechanisms/recipes/transport.yaml"))
    parent = Mechanism.of(load("parent")).with_transport(
        {s.name: s.input_data["transport"] for s in entries}
    )
    small = np.array([each["composition"].get("C", 0) <= 3 for each in parent.species])
    return parent.subset(small).solution(transport=True)


def flame_errors(name, fuel):
    """The parent is solved on a grid as fine as the set's, from the skeletal set's flame."""
    errors = []
    for atm, phi in FLAMES:
        charge = fuel, 300, atm, phi

        def solve_parent(charge=charge):
            guide = load("methane-skeletal" if fuel == "CH4" else "propane-skeletal")
            start = flames.profile_of(flames.first_flame(charged(guide, *charge), slope=0.1))
            return flames.profile_of(
                flames.flame_near(charged(flame_parent(), *charge), start, 500)
            )

        parent = remembered(f"flame {charge}", solve_parent)
        flame = flames.flame_near(charged(load(name), *charge), parent, 500)
        errors.append(flame.velocity[0] / parent["velocity"][0] - 1)
    return errors


def measured_flames(fuel):
    table = pd.read_csv(next((DATA / "experiments").glob("flame_speed*")), comment="#")
    return table[(table.fuel == fuel) & table.p_Pa.between(1e5, 1.02e6)]


def flame_speeds(name, table):
    def speed(row):
        load(name).TPX = row.T_K, row.p_Pa, row.mole_fractions
        return flames.first_flame(load(name), slope=0.05).velocity[0]

    rows = table.itertuples()
    if name in SETS:
        return np.array([speed(row) for row in rows])
    return np.array([remembered(f"{name} {row.id}", partial(speed, row)) for row in rows])


def end_temperature_errors(name, fuel, temperatures, highest):
    """Against the equilibrium of all the parent's species; and of NASA's, which include NO."""
    errors = []
    for T in (temperatures[0] + 150, temperatures[1]):
        for atm, phi in [(atm, phi) for atm in (2, highest) for phi in (0.5, 1, 1.3)]:
            gas = charged(load(name), fuel, T, atm, phi)
            parent = rg.equilibrium(charged(load("parent"), fuel, T, atm, phi), "UV").T
            nasa = rg.explode(gas.mole_fraction_dict(), T, gas.P).T
            errors.append(rg.ignite(gas, max_time=100).end_T - np.array([parent, nasa]))
    return np.abs(errors).max(axis=0).round(1)


def main():
    warnings.simplefilter("ignore")
    _, panels = plt.subplots(3, 3, figsize=(12, 10), layout="constrained")
    for (name, (fuel, temperatures, highest, peers)), axes in zip(
        SETS.items(), panels.T, strict=True
    ):
        charges, measured = (
            unseen_charges(fuel, temperatures, highest),
            measured_delays(fuel, temperatures, highest),
        )
        parent = np.array([delay("parent", *charge) for charge in charges])
        curve = 1 / np.linspace(1 / temperatures[0], 1 / temperatures[1], 9)
        axes[0].semilogy(
            1000 / curve,
            [1e3 * delay("parent", fuel, T, 30, 1) for T in curve.tolist()],
            "ko",
            label="parent",
        )
        print(f"\n{name}: {len(charges)} unseen charges, {len(measured)} shock-tube points")
        print("| Mechanism | Species | Reactions | Median / largest error | Shock tubes | Time |")
        for each in (name, *peers):
            gas, start = load(each), time.process_time()
            errors = abs(np.array([delay(each, *charge) for charge in charges]) / parent - 1)
            seconds = (time.process_time() - start) / len(charges)
            tube = with_argon(gas)
            computed = np.array([shock_tube(tube, row) for row in measured.itertuples()], float)
            factor = np.exp(np.nanmedian(abs(np.log(computed / measured.tau_s))))
            print(
                f"| {each} | {gas.n_species} | {gas.n_reactions} | {np.median(errors):.1%} / "
                f"{errors.max():.1%} | {factor:.2f} ({np.isfinite(computed).sum()}) | "
                f"{1e3 * seconds:.0f} ms |"
            )
            delays = [1e3 * delay(each, fuel, T, 30, 1) for T in curve.tolist()]
            axes[0].semilogy(1000 / curve, delays, "-" if each == name else ":", label=each)
            if each == name:
                axes[1].loglog(1e3 * measured.tau_s, 1e3 * computed, "o")
        print(
            "End temperature errors, K:", end_temperature_errors(name, fuel, temperatures, highest)
        )
        print(
            "Flame speeds against the parent:",
            " ".join(f"{e:+.1%}" for e in flame_errors(name, fuel)),
        )
        table = measured_flames(fuel)
        speeds = {each: flame_speeds(each, table) for each in (name, *peers)}
        columns = ["T_K", "p_Pa", "phi", "SL_m_s", "uncertainty_m_s", "ref_key"]
        print(table[columns].assign(**speeds).round(3).to_string(), flush=True)
        axes[2].errorbar(table.SL_m_s, speeds[name], xerr=table.uncertainty_m_s, fmt="o")
        axes[0].set(title=name, xlabel="1000 K / T, at 30 atm and φ = 1", ylabel="delay [ms]")
        axes[0].legend()
        for panel, quantity in zip(axes[1:], ("delay [ms]", "flame speed [m/s]"), strict=True):
            panel.plot(panel.get_xlim(), panel.get_xlim(), "k", linewidth=0.5)
            panel.set(xlabel=f"measured {quantity}", ylabel=f"computed {quantity}")
    plt.savefig(ROOT / "docs/images/mechanisms.png", dpi=80)


if __name__ == "__main__":
    main()
