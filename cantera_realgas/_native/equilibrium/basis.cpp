#include "equilibrium/basis.h"

#include <algorithm>
#include <cmath>

namespace realgas::equilibrium {

// Gauss-Jordan elimination. Coefficients are ratios of small integers, so zeros can be made exact.
bool Basis::choose(const Matrix& atoms, const Array& elements, const Array& priority) {
    constexpr double roundedCoefficient = 1e-10, roundedAmount = 1e-14;
    const int count = int(atoms.rows()), columns = int(atoms.cols());
    m_tableau = atoms;
    m_amounts = elements;
    m_magnitudes = elements.abs();
    components.clear();
    for (int next = 0; next < columns; next++) {
        m_freeAtoms = m_tableau.col(next).array().abs();
        for (int j = next + 1; j < columns; j++) {
            m_freeAtoms += m_tableau.col(j).array().abs();
        }
        int best = -1;
        for (int k = 0; k < count; k++) {
            if (m_freeAtoms[k] > 0 && (best < 0 || priority[k] > priority[best])) {
                best = k;
            }
        }
        if (best < 0) {
            break;
        }
        // Pivot on the element that limits the species, so that a rare one keeps its digits.
        int pivot = -1;
        const auto room = [&](int j) { return m_magnitudes[j] / std::abs(m_tableau(best, j)); };
        for (int j = next; j < columns; j++) {
            if (m_tableau(best, j) != 0 && (pivot < 0 || room(j) < room(pivot))) {
                pivot = j;
            }
        }
        m_tableau.col(next).swap(m_tableau.col(pivot));
        std::swap(m_amounts[next], m_amounts[pivot]);
        std::swap(m_magnitudes[next], m_magnitudes[pivot]);

        const double divisor = m_tableau(best, next);
        m_tableau.col(next) /= divisor;
        m_amounts[next] /= divisor;
        m_magnitudes[next] /= std::abs(divisor);
        for (int j = 0; j < columns; j++) {
            const double factor = m_tableau(best, j);
            if (j == next || factor == 0) {
                continue;
            }
            double* column = &m_tableau(0, j);
            const double* pivotColumn = &m_tableau(0, next);
            for (int k = 0; k < count; k++) {
                const double value = column[k] - factor * pivotColumn[k];
                column[k] = std::abs(value) < roundedCoefficient ? 0 : value;
            }
            m_amounts[j] -= factor * m_amounts[next];
            m_magnitudes[j] += std::abs(factor) * m_magnitudes[next];
        }
        components.push_back(best);
    }
    m_amounts = (m_amounts.abs() <= roundedAmount * m_magnitudes).select(0, m_amounts);
    coefficients = m_tableau.leftCols(size());
    amounts = m_amounts.head(size());
    return (m_amounts.tail(columns - size()) == 0).all();
}

}  // namespace realgas::equilibrium
