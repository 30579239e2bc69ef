"""Fitting an equation of state's parameters to p-ρ-T data."""

from .fit import Fit, fit_eos

__all__ = ["Fit", "fit_eos"]
