"""Critical constants of species: look-up, estimation and provenance."""

from .record import (
    FIELDS,
    POINT_PARTICLE,
    CriticalConstants,
    SpeciesRecord,
    as_yaml_fields,
    formula_of,
    parse_formula,
)
from .resolution import resolve
from .table import common_names

__all__ = [
    "FIELDS",
    "POINT_PARTICLE",
    "CriticalConstants",
    "SpeciesRecord",
    "as_yaml_fields",
    "common_names",
    "formula_of",
    "parse_formula",
    "resolve",
]
