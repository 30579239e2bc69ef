#include <nanobind/nanobind.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <cstring>

#include "bridge/equilibrium_reactor.h"
#include "bridge/phase.h"
#include "bridge/reactors.h"
#include "cantera/thermo/ThermoFactory.h"

namespace nb = nanobind;
using namespace Cantera;

namespace realgas {

namespace host {
void bind(nb::module_& module);
}

namespace {

// Cantera gives no way from a Python phase to its C++ object, but the object knows when it is
// asked.
RealGasPhase* phaseOf(nb::handle gas) {
    RealGasPhase::takeLastAsked();
    nb::getattr(gas, "thermo_model");
    return const_cast<RealGasPhase*>(RealGasPhase::takeLastAsked());
}

EquilibriumReactor& reactorOf(nb::handle reactor) {
    EquilibriumReactor::takeLastAsked();
    nb::getattr(reactor, "type");
    if (EquilibriumReactor* found = EquilibriumReactor::takeLastAsked()) {
        return *found;
    }
    throw nb::type_error("This is not an EquilibriumReactor.");
}

pair<vector<double>, vector<double>> productsOf(nb::handle handle) {
    const EquilibriumReactor& reactor = reactorOf(handle);
    vector<double> state(sizeof(equilibrium::State) / sizeof(double));
    std::memcpy(state.data(), &reactor.products(), sizeof(equilibrium::State));
    return {state, reactor.moleFractions()};
}

// A Solution that is made from species and reactions, which is by far the fastest way, cannot be
// given its elements or options. The phase that is made under this name has them already.
constexpr const char* preparedModel = "cantera-realgas-prepared";
thread_local std::unique_ptr<ThermoPhase> prepared;

const char* preparePhase(const string& model, const vector<pair<string, double>>& elements,
                         const string& options) {
    prepared.reset(ThermoFactory::factory()->create(model));
    for (const auto& [symbol, weight] : elements) {
        prepared->addElement(symbol, weight);
    }
    prepared->setParameters(AnyMap::fromYamlString(options));
    return preparedModel;
}

ThermoPhase* takePreparedPhase() {
    if (!prepared) {
        throw CanteraError("cantera_realgas", "'{}' is not a model. Use swap_eos.", preparedModel);
    }
    return prepared.release();
}

}  // namespace

void bindBridge(nb::module_& module) {
    host::bind(module);
    registerReactors();
    ThermoFactory::factory()->reg(preparedModel, takePreparedPhase);
    module.def("prepare_phase", &preparePhase);
    module.def("equation_of", [](nb::handle gas) {
        const RealGasPhase* phase = phaseOf(gas);
        return phase ? nb::borrow(phase->equation().python.get()) : nb::none();
    });
    module.def("new_doubts", [](nb::handle gas) {
        RealGasPhase* phase = phaseOf(gas);
        return phase ? phase->newDoubts() : vector<string>();
    });
    module.def("set_reactor_solver", [](nb::handle reactor, const equilibrium::Solver& solver) {
        reactorOf(reactor).setSolver(solver);
    });
    module.def("reactor_products", &productsOf);
    module.def("thermo_model_exists", [](const string& name) {
        try {
            ThermoFactory::factory()->canonicalize(name);  // also knows the deprecated names
            return true;
        } catch (const CanteraError&) {
            return false;
        }
    });
    module.def("register_thermo_model", [](const string& name) {
        ThermoFactory::factory()->reg(name, [name] { return new RealGasPhase(name); });
    });
}

}  // namespace realgas
