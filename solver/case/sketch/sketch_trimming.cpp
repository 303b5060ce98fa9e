#include "solver/case/sketch/sketch_trimming.h"

#include "solver/case/model/crossings.h"
#include "solver/case/model/sketch_curves.h"
#include "solver/case/sketch/sketch_removal.h"
#include "solver/case/sketch/sketch_reshaping.h"
#include "solver/support/text.h"

namespace platecrack {
namespace {

std::vector<Curve> allCurvesOf(const Sketch& sketch) {
    SketchCurves curves = curvesOf(sketch);
    for (const std::vector<Curve>& others : {curves.slits, curves.guides})
        curves.edges.insert(curves.edges.end(), others.begin(), others.end());
    return curves.edges;
}

bool passes(const Curve& curve, Point place, double tolerance) {
    return norm(curve.project(place) - place) <= tolerance;
}

/// The edges into which a curve has been divided so far.
std::vector<Curve> piecesOf(const Sketch& sketch, const Curve& whole, double tolerance) {
    std::vector<Curve> pieces = allCurvesOf(sketch);
    std::erase_if(pieces, [&](const Curve& piece) {
        return !passes(whole, piece.at(0.3), tolerance) || !passes(whole, piece.at(0.6), tolerance) ||
               sketch.guides.contains(piece.id) != sketch.guides.contains(whole.id);
    });
    return pieces;
}

std::string pointOnPieces(GroupedSketch& drawing, const Curve& whole, Point place, double tolerance) {
    const std::vector<Curve> pieces = piecesOf(drawing.sketch, whole, tolerance);
    const Curve& piece =
        *std::ranges::min_element(pieces, {}, [&](const Curve& each) { return norm(each.project(place) - place); });
    for (const std::string& end : endsOf(drawing.sketch, piece.id))
        if (norm(drawing.sketch.points.at(end) - place) <= tolerance)
            return end;
    return splitEdge(drawing, piece.id, place);
}

struct Crossing {
    double way = infinity; ///< From the place that was picked, in fractions of the edge.
    Point place{};
    Curve other{};
};

} // namespace

void trimEdge(GroupedSketch& drawing, const std::string& edge, Point place) {
    const SketchCurves curves = curvesOf(drawing.sketch);
    const double tolerance = 20 * curves.tolerance;
    const Curve* own = curves.find(edge);
    if (own == nullptr)
        throw InputError({}, Text::tr("Click the stretch of an edge that is to go."));
    const bool isClosed = own->from == own->to;
    const double picked = own->fractionAt(own->project(place));
    const auto wayTo = [&](Point point, double sense) {
        const double way = sense * (own->fractionAt(point) - picked);
        return way >= 0 ? way : isClosed ? way + 1 : infinity;
    };
    std::map<double, Crossing> bounds{{-1, {}}, {1, {}}};
    for (const Curve& other : allCurvesOf(drawing.sketch))
        for (const Point crossing : other.id == edge ? std::vector<Point>() : crossings(*own, other, tolerance))
            for (auto& [sense, bound] : bounds)
                if (wayTo(crossing, sense) < bound.way &&
                    (isClosed || std::min(norm(crossing - own->from), norm(crossing - own->to)) > tolerance))
                    bound = {wayTo(crossing, sense), crossing, other};
    for (const auto& [sense, bound] : bounds) {
        if (bound.way == infinity)
            continue;
        const std::string point = pointOnPieces(drawing, *own, bound.place, tolerance);
        if (drawing.sketch.guides.contains(bound.other.id) || drawing.sketch.guides.contains(edge))
            continue;
        if (const std::string kept = pointOnPieces(drawing, bound.other, bound.place, tolerance); kept != point)
            mergePoints(drawing, kept, point);
    }
    Selection stretch;
    for (const Curve& piece : piecesOf(drawing.sketch, *own, tolerance))
        for (const auto& [sense, bound] : bounds)
            if (wayTo(piece.at(0.5), sense) < bound.way)
                stretch.edges.push_back(piece.id);
    eraseSelection(drawing, stretch);
}

} // namespace platecrack
