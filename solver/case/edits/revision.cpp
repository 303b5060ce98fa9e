#include "solver/case/edits/revision.h"

#include "solver/case/edits/condition_edits.h"
#include "solver/case/edits/group_carrying.h"
#include "solver/case/edits/parameter_edits.h"
#include "solver/case/edits/plate_edits.h"
#include "solver/case/edits/service_edits.h"
#include "solver/case/sketch/constraint_inference.h"
#include "solver/case/sketch/sketch_building.h"
#include "solver/case/sketch/sketch_reshaping.h"

#include <utility>

namespace platecrack {
namespace {

using enum RevisionNote::Kind;

Box boxRound(const std::vector<Curve>& curves) {
    Box box;
    for (const Curve& curve : curves)
        for (const Point point : curve.polyline())
            box.include(point);
    return box;
}

std::vector<Curve> curvesNamed(const Ids& ids, const Outline& outline) {
    const std::set<std::string> wanted(ids.begin(), ids.end());
    std::vector<Curve> curves = outline.curves;
    std::erase_if(curves, [&](const Curve& curve) { return !wanted.contains(curve.id); });
    return curves;
}

/// The farthest that a point of either set lies from the other.
double wayBetween(const std::vector<Curve>& first, const std::vector<Curve>& second) {
    constexpr std::size_t mostSampled = 100;
    double way = 0;
    for (const auto& [from, to] : {std::pair(&first, &second), {&second, &first}}) {
        for (std::size_t c = 0; c < from->size() && !to->empty(); c += 1 + from->size() / mostSampled) {
            for (int step = 0; step <= 8; ++step) {
                const Point point = (*from)[c].at(step / 8.0);
                double least = infinity;
                for (const Curve& other : *to)
                    least = std::min(least, norm(other.project(point) - point));
                way = std::max(way, least);
            }
        }
    }
    return way;
}

/// Corners that are rounded alike stay so, by a parameter.
void shareRadii(Tree& root, const GroupedSketch& drawing) {
    std::map<double, Ids> alike;
    for (const auto& [id, fillet] : drawing.sketch.fillets)
        alike[std::round(fillet.radius * 1e4) / 1e4].push_back(id);
    for (const auto& [radius, ids] : alike) {
        if (ids.size() < 2)
            continue;
        const std::string name = unusedParameter(root, "corner_radius");
        root.set({"parameters", name}, radius);
        for (const std::string& id : ids)
            root.set({"sketch", "fillets", id, "radius_mm"}, name);
    }
}

/// Of a number, an expression, or rows of a time and a value.
Tree oppositeOf(const Tree& value) {
    if (value.isNumber())
        return 0 - value.number();
    if (value.isText())
        return "-(" + value.text() + ")";
    Tree::List rows;
    for (const Tree& row : value.items())
        rows.push_back(row.items().size() == 2 ? Tree::list({row.items()[0], oppositeOf(row.items()[1])}) : row);
    return value.isList() ? Tree::list(rows) : value;
}

void turnDisplacements(Tree& root, int quarterTurns) {
    for (const std::string& id : root["conditions"].keys()) {
        const Tree x = root["conditions"][id]["x_mm"];
        const Tree y = root["conditions"][id]["y_mm"];
        const std::array turned{x, oppositeOf(y), oppositeOf(x), y};
        if (x.exists() || y.exists()) {
            root.set({"conditions", id, "x_mm"}, turned.at(quarterTurns));
            root.set({"conditions", id, "y_mm"}, turned.at((quarterTurns + 3) % 4));
        }
    }
}

class Reviser {
public:
    Reviser(const Tree& root, const Case& plate, GroupedSketch drawing, StepThicknesses steps)
        : plate_(plate), drawing_(std::move(drawing)), steps_(std::move(steps)), oldGroups_(plate.edgeGroups) {
        revision_.root = root;
        recogniseFillets(drawing_, edgeIds(drawing_.sketch));
        revised_ = buildOutline(drawing_.sketch);
        const auto isOnEdges = [](const auto& entry) { return !entry.second.edges.empty(); };
        const OutlineCheck old = checkOutline(plate.sketch);
        revision_.couldKeep =
            old.problems.empty() && (std::ranges::any_of(plate.conditions, isOnEdges) || plate.throttlingPath ||
                                     !plate.regions.empty() || !plate.mesh.zones.empty());
        if (revision_.couldKeep)
            match(old.outline);
    }

