"""Real-gas equations of state as native Cantera phases.

Only the names in ``__all__`` are public. The subpackages may change in any release.
"""

from . import data_folders as _data_folders
from .eos import Constants, critical_constants, model, model_names, swap_eos
from .equilibrium import Detonation, Products, add_carbon, detonate, equilibrium, explode
from .errors import RangeWarning, SolveError
from .fitting import Fit, fit_eos
from .plasma import Plasma, lte_plasma
from .reactors import (
    EquilibriumReactor,
    Ignition,
    IgnitionSweep,
    RealGasConstPressureReactor,
    RealGasReactor,
    ignite,
    ignite_sweep,
)
from .reduction import Reduction, reduce_mechanism

_data_folders.register()

__all__ = [
    "Constants",
    "Detonation",
    "EquilibriumReactor",
    "Fit",
    "Ignition",
    "IgnitionSweep",
    "Plasma",
    "Products",
    "RangeWarning",
    "RealGasConstPressureReactor",
    "RealGasReactor",
    "Reduction",
    "SolveError",
    "add_carbon",
    "critical_constants",
    "detonate",
    "equilibrium",
    "explode",
    "fit_eos",
    "ignite",
    "ignite_sweep",
    "lte_plasma",
    "model",
    "model_names",
    "reduce_mechanism",
    "swap_eos",
]
