#include "solver/engine/simulation/opening_history.h"

#include <map>

namespace platecrack {
namespace {

/// Drops the point whose triangle with its neighbours is smallest, but neither an end nor the peak.
void dropLeastTelling(std::vector<Point>& history) {
    const auto peak = std::ranges::max_element(history, {}, &Point::y);
    auto least = history.end();
    double leastArea = infinity;
    for (auto point = history.begin() + 1; point + 1 != history.end(); ++point) {
        const double area = std::abs(cross(point[-1] - *point, point[1] - *point));
        if (point != peak && (area < leastArea || least == history.end())) {
            least = point;
            leastArea = area;
        }
    }
    history.erase(least);
}

} // namespace

void inheritHistories(std::vector<Crack>& cracks, const std::vector<Crack>& earlier, const CrackRule& rule) {
    std::vector<std::map<double, double>> histories(cracks.size());
    for (const Crack& old : earlier) {
        if (old.openings.empty() || cracks.empty())
            continue;
        const Point widest = old.path[std::ranges::max_element(old.openings) - old.openings.begin()];
        const auto gap = [&](const Crack& crack) {
            return crack.distanceTo(widest) + crack.distanceTo(old.path[old.path.size() / 2]) / 2;
        };
        const auto heir = std::ranges::min_element(cracks, {}, gap);
        if (heir->distanceTo(widest) > 2.5 * rule.lengthScale)
            continue;
        for (const auto [time, opening] : old.openingHistory) {
            double& kept = histories[heir - cracks.begin()][time];
            kept = std::max(kept, opening);
        }
    }
    for (std::size_t i = 0; i < cracks.size(); ++i) {
        std::vector<Point> history;
        for (const auto& [time, opening] : histories[i])
            history.push_back({time, opening});
        cracks[i].openingHistory.insert(cracks[i].openingHistory.begin(), history.begin(), history.end());
        while (cracks[i].openingHistory.size() > mostHistoryPoints)
            dropLeastTelling(cracks[i].openingHistory);
        if (rule.goesByOpening)
            cracks[i].onset = std::min(cracks[i].onset, cracks[i].openingHistory.front().x);
    }
    std::ranges::stable_sort(cracks, {}, &Crack::onset);
}

} // namespace platecrack
