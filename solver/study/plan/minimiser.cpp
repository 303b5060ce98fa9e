#include "solver/study/plan/minimiser.h"

#include "solver/study/plan/latin_hypercube.h"

#include <algorithm>
#include <cmath>
#include <exception>
#include <memory>
#include <nlopt.h>

namespace platecrack {
namespace {

std::vector<UnitPoint> spreadPoints(std::size_t dimensions, int count) {
    const std::vector<std::vector<int>> strata = latinHypercube(dimensions, count, 1);
    std::vector<UnitPoint> points(count);
    for (int i = 0; i < count; ++i)
        for (const std::vector<int>& column : strata)
            points[i].push_back(column[i] / (count - 1.0));
    return points;
}

class Descent {
public:
    Descent(const Minimisation& problem, UnitPoint anchor) : problem_(problem), anchor_(std::move(anchor)) {}

    /// Returns whether the search may go on.
    bool runFrom(UnitPoint point) {
        constexpr double firstStep = 0.3;
        constexpr double lastStep = 0.01;
        constexpr int mostValues = 1000;
        const std::unique_ptr<nlopt_opt_s, decltype(&nlopt_destroy)> method(nlopt_create(NLOPT_LN_BOBYQA, point.size()),
                                                                            nlopt_destroy);
        method_ = method.get();
        nlopt_set_lower_bounds1(method_, 0);
        nlopt_set_upper_bounds1(method_, 1);
        nlopt_set_initial_step1(method_, firstStep);
        nlopt_set_xtol_abs1(method_, lastStep);
        nlopt_set_maxeval(method_, mostValues);
        nlopt_set_min_objective(method_, callBack, this);
        double least = 0;
        nlopt_optimize(method_, point.data(), &least);
        if (failure_)
            std::rethrow_exception(failure_);
        return !hasEnded_;
    }

private:
    static double callBack(unsigned count, const double* point, double* /*gradient*/, void* self) {
        auto& descent = *static_cast<Descent*>(self);
        try {
            return descent.valueAt({point, point + count});
        } catch (...) {
            descent.failure_ = std::current_exception(); // It must not pass through the library.
            return descent.end();
        }
    }

    double end() {
        hasEnded_ = true;
        nlopt_force_stop(method_);
        return 0;
    }

    UnitPoint allowed(UnitPoint point) const {
        if (problem_.room(point) >= 0)
            return point;
        UnitPoint inside = anchor_;
        for (int halving = 0; halving < 10; ++halving) {
            UnitPoint middle(point.size());
            std::ranges::transform(inside, point, middle.begin(), [](double a, double b) { return (a + b) / 2; });
            (problem_.room(middle) >= 0 ? inside : point) = middle;
        }
        return inside;
    }

    double valueAt(const UnitPoint& point) {
        const std::optional<double> value = hasEnded_ ? std::nullopt : problem_.value(allowed(point));
        if (!value)
            return end();
        if (std::isnan(*value))
            return values_.empty() ? 0 : 2 * std::ranges::max(values_) - std::ranges::min(values_);
        return values_.emplace_back(*value);
    }

    const Minimisation& problem_;
    UnitPoint anchor_;
    nlopt_opt method_ = nullptr;
    std::vector<double> values_;
    bool hasEnded_ = false;
    std::exception_ptr failure_;
};

} // namespace

std::optional<UnitPoint> roomiestPoint(const Minimisation& problem) {
    const std::size_t dimensions = problem.start.size();
    std::vector<UnitPoint> points{UnitPoint(dimensions, 0.5), problem.start, UnitPoint(dimensions, 0),
                                  UnitPoint(dimensions, 1)};
    std::ranges::copy(spreadPoints(dimensions, 24), std::back_inserter(points));
    std::vector<double> rooms(points.size());
    std::ranges::transform(points, rooms.begin(), problem.room);
    const auto most = std::ranges::max_element(rooms);
    return *most < 0 ? std::nullopt : std::optional(points[most - rooms.begin()]);
}

void minimise(const Minimisation& problem) {
    constexpr int restarts = 8;
    const std::optional<UnitPoint> anchor = roomiestPoint(problem);
    if (!anchor)
        return;
    Descent descent(problem, *anchor);
    bool goesOn = descent.runFrom(problem.start);
    for (const UnitPoint& point : spreadPoints(problem.start.size(), restarts))
        goesOn = goesOn && descent.runFrom(point);
}

} // namespace platecrack
