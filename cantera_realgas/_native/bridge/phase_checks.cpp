// The errors and warnings about a state.

#include <algorithm>
#include <numeric>

#include "bridge/phase.h"

using namespace Cantera;

namespace realgas {
namespace {

constexpr double majorFraction = 0.05;  // by moles or by mass

}  // namespace

string RealGasPhase::describeComposition() const {
    vector<size_t> order(m_kk);
    std::iota(order.begin(), order.end(), 0);
    if (!std::isfinite(meanMolecularWeight())) {
        return "a composition that is empty or not finite";
    }
    std::stable_sort(order.begin(), order.end(),
                     [&](size_t a, size_t b) { return moleFraction(a) > moleFraction(b); });
    string text;
    for (size_t i = 0; i < m_kk && moleFraction(order[i]) > 1e-4; i++) {
        if (i == 4) {
            return text + ", ...";
        }
        text += fmt::format("{}{}:{:.3g}", i ? ", " : "", speciesName(order[i]),
                            moleFraction(order[i]));
    }
    return text;
}

void RealGasPhase::refuse(const string& state) const {
    throw CanteraError(
        m_model,
        "No mechanically stable state has {},\nfor {}.\nThe mixture is too cold or too dense for "
        "{}, or would condense.\nRaise the temperature, lower the pressure or density, or choose "
        "another model.\nIf that is not the mixture you meant, set the composition first.",
        state, describeComposition(), m_model);
}

double RealGasPhase::finite(double value) const {
    if (!std::isfinite(value)) {
        refuse(fmt::format("T = {:.6g} K and density = {:.6g} kg/m^3", temperature(), density()));
    }
    return value;
}

void RealGasPhase::requirePhysical() const {
    Residual& r = residual();
    finite(r.pressure() > 0 ? r.pressure() + r.a() : NAN);
}

vector<string> RealGasPhase::newDoubts() {
    Residual& r = residual();
    const double T = temperature(), P = r.pressure();
    vector<string> doubts;
    if (!m_warnedOfInstability && !(r.dPdDensity() > 0)) {
        doubts.push_back(fmt::format(
            "{:.6g} K and {:.6g} kg/m^3 is outside the range of {}: pressure falls there as "
            "density rises, so heat capacity and sound speed mean nothing. Lower the density, or "
            "choose another model.",
            T, density(), m_model));
        m_warnedOfInstability = m_warnedOfRange = true;
    }
    if (!m_warnedOfRange) {
        const string problem =
            m_equation.limits.problem(T, P, r.density() * r.criticalVolume(), critTemperature());
        if (!problem.empty()) {
            doubts.push_back(problem);
            m_warnedOfRange = true;
        }
    }
    for (size_t i = 0; i < m_equation.estimated.size() && !m_warnedOfEstimate; i++) {
        const size_t k = m_equation.estimated[i];
        if (std::max(r.composition()[k], massFractions()[k]) >= majorFraction) {
            doubts.push_back(fmt::format(
                "{} is a major species here, and its critical constants are an estimate ({}). "
                "Give it critical-parameters if they are known.",
                speciesName(k), m_equation.sources[k]));
            m_warnedOfEstimate = true;
        }
    }
    return doubts;
}

void RealGasPhase::warnOfDoubts() {
    const auto before = std::tuple(m_warnedOfRange, m_warnedOfInstability, m_warnedOfEstimate);
    try {
        for (const string& doubt : newDoubts()) {
            host::warn(doubt);
        }
    } catch (...) {  // warnings are errors, so the state is undone; it must be refused again
        std::tie(m_warnedOfRange, m_warnedOfInstability, m_warnedOfEstimate) = before;
        throw;
    }
}

}  // namespace realgas
