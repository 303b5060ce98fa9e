#include "solver/case/model/quantity.h"
#include "solver/case/model/validation.h"

namespace platecrack {

std::vector<Problem> doubtsAbout(const Case& plate) {
    std::vector<Problem> doubts;
    const auto judge = [&](const std::string& id, Quantity quantity, const Table& table) {
        const QuantityInfo& info = infoOf(quantity);
        for (const Table::Row row : table.rows()) {
            const ValueVerdict verdict = judgeValue(quantity, row.y, info.units.front());
            if (verdict.kind == ValueVerdict::Kind::Unusual)
                return doubts.push_back({"materials." + id + "." + info.key, verdict.message});
        }
    };
    for (const std::string& id : plate.usedMaterials()) {
        for (const auto& [quantity, table] : materialProperties)
            judge(id, quantity, plate.materials.at(id).*table);
        judge(id, Quantity::Density, Table(plate.materials.at(id).density));
    }
    return doubts;
}

} // namespace platecrack
