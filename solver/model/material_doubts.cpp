#include "solver/model/quantity.h"
#include "solver/model/validation.h"

namespace platecrack {

std::vector<Problem> doubtsAbout(const Case& plate) {
    std::vector<Problem> doubts;
    const auto judge = [&](Quantity quantity, const Table& table) {
        const QuantityInfo& info = infoOf(quantity);
        for (const Table::Row row : table.rows()) {
            const ValueVerdict verdict = judgeValue(quantity, row.y, info.units.front());
            if (verdict.kind == ValueVerdict::Kind::Unusual)
                return doubts.push_back({"materials." + plate.plateMaterial + "." + info.key, verdict.message});
        }
    };
    for (const auto& [quantity, table] : materialProperties)
        judge(quantity, plate.material().*table);
    judge(Quantity::Density, Table(plate.material().density));
    return doubts;
}

} // namespace platecrack
