"""Makes and drops 10,000 phases with their reactors, and checks that memory stays flat.

python validation/memory.py
"""

import gc
import resource
import sys

import cantera as ct

import cantera_realgas as rg


def peak_after(first, stop):
    """In MB. Every phase has constants of its own, so no cache can hide a leak."""
    species = ct.Species.list_from_file("h2o2.yaml")
    ideal = ct.Solution(thermo="ideal-gas", species=species[:4])
    ideal.TP = 800, 1e6
    for i in range(first, stop):
        constants = {"H2": {"Tc": 33 + 1e-4 * i}}
        gas = rg.swap_eos(ideal, "Soave-Redlich-Kwong", critical_constants=constants)
        ct.ReactorNet([rg.RealGasReactor(gas, clone=True)]).initialize()
    gc.collect()
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


if __name__ == "__main__":
    before, after = peak_after(0, 1000), peak_after(1000, 11_000)
    print(f"Peak memory: {before:.1f} MB after 1,000 phases, and {after:.1f} MB after 10,000 more")
    sys.exit(int(after > before + 5))
