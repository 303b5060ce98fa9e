#include "solver/exchange/tables/diffusivity.h"

#include "solver/support/text.h"

namespace platecrack {

void deriveConductivity(const TableChoices& choices, TableImport& result) {
    using Topic = ImportRemark::Topic;
    const auto diffusivity = result.tables.extract(Quantity::Diffusivity);
    if (diffusivity.empty() || result.tables.contains(Quantity::Conductivity))
        return;
    const auto heats = result.tables.find(Quantity::SpecificHeat);
    const Table& heat = heats != result.tables.end() ? heats->second : choices.specificHeat;
    const double density = result.density.value_or(choices.density);
    if (heat.rows().empty() || density <= 0)
        return (result.tables.empty() ? result.obstacles : result.doubts)
            .push_back({Topic::File, Text::tr("The diffusivity is left out: it gives the conductivity only with the "
                                              "density and the specific heat. Add columns for those.")});
    Rows rows = diffusivity.mapped().rows();
    for (auto& [x, y] : rows)
        y = roundedToDigits(1e-6 * y * density * heat.at(x), 6);
    result.tables[Quantity::Conductivity] = Table(rows);
    result.hasDiffusivity = true;
    if (result.density && heats != result.tables.end())
        result.notes.push_back({Topic::File, Text::tr("The conductivity is diffusivity × density × specific heat.")});
    else
        result.doubts.push_back({Topic::File, Text::tr("The conductivity is diffusivity × density × specific heat. "
                                                       "What the file lacks of these is taken from the material as it "
                                                       "is now.")});
}

} // namespace platecrack
