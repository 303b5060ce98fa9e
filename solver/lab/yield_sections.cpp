#include "solver/lab/yield_sections.h"

namespace platecrack {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

} // namespace

// F = −f(p) + q G(θ) is linear in q, so two values give its root.
double YieldSections::radius(double pressure, double lodeAngle) const {
    const double onAxis = surface_.evaluate({pressure, 0, 0}, pc_).value;
    if (!std::isfinite(onAxis))
        return 0;
    const Point away = towards(lodeAngle) * pc_;
    return -onAxis * pc_ / (surface_.evaluate({pressure, away.x, away.y}, pc_).value - onAxis);
}

/// Closer together at the tips, where the meridian is steep.
std::vector<double> YieldSections::pressures(int count) const {
    std::vector<double> all;
    for (int i = 0; i <= count; ++i)
        all.push_back(std::lerp(-surface_.cohesion(), pc_, (1 - std::cos(fullTurn / 2 * i / count)) / 2));
    return all;
}

std::vector<Point> YieldSections::meridian(double lodeAngle) const {
    std::vector<Point> points;
    for (const double pressure : pressures(120))
        points.push_back({pressure, radius(pressure, lodeAngle)});
    return points;
}

std::vector<Point> YieldSections::deviatoric(double pressure) const {
    std::vector<Point> points;
    for (int i = 0; i <= 180; ++i)
        points.push_back(perpendicular(towards(fullTurn * i / 180)) * radius(pressure, fullTurn * i / 180));
    return points;
}

std::vector<Point> YieldSections::planeStress() const {
    // The rays start in the middle of the locus, since the origin lies on it if c = 0.
    const double middle = -surface_.strength({-1, -1, 0}, pc_) / 2;
    std::vector<Point> points;
    for (int i = 0; i <= 240; ++i) {
        const auto along = [&](double reach) { return Point{middle, middle} + towards(fullTurn * i / 240) * reach; };
        double reach = 0;
        double step = 16 * (pc_ + surface_.cohesion());
        for (int halving = 0; halving < 40; ++halving, step /= 2)
            if (const Point at = along(reach + step); surface_.contains(StressPoint::of({at.x, at.y, 0}), pc_))
                reach += step;
        points.push_back(along(reach));
    }
    return points;
}

// σi = −p + ⅔ q cos(θ − 2πi/3)
std::vector<std::vector<Principal>> YieldSections::rings() const {
    std::vector<std::vector<Principal>> all;
    for (const double pressure : pressures(48)) {
        std::vector<Principal>& ring = all.emplace_back(72);
        for (std::size_t k = 0; k < ring.size(); ++k) {
            const double angle = fullTurn * double(k) / double(ring.size());
            const double q = radius(pressure, angle);
            for (int i = 0; i < 3; ++i)
                ring[k][i] = -pressure + 2 * q / 3 * std::cos(angle - fullTurn * i / 3);
        }
    }
    return all;
}

} // namespace platecrack
