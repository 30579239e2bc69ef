"""A sweep on one process, on two, and on a local Dask cluster; and the start of the command.

python benchmarks/sweep.py
"""

import subprocess
import sys
import time
from concurrent.futures import ProcessPoolExecutor

import numpy as np
from distributed import Client

import cantera_realgas as rg


def main():
    gas = rg.swap_eos("gri30.yaml", "Kuznetsov-Frolov")
    gas.TPX = 1000, 100e5, "CH4:1, O2:2, N2:7.52"

    def sweep(executor):
        start = time.perf_counter()
        result = rg.ignite_sweep(
            gas, np.linspace(950, 1600, 100), executor=executor, progress=False
        )
        return time.perf_counter() - start, result.delay

    rg.ignite(gas)
    serial, delays = sweep(None)
    with ProcessPoolExecutor(2) as pool:
        timings = {"two processes": sweep(pool)}
    with Client(n_workers=2, threads_per_worker=1, dashboard_address=None) as client:
        timings["Dask, two workers"] = sweep(client)
    for name, (seconds, found) in timings.items():
        assert np.allclose(found, delays, rtol=1e-5)
        print(f"{name}: {serial / seconds:.2f} times as fast as one process")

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
