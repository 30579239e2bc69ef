"""Chooses each species' constants: the user's, the table's, or an estimate."""

from collections.abc import Iterable
from math import isfinite

from cantera import avogadro
from cantera import gas_constant as R

from .record import CriticalConstants, SpeciesRecord

KEYS = ("critical-temperature", "critical-pressure", "acentric-factor", "critical-molar-volume")
TABLE = {
    "CH4": (190.564, 4.5992e6, 0.01142, 1 / 10.139128),
    "C3H8": (369.89, 4.2512e6, 0.1521, 0.2),
    "C4H10": (425.125, 3.796e6, 0.201, 1 / 3.92277),
    "N2": (126.192, 3.3958e6, 0.0372, 1 / 11.1839),
    "O2": (154.581, 5.043e6, 0.0222, 1 / 13.63),
    "CO2": (304.1282, 7.3773e6, 0.22394, 1 / 10.6249),
    "H2O": (647.096, 22.064e6, 0.3443, 1 / 17.8737),
}


def resolve(records: Iterable[SpeciesRecord]) -> list[CriticalConstants]:
    return [_resolve_one(record) for record in records]


def _resolve_one(record: SpeciesRecord) -> CriticalConstants:
    given = {key: float(record.given[key]) for key in KEYS if key in record.given}
    for key, value in given.items():
        if not isfinite(value) or (value <= 0 and key != "acentric-factor"):
            raise ValueError(f"The {key} of {record.name} is {value}. Correct or remove it.")
    if record.name.upper() in TABLE:
        values, source = TABLE[record.name.upper()], "table"
    else:
        if record.diameter and record.well_depth:
            Tc, vc = 1.316 * record.well_depth, avogadro * record.diameter**3 / 0.304
            source = "estimate from Lennard-Jones data"
        else:
            Tc, vc = 40 * record.molecular_weight**0.55, 0.03 + 0.004 * record.molecular_weight
            source = "estimate from the formula"
        values = (Tc, 0.29 * R * Tc / vc, 0.0, vc)
    Tc, Pc, omega, vc = (given.get(key, value) for key, value in zip(KEYS, values, strict=True))
    if KEYS[0] in given and KEYS[1] in given:
        vc = given.get(KEYS[3], (0.291 - 0.08 * omega) * R * Tc / Pc)
        source = str(record.given.get("source", "given"))
    return CriticalConstants(Tc, Pc, omega, vc, source)
