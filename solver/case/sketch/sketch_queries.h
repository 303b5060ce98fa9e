// Questions about the entities of a sketch, whatever their kind.
#pragma once

#include "solver/case/model/sketch.h"

#include <optional>
#include <set>

namespace platecrack {

using Ids = std::vector<std::string>;

/// A line, a slit or a guide; null for any other id.
const Sketch::Line* lineOf(const Sketch& sketch, const std::string& id);

struct Round {
    std::string centre;
    double radius = 0;
};
/// A circle or a circular arc.
std::optional<Round> roundOf(const Sketch& sketch, const std::string& id);

/// The ends of an edge, from and to. None for a circle or a fillet.
Ids endsOf(const Sketch& sketch, const std::string& edge);
/// The ends and the centre; for a fillet, its corner. None if there is no such edge.
Ids pointsOf(const Sketch& sketch, const std::string& edge);
/// Of all kinds, guides too.
Ids edgeIds(const Sketch& sketch);
/// The lines and circular arcs that end at a point.
Ids edgesEndingAt(const Sketch& sketch, const std::string& point);

/// The points that constraints and dragging leave alone: those with a formula, fixed ones and those of ellipses.
std::set<std::string> pinnedPoints(const Sketch& sketch);

/// The stem with a number, which no point, edge or constraint has.
std::string unusedId(const Sketch& sketch, const std::string& stem);

} // namespace platecrack
