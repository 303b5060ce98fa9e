#include "solver/exchange/drawings/sketch_builder.h"

#include "solver/exchange/drawings/plane_curves.h"

#include <charconv>
#include <fmt/format.h>
#include <utility>

namespace platecrack {
namespace {

/// Rounded to 1e-10 mm and 13 digits, so that 25.4 does not reach the case file as 25.399999999999999.
double tidied(double value) {
    std::array<char, 32> digits{};
    const auto written =
        std::to_chars(digits.begin(), digits.end(), std::round(value * 1e10) / 1e10, std::chars_format::general, 13);
    std::from_chars(digits.data(), written.ptr, value);
    return value == 0 ? 0 : value;
}

template <class Entity>
std::string addEntity(std::map<std::string, Entity>& entities, const char* stem, Entity entity) {
    return entities.emplace(fmt::format("{}{}", stem, entities.size() + 1), std::move(entity)).first->first;
}

} // namespace

std::string SketchBuilder::newPoint(Point point) {
    return addEntity(drawing_.sketch.points, "p", Point{tidied(point.x), tidied(point.y)});
}

std::string SketchBuilder::sharedPoint(Point point) {
    std::string& id = ends_[{point.x, point.y}];
    if (id.empty())
        id = newPoint(point);
    return id;
}

void SketchBuilder::group(const std::string& id, const NetworkEdge& edge) {
    for (const std::string& name : edge.groups)
        drawing_.groups[name].push_back(id);
}

std::string SketchBuilder::addCurve(Curve curve) {
    Sketch& sketch = drawing_.sketch;
    if (curve.sweep < 0)
        curve.reverse();
    const Point semiAxes{tidied(norm(curve.firstAxis)), tidied(norm(curve.secondAxis))};
    if (curve.isStraight())
        return addEntity(sketch.lines, "line", {sharedPoint(curve.from), sharedPoint(curve.to)});
    if (curve.from == curve.to)
        return addEntity(sketch.circles, "circle", {newPoint(curve.centre), semiAxes.x});
    const Sketch::Arc arc{newPoint(curve.centre), sharedPoint(curve.from), sharedPoint(curve.to)};
    if (curve.isCircular())
        return addEntity(sketch.arcs, "arc", arc);
    const double degrees = tidied(angleBetween({1, 0}, curve.firstAxis) / radiansPerDegree);
    return addEntity(sketch.ellipticArcs, "ellipse", {arc, semiAxes, degrees});
}

void SketchBuilder::addEdge(const NetworkEdge& edge) {
    group(addCurve(edge.curve), edge);
}

void SketchBuilder::addRegion(const std::string& name, const std::vector<Curve>& curves) {
    // It has corners of its own, since a fillet or a dragged corner expects two edges at a point.
    const auto others = std::exchange(ends_, {});
    for (const Curve& curve : curves)
        drawing_.sketch.regionEdges[name].push_back(addCurve(curve));
    ends_ = others;
}

void SketchBuilder::addSlit(const NetworkEdge& slit, double tolerance) {
    const auto pointNear = [&](Point point) {
        for (auto end = ends_.lower_bound({point.x - tolerance, -infinity});
             end != ends_.end() && end->first.first <= point.x + tolerance; ++end)
            if (std::abs(end->first.second - point.y) <= tolerance)
                return end->second;
        return sharedPoint(point);
    };
    group(addEntity(drawing_.sketch.slits, "slit", {pointNear(slit.curve.from), pointNear(slit.curve.to)}), slit);
}

} // namespace platecrack
