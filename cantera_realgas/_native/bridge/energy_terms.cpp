#include "bridge/energy_terms.h"

using namespace Cantera;

namespace realgas {
namespace {

// A cubic equation's energy jumps where a species' attraction passes through zero. An integrator
// of temperature would miss that energy, so the jump is spread over this fraction of T each way.
constexpr double rounding = 0.005;

}  // namespace

EnergyTerms::EnergyTerms(ThermoPhase& phase, bool constantPressure)
    : ofSpecies(phase.nSpecies()),
      m_phase(phase),
      m_realGas(dynamic_cast<const RealGasPhase*>(&phase)),
      m_constantPressure(constantPressure),
      m_work(phase.nSpecies()) {
    if (m_realGas && m_realGas->equation().program->hasKinks) {
        m_rounded.emplace(m_realGas->equation().program, rounding);
    }
}

void EnergyTerms::update() {
    m_realGas ? updateFromResidual() : updateFromPartialProperties();
}

void EnergyTerms::updateFromResidual() {
    Residual* r = &m_realGas->residual();
    if (m_rounded) {
        m_rounded->setComposition(r->composition());
        m_rounded->setTemperature(r->temperature());
        m_rounded->setDensity(r->density());
        r = &*m_rounded;
    }
    const double T = r->temperature(), RT = GasConstant * T, thermalPressure = T * r->dPdT();
    const vector<double>& h_RT = m_realGas->enthalpy_RT_ref();
    const double* mT = r->muT();
    for (size_t k = 0; k < ofSpecies.size(); k++) {
        ofSpecies[k] = RT * (h_RT[k] - 1 - T * mT[k]);
    }
    heatCapacity = GasConstant * (m_phase.mean_X(m_realGas->cp_R_ref()) - 1) + r->cv();
    internalPressure = thermalPressure - r->pressure();
    if (m_constantPressure) {
        const double scale = thermalPressure * RT / r->dPdDensity(), ideal = 1 / r->density();
        const double* mD = r->muD();
        for (size_t k = 0; k < ofSpecies.size(); k++) {
            ofSpecies[k] += scale * (ideal + mD[k]);
        }
        heatCapacity += r->cpMinusCv();
    }
}

void EnergyTerms::updateFromPartialProperties() {
    m_phase.getPartialMolarEnthalpies(ofSpecies.data());
    if (m_constantPressure) {
        heatCapacity = m_phase.cp_mole();
        return;
    }
    const double thermalPressure = m_phase.temperature() * m_phase.thermalExpansionCoeff() /
                                   m_phase.isothermalCompressibility();
    m_phase.getPartialMolarVolumes(m_work.data());
    for (size_t k = 0; k < ofSpecies.size(); k++) {
        ofSpecies[k] -= thermalPressure * m_work[k];
    }
    heatCapacity = m_phase.cv_mole();
    internalPressure = thermalPressure - m_phase.pressure();
}

}  // namespace realgas
