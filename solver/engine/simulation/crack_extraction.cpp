#include "solver/engine/simulation/crack_extraction.h"

#include "solver/engine/simulation/broken_graph.h"
#include "solver/engine/simulation/plate_rim.h"

#include <map>
#include <set>
#include <utility>

namespace platecrack {
namespace {

/// In multiples of ℓ.
constexpr double bandWidth = 2.5;

/// A place on a crack's centre line, with what is known of the band across it.
struct Station {
    Point place;
    BrokenGraph::Vertex earliest;
    int order = 0; ///< Of the earliest, within its territory.
    bool atEdge = false;
    std::vector<int> nodes{}; ///< Of the mesh, across the band.
    bool isJoint = false;     ///< Another line ends here, so the path must pass through it.
};
using Line = std::vector<Station>;

/// The way from the origin to the farthest vertex, then the way out to each further tip.
std::vector<std::vector<int>> skeletonOf(const BrokenGraph& band, const CrackRule& rule) {
    const double lengthScale = rule.lengthScale;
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
        } else if (length > rule.shortest) {
            arms.push_back(arm);
        } else if (extended || length <= bandWidth * lengthScale) {
            break;
        }
    }
    return arms;
}

/// Moves each arm to the middle of its band. The ends stay, so that a crack still reaches the edge that it reached.
std::vector<Line> centreLines(const BrokenGraph& band, const CrackRule& rule) {
    const std::vector<std::vector<int>> arms = skeletonOf(band, rule);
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
            for (const int vertex : across[arm[i]])
                line.back().nodes.push_back(band[vertex].node);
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

/// Whether broken nodes of the two tips are neighbours, so that no sound bridge is left between them.
bool tipsTouch(std::span<const Station> first, std::span<const Station> second, const Mesh& mesh) {
    constexpr std::size_t stations = 3;
    std::set<int> near;
    for (const Station& station : first.last(std::min(stations, first.size())))
        for (const int node : station.nodes)
            for (const int corner : mesh.corners(node))
                near.insert(mesh.triangles[corner / 3].begin(), mesh.triangles[corner / 3].end());
    return std::ranges::any_of(second.first(std::min(stations, second.size())), [&](const Station& station) {
        return std::ranges::any_of(station.nodes, [&](int node) { return near.contains(node); });
    });
}

/// The direction in which a line runs into its last station, over a length.
Point headingOf(std::span<const Station> line, double length) {
    const Point tip = line.back().place;
    const auto isFar = [&](const Station& station) { return norm(station.place - tip) > length; };
    return tip - std::find_if(line.rbegin(), line.rend() - 1, isFar)->place;
}

/// How many stations of the first line lead up to the place where the second one carries it on, or 0. Tips that run at
/// each other often miss. One then hooks into the other's side, or they pass each other by more than they lie apart,
/// and only a sliver is left between them. The stub beyond is too short to be a crack.
std::size_t stationsUpTo(std::span<const Station> first, const Line& second, const Mesh& mesh, const CrackRule& rule) {
    constexpr double onward = 0.7; // The cosine of 45°.
    const Point back = headingOf(Line(second.rbegin(), second.rend()), rule.shortest);
    const auto gapAfter = [&](std::size_t kept) { return norm(first[kept - 1].place - second.front().place); };
    for (std::size_t kept = first.size(); kept > 1 && !first[kept - 1].atEdge && !second.front().atEdge; --kept) {
        const auto lead = first.first(kept);
        const double stub = lengthOf(first.subspan(kept - 1)), gap = gapAfter(kept);
        if (stub > (rule.goesByOpening ? rule.shortest : 0))
            break;
        if (const Point heading = headingOf(lead, rule.shortest);
            stub > 0 && -dot(heading, back) < onward * norm(heading) * norm(back))
            continue;
        if (gap < bandWidth * rule.lengthScale && (!rule.goesByOpening || tipsTouch(lead, second, mesh)))
            return kept;
        if (gap < stub && gap < gapAfter(kept - 1))
            return kept;
    }
    return 0;
}

/// Two lines that have grown into each other, away from the edges, are one crack: the elder.
bool join(Line& first, Line second, const Mesh& mesh, const CrackRule& rule) {
    for (Station& station : second)
        station.order = std::numeric_limits<int>::max();
    const auto append = [&](Line& lead, const Line& rest) {
        const std::size_t kept = stationsUpTo(lead, rest, mesh, rule);
        if (kept > 0) {
            lead.erase(lead.begin() + static_cast<std::ptrdiff_t>(kept), lead.end());
            lead.insert(lead.end(), rest.begin(), rest.end());
            first = Line(lead);
        }
        return kept > 0;
    };
    for (int turns = 0; turns < 8; ++turns) {
        if (turns < 4 ? append(first, second) : append(second, first))
            return true;
        std::ranges::reverse(turns % 2 == 0 ? first : second);
    }
    return false;
}

/// The length of a line without the stretches that follow an edge, or that lie in the ragged surface behind a chip.
double lengthOffTheRim(const Line& line, const PlateRim& rim, double rimDepth) {
    constexpr double parallel = 0.8; // The cosine of 37°.
    double length = 0;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Point chord = line[std::min(i + 1, line.size() - 1)].place - line[i > 1 ? i - 2 : 0].place;
        const PlateRim::Nearest edge = rim.nearest((line[i].place + line[i - 1].place) * 0.5);
        if (edge.distance > rimDepth ||
            (!edge.isBehindChip && std::abs(dot(chord, edge.along)) < parallel * norm(chord)))
            length += norm(line[i].place - line[i - 1].place);
    }
    return length;
}

