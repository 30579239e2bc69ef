"""Critical constants of species: look-up, estimation and provenance."""

from .record import CriticalConstants, SpeciesRecord
from .resolution import resolve

__all__ = ["CriticalConstants", "SpeciesRecord", "resolve"]
