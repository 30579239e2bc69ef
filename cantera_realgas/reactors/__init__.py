"""Reactors for real gases, and ignition in them."""

from .ignition import Ignition, ignite
from .real_gas import RealGasConstPressureReactor, RealGasReactor
from .shifting import EquilibriumReactor
from .sweep import IgnitionSweep, ignite_sweep

__all__ = [
    "EquilibriumReactor",
    "Ignition",
    "IgnitionSweep",
    "RealGasConstPressureReactor",
    "RealGasReactor",
    "ignite",
    "ignite_sweep",
]
