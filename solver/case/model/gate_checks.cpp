#include "solver/case/model/gate_checks.h"

#include "solver/case/model/gate_motion.h"
#include "solver/case/model/levels.h"
#include "solver/case/model/quantity.h"

namespace platecrack {
namespace {

void checkBoreIsLeftToSteel(const Case& plate, const std::vector<int>& bore, const Outline& outline,
                            std::vector<Problem>& problems) {
    for (const auto& [id, condition] : plate.conditions) {
        const std::vector<int> curves = curvesUnder(condition, plate, outline);
        if (!condition.isThermal() || std::ranges::find_first_of(curves, bore) == curves.end())
            continue;
        const auto clashes = [&, &acting = condition](const std::string& phase) {
            return plate.service.phases.at(phase).gateOpening && acting.actsIn(phase);
        };
        if (const auto phase = std::ranges::find_if(plate.service.order, clashes); phase != plate.service.order.end())
            problems.push_back({"conditions." + id + (condition.phases.empty() ? ".edges" : ".phases"),
                                Text::tr("The condition \"%1\" acts on the bore in the phase \"%2\", when the gate's "
                                         "steel heats it. Delete the condition, or keep it to phases without steel.")
                                    .with(Text::name(id), Text::name(*phase))});
    }
}

void checkMotion(const Case& plate, const GateMotion& motion, const SweptArea& path, const Outline& outline,
                 std::vector<Problem>& problems) {
    const double tolerance = 1e-6 * outline.box.diagonal();
    if (motion.neededStroke() > norm(path.to - path.from) + tolerance)
        problems.push_back({"throttling_path.stroke_mm",
                            Text::tr("The gate cannot close as far as its phases ask. Make the stroke at least %1 mm.")
                                .with(roundedToDigits(motion.neededStroke(), 6))});
    const auto isOff = [&](const MirrorLine& mirror) {
        return std::max(norm(mirror.reflect(path.from) - path.from), norm(mirror.reflect(path.to) - path.to)) >
               100 * tolerance;
    };
    if (motion.wettedArea() && std::ranges::any_of(mirrorLines(plate, outline), isOff))
        problems.push_back(
            {"throttling_path.direction_deg",
             Text::tr("The gate does not slide along the line of symmetry, so the two sides of that line "
                      "are heated differently. Draw the whole plate, or turn the path.")});
    const auto holds = [](const auto& entry) {
        return entry.second.isSupport() && entry.second.kind != Condition::Kind::Symmetry;
    };
    if (plate.mechanics.enabled && std::ranges::none_of(plate.conditions, holds) &&
        std::ranges::any_of(motion.landings(), [&](double time) { return motion.at(time).drag != Point(); }))
        problems.push_back({"gate.face_force_kN", Text::tr("The moving gate drags the plate, and nothing holds it. Add "
                                                           "a contact and a clamp, or set the face force to 0.")});
}

} // namespace

std::vector<Problem> problemsOfGate(const Case& plate, const Outline& outline) {
    std::vector<Problem> problems;
    for (const auto& [id, phase] : plate.service.phases)
        if (phase.gateOpening && !plate.gate && problems.empty())
            problems.push_back({"phases." + id + ".gate_open_percent",
                                Text::tr("The phase has a gate opening, but the case has no gate. Add %1, or delete "
                                         "the opening.")
                                    .with(Text::key("[gate]"))});
    if (!plate.gate)
        return problems;
    if (!plate.throttlingPath)
        return {{"gate", Text::tr("The gate takes its bore, direction and stroke from the throttling path, and the "
                                  "case has none. Add %1.")
                             .with(Text::key("[throttling_path]"))}};
    if (!castsSteel(plate))
        problems.push_back({"gate", Text::tr("No phase of the service has steel in the gate. Give a phase its %1, or "
                                             "delete the gate.")
                                        .with(Text::key("gate_open_percent"))});
    checkBoreIsLeftToSteel(plate, curvesIn(plate.throttlingPath->bore, plate, outline), outline, problems);
    const std::optional<SweptArea> path = throttlingArea(plate, outline);
    if (const std::optional<GateMotion> motion = GateMotion::of(plate, outline); motion && path)
        checkMotion(plate, *motion, *path, outline, problems);
    return problems;
}

std::vector<Problem> problemsOfThickness(const Case& plate) {
    const auto hasOwn = [](const auto& entry) { return entry.second.thickness.has_value(); };
    const auto boss = std::ranges::find_if(plate.regions, hasOwn);
    if (!plate.thickness && (plate.gate || boss != plate.regions.end()))
        return {{"plate.thickness_mm", Text::tr("A gate, a boss or a recess needs the plate's thickness. Enter it.")}};
    if (thicknessesOf(plate).size() > mostThicknesses)
        return {{"regions." + boss->first + ".thickness_mm",
                 Text::tr("A plate can have up to %1 different thicknesses. Give some regions the same one.")
                     .with(mostThicknesses)}};
    if (plate.mechanics.enabled && plate.mechanics.plane == Plane::Strain &&
        (isLayered(plate) || thicknessesOf(plate).size() > 1))
        return {{"mechanics.plane", Text::tr("A long body has no faces, so it cannot have a gate, a boss, a recess or "
                                             "a condition on one face. Choose plane stress.")}};
    return {};
}

} // namespace platecrack
