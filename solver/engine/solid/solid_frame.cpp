#include "solver/engine/solid/solid_frame.h"

#include "solver/case/model/levels.h"
#include "solver/engine/mesh/starting_mesh.h"
#include "solver/engine/physics/not_converged.h"
#include "solver/engine/simulation/staggered_step.h"
#include "solver/engine/solid/elastic_solid.h"
#include "solver/support/parallel.h"

#include <Eigen/Dense>
#include <numeric>

namespace platecrack {
namespace {

/// What the band, the fixtures and the loads do to the uncracked elastic plate in the plane, taken in one step from
/// its mounting to the moment. Each is a place and a force in N.
std::vector<std::pair<Point, Point>> outerForcesOn(Case plate, const Outline& outline, const PlateHeat& heat,
                                                   double time, const std::stop_token& stop) {
    const auto acts = [](const auto& entry) {
        return !entry.second.isThermal() && entry.second.kind != Condition::Kind::Symmetry;
    };
    if (!plate.band && std::ranges::none_of(plate.conditions, acts))
        return {};
    plate.fracture.enabled = plate.plasticity.enabled = false;
    plate.mesh = {};
    plate.mesh.growth = 0.15;
    const MeshPointer mesh = startingMesh(plate, outline, stop);
    Observer nobody;
    StaggeredStep step(plate, outline, mesh, nobody, stop);
    State state = step.initialState();
    state.time = time;
    const std::vector<double> depths = levelDepths(plate);
    parallelFor(mesh->nodeCount(), [&](int node) {
        const std::vector<double> own =
            heat.temperatures(mesh->nodes[node], depths.empty() ? std::vector{0.0} : depths);
        const int count = state.points[mesh->corners(node).front() / 3].levels;
        state.temperature[node] = depths.empty() ? own.front() : 0;
        for (int level = 0; level < std::ssize(depths); ++level) {
            state.levelTemperature[node * depths.size() + level] = own[level];
            state.temperature[node] += own[level] * heightOfLevel(depths, level, count) / depths[count - 1];
        }
    });
    const std::vector<Point> nodal = step.outerForces(state);
    std::vector<std::pair<Point, Point>> forces;
    forces.reserve(nodal.size());
    for (int node = 0; node < mesh->nodeCount(); ++node)
        forces.emplace_back(mesh->nodes[node], nodal[node] * plate.thickness.value_or(1));
    return forces;
}

std::vector<double> shownDepthsOf(const Case& plate) {
    constexpr int evenLayers = 10;
    std::vector<double> depths = levelDepths(plate);
    for (int level = 0; level <= evenLayers && !isLayered(plate); ++level)
        depths.push_back(thicknessesOf(plate).back() * level / evenLayers);
    return depths;
}

/// Each quadratic triangle as four.
std::shared_ptr<const Triangulation> quartered(const PrismMesh& mesh) {
    const auto parts = std::make_shared<Triangulation>(Triangulation{mesh.points, {}});
    for (const auto& [a, b, c, bc, ca, ab] : mesh.trianglePoints)
        parts->triangles.insert(parts->triangles.end(), {{a, ab, ca}, {b, bc, ab}, {c, ca, bc}, {bc, ca, ab}});
    return parts;
}

using StressRow = Eigen::Matrix<double, 1, 6>;

/// At each point and depth, the mean of what the triangles round it give from their three places.
std::vector<StressRow> stressesAtPoints(const ElasticSolid& solid, const PrismMesh& mesh,
                                        const std::vector<double>& depths) {
    std::vector<std::vector<SolidTensor>> sampled(3 * mesh.trianglePoints.size());
    parallelFor(static_cast<int>(sampled.size()), [&](int i) { sampled[i] = solid.stresses(i / 3, i % 3, depths); });
    std::vector<StressRow> sums(mesh.points.size() * depths.size(), StressRow::Zero());
    std::vector<double> counts(sums.size());
    for (int t = 0; t < mesh.plan->triangleCount(); ++t) {
        for (std::size_t level = 0; level < depths.size(); ++level) {
            std::array<StressRow, 3> own;
            for (int place = 0; place < 3; ++place) {
                const auto [xx, yy, xy, zz, xz, yz] = sampled[3 * t + place][level];
                own[place] << xx, yy, xy, zz, xz, yz;
            }
            const StressRow mean = (own[0] + own[1] + own[2]) / 3;
            // Beside a boss, only the boss counts below the back of the plate.
            const double weight = depths[level] <= mesh.thicknessOf(t) ? 1 : 1e-9;
            for (int k = 0; k < 6; ++k) {
                const std::size_t i = mesh.trianglePoints[t][k] * depths.size() + level;
                sums[i] += weight * (mean + (own[k % 3] - mean) * (k < 3 ? 2 : -1));
                counts[i] += weight;
            }
        }
    }
    for (std::size_t i = 0; i < sums.size(); ++i)
        sums[i] /= counts[i];
    return sums;
}

double greatestPrincipal(const StressRow& s) {
    Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> solver;
    return solver
        .computeDirect(Eigen::Matrix3d{{s[0], s[2], s[4]}, {s[2], s[1], s[5]}, {s[4], s[5], s[3]}},
                       Eigen::EigenvaluesOnly)
        .eigenvalues()[2];
}

void addStresses(Frame& frame, const std::vector<StressRow>& stresses, const std::vector<double>& depths) {
    const std::size_t points = frame.mesh->nodes.size();
    for (int part = 0; part < 5; ++part) {
        const std::string& name = solidFields.at(part);
        std::vector<float>& plain = frame.fields[name] = std::vector<float>(points);
        for (std::size_t level = 0; level < depths.size(); ++level) {
            std::vector<float>& values = frame.fields[fieldAtDepth(name, depths[level])] = std::vector<float>(points);
            for (std::size_t point = 0; point < points; ++point) {
                const StressRow& stress = stresses[point * depths.size() + level];
                values[point] = static_cast<float>(part == 0 ? greatestPrincipal(stress) : stress[part - 1]);
                if (level == 0 || (name == "solid_stress_zz" && values[point] > plain[point]))
                    plain[point] = values[point];
            }
        }
    }
}

std::vector<float> warpOf(const ElasticSolid& solid, const PrismMesh& mesh, const std::vector<MirrorLine>& mirrors) {
    // The middles of a triangle's sides each stand for a third of its area.
    Eigen::Matrix3d moments = Eigen::Matrix3d::Zero();
    Eigen::Vector3d sums = Eigen::Vector3d::Zero();
    const Point origin = mesh.points.front();
    const auto termsAt = [origin](Point place) { return Eigen::Vector3d(1, place.x - origin.x, place.y - origin.y); };
    for (int corner = 0; corner < 3 * mesh.plan->triangleCount(); ++corner) {
        const int point = mesh.trianglePoints[corner / 3][3 + corner % 3];
        std::vector images{mesh.points[point]};
        for (const MirrorLine& mirror : mirrors)
            for (const Point image : std::vector(images))
                images.push_back(mirror.reflect(image));
        for (const Point image : images) {
            moments += mesh.plan->shape(corner / 3).area * termsAt(image) * termsAt(image).transpose();
            sums += mesh.plan->shape(corner / 3).area * termsAt(image) * solid.sinking(point);
        }
    }
    const Eigen::Vector3d plane = moments.ldlt().solve(sums);
    std::vector<float> warp(mesh.points.size());
    for (int point = 0; point < std::ssize(warp); ++point)
        warp[point] = static_cast<float>(plane.dot(termsAt(mesh.points[point])) - solid.sinking(point));
    return warp;
}

} // namespace

FramePointer solidFrame(const Case& plate, const Outline& outline, const FrameBlend& moment,
                        const std::stop_token& stop) {
    if (!plate.thickness)
        throw InputError("plate.thickness_mm",
                         Text::tr("The solid needs the plate's thickness. Enter it, and run again."));
    if (!plate.mechanics.enabled)
        throw InputError("mechanics.enabled",
                         Text::tr("The solid needs a run with stress. Switch that on, and run again."));
    Frame frame;
    for (const auto& [each, share] : moment)
        frame.time += share * each->time;
    const PlateHeat heat(moment);
    const PrismMesh mesh(plate, outline, stop);
    ElasticSolid solid(plate, outline, mesh, heat);
    try {
        solid.solve(outerForcesOn(plate, outline, heat, frame.time, stop), stop);
    } catch (const NotConverged& failure) {
        throw RunError(Text::tr("No equilibrium was found for the mounting of the solid, near %1. Try another moment.")
                           .with(describe(failure.place)));
    }
    frame.mesh = quartered(mesh);
    const std::vector<double> depths = shownDepthsOf(plate);
    addStresses(frame, stressesAtPoints(solid, mesh, depths), depths);
    frame.fields["warp"] = warpOf(solid, mesh, mirrorLines(plate, outline));
    return std::make_shared<const Frame>(std::move(frame));
}

} // namespace platecrack
