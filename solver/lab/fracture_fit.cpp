#include "solver/lab/fracture_fit.h"

#include "solver/lab/least_squares.h"
#include "solver/lab/specimen_test.h"
#include "solver/support/errors.h"

namespace platecrack {
namespace {

/// Further down, the specimen's weight and the hinge under the load matter more than the material.
constexpr double leastFittedShare = 0.1;
/// A start that is lower is mostly the machine taking up its slack.
constexpr double firstFittedShare = 0.15;
constexpr std::size_t fewestCurvePoints = 10;
/// What a crack costs depends on how it lies among the triangles, so the result is fitted to the mean of three meshes.
constexpr std::array otherMeshes{0.5, 2.0};
/// These three are steps in ln ℓch: over which a slope is taken, how far it is trusted, and what is near enough.
constexpr double slopeStep = 0.3;
constexpr double trustedStep = 1;
constexpr double settledStep = 0.06;
constexpr int mostSimulations = 7;

/// The part of the curve that is fitted. A weight gives equal shares to equal steps of ln(1 + travel / that at the
/// peak).
struct FittedPart {
    std::vector<Point> points;
    std::vector<double> weights;
    Point peak;
    double work = 0; ///< N mm

    explicit FittedPart(const Table& rows) {
        for (const Table::Row row : rows.rows())
            if (row.y > peak.y)
                peak = {row.x, row.y};
        for (const auto [x, y] : rows.rows()) {
            if (x > peak.x && y < leastFittedShare * peak.y)
                break;
            if (!points.empty() || y >= firstFittedShare * peak.y)
                points.push_back({x, y});
        }
        if (points.size() < fewestCurvePoints || peak.x <= points.front().x || points.back().y > 0.6 * peak.y)
            throw InputError({}, Text::tr("The curve needs at least ten points, from well before its peak until the "
                                          "force has fallen by half. A specimen that snaps at its peak gives none."));
        const auto place = [&](std::size_t i) {
            return std::log1p((points[std::min(i, points.size() - 1)].x - points.front().x) /
                              (peak.x - points.front().x));
        };
        const double mean = 2 * place(points.size()) / static_cast<double>(points.size());
        for (std::size_t i = 0; i < points.size(); ++i) {
            weights.push_back(std::sqrt((place(i + 1) - place(i == 0 ? 0 : i - 1)) / mean));
            work += i == 0 ? 0 : (points[i].x - points[i - 1].x) * (points[i].y + points[i - 1].y) / 2;
        }
    }

    /// In N/mm, up to two thirds of the peak.
    double stiffness() const {
        const Point high =
            *std::find_if(points.begin() + 1, points.end(), [&](Point each) { return each.y > 0.66 * peak.y; });
        return std::max(high.y - points.front().y, 0.1 * peak.y) / (high.x - points.front().x);
    }
};

/// For one shape of specimen, F = √(E Gf) φ(u √(E / Gf)), and φ depends on ℓch alone, and on that only weakly. So a few
/// simulations serve for all values, and the least squares run between them.
class CurveFamily {
public:
    CurveFamily(const TestSetup& setup, double poisson, Softening softening)
        : setup_(setup), poisson_(poisson), softening_(softening) {}

    Table simulated(double logLength, double meshFactor, const Errand& errand) const {
        constexpr CrackLaw unit{1e4, 0, 0, 0.1};
        const double strength = std::sqrt(unit.young * unit.toughness / std::exp(logLength));
        std::vector<Table::Row> rows;
        for (const Point point : loadSpecimen(setup_, {unit.young, poisson_, strength, unit.toughness, softening_},
                                              {0.7 * leastFittedShare, meshFactor}, errand))
            if (const double x = point.x * std::sqrt(unit.young / unit.toughness); rows.empty() || x > rows.back().x)
                rows.push_back({x, point.y / std::sqrt(unit.young * unit.toughness)});
        return Table(rows);
    }

