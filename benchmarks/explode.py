"""rg.explode against NASA CEA: acetylene-oxygen with graphite, on the same products.

python benchmarks/explode.py
"""

import cea
import numpy as np
from timing import best_times

import cantera_realgas as rg

T0, P0 = 298.15, 101325.0
# Distinct states in random order, so that none is a near start for the next.
SHARES = np.random.default_rng(1).uniform(0.55, 0.95, 2000)
SINGLES = 200


def shared_products():
    """The gases that both databases have."""
    theirs = cea.Mixture(["C2H2,acetylene", "O2"], products_from_reactants=True).species_names
    ours = rg.explode("C2H2:0.7, O2:0.3").X

    return [name for name in ours if name in theirs]


def main():
    names = shared_products()
    reactants = cea.Mixture(["C2H2,acetylene", "O2"])
    solver = cea.EqSolver(cea.Mixture([*names, "C(gr)"]), reactants=reactants)
    solution = cea.EqSolution(solver)
    cases = []
    for share in SHARES[:SINGLES]:
        weights = reactants.moles_to_weights(np.array([share, 1 - share]))
        energy = reactants.calc_property(cea.ENERGY, weights, T0) / cea.R
        cases.append((energy, cea.R * T0 / (P0 * weights.sum()), weights))

    def with_cea():
        for case in cases:
            solver.solve(solution, cea.UV, *case)
            assert solution.converged and solution.T > 3000

    texts = [f"C2H2:{share}, O2:{1 - share}" for share in SHARES[:SINGLES]]
    times = best_times(
        {
            "CEA": with_cea,
            "one call": lambda: [rg.explode(text, products=names) for text in texts],
            "batch": lambda: rg.explode({"C2H2": SHARES, "O2": 1 - SHARES}, products=names),
        },
        repeats=100,
    )
    peer = times["CEA"] / SINGLES
    print(f"{len(names)} gases and graphite. CEA's solve alone: {1e6 * peer:.0f} µs a state")
    for name, count in (("one call", SINGLES), ("batch", len(SHARES))):
        each = times[name] / count
        print(f"{name}: {1e6 * each:.1f} µs a state, {peer / each:.1f} times as fast")


if __name__ == "__main__":
    main()
