#include "solver/case/model/outline.h"

#include "solver/case/model/outline_faults.h"
#include "solver/case/model/polygon.h"
#include "solver/case/model/sketch_curves.h"

#include <set>

namespace platecrack {
namespace {

using Loop = std::vector<int>;
using Problems = std::vector<Problem>;

/// Follows curves end to end, turning them round as needed. Every end has a partner.
std::vector<Loop> traceLoops(std::vector<Curve>& curves, const std::vector<int>& partners) {
    std::vector<Loop> loops;
    std::vector<bool> used(curves.size());
    for (int first = 0; first < std::ssize(curves); ++first) {
        if (used[first])
            continue;
        loops.emplace_back();
        for (int exit = 2 * first + 1; !used[exit / 2];) {
            used[exit / 2] = true;
            loops.back().push_back(exit / 2);
            const int entry = partners[exit];
            const Point joint = curves[exit / 2].to;
            const bool backward = entry % 2 == 1;
            if (backward)
                curves[entry / 2].reverse();
            curves[entry / 2].from = joint;
            exit = backward ? entry - 1 : entry + 1;
        }
    }
    return loops;
}

double signedArea(const std::vector<Curve>& curves, const Loop& loop) {
    double area = 0;
    for (const int c : loop)
        area += curves[c].sweptArea();
    return area;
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

/// Nothing crosses, so one point of a hole or a slit decides whether it lies in the plate.
void findStrays(const Outline& outline, Problems& problems) {
    std::vector<Polygon> polygons(outline.loops.size());
    std::vector<int> inner = outline.slits;
    for (std::size_t i = 0; i < polygons.size(); ++i) {
        for (const int c : outline.loops[i])
            polygons[i].add(outline.curves[c]);
        if (i > 0)
            inner.push_back(outline.loops[i].front());
    }
    for (const int c : inner) {
        const Point point = outline.curves[c].at(0.5);
        bool inPlate = true;
        for (std::size_t i = 0; i < polygons.size() && inPlate; ++i)
            inPlate = polygons[i].encloses(point) == (i == 0) || outline.loops[i].front() == c;
        if (!inPlate)
            problems.push_back({outline.curves[c].key,
                                Text::tr("The edge at %1 lies outside the plate, which makes a second part. Move it "
                                         "inside, or delete it.")
                                    .with(describe(point)),
                                {},
                                point});
    }
}

/// Takes the edges of the regions out of the outline's curves.
void setRegionsApart(const Sketch& sketch, double tolerance, OutlineCheck& check) {
    std::set<std::string> taken;
    for (const auto& [id, edges] : sketch.regionEdges) {
        const std::set<std::string> own(edges.begin(), edges.end());
        taken.insert(own.begin(), own.end());
        std::vector<Curve> curves;
        for (const Curve& curve : check.outline.curves)
            if (own.contains(curve.id))
                curves.push_back(curve);
        Problems faults;
        const std::vector<int> partners = matchEnds(curves, tolerance, faults);
        for (Problem& fault : faults)
            fault = {"regions." + id + ".edges",
                     Text::tr("The region's edges do not close at %1. Draw them all the way round; they may reach "
                              "beyond the plate.")
                         .with(describe(fault.at.value_or(Point{}))),
                     {},
                     fault.at};
        std::vector<Curve>& loops = check.outline.regions[id];
        if (faults.empty()) {
            for (const Loop& loop : traceLoops(curves, partners))
                for (const int c : loop)
                    loops.push_back(curves[c]);
            findContacts(loops, tolerance, 0, faults, check.slivers);
        } else {
            loops = curves;
        }
        check.problems.insert(check.problems.end(), faults.begin(), faults.end());
    }
    std::erase_if(check.outline.curves, [&](const Curve& curve) { return taken.contains(curve.id); });
}

void findRepeatedIds(const Outline& outline, Problems& problems) {
    std::map<std::string, std::string> keys;
    for (const Curve& curve : outline.curves)
        if (const auto [entry, isNew] = keys.emplace(curve.id, curve.key); !isNew)
            problems.push_back({curve.key, Text::tr("%1 has the same id. Rename one of them.").with(entry->second)});
}

} // namespace

int Outline::find(const std::string& id) const {
    const auto found = std::ranges::find(curves, id, &Curve::id);
    return found == curves.end() ? -1 : static_cast<int>(found - curves.begin());
}

OutlineCheck checkOutline(const Sketch& sketch) {
    SketchCurves drawn = curvesOf(sketch);
    OutlineCheck check{{}, std::move(drawn.problems), {}};
    Outline& outline = check.outline;
    outline.curves = std::move(drawn.edges);
    setRegionsApart(sketch, drawn.tolerance, check);
    if (outline.curves.empty() && check.problems.empty())
        check.problems.push_back(
            {"sketch", Text::tr("The sketch has no edges. Draw a closed outline of lines, arcs or circles.")});
    // An edge that cannot be drawn leaves a gap, which is no news.
    if (check.problems.empty()) {
        const std::vector<int> partners = matchEnds(outline.curves, drawn.tolerance, check.problems);
        if (check.problems.empty())
            outline.loops = traceLoops(outline.curves, partners);
    }
    for (const Curve& slit : drawn.slits)
        addSlit(outline, slit, drawn.tolerance);
    for (const Curve& curve : outline.curves)
        for (const Point point : curve.polyline())
            outline.box.include(point);
    findRepeatedIds(outline, check.problems);
    findContacts(outline.curves, drawn.tolerance, 1e-3 * outline.box.diagonal(), check.problems, check.slivers);
    if (check.problems.empty()) {
        orientLoops(outline);
        findStrays(outline, check.problems);
    }
    return check;
}

Outline buildOutline(const Sketch& sketch) {
    OutlineCheck check = checkOutline(sketch);
    if (!check.problems.empty())
        throw InputError(check.problems);
    return std::move(check.outline);
}

} // namespace platecrack
