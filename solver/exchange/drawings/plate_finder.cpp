#include "solver/exchange/drawings/plate_finder.h"

#include "solver/case/model/outline.h"
#include "solver/exchange/drawings/box_tree.h"
#include "solver/exchange/drawings/gaps.h"
#include "solver/exchange/drawings/part_faults.h"
#include "solver/exchange/drawings/plane_curves.h"
#include "solver/exchange/drawings/seams.h"
#include "solver/exchange/drawings/sketch_builder.h"
#include "solver/support/text.h"

#include <utility>

namespace platecrack {
namespace {

std::vector<Curve> curvesAmong(const EdgeNetwork& network, const std::vector<int>& edges) {
    std::vector<Curve> curves;
    curves.reserve(edges.size());
    for (const int e : edges)
        curves.push_back(network.edges[e].curve);
    return curves;
}

class PlateFinder {
public:
    PlateFinder(LooseEdges loose, Effort& effort, ImportedPlate& plate)
        : tolerance_(1e-4 * loose.size), effort_(effort), plate_(plate), slits_(std::move(loose.slits)),
          regions_(std::move(loose.regions)), bodies_(std::move(loose.bodies)),
          network_(std::move(loose.edges), tolerance_, effort) {
        note(network_.repeats, Text::tr("Edges drawn twice and taken once: %1."));
        note(network_.specks, Text::tr("Edges too short to matter, left out: %1."));
    }

    /// Every gap is closed for now, so that an open outline still counts as the part that it is meant to be.
    void mend(const ImportChoices& choices) {
        double width = std::max(choices.gap, tolerance_);
        for (const SolidBody& body : bodies_)
            width = std::max(width, 2 * body.gap);
        std::vector<Gap> gaps = findGaps(network_, width, effort_);
        if (choices.skipsOpenLines)
            std::erase_if(gaps, [&](const Gap& gap) { return gap.width > width; });
        closeGaps(network_, gaps);
        for (const Gap& gap : gaps)
            if (gap.width > width)
                openGaps_.push_back(gap);
        note(static_cast<int>(gaps.size() - openGaps_.size()), Text::tr("Gaps closed: %1."));
        rings_ = findRings(network_, effort_);
        std::vector<int> holes(rings_.size());
        for (const Ring& ring : rings_)
            if (ring.parent >= 0)
                ++holes[ring.parent];
        outlines_ = likelyOutlines(rings_);
        // A can is wider than its plate, but holds less material.
        std::ranges::stable_sort(outlines_, std::greater(), [&](std::size_t ring) {
            return bodyAt(rings_[ring].box).value_or(SolidBody()).volume;
        });
        for (const std::size_t outline : outlines_)
            plate_.parts.push_back({rings_[outline].box, holes[outline]});
    }

    void take(const ImportChoices& choices) {
        const DrawnPart part = rings_.empty() ? DrawnPart() : castLoops(choices);
        plate_.taken = {part.box, static_cast<int>(part.loops.size()) - 1};
        plate_.body = bodyAt(part.box);
        std::vector<bool> taken(network_.edges.size());
        for (const std::vector<int>& loop : part.loops) {
            for (const int e : loop) {
                taken[e] = true;
                builder_.addEdge(network_.edges[e]);
                plate_.curves.push_back(network_.edges[e].curve);
            }
        }
        takeSlits(part, choices.joinsPieces);
        takeRegions(part, taken);
        for (std::size_t e = 0; e < taken.size(); ++e)
            if (!taken[e])
                plate_.leftOutCurves.push_back(network_.edges[e].curve);
        plate_.drawing = builder_.result();
        reportGaps(taken);
        reportOpenLines(part, choices.skipsOpenLines);
        if (rings_.empty() && plate_.problems.empty())
            plate_.problems.push_back({{},
                                       Text::tr("No closed outline was found. Choose other layers, or draw the "
                                                "plate with lines, arcs, polylines or splines.")});
        if (plate_.problems.empty())
            plate_.problems = branchesOf(network_, part);
        if (plate_.problems.empty())
            check(part);
    }

private:
    void note(int count, const Text& text) {
        if (count > 0)
            plate_.notes.push_back(text.with(count));
    }

