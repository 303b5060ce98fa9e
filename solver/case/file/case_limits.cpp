#include "solver/case/file/case_limits.h"

#include "solver/case/model/quantity.h"

namespace platecrack {
namespace {

void limitRows(const Table& table, const std::string& key, std::vector<Problem>& problems) {
    if (table.rows().size() > mostPropertyRows)
        problems.push_back(
            {key, Text::tr("A property may have %1 rows. Keep only every tenth, say.").with(double{mostPropertyRows})});
}

void limitMaterial(const Material& material, const std::string& key, std::vector<Problem>& problems) {
    for (const auto& [quantity, table] : materialProperties)
        limitRows(material.*table, (key + '.').append(infoOf(quantity).key), problems);
    if (material.measured.strengths.size() > mostStrengths)
        problems.push_back(
            {key + ".measured.strengths",
             Text::tr("A material may have %1 measured strengths. Delete the oldest, or keep their means.")
                 .with(double{mostStrengths})});
}

} // namespace

std::vector<Problem> problemsOfSize(const Case& plate) {
    std::vector<Problem> problems;
    for (const auto& [id, material] : plate.materials)
        limitMaterial(material, "materials." + id, problems);
    if (plate.band) {
        limitRows(plate.band->youngModulus, "band.young_modulus_GPa", problems);
        limitRows(plate.band->thermalExpansion, "band.thermal_expansion_per_K", problems);
        limitRows(plate.band->yieldStress, "band.yield_stress_MPa", problems);
    }
    return problems;
}

} // namespace platecrack
