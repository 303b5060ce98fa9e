#include "solver/model/outline.h"

#include "solver/model/sketch_curves.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

#include <optional>

namespace platecrack {
namespace {

using Loop = std::vector<int>;

/// Follows curves end to end from the first, turning them round as needed.
Loop traceLoop(std::vector<Curve>& curves, int first, double tolerance, std::vector<bool>& used) {
    Loop loop;
    int current = first;
    do {
        used[current] = true;
        loop.push_back(current);
        const Point end = curves[current].to;
        std::vector<int> meeting;
        for (int i = 0; i < std::ssize(curves); ++i)
            if (norm(curves[i].from - end) <= tolerance || (i != current && norm(curves[i].to - end) <= tolerance))
                meeting.push_back(i);
        if (meeting.empty())
            throw InputError(curves[current].key,
                             Text::tr("The outline is open at %1. Join this edge to the next.").with(describe(end)));
        if (meeting.size() > 1 || (used[meeting[0]] && meeting[0] != first))
            throw InputError(curves[current].key,
                             Text::tr("More than two edges meet at %1. Delete the extra ones.").with(describe(end)));
        current = meeting[0];
        if (norm(curves[current].from - end) > tolerance)
            curves[current].reverse();
        curves[current].from = end;
    } while (current != first);
    return loop;
}

struct Segment {
    Point from;
    Point to;
    int curve;
    double left() const { return std::min(from.x, to.x); }
    double right() const { return std::max(from.x, to.x); }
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

void refuseCrossings(const std::vector<Curve>& curves, double tolerance) {
    std::vector<Segment> segments;
    for (int c = 0; c < std::ssize(curves); ++c) {
        const std::vector<Point> points = curves[c].polyline();
        for (std::size_t i = 1; i < points.size(); ++i)
            segments.push_back({points[i - 1], points[i], c});
    }
    std::ranges::stable_sort(segments, {}, &Segment::left);
    for (auto a = segments.begin(); a != segments.end(); ++a) {
        for (auto b = a + 1; b != segments.end() && b->left() <= a->right() + tolerance; ++b) {
            if (a->curve == b->curve)
                continue;
            if (const auto place = contact(*a, *b, tolerance))
                throw InputError(curves[a->curve].key,
                                 Text::tr("This edge crosses or touches \"%1\" at %2. Move them apart, or let both "
                                          "end at one point there.")
                                     .with(curves[b->curve].id, describe(*place)));
        }
    }
}

double signedArea(const std::vector<Curve>& curves, const Loop& loop) {
    double area = 0;
    for (const int c : loop)
        area += curves[c].sweptArea();
    return area;
}

bool encloses(const std::vector<Curve>& curves, const Loop& loop, Point point) {
    bool inside = false;
    for (const int c : loop) {
        const std::vector<Point> points = curves[c].polyline();
        for (std::size_t i = 1; i < points.size(); ++i) {
            const Point a = points[i - 1];
            const Point b = points[i];
            if ((a.y > point.y) != (b.y > point.y) && point.x < a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y))
                inside = !inside;
        }
    }
    return inside;
}

/// Whether a curve lies in the plate. It crosses nothing, so one of its points decides.
bool liesInPlate(const Outline& outline, int curve) {
    const Point point = outline.curves[curve].at(0.5);
    for (const Loop& loop : outline.loops) {
        const bool isOuter = &loop == outline.loops.data();
        if (loop.front() != curve && encloses(outline.curves, loop, point) != isOuter)
            return false;
    }
    return true;
}

void orientLoops(Outline& outline) {
    std::ranges::stable_sort(outline.loops, std::greater(),
                             [&](const Loop& loop) { return std::abs(signedArea(outline.curves, loop)); });
    for (Loop& loop : outline.loops) {
        const bool isOuter = &loop == outline.loops.data();
        if ((signedArea(outline.curves, loop) > 0) != isOuter) {
            std::ranges::reverse(loop);
            for (const int c : loop)
                outline.curves[c].reverse();
        }
        outline.area += signedArea(outline.curves, loop);
    }
}

void addSlit(Outline& outline, Curve slit, double tolerance) {
    for (Point* end : {&slit.from, &slit.to})
        for (const Curve& curve : outline.curves)
            for (const Point other : {curve.from, curve.to})
                if (norm(other - *end) <= tolerance)
                    *end = other;
    outline.slits.push_back(static_cast<int>(outline.curves.size()));
    outline.curves.push_back(std::move(slit));
}

void refuseStrays(const Outline& outline) {
    std::vector<int> inner = outline.slits;
    for (std::size_t i = 1; i < outline.loops.size(); ++i)
        inner.push_back(outline.loops[i].front());
    for (const int c : inner)
        if (!liesInPlate(outline, c))
            throw InputError(outline.curves[c].key,
                             Text::tr("The edge at %1 lies outside the plate, which makes a second part. Move it "
                                      "inside, or delete it.")
                                 .with(describe(outline.curves[c].at(0.5))));
}

void refuseRepeatedIds(const Outline& outline) {
    std::map<std::string, std::string> keys;
    for (const Curve& curve : outline.curves)
        if (const auto [entry, isNew] = keys.emplace(curve.id, curve.key); !isNew)
            throw InputError(curve.key, Text::tr("%1 has the same id. Rename one of them.").with(entry->second));
}

} // namespace

int Outline::find(const std::string& id) const {
    const auto found = std::ranges::find(curves, id, &Curve::id);
    return found == curves.end() ? -1 : static_cast<int>(found - curves.begin());
}

Outline buildOutline(const Sketch& sketch) {
    SketchCurves drawn = curvesOf(sketch);
    if (drawn.edges.empty())
        throw InputError("sketch",
                         Text::tr("The sketch has no edges. Draw a closed outline of lines, arcs or circles."));
    Outline outline;
    outline.curves = std::move(drawn.edges);
    std::vector<bool> used(outline.curves.size());
    for (int c = 0; c < std::ssize(used); ++c)
        if (!used[c])
            outline.loops.push_back(traceLoop(outline.curves, c, drawn.tolerance, used));
    for (const Curve& slit : drawn.slits)
        addSlit(outline, slit, drawn.tolerance);
    refuseRepeatedIds(outline);
    refuseCrossings(outline.curves, drawn.tolerance);
    orientLoops(outline);
    refuseStrays(outline);
    for (const Curve& curve : outline.curves)
        for (const Point point : curve.polyline())
            outline.box.include(point);
    return outline;
}

} // namespace platecrack