    std::optional<SolidBody> bodyAt(const Box& box) const {
        for (const SolidBody& body : bodies_)
            if (body.box.comesWithin(0, {box.centre(), box.centre()}))
                return body;
        return std::nullopt;
    }

    std::size_t outlineAmongRings(const ImportChoices& choices) const {
        if (!choices.roles.empty() && choices.roles.rbegin()->first >= rings_.size())
            throw InputError({}, Text::tr("Choose a loop from 1 to %1.").with(rings_.size()));
        for (const auto& [ring, role] : choices.roles)
            if (role == LoopRole::Outline)
                return ring;
        if (choices.part >= outlines_.size())
            throw InputError({}, Text::tr("Choose a part from 1 to %1.").with(outlines_.size()));
        // A frame that the user has left out gives way to the next loop.
        std::size_t ring = outlines_[choices.part];
        while (choices.roles.contains(ring) && ring + 1 < rings_.size())
            ++ring;
        return ring;
    }

    DrawnPart castLoops(const ImportChoices& choices) {
        const std::size_t outline = outlineAmongRings(choices);
        const std::vector<LoopRole> roles = rolesOf(rings_, outline, choices.roles);
        DrawnPart part{{rings_[outline].edges}, rings_[outline].box};
        for (std::size_t r = 0; r < rings_.size(); ++r) {
            const Ring& ring = rings_[r];
            const bool liesIn = r == outline || (ring.parent >= 0 && plate_.loops[ring.parent].liesInOutline);
            plate_.loops.push_back({curvesAmong(network_, ring.edges), ring.box, ring.parent, roles[r], liesIn});
            if (roles[r] == LoopRole::Hole)
                part.loops.push_back(ring.edges);
        }
        return part;
    }

    void takeSlits(const DrawnPart& part, bool joins) {
        std::vector<NetworkEdge> own;
        for (const NetworkEdge& slit : slits_) {
            if (part.box.comesWithin(0, boxOf(slit.curve)))
                own.push_back(slit);
            else
                plate_.leftOutCurves.push_back(slit.curve);
        }
        const std::vector<bool> seams = findSeams(own, network_, part, tolerance_, effort_);
        for (std::size_t i = 0; i < own.size(); ++i) {
            if (seams[i] && joins)
                continue;
            plate_.slits.push_back(own[i].curve);
            builder_.addSlit(own[i], tolerance_);
            if (const Point place = own[i].curve.at(0.5); seams[i] && !std::exchange(plate_.hasSeams, true))
                plate_.problems.push_back({{},
                                           Text::tr("The pieces of the plate are not joined: each has an edge of its "
                                                    "own at %1, so they would fall apart there.")
                                               .with(describe(place)),
                                           {},
                                           place});
        }
        note(joins ? static_cast<int>(std::count(seams.begin(), seams.end(), true)) : 0,
             Text::tr("Edges along which the pieces were joined: %1."));
    }

    void addRegion(const std::string& name, const std::vector<Curve>& curves) {
        builder_.addRegion(name, curves);
        plate_.regionCurves.insert(plate_.regionCurves.end(), curves.begin(), curves.end());
    }

    void takeRegions(const DrawnPart& part, std::vector<bool>& taken) {
        double tolerance = tolerance_;
        const auto runsAlongPlate = [&](const Curve& curve) {
            effort_.spend(plate_.curves.size());
            return std::ranges::any_of(plate_.curves, [&](const Curve& edge) {
                return norm(edge.project(curve.at(0.5)) - curve.at(0.5)) <= tolerance;
            });
        };
        for (auto& [name, edges] : regions_) {
            // A chamfer or a tapered bore keeps the flat face of a boss a little off the bore.
            const bool isStep = plate_.body && plate_.body->steps.contains(name);
            tolerance = isStep ? part.box.diagonal() / 100 : tolerance_;
            const EdgeNetwork own(std::move(edges), tolerance_, effort_);
            std::vector<Curve> curves;
            // A hole of the plate need not be one of the region too.
            for (const Ring& ring : findRings(own, effort_))
                if (const std::vector<Curve> loop = curvesAmong(own, ring.edges);
                    ring.box.comesWithin(0, part.box) &&
                    (ring.parent < 0 || !std::ranges::all_of(loop, runsAlongPlate)))
                    curves.insert(curves.end(), loop.begin(), loop.end());
            if (!std::ranges::all_of(curves, runsAlongPlate))
                addRegion(name, curves);
        }
        for (std::size_t r = 0; r < plate_.loops.size(); ++r) {
            if (plate_.loops[r].role != LoopRole::Region)
                continue;
            std::string name = "insert";
            for (int number = 2; builder_.result().sketch.regionEdges.contains(name); ++number)
                name = "insert_" + std::to_string(number);
            addRegion(name, plate_.loops[r].curves);
            for (const int e : rings_[r].edges)
                taken[e] = true;
        }
    }

