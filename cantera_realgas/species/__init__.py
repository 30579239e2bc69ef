"""Critical constants of species: look-up, estimation and provenance."""

from .record import FIELDS, CriticalConstants, SpeciesRecord
from .resolution import resolve

__all__ = ["FIELDS", "CriticalConstants", "SpeciesRecord", "resolve"]
