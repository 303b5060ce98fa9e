// What a reader finds in a file: loose shapes in the file's own unit, before any plate is made of them.
#pragma once

#include "solver/exchange/drawings/length_unit.h"
#include "solver/exchange/drawings/space.h"

#include <functional>
#include <map>

namespace platecrack {

constexpr std::size_t mostDrawingBytes = 64'000'000;
/// Once blocks are expanded, and again once splines have become arcs.
constexpr std::size_t mostShapes = 50'000;
/// Along all the splines of a drawing.
constexpr std::size_t mostShapePoints = 2'000'000;
constexpr double largestCoordinate = 1e12;
constexpr double wholeTurn = 2 * std::numbers::pi;

struct Shape {
    enum class Kind { Line, Slit, Conic, Spline };

    Kind kind = Kind::Line;
    /// A line's ends; a conic's centre and its points at 0° and 90°; or points all along a spline.
    /// So an affine map of the points is that of the shape.
    std::vector<Vector3> points;
    double start = 0; ///< Radians
    double sweep = 0;
    int layer = 0;
    std::vector<std::string> groups{};
    std::string region{}; ///< If it has one, it goes round that region, and is no edge of the plate.
};

/// What a solid has besides its silhouette. Lengths are in mm.
struct SolidBody {
    Box box{};
    double thickness = 0; ///< Of the layers that fill at least half of the silhouette.
    /// The thickness of each boss and recess, by the name of its region.
    std::map<std::string, double> steps{};
    double leftOut = 0; ///< The share by which the volume of all that differs from the solid's.
    double volume = 0;
    double gap = 0;          ///< The widest across which its faces were sewn. Its outline may have such gaps too.
    bool isSideOnly = false; ///< It has no silhouette, and its largest flat side may not show its holes.
};

struct DrawingLayer {
    Text name;             ///< Options give it in its plain wording.
    bool isOutline = true; ///< Not hidden, dashed or named like an annotation.
};

struct Drawing {
    std::string source; ///< The file, for messages.
    LengthUnit unit{};
    std::vector<Shape> shapes{};
    std::vector<DrawingLayer> layers{}; ///< None in a format without layers.
    Texts notes{};
    std::vector<SolidBody> bodies{};
    Texts unread{};            ///< Kinds of entity that hold geometry, and of which no edges were taken.
    bool hasFills = false;     ///< Hatches, whose boundaries are not read either.
    double dimensionScale = 1; ///< What its dimensions show for one unit of length.
};

/// Points along a curve, so close that it turns by a degree at most from one to the next, except at a corner.
/// The breaks are rising parameters: the ends, and the places where a corner is likely.
Shape sampledSpline(const std::function<Vector3(double)>& curve, const std::vector<double>& breaks);

/// Turns shapes that share a plane into the x-y plane, and says whether they share one.
bool layFlat(std::vector<Shape>& shapes);

/// Throws InputError if a drawing has more shapes, or more points along its splines, than the limits allow.
void limitDrawing(std::size_t shapes, std::size_t points, const std::string& place);

/// Throws InputError unless every coordinate is a number within the limit.
void limitCoordinates(const Shape& shape, const std::string& place);

} // namespace platecrack
