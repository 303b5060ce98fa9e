// What acts on a group of edges: heating, cooling, supports and loads.
#pragma once

#include "solver/case/model/expression.h"
#include "solver/case/model/service.h"

#include <optional>

namespace platecrack {

struct Condition {
    enum class Kind {
        Convection,
        Temperature,
        HeatFlux,
        Fixed,
        Displacement,
        Roller,
        Symmetry,
        Pressure,
        Faces,
        Contact,
        Clamp
    };

    enum class Side { Both, Sliding, Back };

    Kind kind = Kind::Fixed;
    std::string edges;               ///< The name of an edge group; none for the faces.
    TimeFunction temperature{};      ///< °C, of the edge or of the fluid beside it.
    TimeFunction filmCoefficient{};  ///< W/(m² K)
    TimeFunction heatFlux{};         ///< W/m², into the plate.
    TimeFunction pressure{};         ///< MPa, pushing on the edge.
    std::optional<TimeFunction> x{}; ///< Displacement in mm; free if absent.
    std::optional<TimeFunction> y{};
    double gap = 0;                    ///< mm, before a contact.
    double preload = 0;                ///< kN, of a clamp.
    double stiffness = 0;              ///< kN/mm
    double friction = 0;               ///< Of a contact or a clamp.
    double emissivity = 0;             ///< With which the surface radiates to the temperature of the fluid.
    Side side = Side::Both;            ///< Of the faces.
    std::vector<std::string> phases{}; ///< Those in which it acts. If there are none, it always does.
    double duration = 1; ///< The longest time that its values are asked for: of the run, or of one of its phases.

    bool isThermal() const {
        return kind == Kind::Convection || kind == Kind::Temperature || kind == Kind::HeatFlux || kind == Kind::Faces;
    }
    bool isSupport() const { return !isThermal() && kind != Kind::Pressure; }
    bool onlyPushes() const { return kind == Kind::Contact || kind == Kind::Clamp; }
    bool actsIn(const std::string& phase) const { return phases.empty() || std::ranges::count(phases, phase) > 0; }

    /// The time at which to read its values, which starts anew in each of its phases. Nothing while it does not act.
    std::optional<double> clock(const Service& service, double time) const {
        if (phases.empty())
            return time;
        const Span& span = service.spanAt(time);
        return actsIn(span.phase) ? std::optional(time - span.start) : std::nullopt;
    }

    std::vector<const TimeFunction*> functions() const {
        std::vector<const TimeFunction*> all{&temperature, &filmCoefficient, &heatFlux, &pressure};
        for (const auto* component : {&x, &y})
            if (component->has_value())
                all.push_back(&component->value());
        return all;
    }
};

} // namespace platecrack
