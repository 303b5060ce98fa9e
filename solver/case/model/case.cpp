#include "solver/case/model/case.h"

#include <set>

namespace platecrack {

std::vector<std::string> Case::usedMaterials() const {
    std::vector<std::string> ids{plateMaterial};
    for (const auto& [id, region] : regions)
        if (!region.material.empty() && std::ranges::count(ids, region.material) == 0)
            ids.push_back(region.material);
    return ids;
}

std::vector<int> curvesIn(const std::string& group, const Case& plate, const Outline& outline) {
    const auto found = plate.edgeGroups.find(group);
    if (found == plate.edgeGroups.end())
        return {};
    const std::set<std::string> ids(found->second.begin(), found->second.end());
    std::vector<int> curves;
    for (int c = 0; c < std::ssize(outline.curves); ++c)
        if (ids.contains(outline.curves[c].id))
            curves.push_back(c);
    return curves;
}

std::vector<int> curvesUnder(const Condition& condition, const Case& plate, const Outline& outline) {
    return curvesIn(condition.edges, plate, outline);
}

std::vector<int> symmetryCurves(const Case& plate, const Outline& outline) {
    std::vector<int> curves;
    for (const auto& [id, condition] : plate.conditions)
        if (condition.kind == Condition::Kind::Symmetry)
            std::ranges::copy(curvesUnder(condition, plate, outline), std::back_inserter(curves));
    return curves;
}

std::vector<MirrorLine> mirrorLines(const Case& plate, const Outline& outline) {
    std::vector<MirrorLine> lines;
    for (const int c : symmetryCurves(plate, outline)) {
        const Curve& curve = outline.curves[c];
        const auto holdsCurve = [&](const MirrorLine& line) {
            const double tolerance = 1e-6 * outline.box.diagonal();
            return norm(line.reflect(curve.from) - curve.from) < tolerance &&
                   norm(line.reflect(curve.to) - curve.to) < tolerance;
        };
        if (std::ranges::none_of(lines, holdsCurve))
            lines.push_back({curve.from, curve.normal(curve.from)});
    }
    return lines;
}

Box wholeBox(const Outline& outline, const std::vector<MirrorLine>& mirrors) {
    Box box = outline.box;
    for (const MirrorLine& mirror : mirrors)
        for (const Curve& curve : outline.curves)
            for (const Point point : curve.polyline())
                box.include(mirror.reflect(point));
    return box;
}

ClampJaw jawOf(const Condition& clamp, const Case& plate, const Outline& outline) {
    ClampJaw jaw;
    Point push;
    for (const int c : curvesUnder(clamp, plate, outline))
        push += perpendicular(outline.curves[c].to - outline.curves[c].from);
    for (const MirrorLine& mirror : mirrorLines(plate, outline)) {
        if (const Point both = push + mirror.turn(push); norm(both) > 0.1 * norm(push)) {
            push = both;
            jaw.parts *= 2;
        }
    }
    jaw.width = norm(push);
    jaw.axis = jaw.width > 0 ? unit(push) : Point();
    return jaw;
}

} // namespace platecrack