    Revision carryOut(std::optional<bool> keeps) {
        constexpr double mostMisfit = 0.06;
        // A whole plate's conditions would also take the line of symmetry and the bore of a half one.
        const std::optional<LikelyStart> start = likelyStart(revised_);
        const bool isHalved = start && !start->symmetry.empty() && !isMirrored_;
        revision_.keeps = match_ && keeps.value_or(match_->misfit() < mostMisfit && !isHalved);
        if (revision_.keeps)
            carryRegionsAndGroups(*match_);
        inferConstraints(drawing_, edgeIds(drawing_.sketch));
        Tree& root = revision_.root;
        replaceDrawing(root, drawing_);
        shareRadii(root, drawing_);
        for (const auto& [name, edges] : drawing_.sketch.regionEdges)
            if (steps_.contains(name) && revision_.keeps && plate_.regions.contains(name))
                root.set({"regions", name, "thickness_mm"}, steps_.at(name));
            else if (steps_.contains(name))
                addStep(root, name, edges, steps_.at(name));
            else if (!revision_.keeps || !plate_.regions.contains(name))
                addRegion(root, plate_, name, edges);
        if (revision_.keeps)
            carryPlaces(*match_);
        noteFates();
        std::ranges::stable_sort(revision_.notes, {}, &RevisionNote::kind);
        return std::move(revision_);
    }

private:
    /// A half plate may have been revised as a whole one.
    void match(const Outline& old) {
        match_.emplace(old, revised_);
        const std::vector<int> axis = symmetryCurves(plate_, old);
        isMirrored_ = !axis.empty();
        if (mirrorLines(plate_, old).size() != 1)
            return;
        GroupedSketch whole{plate_.sketch, plate_.edgeGroups};
        Ids edges(old.curves.size());
        std::ranges::transform(old.curves, edges.begin(), &Curve::id);
        mirrorEdges(whole, edges, old.curves[axis.front()].id);
        const OutlineCheck mirrored = checkOutline(whole.sketch);
        if (!mirrored.problems.empty())
            return;
        if (EdgeMatch other(mirrored.outline, revised_); other.misfit() < match_->misfit()) {
            match_.emplace(std::move(other));
            oldGroups_ = whole.groups;
            isMirrored_ = false;
            for (const auto& [id, condition] : plate_.conditions)
                if (condition.kind == Condition::Kind::Symmetry)
                    oldGroups_.erase(condition.edges);
        }
    }

    void note(RevisionNote::Kind kind, const Text& text) { revision_.notes.push_back({kind, text}); }

    void noteWay(const Text& name, double way) {
        const double shown = std::round(way * 10) / 10;
        if (shown > 0)
            note(Moved, Text::tr("%1: moved by up to %2 mm.").with(name, shown));
        else
            note(Kept, Text::tr("%1: kept.").with(name));
    }

    /// A region that the drawing has again takes the old one's name and material. Any other is drawn in as it was.
    void carryRegionsAndGroups(const EdgeMatch& match) {
        std::map<std::string, Ids> drawn = std::exchange(drawing_.sketch.regionEdges, {});
        for (const auto& step : steps_)
            if (!plate_.regions.contains(step.first))
                drawing_.sketch.regionEdges.insert(drawn.extract(step.first));
        for (const auto& [id, region] : plate_.regions) {
            std::vector<Curve> curves = match.old().regions.at(id);
            const auto wayTo = [&, &old = curves](const auto& other) {
                return wayBetween(old, revised_.regions.at(other.first));
            };
            const auto same = std::ranges::min_element(drawn, {}, wayTo);
            Ids& edges = drawing_.sketch.regionEdges[id];
            if (same != drawn.end() && wayTo(*same) < boxRound(curves).diagonal() / 2) {
                noteWay(Text::tr("Region “%1”").with(Text::name(id)), wayTo(*same));
                edges = drawn.extract(same).mapped();
            } else {
                const Repositioning drift{0, match.driftNear(boxRound(curves).centre())};
                for (Curve& curve : curves)
                    curve = drift.of(curve);
                noteWay(Text::tr("Region “%1”").with(Text::name(id)), norm(drift.shift));
                edges = addCurves(drawing_.sketch, curves);
            }
            drawing_.groups[region.edges] = edges;
        }
        for (const auto& [name, edges] : drawn)
            drawing_.sketch.regionEdges[plate_.regions.contains(name) ? unusedName(revision_.root, name) : name] =
                edges;
        carryGroups(oldGroups_, match, drawing_);
        revised_ = buildOutline(drawing_.sketch);
        revision_.oldCurves = match.old().curves;
    }

    /// Zones lose their expressions, since the old drawing's parameters no longer place anything.
    void carryPlaces(const EdgeMatch& match) {
        const Repositioning& placement = match.placement();
        for (const auto& [id, zone] : plate_.mesh.zones) {
            const Point drift = match.driftNear(placement.of(zone.from));
            const auto placed = [&](Point point) {
                point = placement.of(point) + drift;
                return Tree::list({std::round(point.x * 1e6) / 1e6, std::round(point.y * 1e6) / 1e6});
            };
            revision_.root.set({"mesh", "zones", id},
                               Tree::table({{"from_mm", placed(zone.from)},
                                            {"to_mm", zone.to == zone.from ? Tree() : placed(zone.to)},
                                            {"radius_mm", zone.radius},
                                            {"size_mm", zone.size}}));
            noteWay(Text::tr("Mesh zone “%1”").with(Text::name(id)), norm(drift));
        }
        turnDisplacements(revision_.root, placement.quarterTurns);
        if (placement.quarterTurns != 0 && plate_.throttlingPath)
            revision_.root.set(
                {"throttling_path", "direction_deg"},
                std::remainder(plate_.throttlingPath->directionDegrees + 90 * placement.quarterTurns, 360));
        if (placement.quarterTurns != 0)
            note(Moved, Text::tr("The new drawing is turned by %1° against the old one, and the conditions have turned "
                                 "with it.")
                            .with(90 * placement.quarterTurns));
        else if (norm(placement.shift) > 0)
            note(Kept, Text::tr("The new drawing has another origin, and the old plate was laid on it."));
    }

