#include "solver/exchange/drawings/plate_import.h"

#include "solver/case/model/outline.h"
#include "solver/exchange/drawings/box_tree.h"
#include "solver/exchange/drawings/gaps.h"
#include "solver/exchange/drawings/loose_edges.h"
#include "solver/exchange/drawings/part_faults.h"
#include "solver/exchange/drawings/plane_curves.h"
#include "solver/exchange/drawings/sketch_builder.h"
#include "solver/support/text.h"
#include "solver/support/words.h"

namespace platecrack {
namespace {

constexpr std::size_t mostImportProblems = 20;

/// To so many digits.
double roundedUp(double value, int digits) {
    const double step = std::pow(10, std::floor(std::log10(value)) + 1 - digits);
    return std::ceil(value / step - 1e-9) * step;
}

std::vector<bool> takenLayers(const Drawing& drawing, const ImportChoices& choices) {
    std::vector<bool> taken;
    std::vector<std::string> names;
    const bool hasOutline = std::ranges::any_of(drawing.layers, &DrawingLayer::isOutline);
    for (const DrawingLayer& layer : drawing.layers) {
        taken.push_back(!choices.layers && (layer.isOutline || !hasOutline));
        names.push_back(layer.name);
    }
    for (const std::string& name : choices.layers.value_or(std::vector<std::string>())) {
        const auto found = std::ranges::find(names, inLowerCase(name), inLowerCase);
        if (found == names.end())
            throw InputError({}, Text::tr("No layer \"%1\" has edges. %2").with(name, suggestion(name, names)),
                             drawing.source);
        taken[found - names.begin()] = true;
    }
    return taken;
}

void noteOtherLayers(const Drawing& drawing, ImportedPlate& plate) {
    std::vector<double> counts(drawing.layers.size());
    for (const Shape& shape : drawing.shapes)
        if (!counts.empty())
            ++counts[shape.layer];
    std::vector<std::string> others;
    for (std::size_t layer = 0; layer < counts.size(); ++layer)
        if (!plate.layers[layer])
            others.push_back(Text::tr("%1 (%2)").with(drawing.layers[layer].name, counts[layer]));
    if (!others.empty())
        plate.notes.push_back(Text::tr("Layers left out, with their edges: %1.").with(joined(others)));
}

/// Templates of CAD programs often name a unit that the designer did not draw in.
std::string doubtAbout(const LengthUnit& unit, const Box& box) {
    constexpr double largestPlate = 2500;
    constexpr double smallestPlate = 1;
    const double size = std::max(box.high.x - box.low.x, box.high.y - box.low.y);
    if (unit.millimetres == 1 || (size <= largestPlate && size >= smallestPlate))
        return {};
    return Text::tr("The file's unit is %1, which makes the plate %2 mm long. If it was drawn in mm, it is %3 mm long.")
        .with(unit.name, roundedUp(size, 4), roundedUp(size / unit.millimetres, 4));
}

class PlateFinder {
public:
    PlateFinder(LooseEdges loose, Effort& effort, ImportedPlate& plate)
        : tolerance_(1e-4 * loose.size), effort_(effort), plate_(plate), slits_(std::move(loose.slits)),
          network_(std::move(loose.edges), tolerance_, effort) {
        note(network_.repeats, Text::tr("Edges drawn twice and taken once: %1."));
        note(network_.specks, Text::tr("Edges too short to matter, left out: %1."));
    }

    /// Every gap is closed for now, so that an open outline still counts as the part that it is meant to be.
    void mend(const ImportChoices& choices) {
        const double width = std::max(choices.gap, tolerance_);
        std::vector<Gap> gaps = findGaps(network_, width, effort_);
        if (choices.skipsOpenLines)
            std::erase_if(gaps, [&](const Gap& gap) { return gap.width > width; });
        closeGaps(network_, gaps);
        for (const Gap& gap : gaps)
            if (gap.width > width)
                openGaps_.push_back(gap);
        note(static_cast<int>(gaps.size() - openGaps_.size()), Text::tr("Gaps closed: %1."));
        parts_ = findParts(network_, effort_);
        for (const DrawnPart& part : parts_)
            plate_.parts.push_back({part.box, static_cast<int>(part.loops.size()) - 1});
    }

    void take(const ImportChoices& choices) {
        const DrawnPart part = parts_.empty() ? DrawnPart() : parts_[choices.part];
        std::vector<bool> taken(network_.edges.size());
        SketchBuilder builder;
        for (const std::vector<int>& loop : part.loops) {
            for (const int e : loop) {
                taken[e] = true;
                builder.addEdge(network_.edges[e]);
                plate_.curves.push_back(network_.edges[e].curve);
            }
        }
        for (const NetworkEdge& slit : slits_) {
            const bool isInPart = part.box.comesWithin(0, boxOf(slit.curve));
            (isInPart ? plate_.slits : plate_.leftOutCurves).push_back(slit.curve);
            if (isInPart)
                builder.addSlit(slit, tolerance_);
        }
        for (std::size_t e = 0; e < taken.size(); ++e)
            if (!taken[e])
                plate_.leftOutCurves.push_back(network_.edges[e].curve);
        plate_.drawing = builder.result();
        reportGaps(taken);
        reportOpenLines(part, choices.skipsOpenLines);
        if (parts_.empty() && plate_.problems.empty())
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

    /// Centre lines and marks are left out. A large chain that bends may be the outline itself.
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
            const bool isSuspect = length > 1.1 * box.diagonal() && box.diagonal() > part.box.diagonal() / 2;
            if (!skips && !ends.empty() && (isSuspect || parts_.empty())) {
                plate_.hasOpenLines = !parts_.empty();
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
    EdgeNetwork network_;
    std::vector<Gap> openGaps_;
    std::vector<DrawnPart> parts_;
};

} // namespace

std::string PartSummary::describe() const {
    const auto shown = [](double length) { return length < 1 ? length : std::round(length * 100) / 100; };
    return Text::tr("%1 × %2 mm, holes: %3").with(shown(box.high.x - box.low.x), shown(box.high.y - box.low.y), holes);
}

ImportedPlate importPlate(const Drawing& drawing, const ImportChoices& choices, const std::stop_token& stop) {
    ImportedPlate plate;
    plate.unit = choices.unit.value_or(drawing.unit);
    plate.layers = takenLayers(drawing, choices);
    plate.notes = drawing.notes;
    if (plate.unit == LengthUnit())
        plate.notes.insert(plate.notes.begin(), Text::tr("No unit is given, so the numbers are taken as mm."));
    noteOtherLayers(drawing, plate);
    Effort effort(drawing.source, stop);
    PlateFinder finder(looseEdgesOf(drawing, plate.layers, plate.unit.millimetres), effort, plate);
    finder.mend(choices);
    if (!plate.parts.empty() && choices.part >= plate.parts.size())
        throw InputError({}, Text::tr("Choose a part from 1 to %1.").with(static_cast<double>(plate.parts.size())),
                         drawing.source);
    finder.take(choices);
    if (!choices.unit && !plate.parts.empty())
        plate.unitDoubt = doubtAbout(plate.unit, plate.parts[choices.part].box);
    plate.problems.resize(std::min(plate.problems.size(), mostImportProblems));
    for (Problem& problem : plate.problems)
        problem.place = drawing.source;
    return plate;
}

} // namespace platecrack
