"""What a native phase asks of Python: its equation, who is setting its state, and warnings."""

import dis
from collections.abc import Mapping, Sequence
from enum import IntEnum
from types import CodeType, FrameType
from typing import Any

from .._native import _core
from ..errors import is_library, warn
from ..species import SpeciesRecord
from .equation import Equation, Interaction, build_equation

_SETTERS = {"setattr", "set_equivalence_ratio", "set_mixture_fraction"}


class Role(IntEnum):
    """What a running frame is doing, as far as a phase cares."""

    LIBRARY = 0
    ASSIGNMENT = 1
    OTHER = 2


def _build(
    model_name: str,
    records: Sequence[Mapping[str, Any]],
    interactions: Sequence[Interaction],
    parameters: Mapping[str, float],
) -> Equation:
    species = [SpeciesRecord(**record) for record in records]
    return build_equation(model_name, species, interactions, parameters)


def _assigns(code: CodeType, offset: int) -> bool:
    """Whether the instruction at `offset` is an assignment, such as `gas.TP = ...`.

    Cantera's solvers and the user's setters reach a phase through the same methods. Only the
    running Python statement tells a state that the user chose from a solver's trial state.
    """
    instructions = list(dis.get_instructions(code))
    current = next(each for each in reversed(instructions) if each.offset <= offset)
    if current.opname == "STORE_ATTR":
        return True
    line = current.positions and current.positions.lineno
    return any(
        each.opname.startswith("LOAD") and isinstance(each.argval, str) and each.argval in _SETTERS
        for each in instructions
        if each.positions and each.positions.lineno == line
    )


def _role(frame: FrameType) -> Role:
    if is_library(frame):
        return Role.LIBRARY
    return Role.ASSIGNMENT if _assigns(frame.f_code, max(frame.f_lasti, 0)) else Role.OTHER


def connect() -> None:
    _core.connect_host(build=_build, role=_role, warn=warn)
