"""Equations of state: tracing a Helmholtz function, and the phases made from it."""

from . import host, models
from .assembly import copy_of
from .constants import Constants
from .equation import Equation, build_equation, equation_of, warn_of_doubts
from .provenance import ConstantsTable, critical_constants
from .registry import find_model, model, model_names
from .sources import load_gas
from .swapping import swap_eos

host.connect()

__all__ = [
    "Constants",
    "ConstantsTable",
    "Equation",
    "build_equation",
    "copy_of",
    "critical_constants",
    "equation_of",
    "find_model",
    "load_gas",
    "model",
    "model_names",
    "models",
    "swap_eos",
    "warn_of_doubts",
]
