#include "solver/case/sketch/sketch_offsetting.h"

#include "solver/case/model/crossings.h"
#include "solver/support/text.h"

#include <utility>

namespace platecrack {
namespace {

/// A line made much longer, or the whole circle.
Curve carrierOf(Curve curve, double reach) {
    if (curve.isStraight()) {
        const Point beyond = unit(curve.to - curve.from) * reach;
        return {{}, {}, curve.from - beyond, curve.to + beyond};
    }
    curve.to = curve.from;
    curve.bend(curve.centre, curve.from - curve.centre, norm(curve.from - curve.centre));
    return curve;
}

Curve withNewEnds(Curve curve, Point from, Point to) {
    const bool isClockwise = curve.sweep < 0;
    curve.from = isClockwise ? to : from;
    curve.to = isClockwise ? from : to;
    if (!curve.isStraight())
        curve.bend(curve.centre, curve.from - curve.centre, norm(curve.from - curve.centre));
    if (isClockwise)
        curve.reverse();
    return curve;
}

InputError misfitOfOffset() {
    return {{}, Text::tr("At this distance the edges no longer meet, or run into each other. Use a smaller one.")};
}

Point jointOf(const Curve& first, const Curve& second, double size) {
    const Point near = (first.to + second.from) * 0.5;
    if (norm(first.to - second.from) < 1e-5 * size)
        return near;
    const std::vector<Point> places = crossings(carrierOf(first, size), carrierOf(second, size), 1e-6 * size);
    if (places.empty())
        throw misfitOfOffset();
    return *std::ranges::min_element(places, {}, [&](Point place) { return norm(place - near); });
}

} // namespace

std::vector<Curve> chainThrough(const SketchCurves& curves, const std::string& edge, const Ids& among) {
    const Curve* start = curves.find(edge);
    if (start == nullptr)
        return {};
    std::vector<Curve> chain{*start};
    std::set<std::string> used{edge};
    const bool isOfOutline = std::ranges::count(curves.edges, edge, &Curve::id) > 0;
    for (int end = 0; end < 2 && isOfOutline; ++end) {
        for (std::size_t before = 0; std::exchange(before, chain.size()) < chain.size();) {
            for (Curve next : curves.edges) {
                if (norm(next.to - chain.back().to) <= curves.tolerance)
                    next.reverse();
                if (norm(next.from - chain.back().to) <= curves.tolerance &&
                    norm(chain.front().from - chain.back().to) > curves.tolerance &&
                    (among.empty() || std::ranges::count(among, next.id) > 0) && used.insert(next.id).second)
                    chain.push_back(next);
            }
        }
        std::ranges::reverse(chain);
        for (Curve& curve : chain)
            curve.reverse();
    }
    return chain;
}

std::vector<Curve> offsetChain(const std::vector<Curve>& chain, double distance, Point side) {
    if (!std::ranges::all_of(chain, [](const Curve& curve) { return curve.isStraight() || curve.isCircular(); }))
        throw InputError({}, Text::tr("An ellipse cannot be offset. Select only lines, arcs and circles."));
    const Curve& nearest =
        *std::ranges::min_element(chain, {}, [&](const Curve& curve) { return norm(curve.project(side) - side); });
    const Point foot = nearest.project(side);
    const double toTheRight = std::copysign(distance, dot(side - foot, nearest.normal(foot)));
    double size = distance;
    std::vector<Curve> moved;
    for (const Curve& curve : chain) {
        size += curve.length();
        if (curve.isStraight() || norm(curve.firstAxis) + std::copysign(1.0, curve.sweep) * toTheRight > 1e-6)
            moved.push_back(withNewEnds(curve, curve.from + curve.normal(curve.from) * toTheRight,
                                        curve.to + curve.normal(curve.to) * toTheRight));
    }
    if (moved.empty())
        throw misfitOfOffset();
    if (chain.size() == 1)
        return moved;
    const bool isClosed = norm(chain.front().from - chain.back().to) < 1e-6 * size;
    std::vector<Point> joints{isClosed ? jointOf(moved.back(), moved.front(), size) : moved.front().from};
    for (std::size_t i = 1; i < moved.size(); ++i)
        joints.push_back(jointOf(moved[i - 1], moved[i], size));
    joints.push_back(isClosed ? joints.front() : moved.back().to);
    for (std::size_t i = 0; i < moved.size(); ++i) {
        const Curve fitted = withNewEnds(moved[i], joints[i], joints[i + 1]);
        if (fitted.isStraight() ? dot(fitted.to - fitted.from, moved[i].to - moved[i].from) < 1e-9 * square(size)
                                : std::abs(fitted.sweep - moved[i].sweep) > std::numbers::pi)
            throw misfitOfOffset();
        moved[i] = fitted;
    }
    return moved;
}

} // namespace platecrack
