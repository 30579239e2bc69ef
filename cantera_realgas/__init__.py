"""Real-gas equations of state as native Cantera phases.

Only the names in ``__all__`` are public. The subpackages may change in any release.
"""

from . import data_folders as _data_folders
from .eos import Constants, critical_constants, model, model_names, swap_eos
from .equilibrium import Detonation, Products, add_carbon, detonate, equilibrium, explode
from .errors import RangeWarning, SolveError
from .reactors import (
    EquilibriumReactor,
    Ignition,
    IgnitionSweep,
    RealGasConstPressureReactor,
    RealGasReactor,
    ignite,
    ignite_sweep,
)

_data_folders.register()

__all__ = [
    "Constants",
    "Ignition",
    "IgnitionSweep",
    "RangeWarning",
    "RealGasConstPressureReactor",
    "RealGasReactor",
    "SolveError",
    "critical_constants",
    "ignite",
    "ignite_sweep",
    "model",
    "model_names",
    "swap_eos",
    "Detonation",
    "Products",
    "add_carbon",
    "detonate",
    "equilibrium",
    "explode",
    "EquilibriumReactor",
]
