// Takes entities out of a sketch, with whatever depends on them.
#pragma once

#include "solver/case/sketch/sketch_queries.h"

namespace platecrack {

struct Selection {
    Ids points{};
    Ids edges{};
    Ids constraints{};

    bool isEmpty() const { return points.empty() && edges.empty() && constraints.empty(); }
    bool operator==(const Selection&) const = default;
};

/// A point between two lines goes by joining them; any other point takes its edges with it. Groups lose the edges but
/// stay, so that a condition without edges shows as a problem.
void eraseSelection(GroupedSketch& drawing, const Selection& selection);

/// Whatever used the dropped point uses the kept one. An edge between the two goes.
void mergePoints(GroupedSketch& drawing, const std::string& kept, const std::string& dropped);

} // namespace platecrack
