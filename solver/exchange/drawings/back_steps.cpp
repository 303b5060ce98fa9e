#include "solver/exchange/drawings/back_steps.h"

#include "solver/case/model/levels.h"
#include "solver/exchange/drawings/solid_heights.h"

#include <gmsh.h>

namespace platecrack {
namespace {

/// Shares of the plate's area and thickness. Anything smaller or shallower is lettering or a mark.
constexpr double leastStepArea = 0.005;
constexpr double leastStepHeight = 0.02;

/// The faces that lie flat in each level.
std::vector<BackStep> flatFacesOf(const GmshTags& faces, const SpatialPlane& plane, const std::vector<double>& levels) {
    std::vector<BackStep> flats(levels.size());
    for (const int face : faces) {
        const std::vector<double> own = levelsOf({face}, plane, 1e-5 * plane.size);
        if (own.size() != 1)
            continue;
        const auto level =
            std::ranges::min_element(levels, {}, [&](double height) { return std::abs(height - own[0]); });
        double area = 0;
        gmsh::model::occ::getMass(2, face, area);
        flats[level - levels.begin()].area += std::abs(area);
        flats[level - levels.begin()].faces.push_back(face);
    }
    return flats;
}

} // namespace

std::vector<BackStep> stepsOnTheBack(const GmshTags& faces, const SpatialPlane& plane, const SlicedSolid& solid) {
    std::vector<BackStep> flats = flatFacesOf(faces, plane, solid.levels);
    std::vector<double> levels = solid.levels;
    std::vector<double> sections = solid.sections;
    if (flats.back().area > flats.front().area) {
        std::ranges::reverse(flats);
        std::ranges::reverse(levels);
        std::ranges::reverse(sections);
    }
    sections.push_back(0);
    std::vector<BackStep> steps;
    for (std::size_t i = 1; i < levels.size() && flats.front().area >= solid.area / 2; ++i) {
        flats[i].thickness = std::abs(levels[i] - levels.front());
        // Where the solid grows toward the back, the faces are the floors of pockets in the sliding face.
        if (sections[i] < sections[i - 1] && flats[i].area >= leastStepArea * solid.area &&
            std::abs(flats[i].thickness - solid.thickness) >= leastStepHeight * solid.thickness)
            steps.push_back(flats[i]);
    }
    std::ranges::stable_sort(steps, std::greater(), &BackStep::area);
    steps.resize(std::min(steps.size(), mostThicknesses - 1));
    std::map<std::string, int> counts;
    for (BackStep& step : steps) {
        step.name = step.thickness > solid.thickness ? "boss" : "recess";
        if (const int count = ++counts[step.name]; count > 1)
            step.name += "_" + std::to_string(count);
    }
    return steps;
}

} // namespace platecrack
