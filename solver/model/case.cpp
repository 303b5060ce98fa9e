#include "solver/model/case.h"

#include <set>

namespace platecrack {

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

std::vector<MirrorLine> mirrorLines(const Case& plate, const Outline& outline) {
    std::vector<MirrorLine> lines;
    for (const auto& [id, condition] : plate.conditions) {
        if (condition.kind != Condition::Kind::Symmetry)
            continue;
        for (const int c : curvesUnder(condition, plate, outline)) {
            const Curve& curve = outline.curves[c];
            const auto holdsCurve = [&](const MirrorLine& line) {
                const double tolerance = 1e-6 * outline.box.diagonal();
                return norm(line.reflect(curve.from) - curve.from) < tolerance &&
                       norm(line.reflect(curve.to) - curve.to) < tolerance;
            };
            if (std::ranges::none_of(lines, holdsCurve))
                lines.push_back({curve.from, curve.normal(curve.from)});
        }
    }
    return lines;
}

} // namespace platecrack
