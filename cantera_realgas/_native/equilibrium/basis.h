#pragma once

#include "equilibrium/species.h"

namespace realgas::equilibrium {

// The most abundant independent species, called components, in the place of the elements.
//
// Every other species is made of components that are at least as abundant as itself. So a
// balance among trace species never holds a major one, whose rounding error would drown it.
struct Basis {
    // Returns false if no combination of the species has these amounts of the elements.
    bool choose(const Matrix& atoms, const Array& elements, const Array& priority);

    int size() const { return int(components.size()); }

    std::vector<int> components;
    Matrix coefficients;  // species by components
    Array amounts;        // of the components, if they were to hold all of the elements

private:
    Matrix m_tableau;
    Array m_amounts, m_magnitudes, m_freeAtoms;
};

}  // namespace realgas::equilibrium
