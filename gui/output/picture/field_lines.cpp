#include "gui/output/picture/field_lines.h"

namespace platecrack {
namespace {

using PixelCorners = std::array<QPointF, 3>;

/// Calls visit(nodes, corners, bounds) for each triangle of one image that is in sight.
template <class Visit>
void forTrianglesInSight(const Triangulation& mesh, const Placement& placement, const Projection& view,
                         const Visit& visit) {
    const QPolygonF pixels = view.trace(placement.place(mesh.nodes));
    const Box sheet{{0, 0}, {view.size.width(), view.size.height()}};
    for (const Triangle& nodes : mesh.triangles) {
        const PixelCorners corners{pixels[nodes[0]], pixels[nodes[1]], pixels[nodes[2]]};
        Box bounds;
        for (const QPointF corner : corners)
            bounds.include({corner.x(), corner.y()});
        if (sheet.comesWithin(0, bounds))
            visit(nodes, corners, bounds);
    }
}

std::optional<std::array<double, 3>> weightsAt(QPointF at, const PixelCorners& corners) {
    std::array<double, 3> weights{};
    for (int k = 0; k < 3; ++k) {
        const QPointF a = corners[(k + 1) % 3] - at;
        const QPointF b = corners[(k + 2) % 3] - at;
        weights[k] = a.x() * b.y() - a.y() * b.x();
    }
    const double sum = weights[0] + weights[1] + weights[2];
    for (double& weight : weights)
        if (!((weight /= sum) >= 0))
            return std::nullopt;
    return weights;
}

struct StressArm {
    QPointF at;
    QPointF way;
    double stress;
};

std::vector<StressArm> armsOn(const Frame& frame, const Placement& placement, const Projection& view, double spacing) {
    const std::array components{&frame.fields.at("stress_xx"), &frame.fields.at("stress_yy"),
                                &frame.fields.at("stress_xy")};
    std::vector<StressArm> arms;
    const auto addCross = [&](QPointF at, const Triangle& nodes, const std::array<double, 3>& weights) {
        std::array<double, 3> stress{};
        for (int i = 0; i < 3; ++i)
            for (int k = 0; k < 3; ++k)
                stress[i] += weights[k] * (*components[i])[nodes[k]];
        const Point deviator{(stress[0] - stress[1]) / 2, stress[2]};
        const Point way = placement.turn(towards(std::atan2(deviator.y, deviator.x) / 2));
        const double mean = (stress[0] + stress[1]) / 2;
        if (!std::isfinite(mean + norm(deviator)))
            return;
        arms.push_back({at, onScreen(way), mean + norm(deviator)});
        arms.push_back({at, onScreen(perpendicular(way)), mean - norm(deviator)});
    };
    const auto cell = [&](double pixel, double size) {
        return static_cast<int>(std::ceil((std::clamp(pixel, 0.0, size) - size / 2) / spacing - 0.5));
    };
    const QSizeF size = view.size;
    forTrianglesInSight(*frame.mesh, placement, view, [&](const Triangle& nodes, const PixelCorners& corners, Box box) {
        for (int row = cell(box.low.y, size.height()); row < cell(box.high.y, size.height()); ++row) {
            for (int column = cell(box.low.x, size.width()); column < cell(box.high.x, size.width()); ++column) {
                const QPointF at(size.width() / 2 + (column + 0.5) * spacing,
                                 size.height() / 2 + (row + 0.5) * spacing);
                if (const auto weights = weightsAt(at, corners))
                    addCross(at, nodes, *weights);
            }
        }
    });
    return arms;
}

} // namespace

QList<QLineF> meshLines(const FieldScene& scene, const Projection& view) {
    QList<QLineF> lines;
    const auto add = [&](const Triangle& nodes, const PixelCorners& corners, const Box& bounds) {
        // The neighbour draws a side that runs the other way. Triangles within a pixel would only hide the colours.
        for (int k = 0; k < 3 && bounds.diagonal() > 2; ++k)
            if (nodes[k] < nodes[(k + 1) % 3])
                lines.emplace_back(corners[k], corners[(k + 1) % 3]);
    };
    for (const Placement& placement : scene.shape->placements)
        forTrianglesInSight(*scene.frame->mesh, placement, view, add);
    return lines;
}

std::map<double, QList<QLineF>> isothermLines(const FieldScene& scene, const Projection& view) {
    std::map<double, QList<QLineF>> levels;
    if (!scene.shows("temperature"))
        return levels;
    const std::vector<float>& temperature = scene.frame->fields.at("temperature");
    const auto add = [&](const Triangle& nodes, const PixelCorners& corners, const Box& /*bounds*/) {
        std::array<double, 3> steps{};
        // The small shift keeps a plate that is still at a round temperature from showing its rounding errors.
        for (int k = 0; k < 3; ++k)
            steps[k] = temperature[nodes[k]] / scene.isothermStep - 1e-3;
        const double first = std::ceil(std::min({steps[0], steps[1], steps[2]}));
        constexpr int mostInOneTriangle = 20;
        for (int i = 0; i < mostInOneTriangle && first + i < std::max({steps[0], steps[1], steps[2]}); ++i) {
            QPolygonF ends;
            for (int k = 0; k < 3; ++k) {
                const double from = steps[k] - (first + i);
                const double to = steps[(k + 1) % 3] - (first + i);
                if ((from > 0) != (to > 0))
                    ends << corners[k] + (corners[(k + 1) % 3] - corners[k]) * (from / (from - to));
            }
            if (ends.size() == 2)
                levels[(first + i) * scene.isothermStep].emplace_back(ends[0], ends[1]);
        }
    };
    for (const Placement& placement : scene.shape->placements)
        forTrianglesInSight(*scene.frame->mesh, placement, view, add);
    return levels;
}

PrincipalCrosses principalCrosses(const FieldScene& scene, const Projection& view) {
    constexpr double spacing = 20;
    std::vector<StressArm> arms;
    for (const Placement& placement : scene.shape->placements)
        if (scene.shows("stress_xx"))
            std::ranges::move(armsOn(*scene.frame, placement, view, spacing), std::back_inserter(arms));
    if (arms.empty())
        return {};
    // A few arms at the bore are far greater than the rest, so the ninth tenth sets the scale.
    const auto reference = arms.begin() + std::ssize(arms) * 9 / 10;
    std::ranges::nth_element(arms, reference, {}, [](const StressArm& arm) { return std::abs(arm.stress); });
    const double full = std::max(std::abs(reference->stress), 1e-3);
    PrincipalCrosses crosses;
    for (const StressArm& arm : arms)
        if (const double reach = 0.42 * spacing * std::sqrt(std::min(std::abs(arm.stress) / full, 1.0)); reach > 1.5)
            (arm.stress > 0 ? crosses.tension : crosses.compression)
                .emplace_back(arm.at - arm.way * reach, arm.at + arm.way * reach);
    return crosses;
}

} // namespace platecrack
