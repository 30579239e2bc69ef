from cantera import gas_constant as R

from ..constants import Constants, Scalar, Vector
from ..mixing import pair_volumes, volume_sum
from ..registry import model

# The coefficients of τ⁻ⁿ in f0 and f1, by n.
SECOND_VIRIAL = {
    0: (0.14445, 0.0637),
    1: (-0.33, 0),
    2: (-0.1385, 0.331),
    3: (-0.0121, -0.423),
    8: (-0.000607, -0.008),
}


@model(
    "Kuznetsov-Frolov", min_temperature=273, max_pressure=20e6, max_reduced_density=1, gas_only=True
)
def kuznetsov_frolov(
    T: Scalar,
    c: Vector,
    species: Constants,
    *,
    l0: float = 0.19381,
    n0: float = 0.587,
    l1: float = 0.03734,
    n1: float = 0.1753,
) -> Scalar:
    """p = ρRT [1 + Bρ + (bρ)² + (bρ)³], for n-alkanes (N. M. Kuznetsov and S. M. Frolov).

    With τ = T/Tc and r = ρ/ρc: B = (R Tc/pc)(f0 + ω f1), b = (R Tc/pc)(l0 τ^−n0 − l1 τ^−n1 r).
    The paper divides by (f0 + ω f1), which is a misprint.

    Mixtures are our extension: B = ΣΣ xi xj Bij, with Tc,ij = √(Tc,i Tc,j)(1 − kij), the mean ω,
    and the cube of the mean of the cube roots of R Tc/pc; b = Σ xi bi, at r = ρ Σ xi vc,i.
    """
    Tc, omega, pairs = species.Tc, species.omega, species.pairs
    volumes = R * Tc / species.Pc
    pair_omega = (omega[pairs.i] + omega[pairs.j]) / 2
    second: Scalar = 0
    for n, (f0, f1) in SECOND_VIRIAL.items():
        u = Tc ** (n / 2)
        # Under the symmetric sum, the mean ω of a pair may be replaced by that of either species.
        term = volume_sum(c, volumes, u, u * (f0 + f1 * omega))
        weights = pair_volumes(pairs, volumes) * (f0 + f1 * pair_omega) * ((1 - pairs.k) ** n - 1)
        second += (term + pairs.sum(c, weights * u[pairs.i] * u[pairs.j])) / T**n

    # bρ = p − q, where p grows as ρ and q as ρ²; so each term of Z − 1 is divided by its power.
    p = T**-n0 * (c @ (l0 * volumes * Tc**n0))
    q = T**-n1 * (c @ (l1 * volumes * Tc**n1)) * (c @ species.vc)
    third = p**2 / 2 - 2 / 3 * p * q + q**2 / 4
    fourth = p**3 / 3 - 3 / 4 * p**2 * q + 3 / 5 * p * q**2 - q**3 / 6
    return second + c.sum() * (third + fourth)
