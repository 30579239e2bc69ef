"""Real-gas equations of state as native Cantera phases.

Only the names in ``__all__`` are public. The subpackages may change in any release.
"""

import importlib as _importlib
import typing as _typing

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

if _typing.TYPE_CHECKING:
    from .fitting import Fit, fit_eos
    from .plasma import Plasma, lte_plasma
    from .reduction import Reduction, reduce_mechanism
else:
    # Loaded on first use, so that every command and worker process starts sooner.
    _DEFERRED = {
        "Fit": ".fitting",
        "fit_eos": ".fitting",
        "Plasma": ".plasma",
        "lte_plasma": ".plasma",
        "Reduction": ".reduction",
        "reduce_mechanism": ".reduction",
    }

    def __getattr__(name: str) -> object:
        if name not in _DEFERRED:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(_importlib.import_module(_DEFERRED[name], __name__), name)

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})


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
