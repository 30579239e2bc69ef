#include "equilibrium/newton.h"

#include <algorithm>
#include <cmath>

namespace realgas::equilibrium {
namespace {

constexpr double lowestLn = -640, negligible = 1e-250;  // of mole numbers
constexpr double crowded = 6;  // a balance so many times its component calls for another basis

}  // namespace

Newton::Newton(std::shared_ptr<const System> system) : m_system(std::move(system)) {
    if (m_system->program) {
        m_departure.emplace(m_system->program);
    }
}

bool Newton::setElements(const Array& elements) {
    const System& system = *m_system;
    const bool same = m_elements.size() && ((elements == 0) == (m_elements == 0)).all();
    m_elements = elements;
    m_atomCount = elements.abs().sum();
    m_basisIsStale = true;
    if (!same) {
        // Charge can be zero in sum, and still be carried.
        const auto isBanned = (elements.transpose() == 0 &&
                               system.atoms.colwise().minCoeff().array() >= 0).eval();
        m_candidates.clear();
        for (int k = 0; k < int(system.species.size()); k++) {
            if (system.species[k].isProduct &&
                !(isBanned && system.atoms.row(k).array() != 0).any()) {
                m_candidates.push_back(k);
            }
        }
    }
    m_filler = system.graphiteVolume > 0 && (elements != 0).count() == 1 ? 1e-13 * m_atomCount : 0;
    if (m_candidates == m_indices) {
        return true;
    }
    select(m_candidates);
    return false;
}

void Newton::select(std::vector<int> indices) {
    m_indices = std::move(indices);
    const int count = int(m_indices.size());
    m_graphite = count && m_indices.back() == m_system->gasCount() ? count - 1 : -1;
    m_atoms = m_system->atoms(m_indices, Eigen::all);
    m_lnSize = m_atoms.array().abs().rowwise().sum().max(1.0).log();
    m_isGas.setOnes(count);
    if (m_graphite >= 0) {
        m_isGas[m_graphite] = 0;
    }
    m_standard.select(*m_system, m_indices);
    m_basis.components.clear();
    m_basisIsStale = true;
}

// All elements get one potential: the highest at which no species holds more than there is.
void Newton::startCold(double T, double V, double P) {
    m_trial.T = T;
    m_trial.V = V;
    m_trial.hasGraphite = false;
    m_trial.graphitePressure = P;
    m_trial.potential.setZero(m_indices.size());
    m_basis.components.clear();
    m_basisIsStale = true;
    if (m_indices.empty()) {
        return;
    }
    m_standard.update(T);
    const double lnVolume = std::log(V * standardPressure / (gasConstant * T));
    m_trial.lnIdeal = lnVolume * m_isGas - m_standard.gibbs;
    m_work = m_atoms.array().max(0.0).rowwise().sum().max(1e-3);
    const double potential =
        (((std::log(m_atomCount) - m_lnSize) * m_isGas - m_trial.lnIdeal) / m_work).minCoeff();
    m_trial.lnIdeal += potential * m_atoms.array().rowwise().sum();
}

void Newton::restart(const Trial& trial) {
    m_trial = trial;
    m_basis.components.clear();
    m_basisIsStale = true;
}

bool Newton::evaluate(double strength) {
    Trial& t = m_trial;
    m_standard.update(t.T);
    if (m_basis.size()) {
        const double lnVolume = std::log(t.V * standardPressure / (gasConstant * t.T));
        m_work = lnVolume * m_isGas - m_standard.gibbs;
        m_change = m_work;
        for (int i = 0; i < m_basis.size(); i++) {
            const int k = m_basis.components[i];
            m_change += (t.lnIdeal[k] - m_work[k]) * m_basis.coefficients.col(i).array();
        }
        for (int k : m_basis.components) {
            m_change[k] = t.lnIdeal[k];
        }
        t.lnIdeal.swap(m_change);
    }
    m_moles = (t.lnIdeal - t.potential).max(lowestLn).min(100.0).exp() * m_isGas;
    m_isReal = m_departure && strength > 0;
    if (m_isReal && !m_departure->update(m_indices, m_moles, t.T, t.V, strength)) {
        return false;
    }
    const double moles = m_moles.sum() * (m_isReal ? m_departure->pressure() : 1) + m_filler;
    m_gasPressure = moles * gasConstant * t.T / t.V;
    return std::isfinite(m_gasPressure);
}

// Also finds the species that cannot form because the elements leave no room for them.
Status Newton::rebase() {
    Trial& t = m_trial;
    for (;;) {
        m_work = t.lnIdeal - t.potential + m_lnSize;
        if (m_graphite >= 0) {
            m_work[m_graphite] = t.hasGraphite ? INFINITY : -INFINITY;
        }
        if (m_indices.empty() || !m_basis.choose(m_atoms, m_elements, m_work)) {
            return Status::infeasible;
        }
        m_positive = m_basis.coefficients.cwiseMax(0.0);
        m_negative = m_positive - m_basis.coefficients;
        int full = -1;
        for (int i = 0; i < m_basis.size(); i++) {
            t.hasGraphite |= isGraphite(i);
            if (m_basis.amounts[i] <= 0 && (m_negative.col(i).array() * m_isGas).sum() == 0) {
                full = i;
            }
        }
        if (full < 0) {
            m_basisIsStale = false;
            return Status::solved;
        }
        if (m_graphite >= 0 && m_negative(m_graphite, full) > 0) {
            t.hasGraphite = true;
            continue;
        }
        if (m_basis.amounts[full] < 0) {
            return Status::infeasible;
        }
        std::vector<int> rows, indices;
        for (int k = 0; k < int(m_indices.size()); k++) {
            if (m_positive(k, full) == 0) {
                rows.push_back(k);
                indices.push_back(m_indices[k]);
            }
        }
        t.lnIdeal = Array(t.lnIdeal(rows));
        t.potential = Array(t.potential(rows));
        select(std::move(indices));
        t.hasGraphite &= m_graphite >= 0;
    }
}

// Returns whether the components are still the abundant species.
bool Newton::sumBalances() {
    m_gains.resize(m_basis.size());
    m_losses.resize(m_basis.size());
    bool isGood = true;
    for (int i = 0; i < m_basis.size(); i++) {
        m_gains[i] = m_positive.col(i).dot(m_moles.matrix());
        m_losses[i] = m_negative.col(i).dot(m_moles.matrix());
        isGood &= isGraphite(i) ||
                  m_gains[i] + m_losses[i] < crowded * m_moles[m_basis.components[i]] + negligible;
        (m_basis.amounts[i] > 0 ? m_losses : m_gains)[i] += std::abs(m_basis.amounts[i]);
    }
    return isGood;
}

Status Newton::linearize(double strength) {
    Trial& t = m_trial;
    if (m_indices.empty()) {
        return Status::infeasible;
    }
    if (!evaluate(strength)) {
        return Status::unstable;
    }
    if (m_graphite >= 0 && !t.hasGraphite && !m_justReleased) {
        const double P = misfit < 1e-3 ? m_gasPressure : t.graphitePressure;
        const double saturation = m_system->graphiteVolume * P / (gasConstant * t.T);
        m_basisIsStale |= t.hasGraphite = t.lnIdeal[m_graphite] > saturation + 1e-11;
    }
    m_justReleased = false;
    if (m_basisIsStale || !sumBalances()) {
        const std::size_t count = m_indices.size();
        if (const Status status = rebase(); status != Status::solved) {
            return status;
        }
        if (count != m_indices.size() && !evaluate(strength)) {
            return Status::unstable;
        }
        sumBalances();
    }
    if (!findDirections()) {
        return Status::unstable;
    }
    solveBalances();
    return std::isfinite(m_solution.sum() + energy.value) ? Status::solved : Status::notConverged;
}

bool Newton::findDirections() {
    const int r = m_basis.size();
    Matrix& ideal = m_idealDirections;
    ideal.resize(m_moles.size(), r + 3);
    ideal.leftCols(r) = m_basis.coefficients;
    ideal.col(r) = m_standard.energy;
    ideal.col(r + 1) = m_isGas;
    ideal.col(r + 2).setZero();
    for (int i = 0; i < r; i++) {
        const int k = m_basis.components[i];
        ideal.col(r) -= m_standard.energy[k] * ideal.col(i);
        ideal.col(r + 1) -= m_isGas[k] * ideal.col(i);
    }
    if (!m_isReal) {
        return true;
    }
    m_realDirections = ideal;
    m_realDirections.col(r).array() += m_departure->energy;
    m_realDirections.col(r + 1).array() += m_departure->stiffness;
    m_realDirections.col(r + 2) = m_trial.potential - m_departure->potential;
    for (int j = 0; j < r + 3; j++) {
        if (!m_departure->respond(m_realDirections.col(j).array())) {
            return false;
        }
    }
    return true;
}

void Newton::solveBalances() {
    Trial& t = m_trial;
    const int r = m_basis.size(), byT = r, byV = r + 1, constant = r + 2;
    const int P = r, U = r + 1;  // the rows of m_forms after the balances
    const double RT = gasConstant * t.T, gasMoles = m_moles.sum();

    // Each row of m_forms is a quantity as a linear function of the unknowns' changes.
    m_weights.resize(m_moles.size(), r + 2);
    for (int i = 0; i < r; i++) {
        const double up = isGraphite(i) ? -1 : 1 / m_gains[i];
        const double down = isGraphite(i) ? -1 : 1 / m_losses[i];
        m_weights.col(i) = (up * m_positive.col(i) - down * m_negative.col(i)).array() * m_moles;
    }
    m_weights.col(P) = m_moles;
    m_weights.col(U) = m_moles * m_idealDirections.col(byT).array();
    // Counting from the components makes the energy insensitive to what is out of balance.
    double u = m_weights.col(U).sum(), cv = (m_moles * m_standard.cv).sum();
    double pressureByT = gasMoles, pressureByV = -gasMoles, energyByV = 0;
    helmholtz = -m_gasPressure * t.V / RT;
    misfit = 0;
    if (m_isReal) {
        Departure& real = *m_departure;
        m_weights.col(P).array() += m_moles * real.stiffness;
        m_weights.col(U).array() += m_moles * real.energy;
        u += gasMoles * real.residualEnergy();
        cv += gasMoles * real.residualCv();
        pressureByT *= real.pressureByLnT();
        pressureByV = gasMoles * real.pressureByLnV();
        energyByV = pressureByT - gasMoles * real.pressure();
        m_work = real.potential - t.potential;
        helmholtz += (m_moles * m_work).sum();
        const double largest = m_work.abs().maxCoeff();  // absent giants must not hold things up
        misfit = std::max((m_moles * m_work.abs()).sum() / gasMoles, std::min(largest / 100, 1e-3));
    }
    m_forms = m_weights.transpose().lazyProduct(m_isReal ? m_realDirections : m_idealDirections);

    const double lnVolume = std::log(t.V * standardPressure / RT);
    int graphiteRow = -1;
    for (int i = 0; i < r; i++) {
        const int k = m_basis.components[i];
        u += m_basis.amounts[i] * m_standard.energy[k];
        cv += (m_losses[i] - m_gains[i]) * m_standard.cv[k];
        helmholtz += m_basis.amounts[i] * (t.lnIdeal[k] + m_standard.gibbs[k] - m_isGas[k] * lnVolume);
        if (isGraphite(i)) {
            graphiteRow = i;
        } else if (m_gains[i] + m_losses[i] < negligible) {
            m_forms.row(i).setZero();
            m_forms(i, i) = 1;
        } else {
            const double error = std::log(m_gains[i]) - std::log(m_losses[i]);
            const double exact = std::abs(error) < 1 ? std::log(m_gains[i] / m_losses[i]) : error;
            m_forms(i, constant) += exact;
            misfit = std::max(misfit, std::abs(exact));
        }
    }
    helmholtz *= RT;
    m_forms(P, byT) += pressureByT + m_filler;
    m_forms(P, byV) += pressureByV - m_filler;
    m_forms.row(P) *= RT / t.V;
    m_forms(P, constant) += m_gasPressure;
    m_forms(U, byT) += cv;
    m_forms(U, byV) += energyByV;
    m_forms(U, constant) += u;
    m_forms.row(U) *= RT;

    // Far from balance the pressure means nothing, and graphite keeps the last one that did.
    const bool isNear = misfit < 1;
    t.graphitePressure = isNear ? m_gasPressure : t.graphitePressure;
    if (graphiteRow >= 0) {
        m_change = m_forms.row(graphiteRow);
        m_change[constant] += m_losses[graphiteRow] - m_gains[graphiteRow];
        const double perPressure = m_system->graphiteVolume / RT;
        m_forms.row(graphiteRow) = (isNear ? -perPressure : 0) * m_forms.row(P);
        m_forms(graphiteRow, graphiteRow) += 1;
        m_forms(graphiteRow, byT) += perPressure * t.graphitePressure;
        m_forms(graphiteRow, constant) +=
            t.lnIdeal[m_graphite] - (isNear ? 0 : perPressure * t.graphitePressure);
        misfit = std::max(misfit, std::abs(t.lnIdeal[m_graphite] - perPressure * t.graphitePressure));
    }

    m_factors.compute(m_forms.topLeftCorner(r, r));
    m_solution.resize(r + 3, 3);
    for (int j = 0; j < 3; j++) {
        m_solution.col(j).head(r) = m_factors.solve(-m_forms.col(r + j).head(r));
    }
    m_solution.bottomRows(3).setIdentity();
    const auto balanced = [&](const auto& form) {
        return Linear{form.dot(m_solution.col(0)), form.dot(m_solution.col(1)),
                      form.dot(m_solution.col(2))};
    };
    pressure = balanced(m_forms.row(P));
    energy = balanced(m_forms.row(U));
    m_graphiteMoles = graphiteRow >= 0 ? balanced(m_change.matrix()) : Linear{};
    const double solid = m_system->graphiteVolume;
    volume = {solid * m_graphiteMoles.byT, solid * m_graphiteMoles.byV + t.V,
              solid * m_graphiteMoles.value + t.V};
    helmholtz -= m_gasPressure * solid * m_graphiteMoles.value;
}

bool Newton::releaseGraphite() {
    if (!m_trial.hasGraphite || m_graphiteMoles.value >= 0) {
        return false;
    }
    // Less than this is rounding, in a gas that is just saturated.
    const double carbon = m_atoms.row(m_graphite).dot(m_elements.matrix());
    if (m_graphiteMoles.value > -(1e-14 + misfit * misfit) * carbon) {
        return false;
    }
    m_trial.hasGraphite = false;
    return m_basisIsStale = m_justReleased = true;
}

void Newton::step(double lnT, double lnV, double fraction) {
    Trial& t = m_trial;
    const Matrix& directions = m_isReal ? m_realDirections : m_idealDirections;
    m_gains = m_solution.lazyProduct(Eigen::Vector3d(lnT, lnV, 1));
    m_change = directions.lazyProduct(m_gains.matrix());

    // No species may grow by much, once it holds more atoms than there are.
    const double ceiling = std::log(m_atomCount);
    for (int k = 0; k < m_change.size(); k++) {
        const double limit = k == m_graphite ? 0 : ceiling - m_lnSize[k];
        const double room = std::max(limit - t.lnIdeal[k] + t.potential[k], 0.0) + 1;
        if (m_change[k] * fraction > room) {
            fraction = room / m_change[k];
        }
    }
    if (m_isReal) {
        m_work = m_idealDirections.lazyProduct(m_gains.matrix());
        t.potential += fraction * (m_work - m_change);
    }
    for (int i = 0; i < m_basis.size(); i++) {
        t.lnIdeal[m_basis.components[i]] += fraction * m_gains[i];
    }
    t.T *= std::exp(fraction * lnT);
    t.V *= std::exp(fraction * lnV);
}

void Newton::report(State& state, double* x) const {
    state.gasMoles = m_moles.sum();
    state.graphiteMoles = std::max(m_graphiteMoles.value, 0.0);
    std::fill_n(x, m_system->gasCount(), 0.0);
    const double perMole = 1 / state.gasMoles;
    for (int k = 0; k < m_moles.size(); k++) {
        const double share = (k == m_graphite ? state.graphiteMoles : m_moles[k]) * perMole;
        if (k != m_graphite && m_moles[k] > negligible) {
            x[m_indices[k]] = share;
        }
        if (share > 1e-4 && !m_system->species[m_indices[k]].covers(m_trial.T)) {
            state.extrapolated = m_indices[k];
        }
    }
}

}  // namespace realgas::equilibrium
