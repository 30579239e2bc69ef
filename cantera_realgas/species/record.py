"""What is known of a species, and the constants that it is given."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class SpeciesRecord:
    """A species as its file describes it.

    `given` holds the file's `critical-parameters`, in K, Pa and m³/kmol. The Lennard-Jones
    diameter is in m, the well depth in K and the dipole in C m. h298 (J/kmol) and s298 (J/kmol/K)
    are the ideal gas's at 298.15 K.
    """

    name: str
    composition: Mapping[str, float]
    molecular_weight: float
    given: Mapping[str, float | str] = field(default_factory=dict)
    diameter: float | None = None
    well_depth: float | None = None
    dipole: float | None = None
    h298: float | None = None
    s298: float | None = None


@dataclass(frozen=True)
class CriticalConstants:
    """Tc in K, Pc in Pa, the acentric factor, vc in m³/kmol, and where they came from."""

    Tc: float
    Pc: float
    omega: float
    vc: float
    source: str

    @property
    def estimated(self) -> bool:
        return self.source.startswith("estimate")
