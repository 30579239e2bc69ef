"""A sweep on one process, on two, and on a local Dask cluster; and the start of the command.

python benchmarks/sweep.py
"""

import subprocess
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from contextlib import nullcontext
from functools import partial

import numpy as np
from distributed import Client

import cantera_realgas as rg


def compare_executors(count):
    gas = rg.swap_eos("gri30.yaml", "Kuznetsov-Frolov")
    gas.TPX = 1000, 100e5, "CH4:1, O2:2, N2:7.52"

    def sweep(executor):
        T = np.linspace(950, 1600, count)
        return rg.ignite_sweep(gas, T, executor=executor, progress=False).delay

    # Each sweep has new workers, so their imports and their loading of the gas count.
    executors = {
        "one process": nullcontext,
        "two processes": partial(ProcessPoolExecutor, 2),
        "Dask": partial(Client, n_workers=2, threads_per_worker=1, dashboard_address=None),
    }
    delays, best = sweep(None), dict.fromkeys(executors, float("inf"))
    for name in [*executors] * 3:
        with executors[name]() as executor:
            start = time.perf_counter()
            found = sweep(executor)
            best[name] = min(best[name], time.perf_counter() - start)
        assert np.allclose(found, delays, rtol=1e-5)
    for name, seconds in best.items():
        gain = best["one process"] / seconds
        print(f"{count} cases, {name}: {seconds:.1f} s, {gain:.2f} times as fast")


def main():
    for count in (100, 400):
        compare_executors(count)
    for name, arguments in (
        ("import cantera", ["-c", "import cantera"]),
        ("--help", ["-m", "cantera_realgas", "ignite", "--help"]),
    ):
        times = []
        for _ in range(5):
            start = time.perf_counter()
            subprocess.run([sys.executable, *arguments], check=True, capture_output=True)
            times.append(time.perf_counter() - start)
        print(f"{name}: {min(times):.2f} s")


if __name__ == "__main__":
    main()
