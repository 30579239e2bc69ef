"""One state of oxygen with all properties, against minplascalc.

python benchmarks/plasma.py
"""

from minplascalc.mixture import lte_from_names
from timing import best_times

import cantera_realgas as rg

TEMPERATURES = range(1000, 25001, 1000)
THEIRS = (
    "density",
    "enthalpy",
    "heat_capacity",
    "viscosity",
    "thermal_conductivity",
    "electrical_conductivity",
)


def main():
    mixture = lte_from_names(
        ["O2", "O2+", "O", "O-", "O+", "O++"], [1, 0, 0, 0, 0, 0], 1000, 101325
    )

    def peer():
        for T in TEMPERATURES:
            mixture.T = T
            for name in THEIRS:
                getattr(mixture, f"calculate_{name}")()

    times = best_times(
        {
            "minplascalc": peer,
            "one state a call": lambda: [rg.lte_plasma("O2", T, 101325) for T in TEMPERATURES],
            "a table": lambda: rg.lte_plasma("O2", TEMPERATURES, 101325),
        }
    )
    for name, seconds in times.items():
        each = 1e3 * seconds / len(TEMPERATURES)
        print(f"{name}: {each:.2f} ms a state, {seconds / times['minplascalc']:.3f}")


if __name__ == "__main__":
    main()
