// The state that has given chemical potentials: the inner step of Cantera's default equilibrium
// solver, which differentiates the answer numerically and so needs all of its digits.

#include <algorithm>

#include "bridge/phase.h"

using namespace Cantera;

namespace realgas {
namespace {

// Improves `guess` of the residual potentials, at which `r` is set, by a Newton step. Their
// Hessian is replaced by the rank-two matrix that is exact for a change of density, which keeps
// the step O(species). Returns the guess's mean error, or NaN where the state is unstable.
double improve(Residual& r, vector<double>& guess) {
    const double *x = r.composition(), *m = r.mu(), *mD = r.muD();
    const double density = r.density(), mean = r.dPdDensity() / (gasConstant * r.temperature()) - 1;
    double meanError = 0, size = 0, covariance = 0, variance = 0;
    for (size_t k = 0; k < guess.size(); k++) {
        const double error = m[k] - guess[k], spread = density * mD[k] - mean;
        meanError += x[k] * error;
        size += x[k] * std::abs(error);
        covariance += x[k] * spread * error;
        variance += x[k] * spread * spread;
    }
    if (!(mean > -1 && std::isfinite(size))) {
        return NAN;
    }
    const double compression = (covariance - meanError) / std::max(1 + mean - variance, 0.05);
    const double shift = -covariance - variance * compression;
    for (size_t k = 0; k < guess.size(); k++) {
        guess[k] = m[k] + density * mD[k] * compression + shift;
    }
    return size;
}

}  // namespace

void RealGasPhase::setToEquilState(const double* mu_RT) {
    const vector<double>& g_RT = gibbs_RT_ref();
    const double* start = residual().mu();
    vector<double> guess(start, start + m_kk), c(m_kk);
    double stableDensity = molarDensity();
    if (!(residual().dPdDensity() > 0)) {
        std::fill(guess.begin(), guess.end(), 0.0);
        stableDensity = 0;
    }
    double limit = 1.5 * stableDensity + 0.2 / critVolume(), error = INFINITY;
    for (int iteration = 0; iteration < 60; iteration++) {
        double total = 0;
        for (size_t k = 0; k < m_kk; k++) {
            const double exponent = mu_RT[k] - g_RT[k] - guess[k];
            total += c[k] = exponent < -600 ? 0 : exp(std::min(exponent, 300.0));
        }
        total *= m_p0 / RT();
        if (!(total > 0)) {
            break;
        }
        const bool limited = total > limit;
        if (limited) {
            const double excess = log(total / limit);
            std::for_each(guess.begin(), guess.end(), [&](double& m) { m += excess; });
            total = limit;
        }
        Phase::setMoleFractions(c.data());
        assignDensity(total * meanMolecularWeight());
        // The step just taken leaves a small fraction of the error that it started from.
        if (error < 1e-13 && !limited) {
            return;
        }
        error = improve(residual(), guess);
        if (std::isnan(error)) {
            stableDensity = std::min(stableDensity, 0.9 * total);
            limit = (stableDensity + total) / 2;
        } else {
            stableDensity = total;
            limit = 1.5 * total + 0.2 / critVolume();
        }
    }
    throw CanteraError(m_model, "No gas state at {:.6g} K has these chemical potentials.",
                       temperature());
}

}  // namespace realgas
