// What each kind of constraint applies to, and what a dimension measures.
#pragma once

#include "solver/case/model/sketch.h"

namespace platecrack {

/// Each kind with its name in a case file.
const std::vector<std::pair<std::string, Sketch::Constraint::Kind>>& constraintTypes();
const std::string& nameOf(Sketch::Constraint::Kind kind);

/// Whether its points and edges exist, differ, and are of the kinds and the number that it needs.
bool fits(const Sketch& sketch, const Sketch::Constraint& constraint);

/// Whether these are two lines that run the same way.
bool areParallel(const Sketch& sketch, const std::vector<std::string>& edges);
/// The distance between two parallel lines is stored as that of an end of the second from the first.
Sketch::Constraint asStored(const Sketch& sketch, Sketch::Constraint constraint);
/// What a kind applies to, as in "two lines".
Text subjectsOf(Sketch::Constraint::Kind kind);

/// The two places between which a length or a distance is measured.
std::array<Point, 2> spanOf(const Sketch& sketch, const Sketch::Constraint& dimension);

/// Where the lines of an angle meet, and the unit vector from there toward the farther end of each.
struct Corner {
    Point apex;
    std::array<Point, 2> arms;
};
Corner cornerOf(const Sketch& sketch, const Sketch::Constraint& angle);

/// The value that the drawing now has for a dimension that fits.
double measure(const Sketch& sketch, const Sketch::Constraint& dimension);

} // namespace platecrack
