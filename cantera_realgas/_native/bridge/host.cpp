#include "bridge/host.h"

#include <nanobind/nanobind.h>
#include <nanobind/stl/map.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/shared_ptr.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <stdexcept>
#include <utility>

namespace nb = nanobind;
using namespace nb::literals;

namespace realgas::host {
namespace {

// `Role` in eos/host.py.
enum class Role : int { library, assignment, other };

// Never released: phases can outlive the module when the interpreter exits.
nb::handle buildFunction, roleFunction, warnFunction;

// Cantera's Python layer passes on an exception that is already set, whatever C++ throws.
[[noreturn]] void passOn(nb::python_error& error) {
    error.restore();
    throw std::runtime_error("A Python exception is pending.");
}

void release(PyObject* object) {
    if (nb::is_alive()) {
        nb::gil_scoped_acquire gil;
        Py_DECREF(object);
    }
}

nb::dict asDict(const SpeciesRecord& record) {
    nb::dict fields, given = nb::steal<nb::dict>(nb::cast(record.given).release());
    if (record.source) {
        given["source"] = *record.source;
    }
    fields["name"] = record.name;
    fields["composition"] = record.composition;
    fields["molecular_weight"] = record.molecularWeight;
    fields["given"] = given;
    fields["diameter"] = record.diameter;
    fields["well_depth"] = record.wellDepth;
    fields["h298"] = record.h298;
    fields["s298"] = record.s298;
    return fields;
}

Equation nativeView(nb::object python) {
    Equation equation;
    // A copy, so that the program does not need the interpreter to be freed.
    equation.program = std::make_shared<Program>(nb::cast<const Program&>(python.attr("program")));
    equation.limits = nb::cast<Limits>(python.attr("limits"));
    for (nb::handle constants : python.attr("constants")) {
        if (nb::cast<bool>(constants.attr("estimated"))) {
            equation.estimated.push_back(equation.Tc.size());
        }
        equation.Tc.push_back(nb::cast<double>(constants.attr("Tc")));
        equation.Pc.push_back(nb::cast<double>(constants.attr("Pc")));
        equation.omega.push_back(nb::cast<double>(constants.attr("omega")));
        equation.vc.push_back(nb::cast<double>(constants.attr("vc")));
        equation.sources.push_back(nb::cast<std::string>(constants.attr("source")));
    }
    equation.python.reset(python.release().ptr(), release);
    return equation;
}

// Solvers set millions of states from one statement, so Python is asked only once about it.
Role roleOf(PyFrameObject* frame, int offset) {
    // The code objects are owned, so that their addresses are not used again.
    static auto& known = *new std::map<std::pair<PyObject*, int>, Role>;
    nb::object code = nb::steal(reinterpret_cast<PyObject*>(PyFrame_GetCode(frame)));
    if (const auto found = known.find({code.ptr(), offset}); found != known.end()) {
        return found->second;
    }
    const nb::handle argument(reinterpret_cast<PyObject*>(frame));
    const auto role = Role(nb::cast<int>(roleFunction(argument)));
    if (known.size() > 4096) {
        for (const auto& [place, unused] : std::exchange(known, {})) {
            Py_DECREF(place.first);
        }
    }
    if (known.try_emplace({code.ptr(), offset}, role).second) {
        code.release();
    }
    return role;
}

thread_local int solversAtWork = 0;

}  // namespace

Equation buildEquation(const std::string& model, const std::vector<SpeciesRecord>& species,
                       const Options& options) {
    nb::gil_scoped_acquire gil;
    try {
        nb::list records;
        for (const SpeciesRecord& record : species) {
            records.append(asDict(record));
        }
        return nativeView(buildFunction(model, records, options.interactions, options.parameters));
    } catch (nb::python_error& error) {
        if (error.matches(PyExc_ValueError)) {
            throw std::invalid_argument(nb::str(error.value()).c_str());
        }
        passOn(error);
    }
}

SolverAtWork::SolverAtWork() { solversAtWork++; }

SolverAtWork::~SolverAtWork() { solversAtWork--; }

std::optional<Statement> assignment() {
    if (solversAtWork || !PyGILState_Check() || PyErr_Occurred()) {
        return std::nullopt;
    }
    try {
        nb::object held = nb::borrow(reinterpret_cast<PyObject*>(PyEval_GetFrame()));
        while (auto* frame = reinterpret_cast<PyFrameObject*>(held.ptr())) {
            const int offset = PyFrame_GetLasti(frame);
            const Role role = roleOf(frame, offset);
            if (role == Role::assignment) {
                return Statement{frame, offset};
            }
            if (role == Role::other) {
                break;
            }
            held = nb::steal(reinterpret_cast<PyObject*>(PyFrame_GetBack(frame)));
        }
    } catch (nb::python_error& error) {
        if (!error.matches(PyExc_KeyboardInterrupt)) {
            passOn(error);
        }
        // A solver would take an exception for a bad trial state, and go on.
        PyErr_SetInterrupt();
    }
    return std::nullopt;
}

void stopIfInterrupted() {
    if (PyGILState_Check() && PyErr_CheckSignals() < 0) {
        throw std::runtime_error("Interrupted.");
    }
}

void warn(const std::string& message) {
    nb::gil_scoped_acquire gil;
    try {
        warnFunction(message);
    } catch (nb::python_error& error) {
        passOn(error);
    }
}

void bind(nb::module_& module) {
    module.def(
        "connect_host",
        [](nb::callable build, nb::callable role, nb::callable warn) {
            buildFunction = build.release();
            roleFunction = role.release();
            warnFunction = warn.release();
        },
        "build"_a, "role"_a, "warn"_a);
}

}  // namespace realgas::host
