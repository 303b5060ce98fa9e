#include "solver/exchange/tables/stray_entries.h"

#include <algorithm>
#include <numeric>
#include <span>

namespace platecrack {
namespace {

double middleOf(std::vector<double> values) {
    std::ranges::nth_element(values, values.begin() + std::ssize(values) / 2);
    return values[values.size() / 2];
}

bool areShots(std::span<const SeriesEntry> group, bool isOfLaserFlash) {
    const auto [coldest, hottest] = std::ranges::minmax(group, {}, &SeriesEntry::x);
    const auto [least, greatest] = std::ranges::minmax(group, {}, &SeriesEntry::y);
    if (isOfLaserFlash)
        return hottest.x - coldest.x <= sameTemperature;
    return hottest.x > coldest.x && hottest.x - coldest.x <= 3 && least.y >= leastAgreement * greatest.y;
}

/// Of three or more, one that is over a fifth off is a misfire.
SeriesEntry meanOfShots(std::span<const SeriesEntry> group) {
    std::vector<double> values(group.size());
    std::ranges::transform(group, values.begin(), &SeriesEntry::y);
    const double middle = middleOf(values);
    std::erase_if(values,
                  [&](double value) { return group.size() > 2 && std::abs(value - middle) > 0.2 * std::abs(middle); });
    double temperature = 0;
    for (const SeriesEntry& entry : group)
        temperature += entry.x / static_cast<double>(group.size());
    return {roundedToDigits(temperature, 6),
            roundedToDigits(std::reduce(values.begin(), values.end()) / static_cast<double>(values.size()), 6),
            group.front().row};
}

} // namespace

std::vector<SeriesEntry> withShotsAveraged(const std::vector<SeriesEntry>& entries, bool isOfLaserFlash) {
    constexpr double widestGap = 5; // K
    std::vector<SeriesEntry> result;
    for (auto first = entries.begin(); first != entries.end();) {
        auto last = first + 1;
        while (last != entries.end() && std::abs(last->x - (last - 1)->x) <= widestGap)
            ++last;
        if (last - first > 1 && areShots({first, last}, isOfLaserFlash))
            result.push_back(meanOfShots({first, last}));
        else
            result.insert(result.end(), first, last);
        first = last;
    }
    return result;
}

std::vector<Spike> spikesAmong(const std::vector<SeriesEntry>& entries) {
    constexpr std::ptrdiff_t neighbours = 8;
    constexpr double widestSpacing = 30; // K
    std::vector<std::size_t> order(entries.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return entries[i].x; });
    const auto at = [&](std::ptrdiff_t i) { return entries[order[i]]; };
    const std::ptrdiff_t count = std::ssize(entries);
    std::vector<double> sizes(entries.size());
    std::ranges::transform(entries, sizes.begin(), [](const SeriesEntry& entry) { return std::abs(entry.y); });
    const double usualSize = middleOf(sizes);
    std::vector<Spike> spikes;
    for (std::ptrdiff_t i = 0; i < count; ++i) {
        const std::ptrdiff_t first = std::max<std::ptrdiff_t>(0, std::min(i - neighbours / 2, count - 1 - neighbours));
        if (count > neighbours && at(first + neighbours).x - at(first).x <= neighbours * widestSpacing) {
            std::vector<double> values{at(first).y};
            std::vector<double> steps;
            for (std::ptrdiff_t j = first + 1; j <= first + neighbours; ++j) {
                values.push_back(at(j).y);
                steps.push_back(std::abs(at(j).y - at(j - 1).y));
            }
            const double middle = middleOf(values);
            std::ranges::sort(steps); // Two spikes make four of the steps large.
            const double allowed = 0.15 * std::max(std::abs(middle), usualSize / 2) + 10 * steps[neighbours / 2 - 1];
            if (std::abs(at(i).y - middle) > allowed)
                spikes.push_back({order[i], true});
        } else if (i > 0 && i + 1 < count && at(i - 1).x < at(i).x && at(i).x < at(i + 1).x) {
            const auto [low, high] = std::minmax({at(i - 1).y, at(i + 1).y});
            if (low > 0 && high < 1.5 * low && (at(i).y > 2 * high || at(i).y < low / 2))
                spikes.push_back({order[i], false});
        }
    }
    return spikes;
}

} // namespace platecrack
