#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/array.h>
#include <nanobind/stl/pair.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/vector.h>

#include <cstring>

#include "equilibrium/solver.h"

namespace nb = nanobind;
using namespace nb::literals;

namespace realgas::equilibrium {
namespace {

using Row = nb::ndarray<const double, nb::ndim<1>, nb::c_contig>;
using Table = nb::ndarray<const double, nb::ndim<2>, nb::c_contig>;
using Output = nb::ndarray<double, nb::ndim<2>, nb::c_contig>;
using Pieces = std::vector<std::pair<double, std::array<double, 9>>>;
using SpeciesEntry = std::tuple<Pieces, double, double, double, bool>;

void require(bool condition) {
    if (!condition) {
        throw nb::value_error("The arrays do not fit the equilibrium system.");
    }
}

void construct(Solver* solver, const std::vector<SpeciesEntry>& species, Table atoms,
               double graphiteVolume, const Program* program) {
    auto system = std::make_shared<System>();
    for (const auto& [pieces, minT, maxT, weight, isProduct] : species) {
        require(!pieces.empty());
        Species& added = system->species.emplace_back(Species{{}, minT, maxT, weight, isProduct});
        for (const auto& [upperT, coefficients] : pieces) {
            added.pieces.push_back({upperT, coefficients});
        }
    }
    system->atoms = Eigen::Map<const Matrix>(atoms.data(), atoms.shape(1), atoms.shape(0)).transpose();
    system->graphiteVolume = graphiteVolume;
    require(atoms.shape(0) == species.size() && atoms.shape(1) > 0);
    require(!program || int(program->species) == system->gasCount());
    system->program = program ? std::make_shared<Program>(*program) : nullptr;
    new (solver) Solver(system);
}

// Calls `find` with each row's index, and writes the State that it returns.
template <class Find>
void forEachRow(const Solver& solver, Table X, Row first, Row second, Output states, Find find) {
    const std::size_t count = X.shape(0);
    require(int(X.shape(1)) == solver.system().gasCount() && first.size() == count &&
            second.size() == count && states.shape(0) == count &&
            states.shape(1) * sizeof(double) == sizeof(State));
    for (std::size_t i = 0; i < count; i++) {
        if (i % 64 == 63 && PyErr_CheckSignals() < 0) {
            throw nb::python_error();
        }
        const State state = find(i);
        std::memcpy(&states(i, 0), &state, sizeof(State));
    }
}

void freeze(Solver& solver, Table X, Row T, Row second, bool isDensity, Output states) {
    forEachRow(solver, X, T, second, states, [&](std::size_t i) {
        return frozenState(solver.system(), &X(i, 0), T(i), isDensity ? NAN : second(i), second(i));
    });
}

void solve(Solver& solver, const std::string& mode, Table X, Row first, Row second, bool isWarm,
           Output states, Output products) {
    require(mode.size() == 2 && products.shape(0) == X.shape(0) && products.shape(1) == X.shape(1));
    if (!isWarm) {
        solver.forget();
    }
    Array elements;
    forEachRow(solver, X, first, second, states, [&](std::size_t i) {
        elementsOf(solver.system(), &X(i, 0), elements);
        const State state = solver.solve({mode[0], mode[1], first(i), second(i)}, elements, &products(i, 0));
        if (state.status != double(Status::solved)) {
            std::fill_n(&products(i, 0), X.shape(1), NAN);
        }
        return state;
    });
}

}  // namespace

void bind(nb::module_& module) {
    nb::class_<Solver>(module, "EquilibriumSolver")
        .def("__init__", &construct, "species"_a, "atoms"_a, "graphite_volume"_a, "program"_a.none())
        .def("freeze", &freeze)
        .def("solve", &solve);
}

}  // namespace realgas::equilibrium
