#include "solver/exchange/drawings/gmsh_entities.h"

#include "solver/support/words.h"

#include <array>
#include <gmsh.h>
#include <optional>
#include <set>

namespace platecrack {
namespace {

/// The arc centre + u cos a + v sin a, if the curve over 0 to 1 is one whose angle grows evenly.
std::optional<Shape> evenConic(const CurveFunction& curve) {
    // Four points at steps h of the angle have p₃ − p₀ = (1 + 2 cos h) (p₂ − p₁).
    const Vector3 inner = curve(0.625) - curve(0.375);
    const double step = std::acos(((curve(0.875) - curve(0.125)).dot(inner) / inner.dot(inner) - 1) / 2);
    const Vector3 middle = curve(0.5);
    const Vector3 u = (middle - (curve(0.25) + curve(0.75)) * 0.5) * (1 / (1 - std::cos(step)));
    const Vector3 v = (curve(0.75) - curve(0.25)) * (0.5 / std::sin(step));
    const Vector3 centre = middle - u;
    for (int i = 0; i <= 13; ++i) {
        const double angle = 4 * step * (i / 13.0 - 0.5);
        if (!((centre + u * std::cos(angle) + v * std::sin(angle) - curve(i / 13.0)).length() < 1e-6 * inner.length()))
            return std::nullopt;
    }
    return Shape{Shape::Kind::Conic, {centre, centre + u, centre + v}, -2 * step, std::min(4 * step, wholeTurn)};
}

GmshTags entityTags(const gmsh::vectorpair& entities) {
    GmshTags tags;
    for (const auto& entity : entities)
        tags.push_back(std::abs(entity.second));
    return tags;
}

std::vector<std::string> groupsOfEntity(int dimension, int entity) {
    GmshTags tags;
    gmsh::model::getPhysicalGroupsForEntity(dimension, entity, tags);
    std::vector<std::string> names;
    for (const int tag : tags) {
        std::string name;
        gmsh::model::getPhysicalName(dimension, std::abs(tag), name);
        name = withoutMargins(name).empty() ? "group" + std::to_string(std::abs(tag)) : excerptOf(name);
        if (std::ranges::find(names, name) == names.end())
            names.push_back(name);
    }
    return names;
}

} // namespace

GmshTags allEntities(int dimension) {
    gmsh::vectorpair entities;
    gmsh::model::getEntities(entities, dimension);
    return entityTags(entities);
}

GmshTags boundaryOf(int dimension, int tag) {
    gmsh::vectorpair entities;
    gmsh::model::getBoundary({{dimension, tag}}, entities, false, false);
    return entityTags(entities);
}

GmshTags rimOf(const GmshTags& faces) {
    std::set<int> rim;
    for (const int face : faces)
        for (const int curve : boundaryOf(2, face))
            if (!rim.insert(curve).second)
                rim.erase(curve);
    return {rim.begin(), rim.end()};
}

double extentOf(const GmshTags& faces) {
    Vector3 low{infinity, infinity, infinity};
    Vector3 high = low * -1;
    for (const int face : faces) {
        Vector3 from;
        Vector3 to;
        gmsh::model::getBoundingBox(2, face, from.x, from.y, from.z, to.x, to.y, to.z);
        low = {std::min(low.x, from.x), std::min(low.y, from.y), std::min(low.z, from.z)};
        high = {std::max(high.x, to.x), std::max(high.y, to.y), std::max(high.z, to.z)};
    }
    return (high - low).length();
}

CurveFunction gmshCurve(int tag) {
    std::vector<double> low;
    std::vector<double> high;
    gmsh::model::getParametrizationBounds(1, tag, low, high);
    return [tag, from = low.at(0), to = high.at(0)](double fraction) {
        std::vector<double> place;
        gmsh::model::getValue(1, tag, {std::lerp(from, to, fraction)}, place);
        return Vector3{place.at(0), place.at(1), place.at(2)};
    };
}

Shape shapeOfGmshCurve(int tag) {
    std::string type;
    gmsh::model::getType(1, tag, type);
    const CurveFunction curve = gmshCurve(tag);
    const Vector3 chord = curve(1) - curve(0);
    // A "Line" of a script may pass through several points.
    const auto isOnChord = [&](double t) {
        return (curve(t) - curve(0)).cross(chord).length() < 1e-9 * chord.dot(chord);
    };
    std::optional<Shape> shape = Shape{Shape::Kind::Line, {curve(0), curve(1)}};
    if (type != "Line" || !std::ranges::all_of(std::array{0.1, 0.3, 0.5, 0.7, 0.9}, isOnChord))
        shape = evenConic(curve);
    if (!shape) {
        std::vector<double> breaks(65);
        for (std::size_t i = 0; i < breaks.size(); ++i)
            breaks[i] = static_cast<double>(i) / 64;
        shape = sampledSpline(curve, breaks);
    }
    shape->groups = groupsOfGmshCurve(tag);
    return *shape;
}

std::vector<std::string> groupsOfGmshCurve(int curve) {
    return groupsOfEntity(1, curve);
}

std::map<std::string, GmshTags> regionsAmong(const GmshTags& faces) {
    std::map<std::string, GmshTags> regions;
    for (const int face : faces)
        for (const std::string& name : groupsOfEntity(2, face))
            regions[name].push_back(face);
    std::erase_if(regions, [&](const auto& region) { return region.second.size() == faces.size(); });
    std::set<int> named;
    for (const auto& region : regions)
        named.insert(region.second.begin(), region.second.end());
    if (named.size() == faces.size() && !regions.empty())
        regions.erase(
            std::ranges::max_element(regions, {}, [](const auto& region) { return extentOf(region.second); }));
    return regions;
}

} // namespace platecrack
