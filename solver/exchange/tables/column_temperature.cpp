#include "solver/exchange/tables/column_temperature.h"

#include "solver/exchange/tables/test_words.h"
#include "solver/support/text.h"

#include <algorithm>

namespace platecrack {
namespace {

/// A data sheet's cold strength "at 1000 °C" is that after firing, and says nothing of the hot material.
bool agreesWithItsName(const std::vector<SeriesEntry>& entries, std::size_t column, TableImport& result) {
    TableColumn& read = result.layout.columns[column];
    for (const SeriesEntry& entry : entries) {
        if ((read.unknownWord = wordAgainstTemperature(read.header, entry.x)).empty())
            continue;
        result.obstacles.push_back(
            {ImportRemark::Topic::Column,
             Text::tr("\"%1\" has a value at %2 °C, which does not go with \"%3\". If the specimen was that hot while "
                      "it was tested, say what the column holds. Otherwise correct the file, or leave it out.")
                 .with(read.header, entry.x, read.unknownWord),
             column});
        return false;
    }
    return true;
}

} // namespace

bool settleTemperature(std::vector<SeriesEntry>& entries, std::size_t column, const TableChoices& choices,
                       TableImport& result) {
    using Topic = ImportRemark::Topic;
    const TableColumn& read = result.layout.columns[column];
    const bool isDataSheet = result.sheetRead->isDataSheet;
    const auto isCold = [](const SeriesEntry& entry) { return entry.x <= hottestCold; };
    // A data sheet's column gathers the rows of one name, of which some may have had their temperatures.
    const auto moveTo = [&](double temperature) {
        for (SeriesEntry& entry : entries)
            entry.x = !isDataSheet || isCold(entry) ? temperature : entry.x;
        result.notes.push_back(
            {Topic::File, Text::tr("\"%1\" counts for %2 °C.").with(read.header, temperature), column});
        return true;
    };
    if (choices.temperatures.contains(column))
        return moveTo(choices.temperatures.at(column));
    if (isDataSheet ? std::ranges::any_of(entries, isCold) : std::ranges::all_of(entries, isCold)) {
        const bool mayNameItsOwn = (isDataSheet || !isExpansion(read.meaning.quantity)) &&
                                   !namesTreatment(read.header) &&
                                   wordAgainstTemperature(read.header, 2 * hottestCold).empty();
        const std::optional<NamedTemperature> named = mayNameItsOwn ? temperatureInName(read.header) : std::nullopt;
        if (named && named->hasUnit && named->value > hottestCold)
            return moveTo(named->value);
        const std::string word = named && !named->hasUnit ? read.header.substr(named->start, named->end - named->start)
                                                          : wordAgainstTemperature(read.header, hottestCold);
        if (!word.empty()) {
            result.obstacles.push_back(
                {Topic::Temperature,
                 Text::tr(
                     "\"%1\" would count for %2 °C, which does not go with \"%3\". Give the temperature of the test.")
                     .with(read.header, std::ranges::find_if(entries, isCold)->x, word),
                 column});
            return false;
        }
    }
    return !isTestResult(read.meaning.quantity) || choices.columns.contains(column) ||
           agreesWithItsName(entries, column, result);
}

} // namespace platecrack
