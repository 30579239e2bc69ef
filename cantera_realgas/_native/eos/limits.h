#pragma once

#include <string>

namespace realgas {

// The range that a model's authors state.
struct Limits {
    std::string model;
    double minTemperature, maxTemperature, maxPressure, maxReducedDensity;

    // Says how a state lies outside the range; empty if it does not.
    std::string problem(double T, double P, double reducedDensity, double pseudoCriticalT) const;
};

}  // namespace realgas