/// Whether it leads from an edge to one that faces it, and so parts a piece that is too narrow for a longer crack.
bool severs(const Line& line, const PlateRim& rim) {
    return line.size() > 1 && line.front().atEdge && line.back().atEdge &&
           dot(rim.nearest(line.front().place).along, rim.nearest(line.back().place).along) < -0.5;
}

bool countsAsCrack(const Line& line, const PlateRim& rim, const CrackRule& rule) {
    if (!rule.goesByOpening)
        return lengthOf(line) > rule.shortest;
    const double length = lengthOffTheRim(line, rim, rule.rimDepth);
    return length > rule.shortest || (length > lengthOf(line) / 2 && severs(line, rim));
}

/// The nodes across the band near a line's last station.
std::vector<int> nodesAtTip(const Line& line, double reach) {
    std::vector<int> nodes;
    for (auto station = line.rbegin(); station != line.rend() && norm(station->place - line.back().place) < reach;
         ++station)
        nodes.insert(nodes.end(), station->nodes.begin(), station->nodes.end());
    return nodes;
}

/// Takes each end of a line onto the edge, or onto the other line, that its band touches. Whether a crack reaches
/// something is then a matter of its opening there, and not of the width of its band.
void closeGaps(std::vector<Line>& lines, const State& state, const PlateRim& rim, double lengthScale) {
    const Mesh& mesh = *state.mesh;
    std::map<int, std::pair<const Line*, Point>> owners;
    for (const Line& line : lines)
        for (const Station& station : line)
            for (const int node : station.nodes)
                owners.try_emplace(node, &line, station.place);
    std::vector<Point> joints;
    const auto closeGap = [&](Line& line) {
        std::vector<int> onRim;
        std::vector<Point> onOthers;
        for (const int node : nodesAtTip(line, 1.5 * lengthScale)) {
            if (const Point place = mesh.nodes[node];
                rim.holds(node) && norm(place - line.back().place) < norm(place - line.front().place))
                onRim.push_back(node);
            for (const int corner : mesh.corners(node))
                for (const int other : mesh.triangles[corner / 3])
                    if (const auto owner = owners.find(other); owner != owners.end() && owner->second.first != &line)
                        onOthers.push_back(owner->second.second);
        }
        if (!onRim.empty()) {
            line.back().place = mesh.nodes[std::ranges::max(onRim, {}, [&](int node) { return state.damage[node]; })];
        } else if (!onOthers.empty()) {
            joints.push_back(
                std::ranges::min(onOthers, {}, [&](Point place) { return norm(place - line.back().place); }));
            line.emplace_back(Station(line.back())).place = joints.back();
        }
    };
    for (Line& line : lines) {
        for (int end = 0; end < 2; ++end) {
            std::ranges::reverse(line);
            closeGap(line);
        }
    }
    for (Line& line : lines)
        for (Station& station : line)
            station.isJoint = std::ranges::count(joints, station.place) > 0;
}

/// Without the ends that run on along an edge which it has reached.
Line trimmedAtTheRim(Line line, const PlateRim& rim) {
    const auto touchesRim = [&](const Station& station) {
        return std::ranges::any_of(station.nodes, [&](int node) { return rim.holds(node); });
    };
    for (int end = 0; end < 2; ++end) {
        std::ranges::reverse(line);
        const auto free = std::ranges::find_if_not(line.rbegin(), line.rend(), touchesRim);
        if (free != line.rend() && free - line.rbegin() > 3)
            line.erase(free.base() + 3, line.end());
    }
    return line;
}

Crack crackOf(Line line, const CrackRule& rule) {
    const Point origin = std::ranges::min(line, {}, &Station::order).earliest.place;
    if (norm(line.back().place - origin) < norm(line.front().place - origin))
        std::ranges::reverse(line);
    Crack crack{onsetOf(line, rule.shortest), origin, 0, {}};
    for (std::size_t i = 0; i < line.size(); ++i) {
        const Point place = line[i].place;
        const double gap = i == 0 ? 0 : norm(place - crack.path.back());
        if (i != 0 && i + 1 != line.size() && !line[i].isJoint &&
            (gap < 2 * rule.lengthScale || norm(place - line.back().place) <= rule.lengthScale))
            continue;
        crack.length += gap;
        crack.path.push_back(place);
    }
    return crack;
}

} // namespace

std::vector<Crack> extractCracks(const State& state, const CrackRule& rule) {
    const PlateRim rim(state, rule.mirrorCurves);
    std::vector<Line> lines;
    for (const BrokenGraph& band : BrokenGraph(state).territories(rule.shortest)) {
        const auto older = std::ssize(lines);
        for (const Line& whole : centreLines(band, rule))
            for (const Line& line : cutAtEdges(whole, rule.shortest))
                if (countsAsCrack(line, rim, rule) &&
                    std::none_of(lines.begin(), lines.begin() + older,
                                 [&](Line& other) { return join(other, line, *state.mesh, rule); }))
                    lines.push_back(rule.goesByOpening ? trimmedAtTheRim(line, rim) : line);
    }
    if (rule.goesByOpening)
        closeGaps(lines, state, rim, rule.lengthScale);
    std::vector<Crack> cracks;
    for (const Line& line : lines)
        if (Crack crack = crackOf(line, rule); crack.length > rule.shortest || rule.goesByOpening)
            cracks.push_back(std::move(crack));
    std::ranges::stable_sort(cracks, {}, &Crack::onset);
    return cracks;
}

} // namespace platecrack
