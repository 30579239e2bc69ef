// The state setters. Each either reaches the state or leaves the phase as it was.

#include <algorithm>
#include <utility>

#include "bridge/phase.h"
#include "eos/density.h"

using namespace Cantera;

namespace realgas {
namespace {

// How far a property is above its target, and its derivative in temperature.
struct Excess {
    double value, slope;
};

void requirePositive(const string& model, const char* quantity, double value) {
    if (!(value > 0 && std::isfinite(value))) {
        throw CanteraError(model, "The {} must be positive and finite, not {}.", quantity, value);
    }
}

void requireSize(const char* procedure, size_t size, size_t needed) {
    if (size < needed) {
        throw ArraySizeError(procedure, size, needed);
    }
}

}  // namespace

template <class Change>
void RealGasPhase::changeState(Change change) {
    const double before[] = {temperature(), Phase::density()};
    const auto statement = host::assignment();
    m_isAssigning = statement.has_value();
    const auto compositionStatement = std::exchange(m_compositionStatement, std::nullopt);
    try {
        change();
        if (statement) {
            requirePhysical();
            warnOfDoubts();
        }
        m_isLoading = false;
    } catch (...) {
        if (statement && statement == compositionStatement) {
            setMassFractions_NoNorm(m_earlierMassFractions.data());
        }
        restorePartialState(2, before);
        throw;
    }
}

// Newton's method, kept inside a bracket. With P, density follows it; without, density is fixed.
template <class Miss>
bool RealGasPhase::solveTemperature(std::optional<double> P, Miss miss) {
    constexpr double coldest = 1e-2, hottest = 1e6;
    double low = coldest, high = hottest, lowDensity = NAN, highDensity = NAN;
    // Outside their range, the species' polynomials have false roots.
    double T = std::min(std::max(temperature(), minTemp()), maxTemp());
    const auto moveTo = [&](double trial) {
        setTemperature(trial);
        return P ? tryTP(trial, *P) : std::isfinite(residual().a());
    };
    for (int iteration = 0; iteration < 200 && high - low > 1e-13 * low; iteration++) {
        const Excess excess = moveTo(T) ? miss() : Excess{NAN, NAN};
        const bool usable = excess.slope > 0 && std::isfinite(excess.value);
        const double step = -excess.value / excess.slope;
        if (usable && std::abs(step) < 1e-9 * T) {
            return moveTo(T + step);
        }
        // Models lose their root when too cold, and polynomials their sense when too hot.
        const bool tooHot = usable ? step < 0 : T > maxTemp();
        (tooHot ? high : low) = T;
        (tooHot ? highDensity : lowDensity) = usable ? Phase::density() : NAN;
        const double next = T + std::clamp(step, -T / 2, T / 2);
        const bool quick = usable && next > low && next < high && iteration < 30;
        T = quick ? next : std::clamp((low + high) / 2, T / 1.5, T * 1.5);
    }
    // The target lies in a gap. Without a jump in density, it is the joint of two polynomials.
    return std::abs(highDensity / lowDensity - 1) < 1e-6;
}

bool RealGasPhase::tryTP(double T, double P) {
    setTemperature(T);
    Residual& r = residual();
    std::optional<double> molarDensity;
    // Cantera's VCS solver nudges every mole fraction in turn, in each of its steps.
    if (!m_isAssigning && T == m_lastRoot.T && P == m_lastRoot.P) {
        r.setDensity(m_lastRoot.density);
        molarDensity = refineDensity(r, P);
    }
    if (molarDensity || (molarDensity = solveDensity(r, P))) {
        m_lastRoot = {T, P, *molarDensity};
        assignDensity(*molarDensity * meanMolecularWeight());
    }
    return molarDensity.has_value();
}

void RealGasPhase::setState_TP(double T, double P) {
    changeState([&] {
        requirePositive(m_model, "temperature", T);
        requirePositive(m_model, "pressure", P);
        if (tryTP(T, P)) {
            if (m_isLoading && m_hasComposition) {
                warnOfDoubts();
            }
        } else if (m_isLoading && !m_hasComposition) {
            setPlaceholderState(T, P);
        } else {
            refuse(fmt::format("T = {:.6g} K and P = {:.6g} Pa", T, P));
        }
    });
}

// A file that gives no composition starts as its first species, which may be a liquid fuel.
void RealGasPhase::setPlaceholderState(double T, double P) {
    const string first = speciesName(0);
    const vector<double>& Tc = equation().Tc;
    // Not the very lightest species, which may be the electron.
    const auto distance = [](double a, double b) { return std::abs(a - 120) < std::abs(b - 120); };
    vector<double> x(m_kk);
    x[std::min_element(Tc.begin(), Tc.end(), distance) - Tc.begin()] = 1;
    Phase::setMoleFractions(x.data());
    double lower = P;
    while (!tryTP(T, lower)) {
        if ((lower /= 10) < 1e-12 * P) {
            refuse(fmt::format("T = {:.6g} K and P = {:.6g} Pa", T, P));
        }
    }
    host::warn(fmt::format(
        "{} has no gas state for pure {} at {:g} K and {:g} Pa, so the phase '{}' starts as {} at "
        "{:g} Pa. Set the whole state before use, for example with TPX.",
        m_model, first, T, P, name(), describeComposition(), lower));
}

void RealGasPhase::setState_HP(double h, double P, double) {
    changeState([&] {
        requirePositive(m_model, "pressure", P);
        if (!solveTemperature(P, [&] { return Excess{enthalpy_mass() - h, cp_mass()}; })) {
            refuse(fmt::format("h = {:.6g} J/kg and P = {:.6g} Pa", h, P));
        }
    });
}

void RealGasPhase::setState_SP(double s, double P, double) {
    changeState([&] {
        requirePositive(m_model, "pressure", P);
        const auto miss = [&] { return Excess{entropy_mass() - s, cp_mass() / temperature()}; };
        if (!solveTemperature(P, miss)) {
            refuse(fmt::format("s = {:.6g} J/kg/K and P = {:.6g} Pa", s, P));
        }
    });
}

void RealGasPhase::setState_UV(double u, double v, double) {
    changeState([&] {
        requirePositive(m_model, "specific volume", v);
        assignDensity(1 / v);
        if (!solveTemperature({}, [&] { return Excess{intEnergy_mass() - u, cv_mass()}; })) {
            refuse(fmt::format("u = {:.6g} J/kg and v = {:.6g} m^3/kg", u, v));
        }
    });
}

void RealGasPhase::setState_SV(double s, double v, double) {
    changeState([&] {
        requirePositive(m_model, "specific volume", v);
        assignDensity(1 / v);
        const auto miss = [&] { return Excess{entropy_mass() - s, cv_mass() / temperature()}; };
        if (!solveTemperature({}, miss)) {
            refuse(fmt::format("s = {:.6g} J/kg/K and v = {:.6g} m^3/kg", s, v));
        }
    });
}

void RealGasPhase::setState_DP(double density, double P) {
    changeState([&] {
        requirePositive(m_model, "density", density);
        requirePositive(m_model, "pressure", P);
        assignDensity(density);
        if (!solveTemperature({}, [&] { return Excess{pressure() - P, residual().dPdT()}; })) {
            refuse(fmt::format("density = {:.6g} kg/m^3 and P = {:.6g} Pa", density, P));
        }
    });
}

// The inner step of Cantera's default equilibrium solver, which tries another if this throws.
void RealGasPhase::setToEquilState(const double* mu_RT) {
    const vector<double>& g_RT = gibbs_RT_ref();
    const double lnStandard = log(m_p0 / RT());
    for (size_t k = 0; k < m_kk; k++) {
        m_pp[k] = mu_RT[k] - g_RT[k] + lnStandard;
    }
    Residual& r = residual();
    if (std::exchange(m_potentialsComposition, std::nullopt) != stateMFNumber()) {
        m_potentials.startFrom(r);
    }
    m_residualComposition = stateMFNumber() - 1;
    if (!m_potentials.solve(r, m_pp)) {
        throw CanteraError(m_model, "No gas state at {:.6g} K has these chemical potentials.",
                           temperature());
    }
    Phase::setMoleFractions(m_potentials.concentrations().data());
    assignDensity(m_potentials.density() * meanMolecularWeight());
    m_potentialsComposition = stateMFNumber();
}

// Cantera's TD setter ends here, and puts the temperature back if this throws.
void RealGasPhase::setDensity(const double density) {
    changeState([&] {
        requirePositive(m_model, "density", density);
        assignDensity(density);
    });
}

void RealGasPhase::setConcentrations(const double* const c) {
    double density = 0;
    for (size_t k = 0; k < m_kk; k++) {
        density += std::max(c[k], 0.0) * molecularWeights()[k];
    }
    setMoleFractions(c);
    setDensity(density);
}

void RealGasPhase::setMoleFractions(const double* const x) {
    rememberComposition();
    Phase::setMoleFractions(x);
}

void RealGasPhase::setMassFractions(const double* const y) {
    rememberComposition();
    Phase::setMassFractions(y);
}

void RealGasPhase::rememberComposition() {
    m_hasComposition = true;
    m_compositionStatement = host::assignment();
    if (m_compositionStatement) {
        m_earlierMassFractions.assign(massFractions(), massFractions() + m_kk);
    }
}

// A saved state needs no checks. Cantera's versions also build a map of names on every call.
void RealGasPhase::savePartialState(size_t size, double* state) const {
    requireSize("savePartialState", size, 2);
    state[0] = temperature();
    state[1] = Phase::density();
}

void RealGasPhase::restorePartialState(size_t size, const double* state) {
    requireSize("restorePartialState", size, 2);
    setTemperature(state[0]);
    assignDensity(state[1]);
}

void RealGasPhase::saveState(size_t size, double* state) const {
    requireSize("saveState", size, m_kk + 2);
    savePartialState(size, state);
    getMassFractions(state + 2);
}

void RealGasPhase::restoreState(size_t size, const double* state) {
    requireSize("restoreState", size, m_kk + 2);
    restorePartialState(size, state);
    setMassFractions_NoNorm(state + 2);
}

}  // namespace realgas
