#include "solver/case/model/origins.h"
#include "solver/case/model/quantity.h"
#include "solver/case/model/validation.h"
#include "solver/support/text.h"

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
        for (const Trait& trait : materialTraits())
            if (isUsedBy(plate, trait.key) &&
                originOf(plate.materials.at(id), trait.key, plate.fracture.softening).isOutdated)
                doubts.push_back({"materials." + id + ".origins." + trait.key,
                                  Text::tr("%1 is out of date: the tests or the values from which it was derived have "
                                           "changed. Derive it again on the Material page.")
                                      .with(trait.name)});
    }
    return doubts;
}

} // namespace platecrack
