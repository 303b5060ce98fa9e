// Notices a plate that falls apart: its pieces move further than heat or its fixtures could take them.
#pragma once

#include "solver/case/model/case.h"
#include "solver/engine/physics/state.h"

namespace platecrack {

class Collapse {
public:
    /// The case must outlive this.
    Collapse(const Case& plate, const Outline& outline) : plate_(plate), size_(outline.box.diagonal()) {}

    bool showsIn(const State& state) const;

private:
    const Case& plate_;
    double size_;
};

} // namespace platecrack
