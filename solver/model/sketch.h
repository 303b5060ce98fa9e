// The drawing of a plate as the user made it. Ids are stable: edge groups refer to them. Lengths are in mm.
#pragma once

#include "solver/support/point.h"

#include <map>
#include <string>

namespace platecrack {

struct Sketch {
    struct Line {
        std::string from;
        std::string to;
    };
    /// Runs counter-clockwise.
    struct Arc {
        std::string centre;
        std::string from;
        std::string to;
    };
    /// Runs counter-clockwise. The first semi-axis points along the angle.
    struct EllipticArc {
        Arc arc;
        Point semiAxes;
        double angleDegrees = 0;
    };
    struct Circle {
        std::string centre;
        double radius = 0;
    };
    /// Rounds the corner between two lines, and is an edge of its own.
    struct Fillet {
        std::string corner;
        double radius = 0;
    };

    std::map<std::string, Point> points;
    std::map<std::string, Line> lines;
    std::map<std::string, Arc> arcs;
    std::map<std::string, EllipticArc> ellipticArcs;
    std::map<std::string, Circle> circles;
    std::map<std::string, Fillet> fillets;
    /// Cuts of no width, which start at a point of the outline or inside the plate.
    std::map<std::string, Line> slits;
};

} // namespace platecrack
