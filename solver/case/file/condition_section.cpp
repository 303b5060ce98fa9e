#include "solver/case/file/case_sections.h"
#include "solver/support/text.h"

namespace platecrack {

namespace {

constexpr Range frictions = Range::closed(0, 2);

void readTiming(Section& section, const Case& plate, Condition& condition) {
    if (!condition.isSupport())
        readPhaseNames(section, plate.service, condition.phases);
    if (plate.service.spans.empty())
        condition.phases.clear();
    condition.duration = condition.phases.empty() ? plate.time.end : 0;
    for (const std::string& phase : condition.phases)
        condition.duration = std::max(condition.duration, plate.service.phases.at(phase).duration);
}

} // namespace

void readCondition(Section& section, const Case& plate, Condition& condition) {
    using Kind = Condition::Kind;
    section.require({"type"});
    if (!section.choice("type", condition.kind,
                        {{"convection", Kind::Convection},
                         {"temperature", Kind::Temperature},
                         {"heat_flux", Kind::HeatFlux},
                         {"fixed", Kind::Fixed},
                         {"displacement", Kind::Displacement},
                         {"roller", Kind::Roller},
                         {"symmetry", Kind::Symmetry},
                         {"pressure", Kind::Pressure},
                         {"faces", Kind::Faces},
                         {"contact", Kind::Contact},
                         {"clamp", Kind::Clamp}}))
        return section.skipRest();
    if (condition.kind != Kind::Faces) {
        section.require({"edges"});
        section.text("edges", condition.edges);
    }
    readTiming(section, plate, condition);

    const auto required = [&](const char* key, TimeFunction& target, Range range) {
        section.require({key});
        section.function(key, target, range, condition.duration);
    };
    const bool hasFluid = condition.kind == Kind::Convection || condition.kind == Kind::Faces;
    if (hasFluid || condition.kind == Kind::Temperature)
        required("temperature_C", condition.temperature, temperatures);
    if (hasFluid) {
        required("film_coefficient_W_m2K", condition.filmCoefficient, Range::atLeast(0));
        section.number("emissivity", condition.emissivity, Range::closed(0, 1));
    }
    if (condition.kind == Kind::Faces)
        section.choice(
            "side", condition.side,
            {{"both", Condition::Side::Both}, {"sliding", Condition::Side::Sliding}, {"back", Condition::Side::Back}});
    if (condition.onlyPushes())
        section.number("friction", condition.friction, frictions);
    if (condition.kind == Kind::HeatFlux)
        required("flux_W_m2", condition.heatFlux, {});
    if (condition.kind == Kind::Pressure)
        required("pressure_MPa", condition.pressure, {});
    if (condition.kind == Kind::Contact)
        section.number("gap_mm", condition.gap, Range::closed(0, lengths.high));
    if (condition.kind == Kind::Clamp) {
        section.require({"preload_kN", "stiffness_kN_mm"});
        section.number("preload_kN", condition.preload, Range::closed(0, 1e6));
        section.number("stiffness_kN_mm", condition.stiffness, Range::closed(0, 1e6));
    }
    if (condition.kind == Kind::Displacement) {
        for (const auto& [key, component] : {std::pair("x_mm", &condition.x), std::pair("y_mm", &condition.y)}) {
            TimeFunction value;
            section.function(key, value, coordinates, condition.duration);
            if (section.has(key))
                *component = value;
        }
        if (!condition.x && !condition.y)
            section.complain(
                "type",
                Text::tr("A displacement needs %1, %2 or both. Add one.").with(Text::key("x_mm"), Text::key("y_mm")));
    }
}

void readThrottlingPath(Section& section, ThrottlingPath& path) {
    section.require({"bore", "stroke_mm"});
    section.text("bore", path.bore);
    section.number("direction_deg", path.directionDegrees, Range::closed(-360, 360));
    section.number("stroke_mm", path.stroke, Range::closed(0, lengths.high));
}

void readGate(Section& section, Gate& gate) {
    constexpr Range films = Range::closed(0, 1e9);
    section.choice("plate", gate.isUpper, {{"lower", false}, {"upper", true}});
    section.number("steel_temperature_C", gate.steelTemperature, temperatures);
    section.number("film_coefficient_W_m2K", gate.boreFilm, films);
    section.number("face_film_W_m2K", gate.faceFilm, films);
    section.number("standing_film_W_m2K", gate.standingFilm, films);
    section.number("other_bore_mm", gate.otherBore, lengths);
    section.number("face_force_kN", gate.faceForce, Range::closed(0, 1e6));
    section.number("friction", gate.friction, frictions);
    section.number("speed_mm_s", gate.speed, Range::closed(1e-3, 1e4));
}

} // namespace platecrack
