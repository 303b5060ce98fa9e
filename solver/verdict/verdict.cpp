#include "solver/verdict/verdict.h"

#include "solver/model/throttling_path.h"
#include "solver/verdict/whole_plate.h"

namespace platecrack {
namespace {

/// In multiples of ℓ. A centre line stands for a band of damage, so it touches what it does not quite meet.
constexpr double edgeReach = 2;
constexpr double crackReach = 2.5;
constexpr double fixtureReach = 5;

bool touches(const Polyline& line, const std::vector<Polyline>& others, double reach) {
    return std::ranges::any_of(others, [&](const Polyline& other) { return comeWithin(reach, line, other); });
}

struct Crossing {
    double clearance = 0;
    double inside = 0;
};

/// The area is convex, so along a segment the distance from it has one minimum, and at most one zero on each side.
Crossing crossingOf(Point from, Point to, const SweptArea& area) {
    const auto distance = [&](double share) { return area.distance(from + (to - from) * share); };
    constexpr int rounds = 50;
    double low = 0;
    double high = 1;
    for (int i = 0; i < rounds; ++i) {
        const double third = (high - low) / 3;
        if (distance(low + third) < distance(high - third))
            high -= third;
        else
            low += third;
    }
    if (distance(low) >= 0)
        return {distance(low), 0};
    const auto exitToward = [&](double outside) {
        double inside = low;
        for (int i = 0; i < rounds; ++i) {
            const double middle = (inside + outside) / 2;
            (distance(middle) < 0 ? inside : outside) = middle;
        }
        return inside;
    };
    return {0, (exitToward(1) - exitToward(0)) * norm(to - from)};
}

Crossing crossingOf(const Polyline& path, const std::vector<Placement>& placements, const SweptArea& area,
                    double bandWidth) {
    Crossing whole{infinity, 0};
    for (std::size_t i = 0; i < path.size(); ++i) {
        std::vector<Polyline> counted;
        for (const Placement& placement : placements) {
            const Polyline piece = placement.place(Polyline{path[i > 0 ? i - 1 : 0], path[i]});
            const Crossing crossing = crossingOf(piece[0], piece[1], area);
            whole.clearance = std::min(whole.clearance, crossing.clearance);
            // A crack along a symmetry line is its own image.
            const auto isSame = [&](const Polyline& other) {
                return norm(other[0] - piece[0]) < bandWidth && norm(other[1] - piece[1]) < bandWidth &&
                       dot(other[1] - other[0], piece[1] - piece[0]) > 0;
            };
            if (std::ranges::none_of(counted, isSame)) {
                whole.inside += crossing.inside;
                counted.push_back(piece);
            }
        }
    }
    return whole;
}

/// A crack, a hole or a slit: a way that air can take.
struct Passage {
    std::vector<Polyline> lines;
    bool meetsPath = false;
    bool meetsOutside = false;
    bool visited = false;
};

/// The first passages are the cracks.
void markLinks(std::vector<Passage>& passages, std::vector<CrackFinding>& findings, double lengthScale) {
    for (std::size_t start = 0; start < findings.size(); ++start) {
        if (passages[start].visited)
            continue;
        passages[start].visited = true;
        std::vector<std::size_t> group{start};
        bool meetsPath = false;
        bool meetsOutside = false;
        for (std::size_t next = 0; next < group.size(); ++next) {
            const Passage& passage = passages[group[next]];
            meetsPath = meetsPath || passage.meetsPath;
            meetsOutside = meetsOutside || passage.meetsOutside;
            for (std::size_t other = 0; other < passages.size(); ++other) {
                const double reach = (std::max(other, group[next]) < findings.size()   ? crackReach
                                      : std::min(other, group[next]) < findings.size() ? edgeReach
                                                                                       : 1e-3) *
                                     lengthScale;
                const auto meets = [&](const Polyline& line) { return touches(line, passages[other].lines, reach); };
                if (!passages[other].visited && std::ranges::any_of(passage.lines, meets)) {
                    passages[other].visited = true;
                    group.push_back(other);
                }
            }
        }
        for (const std::size_t member : group)
            if (member < findings.size())
                findings[member].linksPathToEdge = meetsPath && meetsOutside;
    }
}

CrackFinding reachOf(const Crack& crack, const Polyline& line, const PlateEdges& edges, double reach) {
    CrackFinding finding;
    finding.reachesBore = touches(line, edges.bore, reach);
    finding.reachesOuterEdge = touches(line, edges.outer, reach);
    finding.reachesOpening = std::ranges::any_of(
        edges.openings, [&](const std::vector<Polyline>& opening) { return touches(line, opening, reach); });
    for (const auto& [id, lines] : edges.fixtures)
        if (id == crack.fixture || touches(line, lines, reach))
            finding.fixtures.push_back(id);
    return finding;
}

void judgePath(Verdict& verdict, const std::vector<Polyline>& lines, const PlateEdges& edges,
               const std::vector<Placement>& placements, const SweptArea& area, double lengthScale) {
    std::vector<Passage> passages;
    verdict.lengthInPath = 0;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        CrackFinding& finding = verdict.cracks[i];
        const Crossing crossing = crossingOf(lines[i], placements, area, crackReach * lengthScale);
        finding.pathClearance = finding.reachesBore ? 0 : crossing.clearance;
        finding.lengthInPath = crossing.inside;
        verdict.pathClearance = std::min(verdict.pathClearance.value_or(infinity), *finding.pathClearance);
        *verdict.lengthInPath += crossing.inside;
        passages.push_back({{lines[i]}, finding.pathClearance == 0, finding.reachesOuterEdge});
    }
    for (const std::vector<Polyline>& opening : lines.empty() ? decltype(edges.openings)() : edges.openings) {
        Passage& passage = passages.emplace_back(Passage{opening});
        for (const Polyline& line : opening) {
            passage.meetsOutside = passage.meetsOutside || touches(line, edges.outer, 1e-3 * lengthScale);
            for (const Placement& placement : placements)
                passage.meetsPath =
                    passage.meetsPath || comeWithin(1.001 * area.radius, placement.place(line), {area.from, area.to});
        }
    }
    markLinks(passages, verdict.cracks, lengthScale);
    verdict.pathLinkedToEdge = std::ranges::any_of(verdict.cracks, &CrackFinding::linksPathToEdge);
}

} // namespace

