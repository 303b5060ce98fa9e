// The drawing of a plate as the user made it. Ids are stable: edge groups refer to them. Lengths are in mm.
#pragma once

#include "solver/support/point.h"

#include <array>
#include <map>
#include <string>
#include <vector>

namespace platecrack {

/// A formula is the expression that a number came from. It is empty for a plain number.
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
        std::string formula{};
    };
    /// Rounds the corner between two lines or arcs, and is an edge of its own.
    struct Fillet {
        std::string corner;
        double radius = 0;
        std::string formula{};
    };
    /// The kinds from Length on are dimensions, which have a value.
    struct Constraint {
        enum class Kind {
            Fixed,
            Horizontal,
            Vertical,
            Coincident,
            Tangent,
            Parallel,
            Perpendicular,
            Equal,
            Symmetric,
            Length,
            Distance,
            DistanceX,
            DistanceY,
            Radius,
            Diameter,
            Angle
        };

        Kind kind = Kind::Fixed;
        std::vector<std::string> points{};
        std::vector<std::string> edges{};
        double value = 0; ///< mm or degrees
        std::string formula{};

        bool isDimension() const { return kind >= Kind::Length; }
    };

    std::map<std::string, Point> points;
    /// Of x and y, for the points that have one. Constraints and dragging do not move such a point.
    std::map<std::string, std::array<std::string, 2>> pointFormulas;
    std::map<std::string, Line> lines;
    std::map<std::string, Arc> arcs;
    std::map<std::string, EllipticArc> ellipticArcs;
    std::map<std::string, Circle> circles;
    std::map<std::string, Fillet> fillets;
    /// Cuts of no width, which start at a point of the outline or inside the plate.
    std::map<std::string, Line> slits;
    /// Lines that help to draw, and are no part of the plate.
    std::map<std::string, Line> guides;
    std::map<std::string, Constraint> constraints;
    /// The edges that go round each region of the case, and so are no part of the outline.
    std::map<std::string, std::vector<std::string>> regionEdges;
};

/// Lists of the ids of edges, by name.
using EdgeGroups = std::map<std::string, std::vector<std::string>>;

/// What an import gives, and what an edit of the drawing changes together.
struct GroupedSketch {
    Sketch sketch;
    EdgeGroups groups;
};

} // namespace platecrack
