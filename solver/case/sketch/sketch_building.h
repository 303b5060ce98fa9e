// Adds entities and constraints to a sketch. Each function returns the new id, or throws InputError with the reason.
#pragma once

#include "solver/case/model/curve.h"
#include "solver/case/sketch/sketch_queries.h"

namespace platecrack {

std::string addPoint(Sketch& sketch, Point place);

enum class LineKind { Edge, Slit, Guide };
LineKind kindOfLine(const Sketch& sketch, const std::string& id);
std::map<std::string, Sketch::Line>& linesOf(Sketch& sketch, LineKind kind);
std::string addLine(Sketch& sketch, const std::string& from, const std::string& to, LineKind kind = LineKind::Edge);

/// Null if the three points lie on one line.
std::optional<Point> centreThrough(Point a, Point b, Point c);
std::string addArc(Sketch& sketch, const std::string& from, const std::string& to, Point through);
std::string addCircle(Sketch& sketch, const std::string& centre, double radius);
/// Between two opposite corners, with its sides held horizontal and vertical in turn.
Ids addRectangle(Sketch& sketch, const std::string& corner, const std::string& opposite);

/// Curves whose ends meet share a point there. Returns an id for each.
Ids addCurves(Sketch& sketch, const std::vector<Curve>& curves, LineKind kind = LineKind::Edge);

/// Adds the constraint as it is.
std::string noteConstraint(Sketch& sketch, const Sketch::Constraint& constraint);
/// Adds it and solves the sketch. It is refused if it conflicts, says nothing new or shrinks a line to nothing, and
/// the sketch then stays as it was.
std::string addConstraint(Sketch& sketch, const Sketch::Constraint& constraint);
/// The same, but a refusal only returns false.
bool tryConstraint(Sketch& sketch, const Sketch::Constraint& constraint);

} // namespace platecrack
