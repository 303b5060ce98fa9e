#include "solver/lab/specimen_case.h"

#include "solver/support/errors.h"

namespace platecrack {
namespace {

/// Bands across the ligament.
constexpr double usualBands = 20;
constexpr double mostBands = 100;
/// ℓ over ℓch, within the bound of either softening.
constexpr double mostLengthShare = 0.3;
/// Half of a roller's contact, over the height. A wider one would hinder the turning, and take work from the crack.
constexpr double hingeShare = 6e-4;

/// A corner of the right half, and the group of the edge that leads on from it.
struct Corner {
    Point place;
    std::string group{};
};

/// From the bottom of the axis round to its top.
std::vector<Corner> halfOfBeam(const TestSetup& setup) {
    const double pad = setup.height / 50;
    const double hinge = hingeShare * setup.height;
    const double support = setup.span / 2;
    const double end = support + setup.height / 5;
    std::vector<Corner> corners;
    if (isNotched(setup.kind))
        corners = {{{setup.notchWidth / 2, setup.notchDepth}}, {{setup.notchWidth / 2, 0}}};
    corners.insert(corners.end(),
                   {{{support - hinge, 0}, "supports"}, {{support + hinge, 0}}, {{end, 0}}, {{end, setup.height}}});
    if (const double load = setup.innerSpan / 2; load > 0)
        corners.insert(corners.end(), {{{load + hinge, setup.height}, "ram"}, {{load - hinge, setup.height}}});
    else
        corners.push_back({{pad, setup.height}, "ram"});
    return corners;
}

std::vector<Corner> halfOfBlock(const TestSetup& setup) {
    const double top = setup.height;
    const double wall = setup.grooveWidth / 2;
    const double hinge = std::min(hingeShare * top, setup.grooveDepth / 8);
    const double load = top - std::clamp(setup.loadDepth, 0.2 * setup.grooveDepth, 0.8 * setup.grooveDepth);
    return {{{top / 100, 0}},
            {{setup.span / 2, 0}},
            {{setup.span / 2, top}},
            {{wall, top}},
            {{wall, load + hinge}, "ram"},
            {{wall, load - hinge}},
            {{wall, top - setup.grooveDepth}},
            {{setup.notchWidth / 2, top - setup.grooveDepth}},
            {{setup.notchWidth / 2, top - setup.notchDepth}}};
}

void drawSpecimen(const TestSetup& setup, Case& specimen) {
    const bool isBlock = setup.kind == LabTest::WedgeSplitting;
    std::vector<Corner> corners = isBlock ? halfOfBlock(setup) : halfOfBeam(setup);
    for (auto i = std::ssize(corners) - 1; i >= 0; --i) {
        const std::string group = i == 0 ? (isBlock ? "supports" : "") : corners[i - 1].group;
        corners.push_back({{-corners[i].place.x, corners[i].place.y}, isBlock && group == "ram" ? "mirrored" : group});
    }
    const auto id = [&](char kind, std::size_t i) { return kind + std::to_string(i % corners.size()); };
    for (std::size_t i = 0; i < corners.size(); ++i) {
        specimen.sketch.points[id('p', i)] = corners[i].place;
        specimen.sketch.lines[id('e', i)] = {id('p', i), id('p', i + 1)};
        specimen.edgeGroups[corners[i].group].push_back(id('e', i));
    }
}

void holdSpecimen(const TestSetup& setup, const Table& travels, Case& specimen) {
    using enum Condition::Kind;
    specimen.conditions["supports"] = {Roller, "supports"};
    Condition& ram = specimen.conditions["ram"] = {Displacement, "ram"};
    if (setup.kind == LabTest::WedgeSplitting) {
        ram.x = TimeFunction(travels.scaled(0.5));
        (specimen.conditions["mirrored"] = {Displacement, "mirrored"}).x = TimeFunction(travels.scaled(-0.5));
    } else {
        if (setup.innerSpan == 0) // Two loads that held the bar would keep its top from shortening.
            ram.x = TimeFunction(0.0);
        ram.y = TimeFunction(travels.scaled(-1));
    }
}

/// The wedge opens the notch by this much for each mm that it sinks, and is pushed with as many times the splitting
/// force.
double wedgeRatio(const TestSetup& setup) {
    return 2 * std::tan(setup.wedgeAngle / 2 * radiansPerDegree);
}

} // namespace

CrackLaw crackLawOf(const Case& plate, double temperature) {
    const Material& material = plate.material();
    if (!(material.youngModulus.minimum() > 0))
        throw InputError({}, Text::tr("Enter Young's modulus first."));
    if (!(material.fractureEnergy.minimum() > 0))
        throw InputError({}, Text::tr("Enter the fracture energy first."));
    return {1e3 * material.youngModulus.at(temperature), material.poissonRatio,
            material.tensileStrength.at(temperature), 1e-3 * material.fractureEnergy.at(temperature),
            plate.fracture.softening};
}

double ligamentOf(const TestSetup& setup) {
    return setup.height - setup.notchDepth;
}

double leverageOf(const TestSetup& setup) {
    return setup.hasVerticalForce() ? wedgeRatio(setup) : 1;
}

double gearingOf(const TestSetup& setup) {
    return setup.hasVerticalTravel() ? wedgeRatio(setup) : 1;
}

double forcePerStress(const TestSetup& setup) {
    const double ligament = ligamentOf(setup);
    if (setup.kind != LabTest::WedgeSplitting)
        return 2 * setup.thickness * square(ligament) / (3 * (setup.span - setup.innerSpan));
    const double lever = setup.notchDepth - setup.loadDepth + ligament / 2;
    return leverageOf(setup) * setup.thickness * ligament / (1 + 6 * lever / ligament);
}

double leastIrwinLength(const TestSetup& setup) {
    return ligamentOf(setup) / (mostBands * mostLengthShare);
}

void checkSpecimen(const TestSetup& setup) {
    const auto need = [](bool holds, const Text& message) {
        if (!holds)
            throw InputError({}, message);
    };
    need(setup.notchDepth <= 0.85 * setup.height, Text::tr("The notch may be up to 85 % of the height deep."));
    need(setup.notchWidth <= ligamentOf(setup) / 2 && setup.notchWidth >= setup.notchDepth / 1000,
         Text::tr("The notch may be from a thousandth of its depth to half of the remaining height wide."));
    need(setup.innerSpan == 0 || (setup.innerSpan >= 0.05 * setup.span && setup.innerSpan <= 0.8 * setup.span),
         Text::tr("The inner span may be from 5 to 80 % of the span, or 0 for three-point bending."));
    need(setup.wedgeAngle > 0 || !(setup.hasVerticalForce() || setup.hasVerticalTravel()),
         Text::tr("A vertical force or travel needs the angle of the wedge."));
    if (setup.kind != LabTest::WedgeSplitting)
        return need(setup.span >= 1.5 * setup.height && setup.span <= 40 * setup.height,
                    Text::tr("The span may be from 1.5 to 40 times the height."));
    need(setup.span >= setup.height / 3 && setup.span <= 3 * setup.height,
         Text::tr("The width may be from a third to three times the height."));
    need(setup.grooveWidth >= 1.1 * setup.notchWidth && setup.grooveWidth <= 0.7 * setup.span,
         Text::tr("The groove must be wider than the notch, and at most 70 % of the width."));
    need(setup.loadDepth <= setup.grooveDepth && setup.grooveDepth <= 0.99 * setup.notchDepth,
         Text::tr("The force must act within the groove, and the notch must end below it. All depths count from the "
                  "top."));
}

Case specimenCase(const TestSetup& setup, const CrackLaw& law, const Table& travels, double meshFactor) {
    checkSpecimen(setup);
    if (law.irwinLength() < 0.999 * leastIrwinLength(setup))
        throw InputError({}, Text::tr("The material is too brittle for a specimen of this size to be simulated. Check "
                                      "the strength, the fracture energy and their units."));
    Case specimen;
    drawSpecimen(setup, specimen);
    holdSpecimen(setup, travels, specimen);
    Material& material = specimen.materials[specimen.plateMaterial = "tested"];
    material.youngModulus = Table(1e-3 * law.young);
    material.poissonRatio = law.poisson;
    material.tensileStrength = Table(law.strength);
    material.fractureEnergy = Table(1e3 * law.toughness);
    specimen.heat.enabled = specimen.plasticity.enabled = specimen.time.adaptive = false;
    specimen.fracture.model = DamageModel::Cohesive;
    specimen.fracture.softening = law.softening;
    const double ligament = ligamentOf(setup);
    const double length = std::min(ligament / usualBands, mostLengthShare * law.irwinLength());
    specimen.fracture.lengthScale = length;
    specimen.time.maxStep = specimen.time.firstStep = 1;
    specimen.time.end = travels.rows().back().x;
    const double bottom = setup.kind == LabTest::WedgeSplitting ? 0 : setup.notchDepth;
    specimen.mesh.maxSize = setup.height / 10;
    specimen.mesh.growth = 0.15;
    specimen.mesh.zones["ligament"] = {{0, bottom}, {0, bottom + ligament}, 2 * length, meshFactor * length};
    // Linear softening still bears much when the band is nearly broken, which the usual triangles let happen too soon.
    // A beam then falls up to a tenth of its peak below a sharp crack's curve, and a fit makes up for it in strength.
    if (law.softening == Softening::Linear)
        specimen.mesh.crackSize = 0.35;
    // Without a notch, damage first spreads along the bar. The peak comes late unless it has time to gather in one
    // crack.
    if (!isNotched(setup.kind))
        specimen.solver.damageTolerance = 3e-4;
    return specimen;
}

} // namespace platecrack
