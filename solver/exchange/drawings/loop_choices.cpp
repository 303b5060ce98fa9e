#include "solver/exchange/drawings/loop_choices.h"

namespace platecrack {

LoopRoles likelyRoles(const std::vector<DrawnLoop>& loops, const std::vector<double>& regionSizes) {
    const auto isRound = [](const DrawnLoop& loop) { return std::ranges::all_of(loop.curves, &Curve::isCircular); };
    LoopRoles roles;
    // A loop comes after those round it, so the innermost has the last word.
    for (std::size_t i = 0; i < loops.size(); ++i) {
        const DrawnLoop& inner = loops[i];
        if (inner.parent < 0 || !inner.liesInOutline || inner.role != LoopRole::Nothing || !isRound(inner))
            continue;
        const DrawnLoop& outer = loops[inner.parent];
        if (!isRound(outer) || norm(outer.box.centre() - inner.box.centre()) > 0.01 * outer.box.diagonal())
            continue;
        const auto fits = [&](double size) { return std::abs(outer.box.diagonal() / size - 1) < 0.2; };
        roles[inner.parent] = std::ranges::any_of(regionSizes, fits) ? LoopRole::Region : LoopRole::Nothing;
        roles[i] = LoopRole::Hole;
    }
    return roles;
}

LoopRoles withRole(LoopRoles roles, const std::vector<DrawnLoop>& loops, std::size_t loop, LoopRole role) {
    if (role == LoopRole::Outline)
        return {{loop, role}};
    const auto liesIn = [&](std::size_t inner, std::size_t outer) {
        int above = loops[inner].parent;
        while (above > static_cast<int>(outer))
            above = loops[above].parent;
        return above == static_cast<int>(outer);
    };
    std::erase_if(roles, [&](const auto& other) {
        return (role == LoopRole::Hole && liesIn(other.first, loop)) ||
               (role != LoopRole::Nothing && other.second == LoopRole::Hole && liesIn(loop, other.first));
    });
    roles[loop] = role;
    return roles;
}

std::optional<std::size_t> loopAt(const std::vector<DrawnLoop>& loops, Point point, double reach) {
    std::optional<std::size_t> found;
    for (std::size_t i = 0; i < loops.size(); ++i) {
        for (const Curve& curve : loops[i].curves) {
            if (const double distance = norm(curve.project(point) - point); distance <= reach) {
                reach = distance;
                found = i;
            }
        }
    }
    return found;
}

} // namespace platecrack
