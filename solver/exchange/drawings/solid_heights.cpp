#include "solver/exchange/drawings/solid_heights.h"

#include <gmsh.h>
#include <optional>

namespace platecrack {
namespace {

std::vector<double> distinctHeights(std::vector<double> heights, double tolerance) {
    std::ranges::sort(heights);
    std::vector<double> distinct;
    for (std::size_t i = 0; i < heights.size(); ++i)
        if (i == 0 || heights[i] > heights[i - 1] + tolerance)
            distinct.push_back(heights[i]);
    return distinct;
}

/// A face over the square of its parameters, each from 0 to 1.
class WallSurface {
public:
    WallSurface(int face, const SpatialPlane& plane) : face_(face), plane_(plane) {
        gmsh::model::getParametrizationBounds(2, face, low_, high_);
    }

    /// The heights at which it stands upright on the way between two places.
    void addWaists(Point from, Point to, std::vector<double>& heights) const {
        constexpr int steps = 32;
        constexpr double noise = 1e-5;
        std::optional<Point> last;
        for (int step = 0; step <= steps; ++step) {
            const Point place = from + (to - from) * (1.0 * step / steps);
            if (const double lean = leanAt(place); std::abs(lean) > noise) {
                if (last && lean * leanAt(*last) < 0)
                    heights.push_back(heightAt(uprightBetween(*last, place)));
                last = place;
            }
        }
    }

private:
    std::vector<double> parametersOf(Point place) const {
        return {std::lerp(low_.at(0), high_.at(0), place.x), std::lerp(low_.at(1), high_.at(1), place.y)};
    }

    double leanAt(Point place) const {
        std::vector<double> normal;
        gmsh::model::getNormal(face_, parametersOf(place), normal);
        return plane_.normal.dot({normal.at(0), normal.at(1), normal.at(2)});
    }

    double heightAt(Point place) const {
        std::vector<double> point;
        gmsh::model::getValue(2, face_, parametersOf(place), point);
        return plane_.heightOf({point.at(0), point.at(1), point.at(2)});
    }

    Point uprightBetween(Point first, Point second) const {
        const double lean = leanAt(first);
        for (int halving = 0; halving < 30; ++halving) {
            const Point middle = (first + second) * 0.5;
            (leanAt(middle) * lean > 0 ? first : second) = middle;
        }
        return first;
    }

    int face_;
    const SpatialPlane& plane_;
    std::vector<double> low_;
    std::vector<double> high_;
};

} // namespace

std::vector<double> levelsOf(const GmshTags& faces, const SpatialPlane& plane, double tolerance) {
    std::vector<double> heights;
    for (const int face : faces)
        for (const int tag : boundaryOf(2, face))
            for (const double end : {0, 1})
                heights.push_back(plane.heightOf(gmshCurve(tag)(end)));
    return distinctHeights(heights, tolerance);
}

std::vector<double> waistsOf(const GmshTags& faces, const SpatialPlane& plane) {
    std::vector<double> heights;
    for (const int face : faces) {
        const WallSurface wall(face, plane);
        for (const double across : {0.1, 0.3, 0.5, 0.7, 0.9}) {
            wall.addWaists({across, 0}, {across, 1}, heights);
            wall.addWaists({0, across}, {1, across}, heights);
        }
    }
    return distinctHeights(heights, 1e-5 * plane.size);
}

bool isExtruded(const GmshTags& faces, const SpatialPlane& plane) {
    const double tolerance = 1e-5 * plane.size;
    for (const int face : faces) {
        for (const int tag : boundaryOf(2, face)) {
            const CurveFunction curve = gmshCurve(tag);
            double rise = 0;
            double run = 0;
            for (const double t : {0.3, 0.5, 0.7, 1.0}) {
                const Vector3 way = curve(t) - curve(0);
                rise = std::max(rise, std::abs(way.dot(plane.normal)));
                run = std::max(run, way.cross(plane.normal).length());
            }
            if (std::min(rise, run) > tolerance)
                return false;
        }
    }
    return levelsOf(faces, plane, tolerance).size() <= 2;
}

} // namespace platecrack
