#pragma once

namespace realgas {

// Adds our reactors to Cantera's ReactorFactory.
void registerReactors();

}  // namespace realgas
