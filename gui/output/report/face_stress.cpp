#include "gui/output/report/face_stress.h"

#include "solver/engine/simulation/depth_fields.h"

namespace platecrack {

double tellingTime(const ViewedRun& run) {
    constexpr double minute = 60;
    const PlateShape& shape = *run.shape();
    double last = 0;
    for (const FrameEntry& frame : run.summary.frames) {
        if (!shape.gate || !shape.path)
            break;
        const GateStand stand = shape.gate->at(frame.time);
        if (stand.faceFilm > 0 && norm(stand.centre - shape.path->from) + stand.radius > 1.01 * shape.path->radius)
            return std::min(last + minute, run.summary.endTime);
        last = frame.time;
    }
    return std::min(minute, run.summary.endTime);
}

std::optional<FaceStress> faceStressIn(const Frame& solid, const PlateShape& shape) {
    if (!shape.path || shape.path->to == shape.path->from)
        return std::nullopt;
    const Point along = unit(shape.path->to - shape.path->from);
    const std::array profiles{DepthProfile(solid, "solid_stress_xx"), DepthProfile(solid, "solid_stress_yy"),
                              DepthProfile(solid, "solid_stress_xy")};
    const TriangleFinder finder(*solid.mesh);
    const auto stressAt = [&](const Location& location, double depth) {
        double sum = 0;
        for (int k = 0; k < 3; ++k) {
            const int node = solid.mesh->triangles[location.triangle][k];
            sum += location.weights[k] * (square(along.y) * profiles[0].linearAt(node, depth) +
                                          square(along.x) * profiles[1].linearAt(node, depth) -
                                          2 * along.x * along.y * profiles[2].linearAt(node, depth));
        }
        return sum;
    };
    constexpr int parts = 100;
    const Point start = shape.path->from + along * shape.path->radius;
    std::optional<FaceStress> greatest;
    for (int i = 1; i <= parts; ++i) {
        const Point place = start + (shape.path->to - shape.path->from) * (1.0 * i / parts);
        const Location location = finder.locate(place);
        if (std::ranges::min(location.weights) < -0.01 || (greatest && stressAt(location, 0) <= greatest->onFace))
            continue;
        greatest = {place, stressAt(location, 0)};
        for (int part = 0; part < parts; ++part)
            greatest->mean += stressAt(location, shape.regions.thicknessAt(place) * (part + 0.5) / parts) / parts;
    }
    return greatest && greatest->onFace > 0 ? greatest : std::nullopt;
}

} // namespace platecrack
