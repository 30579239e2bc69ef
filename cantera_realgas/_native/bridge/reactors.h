#pragma once

namespace realgas {

// Adds "RealGasReactor" and "RealGasConstPressureReactor" to Cantera's ReactorFactory.
void registerReactors();

}  // namespace realgas
