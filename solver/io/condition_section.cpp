#include "solver/io/case_sections.h"
#include "solver/support/text.h"

namespace platecrack {

void readCondition(Section& section, double endTime, Condition& condition) {
    using Kind = Condition::Kind;
    section.require({"type", "edges"});
    section.text("edges", condition.edges);
    if (!section.choice("type", condition.kind,
                        {{"convection", Kind::Convection},
                         {"temperature", Kind::Temperature},
                         {"heat_flux", Kind::HeatFlux},
                         {"fixed", Kind::Fixed},
                         {"displacement", Kind::Displacement},
                         {"roller", Kind::Roller},
                         {"symmetry", Kind::Symmetry},
                         {"pressure", Kind::Pressure}}))
        return section.skipRest();

    const auto required = [&](const char* key, TimeFunction& target, Range range) {
        section.require({key});
        section.function(key, target, range, endTime);
    };
    if (condition.kind == Kind::Convection || condition.kind == Kind::Temperature)
        required("temperature_C", condition.temperature, temperatures);
    if (condition.kind == Kind::Convection)
        required("film_coefficient_W_m2K", condition.filmCoefficient, Range::atLeast(0));
    if (condition.kind == Kind::HeatFlux)
        required("flux_W_m2", condition.heatFlux, {});
    if (condition.kind == Kind::Pressure)
        required("pressure_MPa", condition.pressure, {});
    if (condition.kind == Kind::Displacement) {
        for (const auto& [key, component] : {std::pair("x_mm", &condition.x), std::pair("y_mm", &condition.y)}) {
            TimeFunction value;
            section.function(key, value, coordinates, endTime);
            if (section.has(key))
                *component = value;
        }
        if (!condition.x && !condition.y)
            section.complain("type", Text::tr("A displacement needs x_mm, y_mm or both. Add one."));
    }
}

void readThrottlingPath(Section& section, ThrottlingPath& path) {
    section.require({"bore", "stroke_mm"});
    section.text("bore", path.bore);
    section.number("direction_deg", path.directionDegrees, Range::closed(-360, 360));
    section.number("stroke_mm", path.stroke, Range::closed(0, lengths.high));
}

} // namespace platecrack
