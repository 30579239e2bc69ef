from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

_Array = NDArray[np.float64]

class Program:
    def pressures(self, T: _Array, molar_density: _Array, X: _Array, /) -> list[float]: ...
    def helmholtz(self, T: float, molar_density: float, X: _Array, /) -> float: ...

class Limits:
    def __init__(
        self, model: str, min_T: float, max_T: float, max_P: float, max_reduced_density: float, /
    ) -> None: ...
    def problem(self, T: float, P: float, reduced_density: float, pseudo_Tc: float, /) -> str: ...

class EquilibriumSolver:
    def __init__(
        self,
        species: Sequence[
            tuple[Sequence[tuple[float, Sequence[float]]], float, float, float, bool]
        ],
        atoms: _Array,
        graphite_volume: float,
        program: Program | None,
    ) -> None: ...
    def freeze(
        self, X: _Array, T: _Array, second: _Array, is_density: bool, states: _Array, /
    ) -> bool: ...
    def solve(
        self,
        mode: str,
        X: _Array,
        first: _Array,
        second: _Array,
        is_warm: bool,
        states: _Array,
        products: _Array,
        /,
    ) -> bool: ...

def set_reactor_solver(reactor: object, solver: EquilibriumSolver, /) -> None: ...
def reactor_products(reactor: object, /) -> tuple[list[float], list[float]]: ...
def connect_host(
    build: Callable[..., object], role: Callable[..., int], warn: Callable[[str], None]
) -> None: ...
def equation_of(gas: object, /) -> Any: ...
def new_doubts(gas: object, /) -> list[str]: ...
def prepare_phase(model: str, elements: Sequence[tuple[str, float]], options: str, /) -> str: ...
def thermo_model_exists(name: str, /) -> bool: ...
def register_thermo_model(name: str, /) -> None: ...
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
    corners: Sequence[int],
) -> Program: ...
