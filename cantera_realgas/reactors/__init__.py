"""Reactors for real gases, and ignition in them."""

from .ignition import Ignition, ignite
from .real_gas import RealGasConstPressureReactor, RealGasReactor
from .sweep import IgnitionSweep, ignite_sweep

__all__ = [
    "Ignition",
    "IgnitionSweep",
    "RealGasConstPressureReactor",
    "RealGasReactor",
    "ignite",
    "ignite_sweep",
]
