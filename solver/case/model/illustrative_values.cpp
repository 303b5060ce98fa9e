#include "solver/case/model/illustrative_values.h"

#include "solver/case/model/quantity.h"

namespace platecrack {
namespace {

Table numbered(const std::vector<double>& values) {
    std::vector<Table::Row> rows;
    rows.reserve(values.size());
    for (const double value : values)
        rows.push_back({static_cast<double>(rows.size()), value});
    return Table(rows);
}

/// Those of Fiore and Piccolroaz, and the ready cases' variations of them.
const std::multimap<std::string, Table>& illustrations() {
    static const std::multimap<std::string, Table> all{
        {"young_modulus_GPa", Table({{20, 50}, {400, 40}, {600, 30}, {1200, 20}})},
        {"thermal_expansion_per_K", Table({{200, 5e-6}, {400, 6e-6}, {600, 7e-6}})},
        {"conductivity_W_mK", Table({{20, 9}, {600, 8}, {900, 7}})},
        {"conductivity_W_mK", Table({{20, 3}, {600, 2.67}, {900, 2.33}})},
        {"specific_heat_J_kgK", Table({{20, 1000}, {600, 1300}, {900, 1400}})},
        {"pc_MPa", Table({{20, 350}, {600, 360}, {800, 330}, {1000, 300}, {1200, 200}})},
        {"fracture_energy_J_m2", Table({{24, 150}, {600, 100}})},
        {"fracture_energy_J_m2", Table({{24, 90}, {600, 60}})},
        {"tensile_strength_MPa", Table(9)},
        {"poisson_ratio", Table(0.1)},
        {"density_kg_m3", Table(3000)},
        {"yield", numbered({1.6, 2, 0.1, 0.75, 0.7, 5})},
        {"hardening", numbered({10, 500})},
        {"viscosity", Table(5e6 / square(350))}};
    return all;
}

Likeness likenessOf(const Table& values, const Table& illustration) {
    const auto count = std::ssize(illustration.rows());
    const auto rowsAt = [&](double factor) {
        return std::ranges::count_if(illustration.rows(), [&](Table::Row row) {
            return (count == 1 || std::ranges::count(values.rows(), row.x, &Table::Row::x) > 0) &&
                   std::abs(values.at(row.x) / (factor * row.y) - 1) < (factor == 1 ? 1e-9 : 1e-4);
        });
    };
    if (rowsAt(1) == count && std::ssize(values.rows()) == count)
        return Likeness::Same;
    const Table::Row first = illustration.rows().front();
    return count > 1 && (2 * rowsAt(1) >= count || rowsAt(values.at(first.x) / first.y) == count) ? Likeness::Partly
                                                                                                  : Likeness::None;
}

} // namespace

Table valuesOf(const Material& material, const std::string& trait) {
    for (const auto& [quantity, table] : materialProperties)
        if (infoOf(quantity).key == trait)
            return material.*table;
    const auto& [m, exponent, alpha, beta, gamma, cohesion] = material.yield;
    const bool flows = material.fluidity > 0 && material.referencePressure > 0;
    if (trait == "poisson_ratio" && !material.youngModulus.rows().empty())
        return Table(material.poissonRatio);
    if (trait == "density_kg_m3" && material.density > 0)
        return Table(material.density);
    if (trait == "yield" && m > 0)
        return numbered({m, exponent, alpha, beta, gamma, cohesion});
    if (trait == "hardening" && flows)
        return numbered({material.hardeningModulus, material.hardeningSaturation});
    if (trait == "viscosity" && flows)
        return Table(material.fluidity / square(material.referencePressure));
    return {};
}

Likeness likenessToIllustration(const Material& material, const std::string& trait) {
    const Table values = valuesOf(material, trait);
    Likeness greatest = Likeness::None;
    for (auto [each, end] = illustrations().equal_range(trait); each != end; ++each)
        greatest = std::max(greatest, likenessOf(values, each->second));
    return greatest;
}

} // namespace platecrack
