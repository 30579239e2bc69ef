from cantera import gas_constant as R
from numpy import log1p, sqrt

from ..constants import Constants, Scalar, Vector
from ..registry import model

# These put the equation's own critical point at Tc and Pc.
OMEGA_A = 1 / (9 * (2 ** (1 / 3) - 1))
OMEGA_B = (2 ** (1 / 3) - 1) / 3


@model("Soave-Redlich-Kwong")
def soave_redlich_kwong(T: Scalar, c: Vector, species: Constants) -> Scalar:
    """p = RT/(v − b) − a/(v(v + b)), with a = ΣΣ xi xj √(ai aj) (1 − kij) and b = Σ xi bi.

    G. Soave, Chem. Eng. Sci. 27 (1972) 1197.
    """
    Tc, Pc, omega = species.Tc, species.Pc, species.omega
    m = 0.480 + 1.574 * omega - 0.176 * omega**2
    root_a = R * Tc * sqrt(OMEGA_A / Pc) * abs(1 + m - m / sqrt(Tc) * sqrt(T))
    a = (c @ root_a) ** 2 - species.pairs.sum(c * root_a)
    b = c @ (OMEGA_B * R * Tc / Pc)
    return -c.sum() * log1p(-b) - a / (R * T * b) * log1p(b)
