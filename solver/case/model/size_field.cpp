#include "solver/case/model/size_field.h"

#include "solver/case/model/gate_motion.h"
#include "solver/support/errors.h"

#include <numbers>

namespace platecrack {
namespace {

constexpr double equilateralArea = std::numbers::sqrt3 / 4;
constexpr double layerGrowth = 0.3;

/// Roughly the difference of temperature, in K, that a condition can set up across one coarse triangle.
double shockOf(const Condition& condition, const Case& plate, double size) {
    const auto farthest = [&](const TimeFunction& function, double from) {
        const auto [low, high] = std::ranges::minmax(function.samples(condition.duration));
        return std::max(high - from, from - low);
    };
    const double start = plate.heat.initialTemperature;
    const double resistance = size * 1e-3 / plate.material().conductivity.at(start);
    if (condition.kind == Condition::Kind::HeatFlux)
        return farthest(condition.heatFlux, 0) * resistance;
    const double biot = farthest(condition.filmCoefficient, 0) * resistance;
    return farthest(condition.temperature, start) *
           (condition.kind == Condition::Kind::Convection ? biot / (1 + biot) : 1);
}

/// The curves whose thermal shock is at least a tenth of the greatest.
std::vector<int> heatedCurves(const Case& plate, const Outline& outline, double size) {
    std::vector<double> shocks(outline.curves.size());
    for (const auto& [id, condition] : plate.conditions) {
        if (!plate.heat.enabled || !condition.isThermal())
            continue;
        const double shock = shockOf(condition, plate, size);
        for (const int c : curvesUnder(condition, plate, outline))
            shocks[c] += shock;
    }
    if (plate.heat.enabled && plate.gate && plate.throttlingPath)
        for (const int c : curvesIn(plate.throttlingPath->bore, plate, outline))
            shocks[c] += std::abs(plate.gate->steelTemperature - plate.heat.initialTemperature);
    const double threshold = std::ranges::max(shocks) / 10;
    std::vector<int> heated;
    for (int c = 0; c < std::ssize(shocks); ++c)
        if (shocks[c] > threshold)
            heated.push_back(c);
    return heated;
}

/// A real refractory starts to break within a second of a shock, while the heated layer is still very thin. So the
/// cohesive model gets a skin of triangles as deep as the heat goes in a tenth of a second.
std::optional<double> layerSize(const Case& plate, double heatedSize) {
    if (!plate.cracks() || !plate.fracture.traits().usesStrength || plate.heat.steady || plate.mesh.heatedEdgeSize)
        return std::nullopt;
    const Material& material = plate.material();
    const double start = plate.heat.initialTemperature;
    const double diffusivity =
        1e6 * material.conductivity.at(start) / (material.density * material.specificHeat.at(start));
    return std::clamp(std::sqrt(0.1 * diffusivity), heatedSize / 4, heatedSize);
}

} // namespace

SizeField::SizeField(const Case& plate, const Outline& outline)
    : maxSize_(plate.mesh.maxSize.value_or(std::sqrt(outline.area) / 40)) {
    const double heatedSize = plate.mesh.heatedEdgeSize.value_or(maxSize_ / 3);
    const double growth = plate.mesh.growth;
    for (const int c : heatedCurves(plate, outline, maxSize_)) {
        sources_.push_back({outline.curves[c], 0, heatedSize, "mesh.heated_edge_size_mm", growth});
        if (const std::optional<double> layer = layerSize(plate, heatedSize))
            sources_.push_back({outline.curves[c], 0, *layer, "mesh.max_size_mm", std::max(growth, layerGrowth)});
    }
    // The heat of a wetted face goes into the depth, so in the plane it needs no skin.
    if (const std::optional<GateMotion> gate = GateMotion::of(plate, outline))
        if (const std::optional<SweptArea> wetted = gate->wettedArea())
            sources_.push_back({{{}, {}, wetted->from, wetted->to},
                                wetted->radius,
                                std::max(heatedSize, maxSize_ / 2),
                                "mesh.max_size_mm",
                                std::max(growth, layerGrowth)});
    for (const auto& [id, zone] : plate.mesh.zones)
        sources_.push_back(
            {{id, {}, zone.from, zone.to}, zone.radius, zone.size, "mesh.zones." + id + ".size_mm", growth});
    maxSize_ *= plate.mesh.sizeFactor;
    for (Source& source : sources_) {
        source.size *= plate.mesh.sizeFactor;
        source.growth *= plate.mesh.sizeFactor;
    }
    estimate(outline);
}

void SizeField::estimate(const Outline& outline) {
    estimate_ = outline.area / (equilateralArea * square(maxSize_));
    double largestShare = estimate_;
    std::string culprit = "mesh.max_size_mm";
    for (const Source& source : sources_) {
        if (source.size >= maxSize_)
            continue;
        // The triangles of the source's core, and ∫ dA / size² over the band in which they grow.
        const double length = source.curve.length();
        const double rim = source.curve.key.empty() ? 2 * (length + std::numbers::pi * source.radius) : length;
        const double core = source.radius * (2 * length + std::numbers::pi * source.radius) / square(source.size);
        const double band = rim / source.growth * (1 / source.size - 1 / maxSize_);
        const double share = std::min(core + band, outline.area / square(source.size)) / equilateralArea;
        estimate_ += share;
        if (share > largestShare) {
            largestShare = share;
            culprit = source.key;
        }
    }
    if (!(estimate_ <= mostTriangles))
        throw InputError(culprit, Text::tr("The mesh would have about %1 triangles, and the limit is %2. Use a "
                                           "larger size.")
                                      .with(std::round(estimate_), mostTriangles));
}

double SizeField::at(Point point) const {
    double size = maxSize_;
    for (const Source& source : sources_) {
        const double distance = norm(point - source.curve.project(point)) - source.radius;
        size = std::min(size, source.size + source.growth * std::max(0.0, distance));
    }
    return size;
}

} // namespace platecrack
