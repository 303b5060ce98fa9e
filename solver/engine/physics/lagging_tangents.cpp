#include "solver/engine/physics/lagging_tangents.h"

namespace platecrack {
namespace {

/// Relative changes of a triangle's stiffness since it was factorised. The iteration removes the error of an old
/// factor, so a jump is factorised at once, and a drift only if one correction was not enough.
constexpr double modulusJump = 0.25;
constexpr double modulusDrift = 0.05;
constexpr double tangentDrift = 0.2;
/// A band changes in every iteration, and the stiffness round it hides much of that.
constexpr double bandDrift = 0.9;

using Row = std::array<double, 3>;

std::array<Row, 3> rowsOf(const Stiffness& s) {
    return {{{s.xx, s.xxYy, s.xxShear}, {s.xxYy, s.yy, s.yyShear}, {s.xxShear, s.yyShear, s.shear}}};
}

Stiffness inverseOf(const Stiffness& s) {
    const Stiffness adjugate{s.yy * s.shear - square(s.yyShear),    s.xx * s.shear - square(s.xxShear),
                             s.xx * s.yy - square(s.xxYy),          s.xxShear * s.yyShear - s.xxYy * s.shear,
                             s.xxYy * s.yyShear - s.xxShear * s.yy, s.xxYy * s.xxShear - s.xx * s.yyShear};
    const double scale = 1 / (s.xx * adjugate.xx + s.xxYy * adjugate.xxYy + s.xxShear * adjugate.xxShear);
    return {adjugate.xx * scale,   adjugate.yy * scale,      adjugate.shear * scale,
            adjugate.xxYy * scale, adjugate.xxShear * scale, adjugate.yyShear * scale};
}

/// Whether the stiffness differs in any direction by more than the drift, soft directions included.
bool hasDrifted(const Stiffness& fromInverse, const Stiffness& to, double drift) {
    const std::array<Row, 3> a = rowsOf(fromInverse);
    const std::array<Row, 3> b = rowsOf(to);
    const auto excess = [&](int i, int j) {
        return a[i][0] * b[j][0] + a[i][1] * b[j][1] + a[i][2] * b[j][2] - (i == j ? 1 : 0);
    };
    const double across = excess(0, 1) * excess(1, 0) + excess(0, 2) * excess(2, 0) + excess(1, 2) * excess(2, 1);
    return !(square(excess(0, 0)) + square(excess(1, 1)) + square(excess(2, 2)) + 2 * across <= square(drift));
}

} // namespace

void LaggingTangents::resize(std::size_t triangles) {
    tangents_.resize(triangles);
    jumped_.resize(triangles);
    drifted_.resize(triangles);
}

void LaggingTangents::set(int triangle, const MaterialPoint& point, const Stiffness& tangent, bool isElastic) {
    Tangent& own = tangents_[triangle];
    own.present = tangent;
    own.isElastic = isElastic;
    const double change = std::abs(point.modulus - own.factorisedModulus);
    bool drifted = change > modulusDrift * point.modulus;
    if (point.band.slack > 0 && !(isElastic && own.wasElastic))
        drifted = hasDrifted(own.factorisedInverse, tangent, bandDrift);
    else if (isElastic != own.wasElastic)
        drifted = true;
    else if (!isElastic)
        drifted = hasDrifted(own.factorisedInverse, tangent, tangentDrift);
    drifted_[triangle] = drifted ? 1 : 0;
    jumped_[triangle] = change > modulusJump * point.modulus || (drifted && point.band.slack > 0) ? 1 : 0;
}

const Stiffness& LaggingTangents::factorise(int triangle, double modulus) {
    Tangent& own = tangents_[triangle];
    own.factorisedModulus = static_cast<float>(modulus);
    own.wasElastic = own.isElastic;
    own.factorisedInverse = inverseOf(own.present);
    jumped_[triangle] = drifted_[triangle] = 0;
    return own.present;
}

} // namespace platecrack