void noteCrackLoad(std::optional<ClosestCall>& closest, const Frame& frame) {
    const auto loads = frame.fields.find("crack_load");
    if (frame.iteration != 0 || loads == frame.fields.end() || loads->second.empty())
        return;
    const auto greatest = std::ranges::max_element(loads->second);
    if (std::isfinite(*greatest) && (!closest || *greatest > closest->load))
        closest = {*greatest, frame.time, frame.mesh->nodes[greatest - loads->second.begin()]};
}

Verdict judge(const Case& plate, const Outline& outline, const std::vector<Crack>& cracks,
              std::optional<ClosestCall> closest) {
    Verdict verdict;
    if (!plate.cracks() && cracks.empty())
        return verdict;
    const double lengthScale = plate.fracture.lengthScale;
    const PlateEdges edges = edgesOf(plate, outline);
    verdict.isDraft = plate.solver.quality == Quality::Draft;
    verdict.closest = std::move(closest);
    for (const auto& [id, lines] : edges.fixtures)
        if (verdict.closest && touches({verdict.closest->place}, lines, fixtureReach * lengthScale))
            verdict.closest->fixture = id;
    std::vector<Polyline> lines;
    for (const Crack& crack : cracks) {
        lines.push_back(crack.path.empty() ? Polyline{crack.origin} : crack.path);
        verdict.cracks.push_back(reachOf(crack, lines.back(), edges, edgeReach * lengthScale));
        verdict.firstCrack = std::min(verdict.firstCrack.value_or(infinity), crack.onset);
    }
    const std::optional<SweptArea> area = throttlingArea(plate, outline);
    if (area)
        judgePath(verdict, lines, edges, placementsOf(mirrorLines(plate, outline)), *area, lengthScale);
    using enum Verdict::Outcome;
    verdict.outcome = cracks.empty()               ? NoCrack
                      : !area                      ? Cracked
                      : *verdict.pathLinkedToEdge  ? PathLinked
                      : *verdict.pathClearance > 0 ? PathClear
                                                   : PathCracked;
    return verdict;
}

} // namespace platecrack
