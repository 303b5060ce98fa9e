#include "solver/lab/viscosity_fit.h"

#include "solver/case/model/quantity.h"
#include "solver/lab/least_squares.h"
#include "solver/lab/strengths.h"
#include "solver/lab/virtual_test.h"
#include "solver/support/errors.h"

namespace platecrack {
namespace {

constexpr double mostFlowMisfit = 0.1;
/// The search starts at the best power of ten between these.
constexpr int leastPower = 0;
constexpr int greatestPower = 10;

/// From its start, which is at 0 s.
std::vector<Point> heldPart(const MeasuredCurve& measured) {
    const std::vector<Table::Row>& rows = measured.rows.rows();
    const bool creeps = measured.setup.kind == LabTest::Creep;
    const double top = std::ranges::max(rows, {}, &Table::Row::y).y;
    const auto start = std::ranges::find_if(rows, [&](Table::Row row) { return creeps || row.y >= 0.93 * top; });
    std::vector<Point> points;
    for (auto row = start; row != rows.end(); ++row)
        points.push_back({row->x - start->x, row->y - (creeps ? start->y : 0)});
    if (points.size() < 4 || points.back().y == points.front().y)
        throw InputError({}, Text::tr("The curve needs at least four points while the load is held, and must change."));
    return points;
}

} // namespace

ViscosityFit fitViscosity(const Case& plate, const MeasuredCurve& measured, const Errand& errand) {
    const std::vector<Point> points = heldPart(measured);
    Case lab = caseOfMaterial(plate, plate.material());
    lab.mechanics.enabled = lab.plasticity.enabled = true;
    lab.fracture.enabled = false;
    Material& material = lab.materials.at(lab.plateMaterial);
    ViscosityFit fit;
    TestSetup& setup = fit.setup = measured.setup;
    setup.hold = points.back().x;
    const bool creeps = setup.kind == LabTest::Creep;
    const auto [low, high] = std::ranges::minmax(points, {}, &Point::y);
    const double change = high.y - low.y;
    if (!creeps)
        setup.rate = 1e3;
    // The first point has its noise too, so relaxation fits the stress at which it starts.
    const auto residuals = [&](const std::vector<double>& values) {
        throwIfStopped(errand.stop);
        material.fluidity = std::exp(std::clamp(values[0], -10.0, 30.0));
        if (!creeps && material.youngModulus.minimum() > 0)
            setup.strain = roundedToDigits(0.1 * points.front().y * std::exp(std::clamp(values[1], -1.0, 1.0)) /
                                               material.youngModulus.at(setup.temperature),
                                           6);
        std::vector<Table::Row> rows;
        for (const Point point : fit.curve = runVirtualTest(lab, setup).points)
            rows.push_back({point.x, point.y});
        const Table model(rows);
        std::vector<double> misses(points.size());
        std::ranges::transform(points, misses.begin(),
                               [&](Point each) { return (model.at(each.x) - each.y) / change; });
        return misses;
    };
    Point best{0, infinity};
    for (int power = leastPower; power <= greatestPower; ++power) {
        double squares = 0;
        for (const double miss : residuals({power * std::numbers::ln10, 0}))
            squares += square(miss);
        if (squares < best.y)
            best = {power * std::numbers::ln10, squares};
        errand.progress(0.5 * (power - leastPower) / (greatestPower - leastPower));
    }
    const CurveFit found = fitCurve(residuals, creeps ? std::vector{best.x} : std::vector{best.x, 0.0});
    residuals(found.values);
    fit.fluidity = roundedToDigits(material.fluidity, 4);
    fit.deviation = found.deviations[0];
    fit.misfit = found.bias;
    const double threshold = yieldStrength(material, StrengthTest::Compression, {setup.temperature}).value_or(0);
    if (const double stress = creeps ? setup.stress : points.front().y; stress <= threshold)
        fit.objection =
            Text::tr("This flow law cannot follow the curve: at %1 °C it does not flow at all below %2 MPa, "
                     "and the test is at %3 MPa.")
                .with(setup.temperature, roundedToDigits(threshold, 3), roundedToDigits(stress, 3));
    else if (fit.misfit > mostFlowMisfit)
        fit.objection =
            Text::tr("This flow law cannot follow the curve: at best it misses by %1 % of the whole change. "
                     "It flows only above %2 MPa, and stops as the material hardens.")
                .with(std::round(100 * fit.misfit), roundedToDigits(threshold, 3));
    else if (!(fit.deviation < 0.5))
        fit.objection = Text::tr("The curve cannot determine the viscosity: the flow is over before its first points. "
                                 "Record more often at the start.");
    return fit;
}

} // namespace platecrack
