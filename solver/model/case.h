// Everything that defines a run, as plain values with the expressions worked out.
#pragma once

#include "solver/model/condition.h"
#include "solver/model/material.h"
#include "solver/model/outline.h"
#include "solver/model/settings.h"
#include "solver/model/sketch.h"

namespace platecrack {

/// The area that the bore sweeps as the gate slides, which cracks should stay out of.
struct ThrottlingPath {
    std::string bore; ///< The name of an edge group.
    double directionDegrees = 0;
    double stroke = 0; ///< mm
};

struct Case {
    std::string title;
    std::string notes;
    Parameters parameters;
    Sketch sketch;
    EdgeGroups edgeGroups;
    std::map<std::string, Material> materials;
    std::string plateMaterial;
    std::map<std::string, Condition> conditions;
    std::optional<ThrottlingPath> throttlingPath;

    HeatSettings heat;
    MechanicsSettings mechanics;
    PlasticitySettings plasticity;
    FractureSettings fracture;
    TimeSettings time;
    MeshSettings mesh;
    SolverSettings solver;

    const Material& material() const { return materials.at(plateMaterial); }
    bool flows() const { return mechanics.enabled && plasticity.enabled; }
    bool cracks() const { return mechanics.enabled && fracture.enabled; }
};

/// The indices of the outline's curves in a group, in rising order. None if there is no such group.
std::vector<int> curvesIn(const std::string& group, const Case& plate, const Outline& outline);
/// The same for the group that a condition acts on.
std::vector<int> curvesUnder(const Condition& condition, const Case& plate, const Outline& outline);

struct MirrorLine {
    Point point;
    Point normal;
    Point reflect(Point other) const { return other - normal * (2 * dot(other - point, normal)); }
};

/// The distinct lines of the symmetry conditions.
std::vector<MirrorLine> mirrorLines(const Case& plate, const Outline& outline);

} // namespace platecrack
