#include "solver/study/store/design_space.h"

#include "solver/case/file/toml_text.h"
#include "solver/case/model/layout_checks.h"
#include "solver/support/text.h"
#include "solver/support/words.h"

#include <fmt/format.h>

namespace platecrack {
namespace {

double numberUnder(const std::string& key, const Tree& root, const Parameters& parameters) {
    const Tree* value = &root;
    for (std::size_t start = 0, dot = 0; dot != std::string::npos; start = dot + 1) {
        dot = key.find('.', start);
        value = &(*value)[key.substr(start, dot - start)];
    }
    try {
        return value->isNumber() ? value->number() : evaluate(value->text(), parameters);
    } catch (const InputError&) {
        throw InputError(excerptOf(key), Text::tr("The case has no number here to start from. Choose a dimension or a "
                                                  "parameter, or give this one a value first."));
    }
}

std::vector<DesignValues> runsOf(const DesignValues& values, int firstSeed, int count, Quality quality) {
    constexpr std::array qualities{"draft", "standard", "fine"};
    std::vector<DesignValues> runs(count, values);
    for (int i = 0; i < count; ++i)
        runs[i].insert(runs[i].end(), {std::to_string(firstSeed + i), qualities.at(static_cast<std::size_t>(quality))});
    return runs;
}

} // namespace

RunShares sharesOf(const StudyPlan& plan, bool hasScatter) {
    constexpr int usualSeeds = 4;
    const int budget = plan.search.value_or(SearchPlan()).budget;
    RunShares shares;
    if (hasScatter)
        shares = {plan.seeds > 0 ? plan.seeds : std::clamp(budget / 12, 1, usualSeeds),
                  std::clamp(budget / 6, 1, usualPlates)};
    shares.designs = (budget - 2 * shares.plates) / shares.seeds;
    return shares;
}

void checkSearch(const Case& plate, const StudyPlan& plan) {
    const SearchPlan search = plan.search.value_or(SearchPlan());
    if (plan.variations.empty() || plan.variations.size() > mostSearchKeys)
        throw InputError({}, Text::tr("A search varies 1 to %1 values, each between two ends.").with(mostSearchKeys));
    for (const Variation& variation : plan.variations) {
        if (variation.kind != Variation::Kind::Sampled || variation.key == scatterSeedKey)
            throw InputError(excerptOf(variation.key), Text::tr("A search needs a dimension or another number of the "
                                                                "design, and its two ends, as in KEY=FROM:TO."));
        checkVariation(variation, plan);
    }
    if (!plate.cracks())
        throw InputError({faultOfSeeds(plate).value_or(Problem())});
    if (search.goal <= Goal::Clearance && !plate.throttlingPath)
        throw InputError({}, Text::tr("This goal needs a throttling path. Set one, or choose another goal."));
    if (const RunShares shares = sharesOf(plan, plate.fracture.hasScatter()); shares.designs < 2)
        throw InputError({}, Text::tr("%1 runs are too few for two designs of %2 seeds and their confirmation. Raise "
                                      "the budget, or take fewer seeds.")
                                 .with(search.budget, shares.seeds));
}

std::map<std::string, double> sizesOf(const Case& plate) {
    const Outline outline = buildOutline(plate.sketch);
    const std::vector<MirrorLine> mirrors = mirrorLines(plate, outline);
    const Box box = wholeBox(outline, mirrors);
    return {{limitNames[0], outline.area * (mirrors.empty()       ? 1
                                            : mirrors.size() == 1 ? 2
                                                                  : 4)},
            {limitNames[1], box.high.x - box.low.x},
            {limitNames[2], box.high.y - box.low.y}};
}

Goal usualGoal(const Case& plate) {
    return plate.throttlingPath ? Goal::Opening : Goal::FirstCrack;
}

DesignSpace::DesignSpace(std::string caseText, StudyPlan plan)
    : caseText_(std::move(caseText)), plan_(std::move(plan)), start_(parseCase(caseText_, "case.toml").plate),
      shares_(sharesOf(plan_, start_.fracture.hasScatter())) {
    const Tree root = parseTree(caseText_, "case.toml");
    for (const Variation& variation : plan_.variations)
        startingValues_.push_back(fmt::format("{}", numberUnder(variation.key, root, start_.parameters)));
}

UnitPoint DesignSpace::startingPoint() const {
    UnitPoint point;
    for (const Variation& range : plan_.variations) {
        const double value = numberOfValue(startingValues_[point.size()]).value_or(range.from);
        point.push_back(std::clamp((value - range.from) / (range.to - range.from), 0.0, 1.0));
    }
    return point;
}

DesignValues DesignSpace::valuesAt(const UnitPoint& point) const {
    DesignValues values;
    for (std::size_t i = 0; i < point.size(); ++i) {
        const Variation& range = plan_.variations[i];
        const double width = std::abs(range.to - range.from);
        const double grain = std::pow(10, std::floor(std::log10(width) + 1e-9) - 2);
        const double exact = std::lerp(range.from, range.to, point[i]);
        const double rounded = std::clamp(std::round(exact / grain) * grain, std::min(range.from, range.to),
                                          std::max(range.from, range.to));
        const bool isStart = std::abs(exact - numberOfValue(startingValues_[i]).value_or(infinity)) < 1e-9 * width;
        values.push_back(isStart ? startingValues_[i] : fmt::format("{:.14g}", rounded + 0.0));
    }
    return values;
}

CaseFile DesignSpace::caseOf(const DesignValues& values) const {
    std::vector<std::string> overrides;
    for (std::size_t i = 0; i < values.size(); ++i)
        overrides.push_back(fmt::format("{}={}", plan_.variations[i].key, values[i]));
    return parseCase(caseText_, "case.toml", overrides);
}

double DesignSpace::roomOf(const DesignValues& values) const {
    const auto leavesPlate = [](const Case& plate) { return doubtAboutPath(plate, buildOutline(plate.sketch)); };
    try {
        const Case plate = caseOf(values).plate;
        if (leavesPlate(plate) && !leavesPlate(start_))
            return -1;
        const std::map<std::string, double> sizes = sizesOf(plate);
        double room = 1;
        const SearchPlan search = plan_.search.value_or(SearchPlan());
        for (const auto& [name, limit] : search.limits)
            room = std::min(room, 1 + 1e-9 - sizes.at(name) / limit);
        return room;
    } catch (const InputError&) {
        return -1;
    }
}

std::vector<std::string> DesignSpace::keys() const {
    std::vector<std::string> keys(plan_.variations.size());
    std::ranges::transform(plan_.variations, keys.begin(), &Variation::key);
    keys.insert(keys.end(), {scatterSeedKey, "solver.quality"});
    return keys;
}

std::vector<DesignValues> DesignSpace::searchRuns(const DesignValues& values) const {
    return runsOf(values, 1, shares_.seeds, start_.solver.quality);
}

std::vector<DesignValues> DesignSpace::confirmingRuns(const DesignValues& values) const {
    return runsOf(values, firstFreshSeed, shares_.plates, std::max(Quality::Standard, start_.solver.quality));
}

Design designOfSearch(const CaseFile& file, const StudyPlan& plan) {
    checkSearch(file.plate, plan);
    const DesignSpace space(file.text, plan);
    const auto room = [&](const UnitPoint& point) { return space.roomOf(space.valuesAt(point)); };
    const UnitPoint start = space.startingPoint();
    const std::optional<UnitPoint> first = room(start) >= 0 ? start : roomiestPoint({start, room, {}});
    if (!first)
        throw InputError({}, Text::tr("No design within these ranges is possible and within the limits. Widen the "
                                      "ranges, or raise the limits."));
    return {space.keys(), space.searchRuns(space.valuesAt(*first))};
}

} // namespace platecrack