    /// Takes the level of the curves from the mean of these, which are at the centre. The slope stays as it is.
    void restOn(const std::vector<Table>& curves) {
        std::vector<Table::Row> rows = curves_.at(centre_).rows();
        for (auto& [x, y] : rows) {
            y = 0;
            for (const Table& curve : curves)
                y += valueOn(curve, x) / static_cast<double>(curves.size());
        }
        level_ = Table(rows);
    }

    void simulateAt(double logLength, const Errand& errand) {
        level_ = curves_[centre_ = logLength] = simulated(logLength, 1, errand);
        const auto gap = [&](const auto& entry) {
            return std::abs(entry.first - centre_) < 0.8 * slopeStep ? infinity : std::abs(entry.first - centre_);
        };
        other_ = std::ranges::min_element(curves_, {}, gap)->first;
    }

    double centre() const { return centre_; }
    const Table& level() const { return level_; }

    double at(double travel, double logLength) const {
        const double change = valueOn(curves_.at(other_), travel) - valueOn(curves_.at(centre_), travel);
        return valueOn(level_, travel) + change * (logLength - centre_) / (other_ - centre_);
    }

private:
    /// Beyond its end a curve falls with the square of the travel.
    static double valueOn(const Table& curve, double travel) {
        const Table::Row last = curve.rows().back();
        return travel < 0 ? travel * curve.rows()[1].y / curve.rows()[1].x
                          : curve.at(travel) * square(last.x / std::max(travel, last.x));
    }

