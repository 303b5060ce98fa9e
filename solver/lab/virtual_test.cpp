#include "solver/lab/virtual_test.h"

#include "solver/lab/softening_curve.h"
#include "solver/lab/strengths.h"
#include "solver/lab/uniform_bar.h"
#include "solver/lab/yield_parameters.h"
#include "solver/support/errors.h"

#include <functional>

namespace platecrack {
namespace {

constexpr int stepsOfTest = 500;

struct Loading {
    double time;
    double strain;
    double temperature;
    double x;
};

/// For a share of the test from 0 to 1.
using LoadingPath = std::function<Loading(double)>;

bool pulls(const TestSetup& test) {
    return test.kind == LabTest::Tension || test.kind == LabTest::Shear;
}

bool opensCohesiveCrack(const Case& plate, const TestSetup& test) {
    return pulls(test) && plate.cracks() && plate.fracture.traits().usesStrength;
}

void requireInput(const Case& plate, const TestSetup& test) {
    const auto need = [](bool given, const Text& message) {
        if (!given)
            throw InputError({}, message);
    };
    need(plate.materials.contains(plate.plateMaterial) && plate.material().youngModulus.minimum() > 0,
         Text::tr("Enter Young's modulus first."));
    const Material& material = plate.material();
    need(!plate.cracks() || material.fractureEnergy.minimum() > 0, Text::tr("Enter the fracture energy first."));
    need(!opensCohesiveCrack(plate, test) || material.tensileStrength.minimum() > 0,
         Text::tr("Enter the tensile strength first."));
    need(!plate.flows() || pulls(test) ||
             (hasYieldSurface(material) && material.fluidity > 0 && material.referencePressure > 0),
         Text::tr("Enter pc, the yield surface and the viscosity first."));
    const bool heats = test.kind == LabTest::RestrainedHeating;
    need(!heats || !material.thermalExpansion.rows().empty(), Text::tr("Enter the thermal expansion first."));
    need(!heats || test.temperature > material.stressFreeTemperature,
         Text::tr("Heat to more than the stress-free temperature, %1 °C.").with(material.stressFreeTemperature));
    need(test.rate > 0 && (test.strain > 0 || test.kind != LabTest::Relaxation) && test.hold > 0 && test.gauge > 0,
         Text::tr("The rate, strain and time must be above zero."));
}

/// It ends early where the plastic strain reaches `mostFlow`.
VirtualCurve follow(const UniformBar& bar, UniformBar::State& state, const LoadingPath& path, double sign,
                    double mostFlow = infinity) {
    VirtualCurve curve{{{path(0).x, sign * state.stress}}, {}, {}};
    for (int step = 0; step < stepsOfTest; ++step) {
        const auto loadAt = [&](double part) { return path((step + part) / stepsOfTest); };
        const auto advanced = [&](double part) {
            const Loading load = loadAt(part);
            return bar.advance(state, load.strain, load.temperature, load.time - loadAt(0).time);
        };
        const UniformBar::State next = advanced(1);
        if (state.accumulated == 0 && next.accumulated > 0) {
            double elastic = 0;
            for (int halving = 1; halving <= 30; ++halving)
                if (const double part = elastic + std::ldexp(1, -halving); advanced(part).accumulated == 0)
                    elastic = part;
            curve.firstYield = Point{loadAt(elastic).x, sign * advanced(elastic).stress};
        }
        const Point reached{loadAt(1).x, sign * next.stress};
        if (next.accumulated >= mostFlow) {
            const double share = (mostFlow - state.accumulated) / (next.accumulated - state.accumulated);
            curve.points.push_back(curve.points.back() + (reached - curve.points.back()) * share);
            break;
        }
        state = next;
        curve.points.push_back(reached);
    }
    curve.peak = *std::ranges::max_element(curve.points, {}, &Point::y);
    return curve;
}

/// The bar is elastic but for one crack, whose opening adds to the length of the gauge.
VirtualCurve pullApart(const Case& plate, const TestSetup& test) {
    const Material& material = plate.material();
    const double young = 1e3 * material.youngModulus.at(test.temperature);
    const double strength = material.tensileStrength.at(test.temperature);
    const double unitOpening = 1e-3 * material.fractureEnergy.at(test.temperature) / strength;
    VirtualCurve curve{{{0, 0}}, {}, {}};
    const double end = test.strain > 0 ? double{test.strain} : infinity;
    double area = 0;
    for (const Point state : softeningCurve(plate.fracture.softening)) {
        const Point last = curve.points.back();
        const Point next{100 * (state.y * strength / young + state.x * unitOpening / test.gauge), state.y * strength};
        if (next.x > end) {
            curve.points.push_back(last + (next - last) * ((end - last.x) / (next.x - last.x)));
            break;
        }
        curve.points.push_back(next);
        curve.snapsBack = curve.snapsBack || next.x < last.x;
        area += (next.x - last.x) / 100 * (next.y + last.y) / 2;
        if (next.y == 0) {
            curve.workToBreak = 1e3 * area * test.gauge;
            curve.finalOpening = state.x * unitOpening;
            curve.points.push_back({std::max(test.strain, next.x), 0});
        }
    }
    curve.peak = *std::ranges::max_element(curve.points, {}, &Point::y);
    return curve;
}

/// Shear is a tension and a compression at right angles, and the tension starts a crack.
VirtualCurve shearApart(const Case& plate, const TestSetup& test) {
    const Material& material = plate.material();
    const double strength = material.tensileStrength.at(test.temperature);
    Point peak{0.1 * strength * (1 + material.poissonRatio) / material.youngModulus.at(test.temperature), strength};
    if (test.strain > 0 && test.strain < peak.x)
        peak = peak * (test.strain / peak.x);
    return {{{0, 0}, peak}, {}, peak};
}

/// In %: well past the strain at which the bar breaks, or has flowed enough.
double strainPastStrength(const Case& plate, const TestSetup& test) {
    const Material& material = plate.material();
    const double percentPerStress = 0.1 / material.youngModulus.at(test.temperature);
    const double breaking = percentPerStress * crackingStrength(material, plate.fracture, test.temperature).value_or(0);
    if (pulls(test) || !plate.flows())
        return plate.cracks() && breaking > 0 ? (pulls(test) ? 5 : 20) * breaking : 1;
    return 2 * percentPerStress * crushingPressureAt(material, {test.temperature, flowAtStrength}) +
           200 * flowAtStrength;
}

/// The load goes on at once. In each step the strain is then found at which the bar still bears it.
VirtualCurve creep(const UniformBar& bar, const TestSetup& test, double freeStrain) {
    constexpr int steps = 100;
    constexpr double mostStrain = 0.1;
    UniformBar::State state;
    double strain = 0;
    const auto bear = [&](double duration) {
        const auto advanced = [&](double to) {
            return bar.advance(state, freeStrain - to, test.temperature, duration);
        };
        double more = 1e-6;
        for (; - advanced(strain + more).stress < test.stress; more *= 2)
            if (strain + more > mostStrain)
                return false;
        for (int halving = 0; halving < 20; ++halving)
            if (more /= 2; - advanced(strain + more).stress < test.stress)
                strain += more;
        state = advanced(strain);
        return true;
    };
    if (!bear(0))
        throw RunError(Text::tr("The bar breaks under this stress. Try a lower one."));
    const double loaded = strain;
    VirtualCurve curve{{{0, 0}}, {}, {}};
    for (int step = 1; step <= steps; ++step) {
        const double time = test.hold * std::pow(double(step) / steps, 3);
        if (!bear(time - curve.points.back().x))
            break;
        curve.points.push_back({time, state.accumulated > 0 ? 100 * (strain - loaded) : 0});
    }
    curve.peak = curve.points.back();
    return curve;
}

} // namespace

Case caseOfMaterial(const Case& plate, Material material) {
    Case lab;
    lab.plateMaterial = "tested";
    lab.materials[lab.plateMaterial] = std::move(material);
    lab.parameters = plate.parameters;
    lab.heat = plate.heat;
    lab.mechanics = plate.mechanics;
    lab.plasticity = plate.plasticity;
    lab.fracture = plate.fracture;
    lab.time = plate.time;
    return lab;
}

VirtualCurve runVirtualTest(const Case& plate, const TestSetup& test) {
    requireInput(plate, test);
    if (opensCohesiveCrack(plate, test))
        return test.kind == LabTest::Shear ? shearApart(plate, test) : pullApart(plate, test);
    using enum UniformBar::Sides;
    const UniformBar bar(plate, test.kind == LabTest::Biaxial ? Equal : test.kind == LabTest::Shear ? Opposite : Free);
    UniformBar::State state;
    const double stressFree = plate.material().stressFreeTemperature;
    const double rise = test.temperature - stressFree;
    if (test.kind == LabTest::RestrainedHeating) {
        const auto heating = [&](double share) {
            const double temperature = stressFree + share * rise;
            return Loading{60 * share * rise / test.rate, 0, temperature, temperature};
        };
        return follow(bar, state, heating, -1);
    }
    const double sign = pulls(test) ? 1 : -1;
    const double freeStrain = plate.material().thermalExpansion.at(test.temperature) * rise;
    if (test.kind == LabTest::Creep)
        return creep(bar, test, freeStrain);
    const double end = test.strain > 0 ? test.strain : strainPastStrength(plate, test);
    const auto loading = [&](double share) {
        const double strain = share * end / 100;
        return Loading{strain / test.rate, freeStrain + sign * strain, test.temperature, 100 * strain};
    };
    VirtualCurve loaded = follow(bar, state, loading, sign, test.strain > 0 ? infinity : double{flowAtStrength});
    if (test.kind != LabTest::Relaxation)
        return loaded;
    const auto holding = [&](double share) {
        const double time = test.hold * share * share * share; // Most of the fall comes early.
        return Loading{time, loading(1).strain, test.temperature, time};
    };
    return follow(bar, state, holding, sign);
}

} // namespace platecrack
