#include "solver/exchange/drawings/silhouette.h"

#include "solver/exchange/drawings/solid_heights.h"
#include "solver/support/errors.h"

#include <gmsh.h>
#include <set>
#include <utility>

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

/// The union of a solid's sections.
class Shadow {
public:
    /// A section that adds no more than the sliver's area adds nothing.
    Shadow(int solid, const SpatialPlane& plane, double sliver) : solid_(solid), plane_(plane), sliver_(sliver) {}

    /// Takes the largest section first, since it usually holds all the others, and then nothing has to be joined. Of
    /// equal ones it takes the first that is in one piece.
    void cast(const std::vector<double>& heights) {
        std::vector<GmshFaces> sections;
        double largest = 0;
        for (const double height : heights)
            largest = std::max(largest, massOf(sections.emplace_back(cutAt(height))));
        const auto base = std::ranges::min_element(sections, {}, [&](const GmshFaces& section) {
            return std::pair(massOf(section) < largest - sliver_, section.size());
        });
        whole_ = std::exchange(*base, {});
        if (whole_.size() > 1) // A section along a face comes in pieces.
            whole_ = fused({whole_.front()}, {whole_.begin() + 1, whole_.end()});
        std::set<double> added;
        std::multimap<double, std::size_t, std::greater<>> byArea;
        for (std::size_t i = 0; i < sections.size(); ++i)
            byArea.emplace(massOf(sections[i]), i);
        for (const auto& [area, i] : byArea)
            if (join(sections[i]))
                added.insert(heights[i]);
        fillIn(added);
    }

    const GmshFaces& faces() const { return whole_; }

private:
    /// Faces that are kept would not be joined along their edges.
    static GmshFaces fused(const GmshFaces& first, const GmshFaces& second) {
        GmshFaces both;
        std::vector<gmsh::vectorpair> parents;
        occ::fuse(first, second, both, parents);
        return both;
    }

    GmshFaces cutAt(double height) {
        heights_.insert(height);
        return sectionOf(solid_, plane_, height);
    }

    /// Whether it adds something.
    bool join(const GmshFaces& section) {
        GmshFaces beyond;
        std::vector<gmsh::vectorpair> parents;
        if (!section.empty() && !whole_.empty())
            occ::cut(section, whole_, beyond, parents, -1, false, false);
        if (massOf(beyond) <= sliver_)
            return false;
        whole_ = fused(whole_, section);
        return true;
    }

    /// The sections of a thin, slanting wall need not overlap. So the steps beside each height that added something are
    /// halved, again and again, and all steps are while the shadow is in pieces.
    void fillIn(std::set<double> added) {
        constexpr std::size_t mostSections = 250;
        while (!added.empty() || whole_.size() > 1) {
            std::vector<double> middles;
            for (auto low = heights_.begin(), high = std::next(low); high != heights_.end(); low = high++)
                if (added.empty() || added.contains(*low) || added.contains(*high))
                    middles.push_back((*low + *high) / 2);
            if (heights_.size() + middles.size() > mostSections)
                return;
            added.clear();
            for (const double height : middles)
                if (join(cutAt(height)))
                    added.insert(height);
        }
    }

    int solid_;
    const SpatialPlane& plane_;
    double sliver_;
    std::set<double> heights_;
    GmshFaces whole_;
};

/// The middles of the layers come first. A wall is at its widest or narrowest at one of its ends, or at a waist. Where
/// faces only nearly meet, a section along one of them has no sure form, so those just above and below stand in.
std::vector<double> tellingHeights(const std::vector<double>& levels, const std::vector<double>& waists,
                                   double margin) {
    std::vector<double> heights;
    for (std::size_t i = 1; i < levels.size(); ++i)
        heights.push_back((levels[i - 1] + levels[i]) / 2);
    for (std::size_t i = 1; i < levels.size(); ++i) {
        if (margin > 0 || i == 1)
            heights.push_back(levels[i - 1] + margin);
        for (const double waist : waists)
            if (const double room = 1e-3 * (levels[i] - levels[i - 1]) + margin;
                waist > levels[i - 1] + room && waist < levels[i] - room)
                heights.push_back(waist);
        heights.push_back(levels[i] - margin);
    }
    return heights;
}

} // namespace

std::optional<Silhouette> silhouetteOf(int solid, const FlatSide& side, double gap) {
    constexpr std::size_t mostHeights = 60;
    const SpatialPlane& plane = side.plane;
    const GmshTags faces = boundaryOf(3, solid);
    const double margin = gap > 1e-7 * plane.size ? 2 * gap : 0;
    const std::vector<double> levels = levelsOf(faces, plane, std::max(1e-5 * plane.size, 2 * margin));
    const double height = levels.back() - levels.front();
    const double volume = massOf({{3, solid}});
    if (levels.size() < 2 || (isExtruded(faces, plane) && std::abs(side.area * height / volume - 1) < 1e-4))
        return Silhouette{side.faces, {.thickness = height, .volume = volume}};
    if (levels.size() > mostHeights)
        throw InputError({}, Text::tr("The solid has steps at more than %1 heights. Suppress its threads and "
                                      "lettering, or export its outline as DXF.")
                                 .with(mostHeights));
    const double sliver = std::max(1e-6 * side.area, margin * plane.size);
    Shadow shadow(solid, plane, sliver);
    shadow.cast(tellingHeights(levels, waistsOf(faces, plane), margin));
    const double area = massOf(shadow.faces());
    if (area < 0.99 * side.area - 4 * sliver)
        return std::nullopt;

    Silhouette found{{}, {.volume = volume, .gap = gap}};
    for (const auto& face : shadow.faces())
        found.faces.push_back(face.second);
    SlicedSolid sliced{levels, {}, area};
    for (std::size_t i = 1; i < levels.size(); ++i) {
        const double layer = levels[i] - levels[i - 1];
        if (sliced.sections.emplace_back(massOf(sectionOf(solid, plane, levels[i] - layer / 2))) >= area / 2)
            sliced.thickness += layer;
    }
    occ::synchronize();
    found.body.thickness = sliced.thickness;
    found.steps = stepsOnTheBack(faces, plane, sliced);
    double taken = area * sliced.thickness;
    for (const BackStep& step : found.steps) {
        found.body.steps[step.name] = step.thickness;
        taken += step.area * (step.thickness - sliced.thickness);
    }
    found.body.leftOut = std::abs(taken / volume - 1);
    return found;
}

} // namespace platecrack
