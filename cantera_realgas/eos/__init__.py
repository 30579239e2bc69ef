"""Equations of state: tracing a Helmholtz function, and the phases made from it."""

from . import host, models
from .constants import Constants
from .equation import Equation, build_equation, equation_of
from .registry import find_model, model, model_names

host.connect()

__all__ = [
    "Constants",
    "Equation",
    "build_equation",
    "equation_of",
    "find_model",
    "model",
    "model_names",
    "models",
]
