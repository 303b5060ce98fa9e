#include "solver/exchange/drawings/silhouette.h"

#include "solver/support/errors.h"
#include "solver/support/text.h"

#include <gmsh.h>

namespace platecrack {
namespace {

namespace occ = gmsh::model::occ;
using GmshFaces = gmsh::vectorpair;

double massOf(const gmsh::vectorpair& entities) {
    double sum = 0;
    for (const auto& [dimension, tag] : entities) {
        double mass = 0;
        occ::getMass(dimension, tag, mass);
        sum += std::abs(mass);
    }
    return sum;
}

/// The heights above the plane at which the section can change its form, rising.
std::vector<double> levelsOf(int solid, const SpatialPlane& plane) {
    std::vector<double> heights;
    for (const int face : boundaryOf(3, solid))
        for (const int tag : boundaryOf(2, face))
            for (const double end : {0, 1})
                heights.push_back((gmshCurve(tag)(end) - plane.origin).dot(plane.normal));
    std::ranges::sort(heights);
    std::vector<double> levels;
    for (const double height : heights)
        if (levels.empty() || height > levels.back() + 1e-5 * plane.size)
            levels.push_back(height);
    return levels;
}

/// The faces in which the solid is cut at a height, brought down to the plane.
GmshFaces sectionOf(int solid, const SpatialPlane& plane, double height) {
    const Vector3 slant = std::abs(plane.normal.x) < 0.6 ? Vector3{1, 0, 0} : Vector3{0, 1, 0};
    const Vector3 u = plane.normal.cross(slant).direction() * (10 * plane.size);
    const Vector3 v = plane.normal.cross(u);
    GmshTags corners;
    for (const Vector3 offset : {u, v, u * -1, v * -1}) {
        const Vector3 corner = plane.origin + plane.normal * height + offset;
        corners.push_back(occ::addPoint(corner.x, corner.y, corner.z));
    }
    GmshTags sides;
    for (std::size_t i = 0; i < corners.size(); ++i)
        sides.push_back(occ::addLine(corners[i], corners[(i + 1) % corners.size()]));
    GmshFaces cut;
    std::vector<gmsh::vectorpair> parents;
    occ::intersect({{2, occ::addPlaneSurface({occ::addCurveLoop(sides)})}}, {{3, solid}}, cut, parents, -1, true,
                   false);
    std::erase_if(cut, [](const auto& entity) { return entity.first != 2; });
    GmshFaces section;
    if (cut.empty())
        return section;
    occ::copy(cut, section); // A section along a face shares its edges with the solid.
    const Vector3 down = plane.normal * -height;
    occ::translate(section, down.x, down.y, down.z);
    return section;
}

/// The largest first, since it usually holds all the others, and then nothing has to be joined.
GmshFaces unionOf(std::vector<GmshFaces> sections) {
    const auto largest = std::ranges::max_element(sections, {}, massOf);
    GmshFaces whole = *largest;
    sections.erase(largest);
    for (const GmshFaces& section : sections) {
        GmshFaces beyond;
        GmshFaces joined;
        std::vector<gmsh::vectorpair> parents;
        if (!section.empty())
            occ::cut(section, whole, beyond, parents, -1, false, false);
        if (massOf(beyond) < 1e-6 * massOf(whole))
            continue;
        occ::fuse(whole, section, joined, parents); // Faces that are kept would not be joined along their edges.
        whole = joined;
    }
    return whole;
}

} // namespace

Silhouette silhouetteOf(int solid, const GmshTags& side, const SpatialPlane& plane) {
    constexpr std::size_t mostLevels = 60;
    const std::vector<double> levels = levelsOf(solid, plane);
    const double height = levels.back() - levels.front();
    GmshFaces own;
    for (const int face : side)
        own.emplace_back(2, face);
    if (levels.size() < 2 || (levels.size() == 2 && std::abs(massOf(own) * height / massOf({{3, solid}}) - 1) < 1e-4))
        return {side, {{}, height}};
    if (levels.size() > mostLevels)
        throw InputError({}, Text::tr("The solid has steps at more than %1 heights. Suppress its threads and "
                                      "lettering, or export its outline as DXF.")
                                 .with(static_cast<double>(mostLevels)));
    std::vector<GmshFaces> sections;
    for (std::size_t i = 1; i < levels.size(); ++i)
        sections.push_back(sectionOf(solid, plane, (levels[i - 1] + levels[i]) / 2));
    std::vector<double> areas(sections.size());
    std::ranges::transform(sections, areas.begin(), massOf);
    // A tapered side or bore is at its widest or narrowest at one of its ends.
    for (const double level : levels)
        sections.push_back(sectionOf(solid, plane, level));
    const GmshFaces whole = unionOf(sections);
    const double area = massOf(whole);
    occ::synchronize();

    Silhouette found;
    for (const auto& face : whole)
        found.faces.push_back(face.second);
    double filled = 0;
    for (std::size_t i = 0; i < areas.size(); ++i) {
        const double layer = levels[i + 1] - levels[i];
        (areas[i] >= area / 2 ? found.body.thickness : found.body.boss) += layer;
        filled += areas[i] >= area / 2 ? layer * areas[i] : 0;
    }
    found.body.hollow = filled > 0 ? 1 - filled / (area * found.body.thickness) : 0;
    return found;
}

} // namespace platecrack
