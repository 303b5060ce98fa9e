#include "solver/exchange/tables/property_grid.h"

#include "solver/case/model/quantity.h"

#include <fmt/format.h>

namespace platecrack {

Grid propertyGrid(const Material& material) {
    // The headers are part of the format, like keys, so that a file is read back under any language.
    GridRow header{"Temperature (°C)",
                   "Young's modulus (GPa)",
                   fmt::format("Thermal expansion from {} °C (1e-6/K)", material.expansionReference),
                   "Conductivity (W/m/K)",
                   "Specific heat (J/kg/K)",
                   "pc (MPa)",
                   "Fracture energy (J/m²)",
                   "Tensile strength (MPa)"};
    if (material.tensileStrength.rows().empty()) // Only the cohesive model needs it.
        header.pop_back();
    std::map<double, GridRow> rows;
    for (std::size_t i = 0; i < materialProperties.size(); ++i) {
        const Table& table = material.*materialProperties[i].table;
        for (const Table::Row point : table.rows()) {
            const double temperature = table == Table(point.y) ? material.expansionReference : point.x;
            GridRow& row = rows.try_emplace(temperature, header.size()).first->second;
            row[0] = temperature;
            row[i + 1] = customaryUnit(materialProperties[i].quantity).fromStored(point.y);
        }
    }
    Grid grid{material.name, {header}};
    for (const auto& entry : rows)
        grid.rows.push_back(entry.second);
    return grid;
}

} // namespace platecrack
