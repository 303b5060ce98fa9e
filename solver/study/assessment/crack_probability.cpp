#include "solver/study/assessment/crack_probability.h"

namespace platecrack {
namespace {

void layOutRaster(CrackProbability& map) {
    const Box& box = map.solved->outline.box;
    // Centre lines never coincide, so without some width every place would count one run at most.
    const double wanted =
        std::clamp(2 * map.solved->plate.fracture.lengthScale, box.diagonal() / 150, box.diagonal() / 20);
    const double decade = std::pow(10, std::floor(std::log10(wanted)));
    map.reach = decade * std::round(wanted / decade);
    map.cell = box.diagonal() / 1200;
    map.origin = box.low;
    map.columns = static_cast<int>((box.high.x - box.low.x) / map.cell) + 1;
    map.rows = static_cast<int>((box.high.y - box.low.y) / map.cell) + 1;
    map.counts.assign(static_cast<std::size_t>(map.columns) * map.rows, 0);
}

/// A cell remembers the last run that it counted, so that no run counts twice.
void countSegment(CrackProbability& map, std::vector<int>& lastRun, Point from, Point to) {
    const auto span = [&](double a, double b, double origin, int size) {
        const auto index = [&](double x) {
            return static_cast<int>(std::clamp((x - origin) / map.cell, 0.0, size - 1.0));
        };
        return std::pair(index(std::min(a, b) - map.reach), index(std::max(a, b) + map.reach));
    };
    const auto [left, right] = span(from.x, to.x, map.origin.x, map.columns);
    const auto [bottom, top] = span(from.y, to.y, map.origin.y, map.rows);
    for (int row = bottom; row <= top; ++row) {
        for (int column = left; column <= right; ++column) {
            const int i = row * map.columns + column;
            if (lastRun[i] != map.runs &&
                distanceToSegment(map.origin + Point{column + 0.5, row + 0.5} * map.cell, from, to) <= map.reach) {
                lastRun[i] = map.runs;
                ++map.counts[i];
            }
        }
    }
}

} // namespace

std::vector<std::vector<std::size_t>> runsAlikeBut(const Design& design, const std::vector<std::size_t>& columns) {
    std::vector<std::vector<std::size_t>> groups;
    std::map<std::vector<std::string>, std::size_t> known;
    for (std::size_t run = 0; run < design.runs.size(); ++run) {
        std::vector<std::string> rest = design.runs[run];
        for (const std::size_t column : columns)
            rest[column].clear();
        const auto [entry, isNew] = known.emplace(rest, groups.size());
        if (isNew)
            groups.emplace_back();
        groups[entry->second].push_back(run);
    }
    return groups;
}

std::vector<std::vector<std::size_t>> seedGroups(const Design& design) {
    const std::size_t column = std::ranges::find(design.keys, scatterSeedKey) - design.keys.begin();
    if (column == design.keys.size())
        return {};
    return runsAlikeBut(design, {column});
}

double CrackProbability::at(Point point) const {
    const Point place = (point - origin) * (1 / cell);
    if (runs == 0 || !(place.x >= 0 && place.x < columns && place.y >= 0 && place.y < rows))
        return 0;
    return 1.0 * counts[static_cast<int>(place.y) * columns + static_cast<int>(place.x)] / runs;
}

CrackProbability crackProbability(const StudyRows& rows, const std::vector<std::size_t>& group) {
    CrackProbability map;
    map.unclear = countUnclear(rows, group);
    std::vector<int> lastRun;
    for (const std::size_t run : group) {
        const StudyRow& row = rows[run];
        if (row.state != StudyRow::State::Finished)
            continue;
        if (!map.solved) {
            map.solved = row.solved;
            layOutRaster(map);
            lastRun = map.counts;
        }
        ++map.runs;
        map.cracked += row.cracks.empty() ? 0 : 1;
        map.reachingPath += row.verdict.pathClearance == 0.0 ? 1 : 0;
        for (const Crack& crack : row.cracks)
            for (std::size_t i = 0; i < crack.path.size(); ++i)
                countSegment(map, lastRun, crack.path[i > 0 ? i - 1 : 0], crack.path[i]);
    }
    return map;
}

} // namespace platecrack
