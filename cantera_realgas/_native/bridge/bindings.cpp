#include <nanobind/nanobind.h>
#include <nanobind/stl/string.h>

#include "bridge/phase.h"
#include "cantera/thermo/ThermoFactory.h"

namespace nb = nanobind;

namespace realgas {

namespace host {
void bind(nb::module_& module);
}

namespace {

// Cantera gives no way from a Python phase to its C++ object, but the object knows when it is asked.
nb::object equationOf(nb::handle gas) {
    RealGasPhase::takeLastAsked();
    nb::getattr(gas, "thermo_model");
    const RealGasPhase* phase = RealGasPhase::takeLastAsked();
    return phase ? nb::borrow(phase->equation().python.get()) : nb::none();
}

}  // namespace

void bindBridge(nb::module_& module) {
    using Cantera::ThermoFactory;
    host::bind(module);
    module.def("equation_of", &equationOf);
    module.def("thermo_model_exists", [](const std::string& name) {
        try {
            ThermoFactory::factory()->canonicalize(name);  // also knows the deprecated names
            return true;
        } catch (const Cantera::CanteraError&) {
            return false;
        }
    });
    module.def("register_thermo_model", [](const std::string& name) {
        ThermoFactory::factory()->reg(name, [name] { return new RealGasPhase(name); });
    });
}

}  // namespace realgas
