"""Real-gas equations of state as native Cantera phases.

Only the names in ``__all__`` are public. The subpackages may change in any release.
"""

from .errors import RangeWarning, SolveError

__all__ = [
    "RangeWarning",
    "SolveError",
]
