#include "solver/simulation/crack_extraction.h"

#include "solver/simulation/broken_graph.h"
#include "solver/support/phase_timer.h"

#include <utility>

namespace platecrack {
namespace {

/// In multiples of ℓ.
constexpr double shortestCrack = 5;
constexpr double bandWidth = 2.5;

/// A place on a crack's centre line, with what is known of the band across it.
struct Station {
    Point place;
    BrokenGraph::Vertex earliest;
    int order = 0; ///< Of the earliest, within its territory.
    bool atEdge = false;
};
using Line = std::vector<Station>;

/// The way from the origin to the farthest vertex, then the way out to each further tip.
std::vector<std::vector<int>> skeletonOf(const BrokenGraph& band, double lengthScale) {
    BrokenGraph::Ways ways = band.waysFrom({0});
    std::vector<std::vector<int>> arms{ways.to(ways.reached.back())};
    const std::vector<double> fromOrigin = ways.distances;
    std::vector<int> covered = arms[0];
    for (bool extended = false;;) {
        ways = band.waysFrom(covered);
        const double length = ways.distances[ways.reached.back()];
        if (length <= lengthScale)
            break;
        const std::vector<int> arm = ways.to(ways.reached.back());
        covered.insert(covered.end(), arm.begin(), arm.end());
        const auto root = std::ranges::find(arms[0], arm.front());
        // An arm that leaves from the origin is the same crack, grown the other way.
        if (!extended && root != arms[0].end() && fromOrigin[*root] < std::min(bandWidth * lengthScale, length / 2)) {
            arms[0].insert(arms[0].erase(arms[0].begin(), root + 1), arm.rbegin(), arm.rend());
            extended = true;
        } else if (length > shortestCrack * lengthScale) {
            arms.push_back(arm);
        } else if (extended || length <= bandWidth * lengthScale) {
            break;
        }
    }
    return arms;
}

/// Moves each arm to the middle of its band. The ends stay, so that a crack still reaches the edge that it reached.
std::vector<Line> centreLines(const BrokenGraph& band, double lengthScale) {
    const std::vector<std::vector<int>> arms = skeletonOf(band, lengthScale);
    std::vector<int> skeleton;
    for (const std::vector<int>& arm : arms)
        skeleton.insert(skeleton.end(), arm.begin(), arm.end());
    const BrokenGraph::Ways ways = band.waysFrom(skeleton);
    std::vector<std::vector<int>> across(ways.previous.size());
    for (const int vertex : ways.reached)
        across[ways.to(vertex).front()].push_back(vertex);

    std::vector<Line> lines;
    for (const std::vector<int>& arm : arms) {
        Line& line = lines.emplace_back();
        const int last = static_cast<int>(arm.size()) - 1;
        for (int i = 0; i <= last; ++i) {
            Point sum;
            double count = 0;
            const int window = std::min({4, i, last - i});
            for (int j = i - window; j <= i + window; ++j)
                for (const int vertex : across[arm[j]]) {
                    sum += band[vertex].place;
                    ++count;
                }
            // A branch starts where it leaves its trunk, not when the trunk did.
            const int earliest = std::ranges::min(across[arm[i == 0 && &arm != arms.data() ? 1 : i]]);
            line.push_back({window == 0 ? band[arm[i]].place : sum * (1 / count),
                            {band[earliest].place, band[earliest].time},
                            earliest,
                            std::ranges::any_of(across[arm[i]], [&](int vertex) { return band[vertex].onEdge; })});
        }
    }
    return lines;
}

double lengthOf(std::span<const Station> line) {
    double length = 0;
    for (std::size_t i = 1; i < line.size(); ++i)
        length += norm(line[i].place - line[i - 1].place);
    return length;
}

/// Cuts a line in the middle of each contact with the plate's edge that has a crack's length of free line on both
/// sides.
std::vector<Line> cutAtEdges(const Line& line, double shortest) {
    std::vector<Line> pieces;
    auto start = line.begin();
    auto lastFreeEnd = line.end();
    for (auto from = line.begin(); from != line.end();) {
        const auto to = std::ranges::find(from, line.end(), true, &Station::atEdge);
        if (lengthOf({from, to}) > shortest) {
            if (lastFreeEnd != line.end()) {
                const auto middle = lastFreeEnd + (from - lastFreeEnd) / 2;
                pieces.emplace_back(std::exchange(start, middle), middle + 1);
            }
            lastFreeEnd = to;
        }
        from = std::ranges::find(to, line.end(), false, &Station::atEdge);
    }
    pieces.emplace_back(start, line.end());
    return pieces;
}

/// The time at which the line's broken part became a crack's length.
double onsetOf(const Line& line, double shortest) {
    std::vector<std::pair<double, double>> sections;
    for (std::size_t i = 1; i < line.size(); ++i)
        sections.emplace_back(std::max(line[i - 1].earliest.time, line[i].earliest.time),
                              norm(line[i].place - line[i - 1].place));
    std::ranges::sort(sections);
    for (const auto& [time, length] : sections)
        if ((shortest -= length) < 0)
            return time;
    return sections.back().first;
}

/// Two lines that have grown into each other tip to tip, away from the edges, are one crack: the elder.
bool join(Line& first, Line second, double lengthScale) {
    for (int turns = 0; turns < 4; ++turns) {
        if (norm(first.back().place - second.front().place) < bandWidth * lengthScale && !first.back().atEdge &&
            !second.front().atEdge) {
            for (Station& station : second)
                station.order = std::numeric_limits<int>::max();
            first.insert(first.end(), second.begin(), second.end());
            return true;
        }
        std::ranges::reverse(turns % 2 == 0 ? first : second);
    }
    return false;
}

Crack crackOf(Line line, double lengthScale) {
    const Point origin = std::ranges::min(line, {}, &Station::order).earliest.place;
    if (norm(line.back().place - origin) < norm(line.front().place - origin))
        std::ranges::reverse(line);
    Crack crack{onsetOf(line, shortestCrack * lengthScale), origin, 0, {line.front().place}};
    for (const Station& station : line) {
        const double gap = norm(station.place - crack.path.back());
        if (&station == &line.back() ||
            (gap >= 2 * lengthScale && norm(station.place - line.back().place) > lengthScale)) {
            crack.length += gap;
            crack.path.push_back(station.place);
        }
    }
    return crack;
}

} // namespace

std::vector<Crack> extractCracks(const Mesh& mesh, const std::vector<double>& damage,
                                 const std::vector<Breaking>& breaking, double lengthScale) {
    const PhaseTimer timer("crack extraction");
    const double shortest = shortestCrack * lengthScale;
    std::vector<Line> lines;
    for (const BrokenGraph& band : BrokenGraph(mesh, damage, breaking).territories(shortest)) {
        const auto older = std::ssize(lines);
        for (const Line& whole : centreLines(band, lengthScale))
            for (const Line& line : cutAtEdges(whole, shortest))
                if (lengthOf(line) > shortest && std::none_of(lines.begin(), lines.begin() + older, [&](Line& other) {
                        return join(other, line, lengthScale);
                    }))
                    lines.push_back(line);
    }
    std::vector<Crack> cracks;
    for (const Line& line : lines)
        if (Crack crack = crackOf(line, lengthScale); crack.length > shortest)
            cracks.push_back(std::move(crack));
    std::ranges::stable_sort(cracks, {}, &Crack::onset);
    return cracks;
}

} // namespace platecrack