    TestSetup setup_;
    double poisson_;
    Softening softening_;
    std::map<double, Table> curves_;
    Table level_;
    double centre_ = 0;
    double other_ = 0;
};

/// The logarithms of ft, Gf and E in N and mm, and the slack over the travel at the peak.
using CrackValues = std::vector<double>;

double logLengthOf(const CrackValues& values) {
    return values[2] + values[1] - 2 * values[0];
}

CurveFit fitBetween(const CurveFamily& family, const FittedPart& part, const CrackValues& start) {
    const double travelScale = part.peak.x - part.points.front().x;
    const auto residuals = [&](const CrackValues& values) {
        const double force = std::exp((values[2] + values[1]) / 2);
        const double stretch = std::exp((values[2] - values[1]) / 2);
        const double logLength = logLengthOf(values);
        std::vector<double> misses;
        for (std::size_t i = 0; i < part.points.size(); ++i) {
            const double model = force * family.at((part.points[i].x - values[3] * travelScale) * stretch, logLength);
            misses.push_back(part.weights[i] * (model - part.points[i].y) / part.peak.y);
        }
        misses.push_back(std::max(std::abs(logLength - family.centre()) - trustedStep, 0.0) * 10);
        return misses;
    };
    return fitCurve(residuals, start);
}

/// Each deviation takes in the spread of the fits to the single meshes.
CurveFit fitToAllMeshes(CurveFamily& family, const FittedPart& part, const CrackValues& start, const Errand& errand) {
    std::vector<Table> curves{family.level()};
    for (const double factor : otherMeshes)
        curves.push_back(
            family.simulated(family.centre(), factor, errand.part(double(curves.size() - 1), otherMeshes.size())));
    std::vector<CrackValues> singles;
    for (const Table& curve : curves) {
        family.restOn({curve});
        singles.push_back(fitBetween(family, part, start).values);
    }
    family.restOn(curves);
    CurveFit fit = fitBetween(family, part, start);
    for (std::size_t i = 0; i < start.size(); ++i)
        for (const CrackValues& single : singles)
            fit.deviations[i] =
                std::hypot(fit.deviations[i], (single[i] - fit.values[i]) / std::sqrt(otherMeshes.size()));
    return fit;
}

SofteningFit resultOf(const CurveFit& fit, const CurveFamily& family, const FittedPart& part) {
    const double travelScale = part.peak.x - part.points.front().x;
    const CrackValues& values = fit.values;
    SofteningFit result;
    result.crack = {std::exp(values[0]), 1e3 * std::exp(values[1]), 1e-3 * std::exp(values[2]), values[3] * travelScale,
                    fit.misfit};
    result.deviation = {result.crack.strength * fit.deviations[0], result.crack.fractureEnergy * fit.deviations[1],
                        result.crack.youngModulus * fit.deviations[2], fit.deviations[3] * travelScale};
    for (const Table::Row row : family.level().rows())
        result.curve.push_back({result.crack.slack + row.x * std::exp((values[1] - values[2]) / 2),
                                family.at(row.x, logLengthOf(values)) * std::exp((values[1] + values[2]) / 2)});
    return result;
}

/// The values are the guess, and become the result.
SofteningFit fitSoftening(const TestSetup& setup, CurveFamily family, const FittedPart& part, CrackValues& values,
                          const Errand& errand) {
    constexpr double usualSimulations = 6;
    const double shortest = std::log(leastIrwinLength(setup));
    const double longest = std::log(100 * ligamentOf(setup));
    const double first = std::clamp(logLengthOf(values), shortest, longest - slopeStep);
    family.simulateAt(first + slopeStep, errand.part(0, usualSimulations));
    family.simulateAt(first, errand.part(1, usualSimulations));
    CurveFit fit = fitBetween(family, part, values);
    for (int count = 2; std::abs(logLengthOf(fit.values) - family.centre()) > settledStep; ++count) {
        const double next = std::clamp(logLengthOf(fit.values), shortest, longest);
        if (count == mostSimulations || next == family.centre())
            break;
        family.simulateAt(next, errand.part(std::min(count, 3), usualSimulations));
        fit = fitBetween(family, part, fit.values);
    }
    if (std::abs(logLengthOf(fit.values) - family.centre()) > slopeStep)
        throw RunError(Text::tr("No cohesive crack follows this curve. Check the sizes of the specimen, and the units "
                                "of the curve."));
    fit = fitToAllMeshes(family, part, fit.values, errand.part(2, 3));
    values = fit.values;
    return resultOf(fit, family, part);
}

CrackValues firstGuess(const TestSetup& setup, double poisson, const FittedPart& part, const std::stop_token& stop) {
    const double strength = part.peak.y / forcePerStress(setup) / 1.4;
    const double toughness =
        1.2 * part.work * gearingOf(setup) / (leverageOf(setup) * setup.thickness * ligamentOf(setup));
    // The first step of any material is elastic, and shows the stiffness for a unit of E.
    const Point first = loadSpecimen(setup, {1e4, poisson, 1, 0.1}, {.mostSteps = 1}, {stop}).back();
    const double young = 1e4 * part.stiffness() * first.x / first.y;
    const double slack = part.points.front().x - part.points.front().y / part.stiffness();
    return {std::log(strength), std::log(toughness), std::log(young), slack / (part.peak.x - part.points.front().x)};
}

} // namespace

FractureFit fitFractureCurve(const MeasuredCurve& measured, double poissonRatio, const Errand& errand) {
    const FittedPart part(measured.rows);
    checkSpecimen(measured.setup);
    CrackValues values = firstGuess(measured.setup, poissonRatio, part, errand.stop);
    FractureFit result;
    for (const Softening softening : {Softening::Cornelissen, Softening::Linear})
        result.fits[softening] = fitSoftening(measured.setup, {measured.setup, poissonRatio, softening}, part, values,
                                              errand.part(static_cast<double>(softening), 2));
    const auto misfit = [](const auto& entry) { return entry.second.crack.misfit; };
    const auto [best, worst] = std::ranges::minmax_element(result.fits, {}, misfit);
    result.best = best->first;
    result.tellsSofteningsApart = misfit(*worst) > 1.2 * misfit(*best);
    result.lastShare = part.points.back().y / part.peak.y;
    return result;
}

} // namespace platecrack
