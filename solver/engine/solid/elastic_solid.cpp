#include "solver/engine/solid/elastic_solid.h"

#include "solver/case/model/borders.h"
#include "solver/support/errors.h"

#include <Eigen/CholmodSupport>
#include <Eigen/Dense>
#include <set>

namespace platecrack {
namespace {

/// Gauss's rule of four points through a layer, as (share of its height, weight).
constexpr std::array<Point, 4> throughLayer{{{0.0694318442, 0.1739274226},
                                             {0.3300094782, 0.3260725774},
                                             {0.6699905218, 0.3260725774},
                                             {0.9305681558, 0.1739274226}}};
constexpr int prismNodes = 18;
constexpr int prismSamples = 12;
/// Shares of the stiffness at a node: what keeps the solid from drifting, and what holds it on a line of symmetry.
constexpr double driftStiffness = 1e-11;
constexpr double mirrorStiffness = 1e4;
/// Of its modulus, for what has spalled.
constexpr double spalledStiffness = 1e-5;

std::vector<double> samplesThrough(const std::vector<double>& depths, int layers) {
    std::vector<double> samples;
    for (int layer = 0; layer < layers; ++layer)
        for (const auto [share, weight] : throughLayer)
            samples.push_back(std::lerp(depths[layer], depths[layer + 1], share));
    return samples;
}

/// At most, in the lower half. A node meets five levels of each point that shares a triangle with it.
std::vector<int> entriesInColumns(const PrismMesh& mesh) {
    std::vector<std::set<int>> later(mesh.points.size());
    for (const std::array<int, 6>& points : mesh.trianglePoints)
        for (const int point : points)
            std::ranges::copy_if(points, std::inserter(later[point], later[point].end()),
                                 [point](int other) { return other >= point; });
    std::vector<int> entries;
    for (std::size_t point = 0; point < later.size(); ++point)
        entries.resize(3L * mesh.firstNodes[point + 1], 3 * 5 * static_cast<int>(later[point].size()));
    return entries;
}

/// The cubic through the four points round x, where each is (x, y) and they are in order.
double cubicThrough(const std::vector<Point>& points, double x) {
    const auto above = std::ranges::upper_bound(points.begin() + 2, points.end() - 2, x, {}, &Point::x);
    double sum = 0;
    for (auto own = above - 2; own != above + 2; ++own) {
        double term = own->y;
        for (auto other = above - 2; other != above + 2; ++other)
            term *= other == own ? 1 : (x - other->x) / (own->x - other->x);
        sum += term;
    }
    return sum;
}

} // namespace

struct ElasticSolid::System {
    Eigen::SparseMatrix<double> matrix; ///< Its lower half.
    Eigen::VectorXd loads;
};

ElasticSolid::ElasticSolid(const Case& plate, const Outline& outline, const PrismMesh& mesh, const PlateHeat& heat)
    : plate_(plate), outline_(outline), mesh_(mesh), heat_(heat) {
    const RegionFinder regions(plate, outline);
    for (int t = 0; t < mesh.plan->triangleCount(); ++t)
        materials_.push_back(&plate.materials.at(regions.materialAt(mesh.plan->centre(t))));
}

Point ElasticSolid::placeOf(int triangle, int place) const {
    return (mesh_.plan->centre(triangle) + mesh_.points[mesh_.trianglePoints[triangle][place]]) * 0.5;
}

bool ElasticSolid::hasSpalled(int triangle, int place) const {
    return heat_.hasSpalled(placeOf(triangle, place));
}

std::vector<ElasticSolid::Matter> ElasticSolid::matterAt(int triangle, int place,
                                                         const std::vector<double>& depths) const {
    const Material& material = *materials_[triangle];
    const double share = hasSpalled(triangle, place) ? spalledStiffness : 1;
    std::vector<Matter> matter;
    for (const double temperature : heat_.temperatures(placeOf(triangle, place), depths))
        matter.push_back({1e3 * share * material.youngModulus.at(temperature), material.thermalStrain(temperature)});
    return matter;
}

// With H = ∫ E ∂i Na ∂j Nb, the stiffness between nodes a and b is λ Hij + μ Hji + μ δij Hkk.
void ElasticSolid::addColumn(int triangle, System& system) const {
    const Mesh::Shape& linear = mesh_.plan->shape(triangle);
    const int layers = mesh_.layerCounts[triangle];
    const double nu = materials_[triangle]->poissonRatio;
    const double shear = 0.5 / (1 + nu);
    const double lame = 2 * shear * nu / (1 - 2 * nu);
    std::array<std::vector<Matter>, 3> matter;
    for (int place = 0; place < 3; ++place)
        matter[place] = matterAt(triangle, place, samplesThrough(mesh_.depths, layers));
    for (int layer = 0; layer < layers; ++layer) {
        const double height = mesh_.depths[layer + 1] - mesh_.depths[layer];
        Eigen::MatrixXd gradients(3 * prismNodes, prismSamples);
        Eigen::VectorXd weights(prismSamples);
        Eigen::VectorXd swellings(prismSamples);
        for (int sample = 0; sample < prismSamples; ++sample) {
            const QuadraticShape shape(linear, gaussPlaces[sample / 4]);
            const auto [share, weight] = throughLayer[sample % 4];
            const auto [young, swelling] = matter[sample / 4][4 * layer + sample % 4];
            weights[sample] = young * weight * height * linear.area / 3;
            swellings[sample] = swelling * weights[sample] / (1 - 2 * nu);
            for (int a = 0; a < prismNodes; ++a) {
                const Point inPlane = shape.gradients[a / 3] * layerShape(share)[a % 3];
                gradients.col(sample).segment<3>(3L * a) << inPlane.x, inPlane.y,
                    shape.values[a / 3] * layerSlopes(share)[a % 3] / height;
            }
        }
        const Eigen::MatrixXd products = gradients * weights.asDiagonal() * gradients.transpose();
        const Eigen::VectorXd loads = gradients * swellings;
        const auto first = [&](int a) {
            return 3 * mesh_.nodeAt(mesh_.trianglePoints[triangle][a / 3], 2 * layer + a % 3);
        };
        for (int b = 0; b < prismNodes; ++b) {
            system.loads.segment<3>(first(b)) += loads.segment<3>(3L * b);
            for (int a = 0; a < prismNodes; ++a) {
                if (first(a) < first(b))
                    continue;
                const Eigen::Matrix3d h = products.block<3, 3>(3L * a, 3L * b);
                const Eigen::Matrix3d block =
                    lame * h + shear * (h.transpose() + h.trace() * Eigen::Matrix3d::Identity());
                for (int j = 0; j < 3; ++j)
                    for (int i = a == b ? j : 0; i < 3; ++i)
                        system.matrix.coeffRef(first(a) + i, first(b) + j) += block(i, j);
            }
        }
    }
}

/// The fixtures are as high as the plate, without its boss.
void ElasticSolid::addForce(Point force, const Location& location, System& system) const {
    const QuadraticShape shape(mesh_.plan->shape(location.triangle), location.weights);
    const double height = std::min(mesh_.thicknessOf(location.triangle), plate_.thickness.value_or(infinity));
    for (int layer = 0; mesh_.depths[layer] < height; ++layer) {
        for (int a = 0; a < prismNodes; ++a) {
            const double share = shape.values[a / 3] * (a % 3 == 1 ? 4 : 1) / 6 *
                                 (mesh_.depths[layer + 1] - mesh_.depths[layer]) / height;
            const int node = mesh_.nodeAt(mesh_.trianglePoints[location.triangle][a / 3], 2 * layer + a % 3);
            system.loads.segment<2>(3L * node) += Eigen::Vector2d(force.x, force.y) * share;
        }
    }
}

void ElasticSolid::addMirrors(System& system) const {
    const std::vector<int> mirrored = symmetryCurves(plate_, outline_);
    const Eigen::VectorXd diagonal = system.matrix.diagonal();
    for (int corner = 0; corner < 3 * mesh_.plan->triangleCount(); ++corner) {
        const int t = corner / 3;
        const int other = mesh_.plan->neighbours[t][corner % 3];
        if (other >= 0 || std::ranges::count(mirrored, Topology::boundarySide(other)) == 0)
            continue;
        for (const int k : {(corner + 1) % 3, (corner + 2) % 3, 3 + corner % 3}) {
            const int point = mesh_.trianglePoints[t][k];
            const Point normal = outline_.curves[Topology::boundarySide(other)].normal(mesh_.points[point]);
            for (int x = 3 * mesh_.firstNodes[point]; x < 3 * mesh_.firstNodes[point + 1]; x += 3) {
                const double stiffness = mirrorStiffness * diagonal[x];
                system.matrix.coeffRef(x, x) += stiffness * normal.x * normal.x;
                system.matrix.coeffRef(x + 1, x) += stiffness * normal.x * normal.y;
                system.matrix.coeffRef(x + 1, x + 1) += stiffness * normal.y * normal.y;
            }
        }
    }
    system.matrix.diagonal() += driftStiffness * diagonal;
}

void ElasticSolid::solve(const std::vector<std::pair<Point, Point>>& forces, const std::stop_token& stop) {
    const int unknowns = 3 * mesh_.nodeCount();
    System system{{unknowns, unknowns}, Eigen::VectorXd::Zero(unknowns)};
    system.matrix.reserve(entriesInColumns(mesh_));
    for (int t = 0; t < mesh_.plan->triangleCount(); ++t) {
        throwIfStopped(stop);
        addColumn(t, system);
    }
    system.matrix.makeCompressed();
    const TriangleFinder finder(*mesh_.plan);
    for (const auto& [place, force] : forces)
        addForce(force, finder.locate(place), system);
    addMirrors(system);
    Eigen::CholmodSupernodalLLT<Eigen::SparseMatrix<double>, Eigen::Lower> factor;
    factor.cholmod().print = 0;
    factor.compute(system.matrix);
    throwIfStopped(stop);
    if (factor.info() != Eigen::Success)
        throw RunError(Text::tr("The solid could not be solved. Close other programs to free memory, and try again."));
    const Eigen::VectorXd solution = factor.solve(system.loads);
    displacement_.assign(solution.begin(), solution.end());
}

SolidTensor ElasticSolid::strainAt(int triangle, const QuadraticShape& shape, double depth) const {
    const auto bottom = std::lower_bound(&mesh_.depths[1], &mesh_.depths[mesh_.layerCounts[triangle]], depth);
    const int layer = static_cast<int>(bottom - &mesh_.depths[1]);
    const double height = *bottom - mesh_.depths[layer];
    const double share = (depth - mesh_.depths[layer]) / height;
    SolidTensor strain;
    for (int a = 0; a < prismNodes; ++a) {
        const double* u = &displacement_[3L * mesh_.nodeAt(mesh_.trianglePoints[triangle][a / 3], 2 * layer + a % 3)];
        const auto [x, y] = shape.gradients[a / 3] * layerShape(share)[a % 3];
        const double z = shape.values[a / 3] * layerSlopes(share)[a % 3] / height;
        strain = {strain.xx + x * u[0],
                  strain.yy + y * u[1],
                  strain.xy + (y * u[0] + x * u[1]) / 2,
                  strain.zz + z * u[2],
                  strain.xz + (z * u[0] + x * u[2]) / 2,
                  strain.yz + (z * u[1] + y * u[2]) / 2};
    }
    return strain;
}

// A layer's strain across the thickness is linear, and cannot follow a steep temperature. So the three stresses on the
// planes of the plate are taken where they are most exact: as the linear part in each layer, at Gauss's two points,
// and as zero on the faces. The stresses within those planes then follow from each depth's own temperature.
std::vector<SolidTensor> ElasticSolid::stresses(int triangle, int place, std::vector<double> depths) const {
    const QuadraticShape shape(mesh_.plan->shape(triangle), gaussPlaces[place]);
    const double nu = materials_[triangle]->poissonRatio;
    const double back = mesh_.thicknessOf(triangle);
    const std::vector<double> samples = samplesThrough(mesh_.depths, mesh_.layerCounts[triangle]);
    const std::vector<Matter> sampled = matterAt(triangle, place, samples);
    std::array<std::vector<Point>, 3> across;
    across.fill({{0, 0}});
    for (int layer = 0; layer < mesh_.layerCounts[triangle]; ++layer) {
        const double offset = 0.5 / std::numbers::sqrt3;
        for (std::vector<Point>& points : across)
            for (const double share : {0.5 - offset, 0.5 + offset})
                points.push_back({std::lerp(mesh_.depths[layer], mesh_.depths[layer + 1], share), 0});
        for (int i = 0; i < 4; ++i) {
            const auto [young, swelling] = sampled[4 * layer + i];
            const SolidTensor e = strainAt(triangle, shape, samples[4 * layer + i]);
            const std::array values{((1 - nu) * e.zz + nu * (e.xx + e.yy) - (1 + nu) * swelling) / (1 - 2 * nu), e.xz,
                                    e.yz};
            const auto [share, weight] = throughLayer[i];
            for (int k = 0; k < 3; ++k)
                for (const int end : {0, 1})
                    across[k].rbegin()[end].y += young / (1 + nu) * values[k] * weight *
                                                 (1 + 12 * (share - 0.5) * (end == 0 ? offset : -offset));
        }
    }
    for (std::vector<Point>& points : across)
        points.push_back({back, 0});
    for (double& depth : depths)
        depth = std::min(depth, back);
    const std::vector<Matter> matter = matterAt(triangle, place, depths);
    std::vector<SolidTensor> found;
    for (std::size_t i = 0; i < depths.size(); ++i) {
        const SolidTensor e = strainAt(triangle, shape, depths[i]);
        const auto [young, swelling] = matter[i];
        const double zz = cubicThrough(across[0], depths[i]);
        const auto normal = [&, modulus = young, free = swelling](double own, double other) {
            return modulus * (own + nu * other - (1 + nu) * free) / (1 - square(nu)) + nu / (1 - nu) * zz;
        };
        found.push_back({normal(e.xx, e.yy), normal(e.yy, e.xx), young * e.xy / (1 + nu), zz,
                         cubicThrough(across[1], depths[i]), cubicThrough(across[2], depths[i])});
    }
    return found;
}

} // namespace platecrack
