#include "solver/results/verdict/air_links.h"

#include <numeric>

namespace platecrack {
namespace {

struct Passage {
    std::vector<Polyline> lines;
    bool isCrack = false;
};

/// The sound material between a passage and some lines, which is none if they touch.
double ligament(const Passage& passage, const std::vector<Polyline>& others, double reach, double limit) {
    double gap = infinity;
    for (const Polyline& line : passage.lines)
        gap = std::min(gap, gapBetween(line, others, std::max(reach, limit)));
    return gap <= reach ? 0 : gap;
}

double reachBetween(bool firstIsCrack, bool secondIsCrack, const Reaches& reaches) {
    return firstIsCrack && secondIsCrack   ? reaches.crack
           : firstIsCrack || secondIsCrack ? reaches.edge
                                           : 1e-3 * reaches.edge;
}

/// From each passage's own gap to a goal, its least sum of gaps by way of the others: Dijkstra's method.
std::vector<double> leastGaps(const std::vector<Passage>& passages, std::vector<double> gaps, const Reaches& reaches,
                              double limit) {
    std::vector<std::size_t> open(passages.size());
    std::iota(open.begin(), open.end(), 0);
    while (!open.empty()) {
        const auto nearest = std::ranges::min_element(open, {}, [&](std::size_t i) { return gaps[i]; });
        const std::size_t from = *nearest;
        if (gaps[from] > limit)
            break;
        open.erase(nearest);
        for (const std::size_t to : open) {
            const double reach = reachBetween(passages[from].isCrack, passages[to].isCrack, reaches);
            if (gaps[to] > gaps[from])
                gaps[to] = std::min(gaps[to], gaps[from] + ligament(passages[from], passages[to].lines, reach, limit));
        }
    }
    return gaps;
}

} // namespace

std::vector<double> gapsOfLinks(const std::vector<Polyline>& cracks, const std::vector<double>& clearances,
                                const PlateEdges& edges, const std::vector<Placement>& placements,
                                const SweptArea& area, const Reaches& reaches) {
    if (cracks.empty())
        return {};
    const double limit = reaches.edge + reaches.near;
    std::vector<Passage> passages;
    passages.reserve(cracks.size() + edges.openings.size());
    for (const Polyline& crack : cracks)
        passages.push_back({{crack}, true});
    std::vector<double> toPath = clearances;
    for (const std::vector<Polyline>& opening : edges.openings) {
        passages.push_back({opening});
        double gap = infinity;
        for (const Placement& placement : placements)
            for (const Polyline& line : opening)
                gap = std::min(gap, gapBetween(placement.place(line), {{area.from, area.to}}, area.radius + limit));
        toPath.push_back(gap <= 1.001 * area.radius ? 0 : gap - area.radius);
    }
    std::vector<double> toOutside;
    toOutside.reserve(passages.size());
    for (const Passage& passage : passages)
        toOutside.push_back(ligament(passage, edges.outer, reachBetween(passage.isCrack, false, reaches), limit));
    toPath = leastGaps(passages, toPath, reaches, limit);
    toOutside = leastGaps(passages, toOutside, reaches, limit);
    std::vector<double> gaps(cracks.size(), infinity);
    for (std::size_t i = 0; i < gaps.size(); ++i)
        if (toPath[i] + toOutside[i] <= limit)
            gaps[i] = toPath[i] + toOutside[i];
    return gaps;
}

} // namespace platecrack
