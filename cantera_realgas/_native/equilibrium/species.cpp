#include "equilibrium/species.h"

#include <cmath>

namespace realgas::equilibrium {

void StandardStates::select(const System& system, const std::vector<int>& indices) {
    m_species.clear();
    for (int k : indices) {
        m_species.push_back(&system.species[k]);
    }
    const bool hasGraphite = !indices.empty() && indices.back() == system.gasCount();
    m_graphiteVolume = hasGraphite ? system.graphiteVolume : 0;
    m_coefficients.resize(indices.size(), 9);
    m_lowerT = m_upperT = Array::Zero(indices.size());
    m_T = m_commonLowerT = m_commonUpperT = 0;
}

void StandardStates::choosePieces(double T) {
    for (int k = 0; k < m_lowerT.size(); k++) {
        if (T > m_lowerT[k] && T <= m_upperT[k]) {
            continue;
        }
        const std::vector<Piece>& pieces = m_species[k]->pieces;
        std::size_t i = 0;
        while (T > pieces[i].upperT && i + 1 < pieces.size()) {
            i++;
        }
        m_lowerT[k] = i ? pieces[i - 1].upperT : 0;
        m_upperT[k] = pieces[i].upperT;
        m_coefficients.row(k) = Eigen::Array<double, 1, 9>(pieces[i].coefficients.data());
    }
    m_commonLowerT = m_lowerT.maxCoeff();
    m_commonUpperT = m_upperT.minCoeff();
}

void StandardStates::update(double T) {
    if (T == m_T) {
        return;
    }
    m_T = T;
    if (!(T > m_commonLowerT && T <= m_commonUpperT)) {
        choosePieces(T);
    }
    const auto a = [&](int i) { return m_coefficients.col(i); };
    const double r = 1 / T, r2 = r * r, ln = std::log(T), T2 = T * T, T3 = T2 * T, T4 = T3 * T;
    cv = a(0) * r2 + a(1) * r + (a(2) - 1) + a(3) * T + a(4) * T2 + a(5) * T3 + a(6) * T4;
    energy = a(0) * -r2 + a(1) * (ln * r) + (a(2) - 1) + a(3) * (T / 2) + a(4) * (T2 / 3) +
             a(5) * (T3 / 4) + a(6) * (T4 / 5) + a(7) * r;
    gibbs = a(0) * (-r2 / 2) + a(1) * ((ln + 1) * r) + a(2) * (1 - ln) - a(3) * (T / 2) -
            a(4) * (T2 / 6) - a(5) * (T3 / 12) - a(6) * (T4 / 20) + a(7) * r - a(8);
    if (m_graphiteVolume > 0) {
        const double work = standardPressure * m_graphiteVolume / (gasConstant * T);
        cv.tail(1) += 1;
        energy.tail(1) += 1 - work;
        gibbs.tail(1) -= work;
    }
}

}  // namespace realgas::equilibrium
