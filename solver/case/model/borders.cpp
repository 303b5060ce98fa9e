#include "solver/case/model/borders.h"

#include "solver/case/model/crossings.h"

#include <optional>

namespace platecrack {
namespace {

class Cutter {
public:
    explicit Cutter(double tolerance) : tolerance_(tolerance) {}

    bool liesOn(const Curve& curve, Point point) const { return norm(curve.project(point) - point) <= tolerance_; }

    /// Returns the joint that stands for the point.
    Point join(Point point) {
        for (const Point joint : joints_)
            if (norm(joint - point) <= tolerance_)
                return joint;
        return joints_.emplace_back(point);
    }

    std::vector<Curve> cut(const Curve& curve) const {
        std::map<double, Point> stops{{1, curve.to}};
        for (const Point joint : joints_)
            if (joint != curve.from && joint != curve.to && liesOn(curve, joint))
                stops.emplace(curve.fractionAt(joint), joint);
        std::vector<Curve> pieces;
        double start = 0;
        for (const auto& [fraction, joint] : stops) {
            Curve piece = curve;
            piece.from = pieces.empty() ? curve.from : pieces.back().to;
            piece.to = joint;
            piece.startAngle += curve.sweep * start;
            piece.sweep *= fraction - start;
            pieces.push_back(piece);
            start = fraction;
        }
        return pieces;
    }

    void addCorner(Point corner) { joints_.push_back(corner); }

private:
    double tolerance_;
    std::vector<Point> joints_;
};

} // namespace

Polygon polygonOf(const Outline& outline) {
    Polygon polygon;
    for (const std::vector<int>& loop : outline.loops)
        for (const int c : loop)
            polygon.add(outline.curves[c]);
    return polygon;
}

CutOutline cutByRegions(const Outline& outline) {
    const double tolerance = 1e-5 * outline.box.diagonal();
    Cutter cutter(tolerance);
    std::vector<Curve> all = outline.curves;
    for (const auto& [id, curves] : outline.regions)
        all.insert(all.end(), curves.begin(), curves.end());
    const std::size_t own = outline.curves.size();
    for (std::size_t c = 0; c < all.size() && all.size() > own; ++c) {
        for (Point* end : {&all[c].from, &all[c].to}) {
            if (c < own)
                cutter.addCorner(*end);
            else
                *end = cutter.join(*end);
        }
    }
    for (std::size_t c = own; c < all.size(); ++c)
        for (std::size_t other = 0; other < c; ++other)
            for (const Point place : crossings(all[c], all[other], tolerance))
                cutter.join(place);

    CutOutline result;
    for (const Curve& curve : outline.curves)
        result.pieces.push_back(cutter.cut(curve));
    const Polygon plate = polygonOf(outline);
    for (std::size_t c = own; c < all.size(); ++c) {
        for (const Curve& piece : cutter.cut(all[c])) {
            const auto covers = [&](const Curve& earlier) { return cutter.liesOn(earlier, piece.at(0.5)); };
            if (plate.encloses(piece.at(0.5)) && std::none_of(all.data(), &all[c], covers))
                result.borders.push_back(piece);
        }
    }
    return result;
}

RegionFinder::RegionFinder(const Case& plate, const Outline& outline)
    : material_(plate.plateMaterial), thickness_(plate.thickness.value_or(1)) {
    for (const auto& [id, curves] : outline.regions) {
        if (!plate.regions.contains(id))
            continue;
        Polygon& polygon = regions_.emplace_back(plate.regions.at(id), Polygon()).second;
        for (const Curve& curve : curves)
            polygon.add(curve);
    }
    std::ranges::stable_sort(regions_, {}, [](const auto& region) { return region.second.box().diagonal(); });
}

std::string RegionFinder::materialAt(Point point) const {
    for (const auto& [region, polygon] : regions_)
        if (!region.material.empty() && polygon.encloses(point))
            return region.material;
    return material_;
}

double RegionFinder::thicknessAt(Point point) const {
    for (const auto& [region, polygon] : regions_)
        if (region.thickness && polygon.encloses(point))
            return *region.thickness;
    return thickness_;
}

} // namespace platecrack
