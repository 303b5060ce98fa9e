// A seeded random variation of a property. It is a function of place, so it does not depend on the mesh.
#pragma once

#include "solver/case/model/settings.h"

#include <vector>

namespace platecrack {

/// A sum of random waves, near Gaussian with correlation exp(−(r/L)²), mapped to be uniform within ± the amplitude.
class ScatterField {
public:
    explicit ScatterField(const ScatterSettings& settings);

    double at(Point point) const;

private:
    struct Wave {
        Point number;
        double phase;
    };

    double amplitude_;
    std::vector<Wave> waves_;
};

} // namespace platecrack
