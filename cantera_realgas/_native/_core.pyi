from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

class Program:
    def pressures(self, T: _Array, molar_density: _Array, X: _Array, /) -> list[float]: ...

def make_program(
    scalars: Sequence[float],
    vectors: _Array,
    instructions: Sequence[Sequence[int]],
    terms: Sequence[int],
    matrices: Sequence[Sequence[tuple[int, int, float]]],
    blocks: Sequence[Sequence[int]],
    output_registers: Sequence[int],
    output_blocks: Sequence[Sequence[int]],
    critical_volumes: int,
    gas_only: bool,
    has_kinks: bool,
) -> Program: ...