    void reportGaps(const std::vector<bool>& taken) {
        const std::vector<std::vector<int>> junctions = network_.junctions();
        for (const Gap& gap : openGaps_) {
            if (!taken[junctions[gap.ends[0]].front()])
                continue;
            const double width = roundedUp(gap.width * (1 + 1e-8), 2);
            plate_.problems.push_back(
                {{},
                 Text::tr("The outline has a gap of %1 mm at %2.").with(roundedUp(gap.width, 2), describe(gap.middle)),
                 {},
                 gap.middle});
            plate_.widestGap = std::max(plate_.widestGap, width);
            plate_.hasOpenLines = true;
        }
    }

    /// Centre lines and marks are left out. A large chain that bends, round or across the part, may be the outline
    /// itself.
    void reportOpenLines(const DrawnPart& part, bool skips) {
        const std::vector<std::vector<int>> junctions = network_.junctions();
        int skipped = 0;
        Point example;
        for (const std::vector<int>& chain : network_.connected(network_.closedEdges(), false)) {
            Box box;
            double length = 0;
            std::vector<Point> ends;
            for (const int e : chain) {
                box = united(box, boxOf(network_.edges[e].curve));
                length += network_.edges[e].curve.length();
                for (const int v : network_.edges[e].ends)
                    if (junctions[v].size() == 1)
                        ends.push_back(network_.vertices[v]);
            }
            const bool isSuspect = length > 1.1 * box.diagonal() && box.diagonal() > part.box.diagonal() / 2 &&
                                   box.comesWithin(0, part.box);
            if (!skips && !ends.empty() && (isSuspect || rings_.empty())) {
                plate_.hasOpenLines = !rings_.empty();
                for (const Point end : ends)
                    plate_.problems.push_back(
                        {{},
                         Text::tr("The outline is open at %1. Join it in the drawing.").with(describe(end)),
                         {},
                         end});
            } else {
                skipped += static_cast<int>(chain.size());
                example = network_.edges[chain.front()].curve.at(0.5);
            }
        }
        if (skipped > 0)
            plate_.notes.push_back(Text::tr("Edges that are part of no closed loop, left out: %1. One is at %2.")
                                       .with(skipped, describe(example)));
    }

    void check(const DrawnPart& part) {
        const OutlineCheck checked = checkOutline(plate_.drawing.sketch);
        for (const Problem& problem : checked.problems)
            if (plate_.problems.size() < mostImportProblems)
                plate_.problems.push_back(explainFault(problem, network_, part, tolerance_));
        if (!plate_.problems.empty())
            return;
        plate_.area = checked.outline.area;
        plate_.curves.clear();
        for (const std::vector<int>& loop : checked.outline.loops)
            for (const int c : loop)
                plate_.curves.push_back(checked.outline.curves[c]);
    }

    double tolerance_;
    Effort& effort_;
    ImportedPlate& plate_;
    std::vector<NetworkEdge> slits_;
    std::map<std::string, std::vector<NetworkEdge>> regions_;
    std::vector<SolidBody> bodies_;
    EdgeNetwork network_;
    std::vector<Gap> openGaps_;
    std::vector<Ring> rings_;
    std::vector<std::size_t> outlines_; ///< The ring of each part.
    SketchBuilder builder_;
};

} // namespace

double roundedUp(double value, int digits) {
    const double step = std::pow(10, std::floor(std::log10(value)) + 1 - digits);
    return std::ceil(value / step - 1e-9) * step;
}

void findPlate(LooseEdges loose, const ImportChoices& choices, Effort& effort, ImportedPlate& plate) {
    PlateFinder finder(std::move(loose), effort, plate);
    finder.mend(choices);
    finder.take(choices);
}

} // namespace platecrack
