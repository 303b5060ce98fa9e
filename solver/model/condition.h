// What acts on a group of edges: heating, cooling, supports and loads.
#pragma once

#include "solver/model/expression.h"

#include <optional>

namespace platecrack {

struct Condition {
    enum class Kind { Convection, Temperature, HeatFlux, Fixed, Displacement, Roller, Symmetry, Pressure };

    Kind kind = Kind::Fixed;
    std::string edges;               ///< The name of an edge group.
    TimeFunction temperature{};      ///< °C, of the edge or of the fluid beside it.
    TimeFunction filmCoefficient{};  ///< W/(m² K)
    TimeFunction heatFlux{};         ///< W/m², into the plate.
    TimeFunction pressure{};         ///< MPa, pushing on the edge.
    std::optional<TimeFunction> x{}; ///< Displacement in mm; free if absent.
    std::optional<TimeFunction> y{};

    bool isThermal() const { return kind == Kind::Convection || kind == Kind::Temperature || kind == Kind::HeatFlux; }
    bool isSupport() const { return !isThermal() && kind != Kind::Pressure; }

    std::vector<const TimeFunction*> functions() const {
        std::vector<const TimeFunction*> all{&temperature, &filmCoefficient, &heatFlux, &pressure};
        for (const auto* component : {&x, &y})
            if (component->has_value())
                all.push_back(&component->value());
        return all;
    }
};

} // namespace platecrack
