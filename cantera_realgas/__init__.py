"""Real-gas equations of state as native Cantera phases.

Only the names in ``__all__`` are public. The subpackages may change in any release.
"""

from . import data_folders as _data_folders
from .eos import Constants, model, model_names
from .errors import RangeWarning, SolveError

_data_folders.register()

__all__ = [
    "Constants",
    "RangeWarning",
    "SolveError",
    "model",
    "model_names",
]
