// The coefficients that turn a reactor's energy balance into one for its temperature.
#pragma once

#include <optional>

#include "bridge/phase.h"

namespace realgas {

// At constant volume:   dU = n heatCapacity dT + sum(ofSpecies dn) + internalPressure dV.
// At constant pressure: dH = n heatCapacity dT + sum(ofSpecies dn).
class EnergyTerms {
public:
    EnergyTerms(Cantera::ThermoPhase& phase, bool constantPressure, double tolerance);

    void update();  // to the phase's state

    std::vector<double> ofSpecies;
    double heatCapacity = 0, internalPressure = 0;

private:
    void updateFromResidual();
    void updateFromPartialProperties();
    double spreadJump();

    Cantera::ThermoPhase& m_phase;
    const RealGasPhase* m_realGas;
    bool m_constantPressure, m_isPengRobinson;
    double m_rounding;
    std::optional<Residual> m_rounded;
    std::vector<double> m_work;
};

}  // namespace realgas
