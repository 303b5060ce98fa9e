// The choices of model and the controls of a run. docs/case-file.md explains each one.
#pragma once

#include "solver/support/point.h"

#include <cstdint>
#include <map>
#include <optional>
#include <string>

namespace platecrack {

enum class Plane { Stress, Strain };
enum class FlowRule { BackwardEuler, Trapezoidal };
enum class DamageModel { At1, At2, Cohesive };
enum class Softening { Cornelissen, Linear };
enum class DrivingForceKind { Spectral, VolumetricDeviatoric, StarConvex, NoTension, PrincipalStress };
enum class Quality { Draft, Standard, Fine };
enum class LinearSolverKind { Frontal, Cholmod };

struct HeatSettings {
    bool enabled = true;
    bool steady = false;
    double initialTemperature = 20;
    std::optional<double> crackConductance{}; ///< W/(m² K). If it is absent, cracks do not hinder heat.
};

struct MechanicsSettings {
    bool enabled = true;
    Plane plane = Plane::Stress;
};

struct PlasticitySettings {
    bool enabled = true;
    FlowRule flowRule = FlowRule::BackwardEuler;
};

struct ScatterSettings {
    double amplitude = 0;         ///< J/m²
    double correlationLength = 5; ///< mm
    std::int64_t seed = 1;
};

struct FractureSettings {
    bool enabled = true;
    DamageModel model = DamageModel::At2;
    double lengthScale = 1; ///< ℓ, mm
    bool crackClosure = true;
    DrivingForceKind drivingForce = DrivingForceKind::Spectral;
    double starConvexGamma = 0;
    double principalStressZeta = 1;
    std::optional<double> criticalStress{}; ///< MPa; the AT2 strength if absent.
    ScatterSettings scatter{};
    Softening softening = Softening::Cornelissen;
    double strengthScatter = 0; ///< Its bound, as a share of the tensile strength.
    bool hasGivenLengthScale = true;

    bool isCohesive() const { return model == DamageModel::Cohesive; }
    /// Whether another seed gives another plate.
    bool hasScatter() const { return scatter.amplitude > 0 || (isCohesive() && strengthScatter > 0); }
};

/// Seconds throughout.
struct TimeSettings {
    double end = 1;
    double firstStep = 0.05;
    double maxStep = 2;
    double crackResolution = 0.25;
    bool adaptive = true;
    double temperatureError = 0.02; ///< K off a straight line in one step, averaged over the plate.
    bool storesAllSteps = false;
    /// The later cracks of a cohesive plate are timed to this share of the time since their phase began.
    double laterCrackShare = 0.04;
};

/// Smaller triangles within a radius of the segment between two points.
struct MeshZone {
    Point from;
    Point to;
    double radius = 0;
    double size = 0;
};

/// The limit on a mesh, from the start or after refinement.
constexpr int mostTriangles = 2'000'000;

/// Lengths in mm. An absent size follows from the size of the plate.
struct MeshSettings {
    std::optional<double> maxSize;
    std::optional<double> heatedEdgeSize;
    double growth = 0.05;
    double sizeFactor = 1; ///< On all sizes of the starting mesh.
    std::map<std::string, MeshZone> zones;
    bool adaptive = true;
    double crackSize = 0.5; ///< In multiples of ℓ.
};

struct SolverSettings {
    Quality quality = Quality::Standard;
    double damageTolerance = 0.005;
    double energyTolerance = 0.001;
    std::int64_t maxIterations = 5000;
    LinearSolverKind linearSolver = LinearSolverKind::Frontal;
};

} // namespace platecrack
