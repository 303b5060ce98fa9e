#include "solver/case/model/layout_checks.h"

#include "solver/case/model/polygon.h"
#include "solver/case/model/reached_temperatures.h"
#include "solver/case/model/throttling_path.h"
#include "solver/support/text.h"

#include <array>

namespace platecrack {
namespace {

/// The way in which an edge is pushed from outside, times its length, with that of its mirror images.
Point pushOn(const std::vector<int>& curves, const Outline& outline, const std::vector<MirrorLine>& mirrors) {
    Point push;
    for (const int c : curves)
        push += perpendicular(outline.curves[c].to - outline.curves[c].from);
    for (const MirrorLine& mirror : mirrors)
        push += mirror.turn(push);
    return push;
}

bool bearsAgainst(const Condition& condition, Point way, const Case& plate, const Outline& outline) {
    if (condition.kind == Condition::Kind::Fixed)
        return true;
    if (condition.kind == Condition::Kind::Displacement)
        return (condition.x && std::abs(way.x) > 0.1) || (condition.y && std::abs(way.y) > 0.1);
    return !condition.isThermal() && std::ranges::any_of(curvesUnder(condition, plate, outline), [&](int c) {
        const Curve& curve = outline.curves[c];
        return std::ranges::any_of(std::array{0.1, 0.5, 0.9}, [&](double fraction) {
            const double facing = dot(curve.normal(curve.at(fraction)), way);
            return (condition.kind == Condition::Kind::Roller ? std::abs(facing) : facing) > 0.1;
        });
    });
}

void doubtClamps(const Case& plate, const Outline& outline, std::vector<Problem>& doubts) {
    const std::vector<MirrorLine> mirrors = mirrorLines(plate, outline);
    for (const auto& [id, clamp] : plate.conditions) {
        if (clamp.kind != Condition::Kind::Clamp)
            continue;
        const std::vector<int> curves = curvesUnder(clamp, plate, outline);
        const Point push = pushOn(curves, outline, mirrors);
        const auto opposes = [&, own = &clamp](const auto& entry) {
            return &entry.second != own && bearsAgainst(entry.second, unit(push), plate, outline);
        };
        if (norm(push) > 0.1 * norm(pushOn(curves, outline, {})) && std::ranges::none_of(plate.conditions, opposes))
            doubts.push_back({"conditions." + id + ".edges",
                              Text::tr("The clamp \"%1\" has nothing opposite to press the plate against, so it cannot "
                                       "act as a clamp. Put a contact on the far side.")
                                  .with(Text::name(id)),
                              {},
                              outline.curves[curves.front()].at(0.5)});
    }
}

/// An edge that is deleted and drawn again is in no group.
void doubtBareEdges(const Case& plate, const Outline& outline, std::vector<Problem>& doubts) {
    std::vector<bool> isServed(outline.curves.size());
    for (const auto& [id, condition] : plate.conditions)
        if (condition.isThermal() || condition.kind == Condition::Kind::Symmetry)
            for (const int c : curvesUnder(condition, plate, outline))
                isServed[c] = true;
    for (const int c :
         plate.gate&& plate.throttlingPath ? curvesIn(plate.throttlingPath->bore, plate, outline) : std::vector<int>())
        isServed[c] = true;
    for (const auto& [id, condition] : plate.conditions) {
        const std::vector<int> own = curvesUnder(condition, plate, outline);
        if (condition.kind != Condition::Kind::Convection || own.size() < 2)
            continue;
        for (const std::vector<int>& loop : outline.loops) {
            double covered = 0;
            double bare = 0;
            for (const int c : loop) {
                covered += std::ranges::binary_search(own, c) ? outline.curves[c].length() : 0;
                bare += isServed[c] ? 0 : outline.curves[c].length();
            }
            if (bare == 0 || covered < bare)
                continue;
            const Point place =
                outline.curves[*std::ranges::find_if(loop, [&](int c) { return !isServed[c]; })].at(0.5);
            doubts.push_back({"conditions." + id + ".edges",
                              Text::tr("The edge at %1 is insulated, though \"%2\" acts on most of the edges round "
                                       "it. Add it to that condition, or give it a heat flux of 0 if that is meant.")
                                  .with(describe(place), Text::name(id)),
                              {},
                              place});
        }
    }
}

} // namespace

std::optional<Problem> faultOfBore(const Case& plate, const Outline& outline) {
    const std::vector<int> bore = curvesIn(plate.throttlingPath ? plate.throttlingPath->bore : "bore", plate, outline);
    const std::optional<FittedCircle> circle = circleAlong(outline, bore);
    // The plate lies to the left of its edges, so the wall of a hole turns clockwise.
    if (!circle || circle->misfit > 0.01 || bore.size() == outline.curves.size() ||
        !std::ranges::all_of(bore, [&](int c) { return outline.curves[c].sweep > 0; }))
        return std::nullopt;
    const Curve& wall = outline.curves[bore.front()];
    return Problem{wall.key,
                   Text::tr("With a radius of %1 mm the bore goes round the plate, and turns it inside out. Make the "
                            "bore smaller.")
                       .with(circle->radius),
                   {},
                   wall.at(0.5)};
}

bool isOnlyMounted(const Case& plate) {
    const auto has = [&](Condition::Kind kind) {
        return std::ranges::any_of(plate.conditions, [&](const auto& entry) { return entry.second.kind == kind; });
    };
    const ReachedTemperatures reached = reachedTemperatures(plate);
    return plate.heat.enabled && plate.mechanics.enabled && (plate.band || has(Condition::Kind::Clamp)) &&
           !has(Condition::Kind::Pressure) && !has(Condition::Kind::Displacement) && !reached.mayExceed &&
           reached.high == reached.low;
}

std::optional<Problem> doubtAboutPath(const Case& plate, const Outline& outline) {
    std::optional<SweptArea> path = throttlingArea(plate, outline);
    if (!path)
        return std::nullopt;
    Polygon outer;
    for (const int c : outline.loops.front())
        outer.add(outline.curves[c]);
    const std::vector<MirrorLine> mirrors = mirrorLines(plate, outline);
    const double bore = path->radius;
    path->radius *= 0.999;
    for (const Point place : path->polyline()) {
        // A place on a line of symmetry is taken a little into the drawn part.
        Point drawn = place;
        for (const MirrorLine& mirror : mirrors)
            drawn += mirror.normal * -(2 * std::max(dot(drawn - mirror.point, mirror.normal), 0.0) + 1e-4 * bore);
        if (norm(place - path->from) > 1.3 * bore && !outer.encloses(drawn))
            return Problem{"throttling_path.stroke_mm",
                           Text::tr("The throttling path leaves the plate at %1, where the gate could not seal. "
                                    "Shorten the stroke, or change its direction.")
                               .with(describe(place)),
                           {},
                           place};
    }
    return std::nullopt;
}

std::vector<Problem> doubtsAboutConditions(const Case& plate, const Outline& outline) {
    std::vector<Problem> doubts;
    if (plate.mechanics.enabled)
        doubtClamps(plate, outline, doubts);
    if (plate.heat.enabled)
        doubtBareEdges(plate, outline, doubts);
    return doubts;
}

std::vector<Problem> doubtsAboutLayout(const Case& plate, const Outline& outline) {
    std::vector<Problem> doubts = doubtsAboutConditions(plate, outline);
    if (const std::optional<Problem> doubt = doubtAboutPath(plate, outline))
        doubts.insert(doubts.begin(), *doubt);
    if (isOnlyMounted(plate))
        doubts.push_back({"conditions", Text::tr("Nothing heats the plate, so a run tests only its mounting. Add the "
                                                 "heating, or switch heat flow off if that is meant.")});
    return doubts;
}

} // namespace platecrack
