#include "solver/lab/evidence.h"

#include <numeric>
#include <set>

namespace platecrack {
namespace {

double meanOfAll(const std::vector<double>& values) {
    return std::reduce(values.begin(), values.end()) / static_cast<double>(values.size());
}

Text sideBySide(Quantity property, double temperature, const std::map<ValueSource, double>& values) {
    Texts parts;
    parts.reserve(values.size());
    for (const auto& [source, value] : values)
        parts.push_back(Text::number(roundedToDigits(value, 3)) + " " + customaryUnit(property).symbol + " (" +
                        nameOf(source) + ")");
    return Text::tr("%1 at %2 °C: %3.").with(infoOf(property).name, temperature, joined(parts, "; "));
}

Text messageOfDisagreement(Quantity property, const Disagreement::Values& values) {
    Texts sentences{Text::tr("The tests disagree.")};
    for (const auto& [temperature, bySource] : values)
        if (!sourcesAgree(bySource))
            sentences.push_back(sideBySide(property, temperature, bySource));
    sentences.push_back(Text::tr("Choose which to use."));
    return joined(sentences, " ");
}

} // namespace

Text nameOf(ValueSource source) {
    const std::array names{Text::tr("Fitted curves"), Text::tr("Tensile tests"), Text::tr("Bent bars"),
                           Text::tr("Measured table"), Text::tr("The mean")};
    return names.at(static_cast<std::size_t>(source));
}

bool sourcesAgree(const std::map<ValueSource, double>& values) {
    const auto [least, greatest] =
        std::ranges::minmax_element(values, {}, [](const auto& each) { return each.second; });
    return least->second >= leastAgreement * greatest->second;
}

Disagreement::Disagreement(Quantity property, Values values)
    : InputError({}, messageOfDisagreement(property, values)), property_(property), values_(std::move(values)) {}

std::vector<ValueSource> Disagreement::choices() const {
    std::set<ValueSource> sources{ValueSource::Mean};
    for (const auto& [temperature, bySource] : values_)
        for (const auto& entry : bySource)
            if (bySource.size() > 1)
                sources.insert(entry.first);
    return {sources.begin(), sources.end()};
}

bool Evidence::covers(double temperature) const {
    return std::ranges::any_of(
        entries_, [&](const Entry& each) { return std::abs(each.temperature - temperature) < sameTemperature; });
}

/// Temperatures that count as one become their mean.
Disagreement::Values Evidence::byTemperature(std::vector<double>& temperatureOfEntry) const {
    std::set<double> all;
    for (const Entry& entry : entries_)
        all.insert(entry.temperature);
    std::map<double, double> shared;
    for (auto first = all.begin(); first != all.end();) {
        const auto last = all.lower_bound(*first + sameTemperature);
        for (const double mean = roundedToDigits(meanOfAll({first, last}), 6); first != last; ++first)
            shared[*first] = mean;
    }
    std::map<std::pair<double, ValueSource>, std::vector<double>> repeats;
    for (const Entry& entry : entries_)
        repeats[{temperatureOfEntry.emplace_back(shared[entry.temperature]), entry.source}].push_back(entry.value);
    Disagreement::Values values;
    for (const auto& [key, each] : repeats)
        values[key.first][key.second] = meanOfAll(each);
    return values;
}

Evidence::Outcome Evidence::weigh(std::optional<ValueSource> chosen) const {
    std::vector<double> temperatures;
    const Disagreement::Values values = byTemperature(temperatures);
    const auto hasChosen = [&](double temperature) { return chosen && values.at(temperature).contains(*chosen); };
    const bool isSettled = chosen == ValueSource::Mean || std::ranges::any_of(values, [&](const auto& each) {
                               return each.second.size() > 1 && hasChosen(each.first);
                           });
    Outcome outcome;
    std::vector<Table::Row> rows;
    for (const auto& [temperature, bySource] : values) {
        if (!isSettled && !sourcesAgree(bySource))
            throw Disagreement(property_, values);
        std::vector<double> used;
        for (const auto& [source, value] : bySource)
            if (!hasChosen(temperature) || source == chosen)
                used.push_back(value);
        rows.push_back({temperature, roundedToDigits(meanOfAll(used), 4)});
        if (bySource.size() > 1)
            outcome.findings.push_back(
                sideBySide(property_, temperature, bySource) + " " +
                Text::tr("Used: %1.")
                    .with(nameOf(used.size() > 1 ? ValueSource::Mean : chosen.value_or(ValueSource::Mean))));
    }
    outcome.table = Table(rows);
    std::vector<std::string> files;
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        const Entry& entry = entries_[i];
        if (hasChosen(temperatures[i]) && entry.source != chosen)
            continue;
        if (std::ranges::count(outcome.note.from, entry.test) == 0)
            outcome.note.from.push_back(entry.test);
        if (!entry.file.empty() && std::ranges::count(files, entry.file) == 0)
            files.push_back(entry.file);
    }
    outcome.note.source = joined(files);
    return outcome;
}

} // namespace platecrack
