#include "solver/results/store/differences.h"

#include "solver/results/store/run_verdict.h"
#include "solver/support/text.h"

#include <fmt/format.h>
#include <set>

namespace platecrack {
namespace {

void compareInputs(const Tree& first, const Tree& second, const std::string& key, std::vector<Difference>& found) {
    if (first == second)
        return;
    if ((first.exists() && !first.isTable()) || (second.exists() && !second.isTable()))
        return found.push_back({true, key, oneLine(first), oneLine(second)});
    std::set<std::string> seen;
    for (const Tree* side : {&first, &second})
        for (const std::string& name : side->keys())
            if (seen.insert(name).second)
                compareInputs(first[name], second[name], key.empty() ? name : joined({key, name}, "."), found);
}

std::vector<std::pair<std::string, std::string>> outcomesOf(const Summary& summary, std::size_t cracks,
                                                            const NumberWriter& writer) {
    const auto number = [&](std::optional<double> value) { return value ? writer(*value, 4) : std::string(); };
    const auto peak = [&](const char* field) {
        return summary.ranges.contains(field) ? number(summary.ranges.at(field).high) : std::string();
    };
    const Verdict verdict = summary.verdict.value_or(Verdict());
    const VerdictText text(summary, writer);
    std::vector<std::pair<std::string, std::string>> rows{
        {Text::tr("Verdict"), text.headline()},
        {Text::tr("Time reached (s)"), number(summary.endTime)},
        {Text::tr("Cracks"), std::to_string(summary.cracks.size())},
        {Text::tr("First crack (s)"), number(verdict.firstCrack)},
        {Text::tr("Clearance from the path (mm)"), number(verdict.pathClearance)},
        {Text::tr("Length in the path (mm)"), number(verdict.lengthInPath)},
        {Text::tr("Widest opening (mm)"), number(widestOpening(summary.cracks))},
        {Text::tr("Opening in the path (mm)"), number(verdict.openingInPath)},
        {Text::tr("Greatest crack load (%)"), verdict.closest ? number(std::round(100 * verdict.closest->load)) : ""},
        {Text::tr("Highest temperature (°C)"), peak("temperature")},
        {Text::tr("Greatest tension (MPa)"), peak("max_principal_stress")},
        {Text::tr("Greatest plastic strain"), peak("plastic_strain")}};
    for (std::size_t i = 0; i < cracks; ++i)
        rows.emplace_back(Text::tr("Crack %1").with(i + 1),
                          i < summary.cracks.size()
                              ? Text::tr("%1 s, from (%2) mm, %3 mm long")
                                    .with(number(summary.cracks[i].onset), text.place(summary.cracks[i].origin),
                                          number(summary.cracks[i].length))
                              : std::string());
    return rows;
}

} // namespace

std::string oneLine(const Tree& value) {
    if (value.isFlag())
        return value.flag(false) ? Text::tr("on") : Text::tr("off");
    if (value.isNumber())
        return fmt::format("{}", value.number());
    std::vector<std::string> parts;
    for (const Tree& item : value.items())
        parts.push_back(item.isList() ? fmt::format("({})", oneLine(item)) : oneLine(item));
    for (const std::string& key : value.keys())
        parts.push_back(fmt::format("{} = {}", key, oneLine(value[key])));
    return value.isText() ? value.text() : joined(parts);
}

std::vector<Difference> inputsThatDiffer(const Tree& first, const Tree& second) {
    std::vector<Difference> found;
    compareInputs(first, second, {}, found);
    return found;
}

std::vector<Difference> differencesBetween(const StoredRun& first, const StoredRun& second,
                                           const NumberWriter& writer) {
    std::vector<Difference> found = inputsThatDiffer(first.tree, second.tree);
    // The values matter more than the words about them.
    std::stable_partition(found.begin(), found.end(),
                          [](const Difference& each) { return each.name != "title" && each.name != "notes"; });
    const std::size_t cracks = std::max(first.summary.cracks.size(), second.summary.cracks.size());
    const auto left = outcomesOf(first.summary, cracks, writer);
    const auto right = outcomesOf(second.summary, cracks, writer);
    for (std::size_t i = 0; i < left.size(); ++i)
        if (left[i].second != right[i].second)
            found.push_back({false, left[i].first, left[i].second, right[i].second});
    return found;
}

} // namespace platecrack
