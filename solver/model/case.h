// Everything that defines a run, as plain values with the expressions worked out.
#pragma once

#include "solver/model/condition.h"
#include "solver/model/material.h"
#include "solver/model/outline.h"
#include "solver/model/settings.h"
#include "solver/model/sketch.h"

namespace platecrack {

struct Case {
    std::string title;
    std::string notes;
    Parameters parameters;
    Sketch sketch;
    std::map<std::string, std::vector<std::string>> edgeGroups;
    std::map<std::string, Material> materials;
    std::string plateMaterial;
    std::map<std::string, Condition> conditions;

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

/// The indices of the outline's curves that a condition acts on.
std::vector<int> curvesUnder(const Condition& condition, const Case& plate, const Outline& outline);

struct MirrorLine {
    Point point;
    Point normal;
    Point reflect(Point other) const { return other - normal * (2 * dot(other - point, normal)); }
};

/// The distinct lines of the symmetry conditions.
std::vector<MirrorLine> mirrorLines(const Case& plate, const Outline& outline);

} // namespace platecrack
