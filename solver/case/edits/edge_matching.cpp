#include "solver/case/edits/edge_matching.h"

namespace platecrack {
namespace {

/// The holes come largest first, and a plate with more has its conditions on the large ones.
constexpr std::size_t mostMatchedLoops = 200;

std::vector<Box> boxesOfLoops(const Outline& outline) {
    std::vector<Box> boxes(std::min(outline.loops.size(), mostMatchedLoops));
    for (std::size_t loop = 0; loop < boxes.size(); ++loop)
        for (const int c : outline.loops[loop])
            for (const Point point : outline.curves[c].polyline())
                boxes[loop].include(point);
    return boxes;
}

/// Evenly along the outer loop.
std::vector<Point> samplesRound(const Outline& outline) {
    const double spacing = outline.box.diagonal() / 40;
    std::vector<Point> samples;
    double next = spacing / 2;
    for (const int c : outline.loops.front()) {
        const double length = outline.curves[c].length();
        for (; next < length; next += spacing)
            samples.push_back(outline.curves[c].at(next / length));
        next -= length;
    }
    return samples;
}

double meanGap(const std::vector<Point>& points, const std::vector<Point>& others) {
    double sum = 0;
    for (const Point point : points) {
        double least = infinity;
        for (std::size_t i = 0; i < others.size(); ++i)
            least = std::min(least, distanceToSegment(point, others[i], others[(i + 1) % others.size()]));
        sum += least;
    }
    return sum / static_cast<double>(points.size());
}

Point betweenBoxes(Point point, const Box& from, const Box& to) {
    return {std::lerp(to.low.x, to.high.x, (point.x - from.low.x) / (from.high.x - from.low.x)),
            std::lerp(to.low.y, to.high.y, (point.y - from.low.y) / (from.high.y - from.low.y))};
}

/// The identity first, then by the largest hole and by the middle, and then the same turned.
std::vector<Repositioning> likelyPlacements(const std::vector<Box>& old, const std::vector<Box>& revised) {
    std::vector<Repositioning> placements(1);
    for (const int turns : {0, 2, 1, 3})
        for (std::size_t loop = std::min({old.size(), revised.size(), std::size_t{2}}); loop-- > 0;)
            placements.push_back({turns, revised[loop].centre() - Repositioning{turns}.of(old[loop].centre())});
    return placements;
}

} // namespace

Point Repositioning::turned(Point vector) const {
    for (int turn = 0; turn < quarterTurns; ++turn)
        vector = perpendicular(vector);
    return vector;
}

Curve Repositioning::of(Curve curve) const {
    for (Point* point : {&curve.from, &curve.to, &curve.centre})
        *point = of(*point);
    for (Point* axis : {&curve.firstAxis, &curve.secondAxis})
        *axis = turned(*axis);
    return curve;
}

EdgeMatch::EdgeMatch(Outline old, const Outline& revised) : old_(std::move(old)), newBoxes_(boxesOfLoops(revised)) {
    const std::vector<Box> boxes = boxesOfLoops(old_);
    const std::vector<Point> own = samplesRound(old_);
    const std::vector<Point> others = samplesRound(revised);
    for (const Repositioning& placement : likelyPlacements(boxes, newBoxes_)) {
        std::vector<Point> placed(own.size());
        std::ranges::transform(own, placed.begin(), [&](Point point) { return placement.of(point); });
        double gap = (meanGap(placed, others) + meanGap(others, placed)) / 2;
        if (boxes.size() > 1 && newBoxes_.size() > 1)
            gap += norm(placement.of(boxes[1].centre()) - newBoxes_[1].centre()) / 4;
        // A simpler way of laying it stands unless another is clearly better.
        if (const double misfit = gap / std::max(old_.box.diagonal(), revised.box.diagonal());
            misfit < 0.6 * misfit_ - 1e-3) {
            misfit_ = misfit;
            placement_ = placement;
        }
    }
    for (Curve& curve : old_.curves)
        curve = placement_.of(curve);
    for (auto& region : old_.regions)
        for (Curve& curve : region.second)
            curve = placement_.of(curve);
    oldBoxes_ = boxesOfLoops(old_);
    old_.box = oldBoxes_.front();

    std::multimap<double, std::pair<std::size_t, std::size_t>> pairs;
    for (std::size_t was = 1; was < oldBoxes_.size(); ++was) {
        for (std::size_t now = 1; now < newBoxes_.size(); ++now) {
            const double way = norm(oldBoxes_[was].centre() - newBoxes_[now].centre()) / old_.box.diagonal();
            const double growth = std::abs(std::log(newBoxes_[now].diagonal() / oldBoxes_[was].diagonal()));
            if (const double change = 3 * way + growth; change < 1 || (oldBoxes_.size() == 2 && newBoxes_.size() == 2))
                pairs.emplace(change, std::pair(now, was));
        }
    }
    oldLoops_[0] = 0;
    std::vector<bool> isTaken(oldBoxes_.size());
    for (const auto& [change, pair] : pairs)
        if (!isTaken[pair.second] && oldLoops_.insert(pair).second)
            isTaken[pair.second] = true;
}

std::optional<std::size_t> EdgeMatch::oldLoopOf(std::size_t loop) const {
    return oldLoops_.contains(loop) ? std::optional(oldLoops_.at(loop)) : std::nullopt;
}

Point EdgeMatch::stretched(std::size_t loop, Point point) const {
    return betweenBoxes(point, oldBoxes_[oldLoops_.at(loop)], newBoxes_[loop]);
}

int EdgeMatch::oldCurveAt(std::size_t loop, const Curve& curve, double fraction) const {
    constexpr double widestTurn = 35 * radiansPerDegree;
    constexpr double farthest = 0.2; // Of the loop's size.
    const Box& box = oldBoxes_[oldLoops_.at(loop)];
    const Point normal = curve.normal(curve.at(fraction));
    const Point place = betweenBoxes(curve.at(fraction), newBoxes_[loop], box);
    int found = -1;
    double least = infinity;
    for (const int c : old_.loops[oldLoops_.at(loop)]) {
        const Curve& old = old_.curves[c];
        const Point foot = old.project(place);
        const double way = norm(foot - place) / (farthest * box.diagonal());
        const double turn = std::acos(std::clamp(dot(old.normal(foot), normal), -1.0, 1.0)) / widestTurn;
        // A rounded corner that has slid along a side is still that corner.
        const double cost = way + turn + (old.isStraight() == curve.isStraight() ? 0 : 1);
        if (way < 1 && turn < 1 && cost < least) {
            least = cost;
            found = c;
        }
    }
    return found;
}

Point EdgeMatch::driftNear(Point point) const {
    for (const auto& [now, was] : oldLoops_)
        if (now > 0 && norm(point - oldBoxes_[was].centre()) < oldBoxes_[was].diagonal() / 2)
            return newBoxes_[now].centre() - oldBoxes_[was].centre();
    return {};
}

} // namespace platecrack
