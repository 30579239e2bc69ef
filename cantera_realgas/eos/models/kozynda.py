from numpy import arctan, log, log1p, pi, sqrt

from ..constants import Constants, Scalar, Vector
from ..mixing import pair_volumes, volume_sum
from ..registry import model

# The paper's constants, in its units: g, cm³, MPa, mol.
MOLAR_MASS, R, REFERENCE_T, DENSE_LIMIT = 16.0426, 8.314, 250.0, 6.69
# Methane's critical point in K and m³/kmol (U. Setzmann and W. Wagner, 1991).
METHANE_TC, METHANE_VC = 190.564, 1 / 10.139128


@model("Kozynda", min_temperature=250, max_temperature=1000, max_pressure=100e6)
def kozynda(
    T: Scalar,
    concentrations: Vector,
    species: Constants,
    *,
    a: float = -641.7869,
    b: float = 3738.295,
    c: float = -14431.11,
    d: float = 31213.21,
    A: float = 3.41409,
    B: float = 8.62367,
    C: float = 566.69609,
) -> Scalar:
    """Dense methane (V. V. Kozynda, A. V. Dubrovskii and S. M. Frolov, 2012), with ρ in g/cm³:

        p = aρ² + bρ³ + cρ⁴ + dρ⁵ − (ρ R Tr/μ)(f − 1) + (ρ R T/μ) f
        f = (1 + Aρ + Bρ² + Cρ⁶) / (1 + Cρ⁶/6.69)

    Mixtures are our extension: methane's Z at T Tc,CH4/Tm and ρ vm/vc,CH4, with
    vm = ΣΣ xi xj vc,ij, Tm vm = ΣΣ xi xj vc,ij Tc,ij and Tc,ij = √(Tc,i Tc,j)(1 − kij).
    """
    total, vc, pairs, root_Tc = concentrations.sum(), species.vc, species.pairs, sqrt(species.Tc)
    vm = volume_sum(concentrations, vc, vc**0, vc**0)
    weights = pair_volumes(pairs, vc) * root_Tc[pairs.i] * root_Tc[pairs.j] * pairs.k
    Tm = (
        volume_sum(concentrations, vc, root_Tc, root_Tc) - pairs.sum(concentrations, weights)
    ) / vm
    rho = vm / total * (MOLAR_MASS / 1000 / METHANE_VC)
    coldness = Tm / METHANE_TC / T

    # ∫ (f − 1)/ρ dρ by partial fractions, with s⁶ = Cρ⁶/6.69.
    unit = (C / DENSE_LIMIT) ** (-1 / 6)
    s, root3 = rho / unit, sqrt(3)
    up, down = arctan(2 * s + root3), arctan(2 * s - root3)
    plus, minus, middle = log(1 + root3 * s + s**2), log(1 - root3 * s + s**2), log1p(s**2)
    linear = arctan(s) / 3 + (up + down) / 6 + root3 / 12 * (plus - minus)
    square = (2 * middle - plus - minus) / 12 + root3 / 6 * (down - up + 2 * pi / 3)
    sixth = (plus + minus + middle) / 6
    thermal = A * unit * linear + B * unit**2 * square + (DENSE_LIMIT - 1) * sixth

    elastic = MOLAR_MASS / R * rho * (a + rho * (b / 2 + rho * (c / 3 + rho * d / 4)))
    return total * (thermal + coldness * (elastic - REFERENCE_T * thermal))
