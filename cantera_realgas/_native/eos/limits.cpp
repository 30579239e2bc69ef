#include "eos/limits.h"

#include <fmt/format.h>

namespace realgas {

std::string Limits::problem(double T, double P, double reducedDensity,
                            double pseudoCriticalT) const {
    // A state set exactly on a limit comes back with rounding errors.
    constexpr double slack = 1 + 1e-9;
    std::string cause;
    if (T * slack < minTemperature) {
        cause = fmt::format("it holds from {:g} K", minTemperature);
    } else if (T > maxTemperature * slack) {
        cause = fmt::format("it holds up to {:g} K", maxTemperature);
    } else if (P > maxPressure * slack) {
        cause = fmt::format("it holds up to {:g} MPa", maxPressure / 1e6);
    } else if (reducedDensity > maxReducedDensity * slack) {
        cause = fmt::format("it holds up to {:g} times the critical density, and this is {:.3g}",
                            maxReducedDensity, reducedDensity);
    } else if (T < pseudoCriticalT && reducedDensity > 1) {
        cause = "the phase is meant for gases, and this is a liquid";
    } else {
        return cause;
    }
    return fmt::format(
        "{:.6g} K and {:.6g} MPa is outside the range of {}: {}. The results are extrapolated; "
        "compare them with another model's.",
        T, P / 1e6, model, cause);
}

}  // namespace realgas
