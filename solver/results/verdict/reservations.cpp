#include "solver/results/verdict/reservations.h"

#include "solver/case/model/layout_checks.h"
#include "solver/case/model/origins.h"
#include "solver/case/model/quantity.h"
#include "solver/case/model/unit_doubts.h"
#include "solver/case/model/validation.h"

namespace platecrack {
namespace {

/// Laboratories test in steps of 100 to 200 K, so within this many the last row is as good as a row between two.
constexpr double tableReach = 100;

void addShortTables(const Case& plate, const std::string& id, const RunExtremes& extremes,
                    std::vector<ShortTable>& found) {
    const std::string named = plate.usedMaterials().size() > 1 ? id : "";
    for (const auto& [quantity, member] : materialProperties) {
        const std::string& key = infoOf(quantity).key;
        const Table& table = plate.materials.at(id).*member;
        // A plain number is the user's word that it holds at every temperature.
        if (!isUsedBy(plate, key) || table.rows().empty() || table == Table(table.at(0)))
            continue;
        // A secant coefficient covers the way from its reference to its first row.
        const double first = quantity == Quantity::Expansion
                                 ? std::min(table.rows().front().x, plate.materials.at(id).expansionReference)
                                 : table.rows().front().x;
        if (extremes.coldest < first - tableReach)
            found.push_back({named, key, first, extremes.coldest});
        if (extremes.hottest > table.rows().back().x + tableReach)
            found.push_back({named, key, table.rows().back().x, extremes.hottest});
    }
}

double leastStrength(const Material& material, const RunExtremes& extremes) {
    const Table& table = material.tensileStrength;
    if (table.rows().empty() || extremes.coldest > extremes.hottest)
        return material.measured.tensileStrength.value_or(infinity);
    double least = std::min(table.at(extremes.coldest), table.at(extremes.hottest));
    for (const Table::Row row : table.rows())
        least = std::min(least, table.at(std::clamp(row.x, extremes.coldest, extremes.hottest)));
    return least;
}

Text nameOf(const ShortTable& table) {
    for (const MaterialProperty& property : materialProperties)
        if (const QuantityInfo& info = infoOf(property.quantity); info.key == table.key)
            return table.material.empty() ? info.name
                                          : Text::tr("%1 of \"%2\"").with(info.name, Text::name(table.material));
    return table.key;
}

} // namespace

void Reservations::include(const Reservations& other) {
    if (doubtedKeys.empty())
        doubtedKeys = other.doubtedKeys;
    if (other.shortTables.size() > shortTables.size())
        shortTables = other.shortTables;
    if (!ignoredStrength)
        ignoredStrength = other.ignoredStrength;
    hasCycled = hasCycled || other.hasCycled;
    hasOpenQuestion = hasOpenQuestion || other.hasOpenQuestion;
}

std::vector<std::string> Reservations::names() const {
    std::vector<std::string> all;
    for (const auto& [holds, name] : {std::pair(!doubtedKeys.empty(), "doubtful_unit"),
                                      {!shortTables.empty(), "short_tables"},
                                      {ignoredStrength.has_value(), "strength_ignored"},
                                      {hasCycled, "cycled"},
                                      {hasOpenQuestion, "open_question"}})
        if (holds)
            all.emplace_back(name);
    return all;
}

Reservations reservationsAbout(const Case& plate, const Outline& outline, const RunExtremes& extremes) {
    Reservations found;
    for (const Problem& doubt : doubtsAboutUnits(plate, outline))
        found.doubtedKeys.push_back(doubt.key);
    found.hasOpenQuestion = !doubtsAbout(plate).empty() || !doubtsAboutConditions(plate, outline).empty();
    double strength = infinity;
    for (const std::string& id : plate.usedMaterials()) {
        addShortTables(plate, id, extremes, found.shortTables);
        strength = std::min(strength, leastStrength(plate.materials.at(id), extremes));
    }
    if (plate.cracks() && !plate.fracture.traits().usesStrength && extremes.tension > strength)
        found.ignoredStrength = {extremes.tension, strength};
    return found;
}

Text gravestWarning(const Reservations& reservations) {
    if (!reservations.doubtedKeys.empty())
        return Text::tr("A value seems to be in the wrong unit.");
    if (reservations.ignoredStrength)
        return Text::tr("The stress passes the tensile strength, which this model ignores.");
    if (reservations.hasCycled)
        return Text::tr("The iteration did not settle, so this result is not certain.");
    if (reservations.hasOpenQuestion)
        return Text::tr("A warning about the case is still open.");
    return {};
}

Texts graveRemarks(const Reservations& reservations) {
    Texts sentences;
    if (!reservations.doubtedKeys.empty())
        sentences.push_back(Text::tr("Check the values whose unit the warnings question, and run again."));
    if (const std::optional<IgnoredStrength>& ignored = reservations.ignoredStrength)
        sentences.push_back(Text::tr("The tension reaches %1 MPa, and the material's tensile strength is as low as %2 "
                                     "MPa. The paper's model ignores that strength, so use the cohesive model.")
                                .with(Text::number(ignored->stress, 3), Text::number(ignored->strength, 3)));
    if (reservations.hasCycled)
        sentences.push_back(Text::tr("In at least one step the iteration went round in a cycle and was forced to end, "
                                     "so later cracks may differ. A run at another quality shows whether they hold."));
    return sentences;
}

Texts shortTableRemarks(const Reservations& reservations) {
    std::map<double, Texts> byReached;
    for (const ShortTable& table : reservations.shortTables)
        byReached[table.reached].push_back(Text::tr("%1 at %2 °C").with(nameOf(table), Text::number(table.end, 4)));
    Texts sentences;
    sentences.reserve(byReached.size());
    for (const auto& [reached, tables] : byReached)
        sentences.push_back(Text::tr("The plate reaches %1 °C, but these tables end well short of that, and their last "
                                     "values stand in: %2.")
                                .with(Text::number(std::round(reached), 5), joined(tables)));
    return sentences;
}

} // namespace platecrack