    void noteGroup(const Text& name, const std::string& group) {
        if (!drawing_.groups.contains(group))
            return note(Lost, Text::tr("%1: deleted.").with(name));
        if (!revision_.keeps || !match_ || !oldGroups_.contains(group))
            return note(Kept, Text::tr("%1: on the drawing's group of the same name.").with(name));
        const std::vector<Curve> old = curvesNamed(oldGroups_.at(group), match_->old());
        const std::vector<Curve> now = curvesNamed(drawing_.groups.at(group), revised_);
        if (!now.empty())
            return noteWay(name, wayBetween(old, now));
        note(Lost, Text::tr("%1: its edges are gone. Its values stay, for you to choose new edges.").with(name));
        revision_.lostCurves.insert(revision_.lostCurves.end(), old.begin(), old.end());
    }

    void noteFates() {
        for (const auto& [id, condition] : plate_.conditions) {
            const Text name = Text::tr("Condition “%1”").with(Text::name(id));
            if (revision_.keeps && condition.kind == Condition::Kind::Symmetry && !isMirrored_)
                note(Kept, Text::tr("%1: no longer needed, since the drawing has both halves.").with(name));
            else if (!condition.edges.empty())
                noteGroup(name, condition.edges);
        }
        if (plate_.throttlingPath)
            noteGroup(Text::tr("The throttling path"), plate_.throttlingPath->bore);
        for (const auto& region : plate_.regions)
            if (!revision_.keeps)
                note(Lost, Text::tr("%1: deleted.").with(Text::tr("Region “%1”").with(Text::name(region.first))));
        for (const auto& zone : plate_.mesh.zones)
            if (!revision_.keeps)
                note(Lost, Text::tr("%1: deleted.").with(Text::tr("Mesh zone “%1”").with(Text::name(zone.first))));
        const auto dimensions = std::ranges::count_if(plate_.sketch.constraints,
                                                      [](const auto& entry) { return entry.second.isDimension(); });
        if (dimensions > 0)
            note(Lost, Text::tr("Dimensions that give way to the drawing's own sizes: %1.").with(dimensions));
        if (const std::size_t slits = plate_.sketch.slits.size(); slits > drawing_.sketch.slits.size())
            note(Lost, Text::tr("Slits that the drawing does not have: %1.")
                           .with(static_cast<double>(slits - drawing_.sketch.slits.size())));
        if (revision_.keeps && match_)
            noteHoles(*match_);
    }

    void noteHoles(const EdgeMatch& match) {
        double matched = 0;
        for (std::size_t loop = 0; loop < revised_.loops.size(); ++loop)
            matched += match.oldLoopOf(loop) ? 1 : 0;
        if (const double fresh = static_cast<double>(revised_.loops.size()) - matched; fresh > 0)
            note(Moved, Text::tr("New holes, which have no condition: %1.").with(fresh));
        if (const double gone = static_cast<double>(match.old().loops.size()) - matched; gone > 0)
            note(Lost, Text::tr("Holes that the drawing no longer has: %1.").with(gone));
    }

    const Case& plate_;
    GroupedSketch drawing_;
    StepThicknesses steps_;
    EdgeGroups oldGroups_;
    Outline revised_;
    std::optional<EdgeMatch> match_;
    bool isMirrored_ = false; ///< Whether the old plate, as it is matched, has a line of symmetry.
    Revision revision_;
};

} // namespace

Revision revise(const Tree& root, const Case& plate, GroupedSketch drawing, std::optional<bool> keeps,
                const std::optional<StepThicknesses>& steps) {
    if (!steps)
        return Reviser(root, plate, std::move(drawing), {}).carryOut(keeps);
    Tree flatRoot = root;
    Case flat = plate;
    for (const auto& [id, region] : plate.regions) {
        flatRoot.set({"regions", id, "thickness_mm"}, {});
        if (region.material.empty()) {
            flatRoot.set({"regions", id}, {});
            flat.regions.erase(id);
            flat.edgeGroups.erase(region.edges);
        }
    }
    return Reviser(flatRoot, flat, std::move(drawing), *steps).carryOut(keeps);
}

} // namespace platecrack
