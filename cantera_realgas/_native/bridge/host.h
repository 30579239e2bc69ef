// What a phase asks of the Python interpreter. eos/host.py is the other side.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "eos/limits.h"
#include "eos/program.h"

struct _object;  // PyObject

namespace realgas::host {

// `SpeciesRecord` of the species package.
struct SpeciesRecord {
    std::string name;
    std::map<std::string, double> composition;
    double molecularWeight;
    std::map<std::string, double> given;
    std::optional<std::string> source;
    std::optional<double> diameter, wellDepth;
    double h298, s298;
};

// What a phase's entry in a YAML file adds to its species.
struct Options {
    std::vector<std::tuple<std::string, std::string, double>> interactions;
    std::map<std::string, double> parameters;
};

// The native view of an `Equation` of the eos package.
struct Equation {
    std::shared_ptr<const Program> program;
    Limits limits;
    std::vector<double> Tc, Pc, omega, vc;
    std::vector<std::string> sources;
    std::vector<std::size_t> estimated;  // indices of species
    std::shared_ptr<_object> python;
};

// Throws std::invalid_argument for bad constants or options.
Equation buildEquation(const std::string& model, const std::vector<SpeciesRecord>& species,
                       const Options& options);

// A place in the user's running Python code.
struct Statement {
    const void* frame;
    int offset;
    bool operator==(const Statement& other) const {
        return frame == other.frame && offset == other.offset;
    }
};

// The user's statement if it assigns a state; nothing if a solver is at work.
std::optional<Statement> assignment();

// While one of these lives, `assignment` need not look at Python's stack.
struct SolverAtWork {
    SolverAtWork();
    ~SolverAtWork();
};

// Throws after Ctrl-C, in a way that Cantera's integrator does not take for a bad step.
void stopIfInterrupted();

// Throws where the user has turned warnings into errors.
void warn(const std::string& message);

}  // namespace realgas::host
