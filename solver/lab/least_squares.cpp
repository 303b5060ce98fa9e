#include "solver/lab/least_squares.h"

#include <Eigen/Cholesky>
#include <unsupported/Eigen/NonLinearOptimization>

namespace platecrack {
namespace {

/// With the functions that Eigen's method calls.
struct CurveProblem {
    const Residuals& residuals;
    int count;

    int values() const { return count; }
    Eigen::VectorXd at(const Eigen::VectorXd& unknowns) const {
        const std::vector<double> all = residuals({unknowns.begin(), unknowns.end()});
        return Eigen::Map<const Eigen::VectorXd>(all.data(), count);
    }
    int operator()(const Eigen::VectorXd& unknowns, Eigen::VectorXd& result) const {
        result = at(unknowns);
        return 0;
    }
    // The curves are straight between their points, so a small step would see only one piece.
    int df(const Eigen::VectorXd& unknowns, Eigen::MatrixXd& slopes) const {
        constexpr double step = 0.005;
        for (Eigen::Index i = 0; i < unknowns.size(); ++i) {
            const Eigen::VectorXd along = step * Eigen::VectorXd::Unit(unknowns.size(), i);
            slopes.col(i) = (at(unknowns + along) - at(unknowns - along)) / (2 * step);
        }
        return 0;
    }
};

} // namespace

CurveFit fitCurve(const Residuals& residuals, const std::vector<double>& start) {
    const auto size = std::ssize(start);
    CurveProblem problem{residuals, static_cast<int>(residuals(start).size())};
    Eigen::VectorXd unknowns = Eigen::Map<const Eigen::VectorXd>(start.data(), size);
    Eigen::LevenbergMarquardt<CurveProblem> method(problem);
    method.parameters.maxfev = 60;
    method.parameters.ftol = 1e-5;
    method.minimize(unknowns);

    const Eigen::VectorXd misses = problem.at(unknowns);
    Eigen::MatrixXd slopes(problem.count, size);
    problem.df(unknowns, slopes);
    const double squares = misses.squaredNorm();
    const double likeness =
        std::clamp(misses.head(problem.count - 1).dot(misses.tail(problem.count - 1)) / (squares + 1e-300), 0.0, 1.0);
    const double freedom = std::max(1.0, static_cast<double>(problem.count - size) * (1 - likeness) / (1 + likeness));
    const Eigen::MatrixXd identity = Eigen::MatrixXd::Identity(size, size);
    const Eigen::MatrixXd inverse =
        Eigen::MatrixXd(slopes.transpose() * slopes + 1e-14 * identity).ldlt().solve(identity);
    const Eigen::VectorXd deviations = (inverse.diagonal() * (squares / freedom)).cwiseSqrt();
    return {{unknowns.begin(), unknowns.end()},
            {deviations.begin(), deviations.end()},
            std::sqrt(squares / problem.count),
            std::sqrt(likeness * squares / problem.count)};
}

} // namespace platecrack
