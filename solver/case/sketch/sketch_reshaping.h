// Changes the edges of a sketch, and keeps its constraints and its edge groups with them.
// Each function throws InputError with the reason, after which the drawing is of no further use.
#pragma once

#include "solver/case/sketch/sketch_queries.h"

namespace platecrack {

/// The new edge joins the groups that hold both sides. An existing fillet gets the new radius.
void addFillet(GroupedSketch& drawing, const std::string& corner, double radius, const std::string& formula = {});
/// The corner stays as a point, so that dimensions still reach it.
void addChamfer(GroupedSketch& drawing, const std::string& corner, double setback, const std::string& formula = {});

/// Divides an edge at its point nearest to the place, and returns that point. A circle becomes two halves.
std::string splitEdge(GroupedSketch& drawing, const std::string& edge, Point place);

/// Adds mirror images of the edges. Edges on the axis become guides, since they are then inside the plate.
void mirrorEdges(GroupedSketch& drawing, const Ids& edges, const std::string& axis);

} // namespace platecrack
