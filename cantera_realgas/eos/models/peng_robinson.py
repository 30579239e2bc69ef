from cantera import gas_constant as R
from numpy import log1p, sqrt, where

from ..constants import Constants, Scalar, Vector
from ..registry import model

# These put the equation's own critical point at Tc and Pc.
OMEGA_A = 0.45723552892138218
OMEGA_B = 0.0777960739038885


@model("realgas-Peng-Robinson")
def peng_robinson(T: Scalar, c: Vector, species: Constants) -> Scalar:
    """p = RT/(v − b) − a/(v² + 2bv − b²), with a = ΣΣ xi xj √(ai aj) (1 − kij) and b = Σ xi bi.

    D.-Y. Peng and D. B. Robinson, Ind. Eng. Chem. Fundam. 15 (1976) 59. Above ω = 0.491, κ has
    the coefficients of Cantera's own Peng-Robinson, so that the two phases agree.
    """
    Tc, Pc, omega = species.Tc, species.Pc, species.omega
    kappa = where(
        omega <= 0.491,
        0.37464 + 1.54226 * omega - 0.26992 * omega**2,
        0.374642 + 1.487503 * omega - 0.164423 * omega**2 + 0.016666 * omega**3,
    )
    root_a = R * Tc * sqrt(OMEGA_A / Pc) * abs(1 + kappa - kappa / sqrt(Tc) * sqrt(T))
    a = (c @ root_a) ** 2 - species.pairs.sum(c * root_a)
    b = c @ (OMEGA_B * R * Tc / Pc)
    attraction = log1p((1 + sqrt(2)) * b) - log1p((1 - sqrt(2)) * b)
    return -c.sum() * log1p(-b) - a / (sqrt(8) * R * T * b) * attraction
