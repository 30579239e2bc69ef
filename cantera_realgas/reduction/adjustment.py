"""One step of the fit of rate factors to the parent's results."""

import numpy as np

from .mechanism import Array

RESTRAINT = 0.3  # a factor of e on one rate costs as much as this error, in limits, on one target
SMALLEST_CHANGE = 0.03


def fitted_factors(
    factors: Array, slopes: Array, errors: Array, largest: float, stride: float
) -> Array:
    """New factors, within `largest` of 1 and `stride` in the logarithm of the old ones.

    Least squares, reweighted towards the largest errors, with a pull back to the parent's rates.
    """
    from scipy.optimize import lsq_linear

    logs, bound = np.log(factors), np.log(largest)
    limits = np.maximum(-bound - logs, -stride), np.minimum(bound - logs, stride)
    weights, change = np.ones(len(errors)), np.zeros(len(logs))
    for _ in range(4):
        matrix = np.vstack([weights[:, None] * slopes, RESTRAINT * np.eye(len(logs))])
        change = lsq_linear(matrix, -np.r_[weights * errors, RESTRAINT * logs], limits).x
        expected = abs(errors + slopes @ change)
        weights = np.sqrt(weights * (0.5 + 2 * (expected / expected.max()) ** 2))
    logs = logs + change
    return np.clip(
        np.exp(np.where(abs(logs) < SMALLEST_CHANGE, 0, logs)).round(2), 1 / largest, largest
    )
