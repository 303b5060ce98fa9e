// Eigen's Levenberg-Marquardt method for the points of a curve.
#pragma once

#include <functional>
#include <vector>

namespace platecrack {

struct CurveFit {
    std::vector<double> values;
    /// One standard deviation. Neighbours that miss alike count as fewer points, since a model's own error is smooth.
    std::vector<double> deviations;
    double misfit = 0; ///< The root mean square of the residuals.
    double bias = 0;   ///< The part of that which neighbours share, and so is no noise.
};

using Residuals = std::function<std::vector<double>(const std::vector<double>& values)>;

/// The values should be of the order of 1, as logarithms are, and the residuals in the order of the curve.
CurveFit fitCurve(const Residuals& residuals, const std::vector<double>& start);

} // namespace platecrack
