#include "solver/case/model/outline_faults.h"

#include <numeric>

namespace platecrack {
namespace {

/// More marks than this would hide the drawing, and finding them all in a tangle takes long.
constexpr std::size_t mostMarks = 200;

struct Segment {
    Point from;
    Point to;
};

/// Where two segments cross, touch or overlap, other than at an end that they share.
std::optional<Point> contact(const Segment& a, const Segment& b, double tolerance) {
    int sharedEnds = 0;
    for (const auto& [own, other] : {std::pair(a, b), std::pair(b, a)}) {
        for (const Point end : {own.from, own.to}) {
            if (end == other.from || end == other.to)
                ++sharedEnds;
            else if (distanceToSegment(end, other.from, other.to) <= tolerance)
                return end;
        }
    }
    if (sharedEnds > 0)
        return sharedEnds == 4 ? std::optional((a.from + a.to) * 0.5) : std::nullopt;
    const double denominator = cross(a.to - a.from, b.to - b.from);
    if (std::abs(denominator) <= 1e-12 * norm(a.to - a.from) * norm(b.to - b.from))
        return std::nullopt;
    const double alongA = cross(b.from - a.from, b.to - b.from) / denominator;
    const double alongB = cross(b.from - a.from, a.to - a.from) / denominator;
    if (alongA > 0 && alongA < 1 && alongB > 0 && alongB < 1)
        return a.from + (a.to - a.from) * alongA;
    return std::nullopt;
}

struct Trace {
    std::vector<Point> points;
    Box box;

    std::vector<Segment> segmentsNear(const Box& other, double reach) const {
        std::vector<Segment> near;
        for (std::size_t i = 1; i < points.size(); ++i) {
            Box own;
            own.include(points[i - 1]);
            own.include(points[i]);
            if (own.comesWithin(reach, other))
                near.push_back({points[i - 1], points[i]});
        }
        return near;
    }
};

/// The unit direction in which a curve leaves one of its ends.
Point leaving(const Curve& curve, Point end) {
    return perpendicular(curve.normal(end)) * (end == curve.from ? 1 : -1);
}

class ContactFinder {
public:
    ContactFinder(const std::vector<Curve>& curves, double tolerance, double sliverWidth)
        : curves_(curves), tolerance_(tolerance), width_(sliverWidth) {
        for (const Curve& curve : curves) {
            traces_.push_back({curve.polyline(), {}});
            for (const Point point : traces_.back().points)
                traces_.back().box.include(point);
        }
    }

    void find(std::vector<Problem>& problems, std::vector<Problem>& slivers) const {
        std::vector<int> order(curves_.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](int c) { return traces_[c].box.low.x; });
        for (auto a = order.begin(); a != order.end() && problems.size() < mostMarks; ++a) {
            const Box& box = traces_[*a].box;
            for (auto b = a + 1; b != order.end() && traces_[*b].box.low.x <= box.high.x + width_; ++b)
                if (problems.size() < mostMarks && box.comesWithin(width_, traces_[*b].box))
                    compare(*a, *b, problems, slivers);
        }
    }

private:
    void compare(int a, int b, std::vector<Problem>& problems, std::vector<Problem>& slivers) const {
        const std::vector<Segment> others = traces_[b].segmentsNear(traces_[a].box, width_);
        std::optional<Point> narrow;
        for (const Segment& own : traces_[a].segmentsNear(traces_[b].box, width_)) {
            for (const Segment& other : others) {
                if (const auto place = contact(own, other, tolerance_))
                    return problems.push_back({curves_[a].key,
                                               Text::tr("This edge crosses or touches \"%1\" at %2. Move them apart, "
                                                        "or let both end at one point there.")
                                                   .with(Text::name(curves_[b].id), describe(*place)),
                                               {},
                                               place});
                narrow = narrow ? narrow : narrowBetween(own, other);
            }
        }
        if (const std::optional<Point> place = sliverAt(curves_[a], curves_[b], narrow);
            place && slivers.size() < mostMarks)
            slivers.push_back({curves_[a].key,
                               Text::tr("This edge and \"%1\" form a sliver at %2, where the mesh will be poor. Widen "
                                        "it, unless it is meant.")
                                   .with(Text::name(curves_[b].id), describe(*place)),
                               {},
                               place});
    }

    /// Looks straight across, so that edges which follow each other along the outline do not count.
    std::optional<Point> narrowBetween(const Segment& a, const Segment& b) const {
        for (const auto& [own, other] : {std::pair(a, b), std::pair(b, a)}) {
            for (const Point end : {own.from, own.to}) {
                const Point across = nearestOnSegment(end, other.from, other.to) - end;
                if (norm(across) < width_ && std::abs(dot(across, unit(other.to - other.from))) < 0.1 * norm(across))
                    return end + across * 0.5;
            }
        }
        return std::nullopt;
    }

    static std::optional<Point> sliverAt(const Curve& a, const Curve& b, std::optional<Point> narrow) {
        constexpr double sharpestCosine = 0.9986; // 3°
        for (const Point end : {a.from, a.to}) {
            if (end != b.from && end != b.to)
                continue;
            if (dot(leaving(a, end), leaving(b, end)) > sharpestCosine)
                return end;
            narrow.reset();
        }
        return narrow;
    }

    const std::vector<Curve>& curves_;
    double tolerance_;
    double width_;
    std::vector<Trace> traces_;
};

} // namespace

std::vector<int> matchEnds(const std::vector<Curve>& curves, double tolerance, std::vector<Problem>& problems) {
    const auto placeOf = [&](int end) { return end % 2 == 0 ? curves[end / 2].from : curves[end / 2].to; };
    // Along a skew direction, since the ends of a drawing often share an x or a y.
    const auto rank = [&](int end) { return dot(placeOf(end), {0.7648, 0.6442}); };
    std::vector<int> order(2 * curves.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, rank);
    std::vector<int> partners(order.size(), -1);
    std::vector<bool> seen(order.size());
    for (auto first = order.begin(); first != order.end(); ++first) {
        if (seen[*first])
            continue;
        const Point place = placeOf(*first);
        std::vector<int> meeting;
        for (auto other = first + 1; other != order.end() && rank(*other) <= rank(*first) + tolerance; ++other) {
            if (!seen[*other] && norm(placeOf(*other) - place) <= tolerance) {
                seen[*other] = true;
                meeting.push_back(*other);
            }
        }
        if (meeting.size() == 1) {
            partners[*first] = meeting[0];
            partners[meeting[0]] = *first;
        } else if (problems.size() < mostMarks) {
            const Text message = meeting.empty() ? Text::tr("The outline is open at %1. Join this edge to the next.")
                                                 : Text::tr("More than two edges meet at %1. Delete the extra ones.");
            problems.push_back({curves[*first / 2].key, message.with(describe(place)), {}, place});
        }
    }
    return partners;
}

void findContacts(const std::vector<Curve>& curves, double tolerance, double sliverWidth,
                  std::vector<Problem>& problems, std::vector<Problem>& slivers) {
    ContactFinder(curves, tolerance, sliverWidth).find(problems, slivers);
}

} // namespace platecrack
