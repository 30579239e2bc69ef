"""The table of measured critical constants, and the rules that match a species to a row."""

import csv
import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from .record import CriticalConstants, Formula, parse_formula

# How far, in J/kmol and J/kmol/K, a species' data may lie from a row's. A branch lowers an
# alkane's enthalpy by 4 MJ/kmol or more.
_CONFIRMS_NAME = (4e6, 12e3)
_NEEDS_NO_NAME = (3e6, 5e3)


@dataclass(frozen=True)
class Row:
    name: str
    formula: Formula
    constants: CriticalConstants
    formation: tuple[float, float] | None  # enthalpy and entropy at 298.15 K
    match: str  # "formula", "name", or "name or data"
    spellings: tuple[str, ...]
    names: frozenset[str]
    ambiguous_names: frozenset[str]


def look_up(name: str, formula: Formula, formation: tuple[float, float] | None) -> Row | None:
    """The row of this very isomer, or None where there is none or there is doubt."""
    isomers = rows_by_formula().get(formula, [])
    # NASA's files write "C4H10,isobutane", and RMG numbers its species: "IC4H10(12)".
    label = re.sub(r"\(\d+\)$", "", name)
    spellings = {_plain(label), _plain(label.partition(",")[2])}
    for row in isomers:
        if row.match == "formula" or row.names & spellings:
            return row
    if formation is None:
        return next((row for row in isomers if row.ambiguous_names & spellings), None)
    nearest = min(isomers, key=lambda row: _distance(row, formation, _CONFIRMS_NAME), default=None)
    if nearest is None:
        return None
    if nearest.ambiguous_names & spellings:
        tolerance = _CONFIRMS_NAME
    elif nearest.match == "name or data" or _plain(_written(formula)) in spellings:
        tolerance = _NEEDS_NO_NAME
    else:
        return None
    return nearest if _distance(nearest, formation, tolerance) <= 1 else None


def common_names(name: str, formula: Formula, formation: tuple[float, float]) -> tuple[str, ...]:
    """What people call this species. A bare formula among them means its usual isomer."""
    row = look_up(name, formula, formation)
    return row.spellings if row else ()


@cache
def rows_by_formula() -> dict[Formula, list[Row]]:
    text = (files(__package__) / "critical_constants.csv").read_text(encoding="utf-8")
    rows = defaultdict(list)
    for row in map(_row, csv.DictReader(text.splitlines())):
        rows[row.formula].append(row)
    return dict(rows)


def _row(cells: Mapping[str, str]) -> Row:
    names = [cells["name"], *cells["aliases"].split()]
    h, s = cells["h298_kJ_mol"], cells["s298_J_mol_K"]
    return Row(
        cells["name"],
        parse_formula(cells["formula"]),
        CriticalConstants(
            float(cells["Tc_K"]),
            float(cells["Pc_MPa"] + "e6"),
            float(cells["omega"]),
            1 / float(cells["density_kmol_m3"]),
            f"table: {cells['name']}, from {cells['source']}",
        ),
        (float(h) * 1e6, float(s) * 1e3) if h else None,
        cells["match"],
        tuple(name.rstrip("?") for name in names),
        frozenset(_plain(name) for name in names if not name.endswith("?")),
        frozenset(_plain(name) for name in names if name.endswith("?")),
    )


def _plain(name: str) -> str:
    """Lower case without punctuation, which FlameMaster writes as X: NXC7H16, C4H8X1."""
    return re.sub(r"[^a-z0-9]|(?<=^[nipatsc])x(?=c\d)|(?<=\d)x(?=\w$)", "", name.lower())


def _written(formula: Formula) -> str:
    return "".join(element + (f"{count:g}" if count != 1 else "") for element, count in formula)


def _distance(row: Row, formation: tuple[float, float], tolerance: tuple[float, float]) -> float:
    if row.formation is None:
        return float("inf")
    return max(abs(a - b) / t for a, b, t in zip(row.formation, formation, tolerance, strict=True))
