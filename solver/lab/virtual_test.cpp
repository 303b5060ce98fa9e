#include "solver/lab/virtual_test.h"

#include "solver/lab/softening_curve.h"
#include "solver/lab/uniform_bar.h"
#include "solver/lab/yield_parameters.h"
#include "solver/support/errors.h"
#include "solver/support/text.h"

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

bool opensCohesiveCrack(const Case& plate, const VirtualTest& test) {
    return test.kind == LabTest::Tension && plate.cracks() && plate.fracture.isCohesive();
}

void requireInput(const Case& plate, const VirtualTest& test) {
    const auto need = [](bool given, const std::string& message) {
        if (!given)
            throw InputError({}, message);
    };
    need(plate.materials.contains(plate.plateMaterial) && plate.material().youngModulus.minimum() > 0,
         Text::tr("Enter Young's modulus first."));
    const Material& material = plate.material();
    need(!plate.cracks() || material.fractureEnergy.minimum() > 0, Text::tr("Enter the fracture energy first."));
    need(!opensCohesiveCrack(plate, test) || material.tensileStrength.minimum() > 0,
         Text::tr("Enter the tensile strength first."));
    need(!plate.flows() || (hasYieldSurface(material) && material.fluidity > 0 && material.referencePressure > 0),
         Text::tr("Enter pc, the yield surface and the viscosity first."));
    const bool heats = test.kind == LabTest::RestrainedHeating;
    need(!heats || !material.thermalExpansion.rows().empty(), Text::tr("Enter the thermal expansion first."));
    need(!heats || test.temperature > material.stressFreeTemperature,
         Text::tr("Heat to more than the stress-free temperature, %1 °C.").with(material.stressFreeTemperature));
    need(test.rate > 0 && test.strain > 0 && test.hold > 0 && test.gauge > 0,
         Text::tr("The rate, strain and time must be above zero."));
}

VirtualCurve follow(const UniformBar& bar, UniformBar::State& state, const LoadingPath& path, double sign) {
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
        state = next;
        curve.points.push_back({loadAt(1).x, sign * state.stress});
    }
    curve.peak = *std::ranges::max_element(curve.points, {}, &Point::y);
    return curve;
}

/// The bar is elastic but for one crack, whose opening adds to the length of the gauge.
VirtualCurve pullApart(const Case& plate, const VirtualTest& test) {
    const Material& material = plate.material();
    const double young = 1e3 * material.youngModulus.at(test.temperature);
    const double strength = material.tensileStrength.at(test.temperature);
    const double unitOpening = 1e-3 * material.fractureEnergy.at(test.temperature) / strength;
    VirtualCurve curve{{{0, 0}}, {}, {}};
    double area = 0;
    for (const Point state : softeningCurve(plate.fracture.softening)) {
        const Point last = curve.points.back();
        const Point next{100 * (state.y * strength / young + state.x * unitOpening / test.gauge), state.y * strength};
        if (next.x > test.strain) {
            curve.points.push_back(last + (next - last) * ((test.strain - last.x) / (next.x - last.x)));
            break;
        }
        curve.points.push_back(next);
        curve.snapsBack = curve.snapsBack || next.x < last.x;
        area += (next.x - last.x) / 100 * (next.y + last.y) / 2;
        if (next.y == 0) {
            curve.workToBreak = 1e3 * area * test.gauge;
            curve.finalOpening = state.x * unitOpening;
            curve.points.push_back({test.strain, 0});
        }
    }
    curve.peak = *std::ranges::max_element(curve.points, {}, &Point::y);
    return curve;
}

} // namespace

VirtualCurve runVirtualTest(const Case& plate, const VirtualTest& test) {
    requireInput(plate, test);
    if (opensCohesiveCrack(plate, test))
        return pullApart(plate, test);
    const UniformBar bar(plate);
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
    const double sign = test.kind == LabTest::Tension ? 1 : -1;
    const double freeStrain = plate.material().thermalExpansion.at(test.temperature) * rise;
    const auto loading = [&](double share) {
        const double strain = share * test.strain / 100;
        return Loading{strain / test.rate, freeStrain + sign * strain, test.temperature, 100 * strain};
    };
    VirtualCurve loaded = follow(bar, state, loading, sign);
    if (test.kind != LabTest::Relaxation)
        return loaded;
    const auto holding = [&](double share) {
        const double time = test.hold * share * share * share; // Most of the fall comes early.
        return Loading{time, loading(1).strain, test.temperature, time};
    };
    return follow(bar, state, holding, sign);
}

} // namespace platecrack
