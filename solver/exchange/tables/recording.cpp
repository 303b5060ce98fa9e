#include "solver/exchange/tables/recording.h"

#include "solver/case/model/quantity.h"
#include "solver/support/point.h"

#include <span>

namespace platecrack {
namespace {

double onLine(Table::Row from, Table::Row to, double x) {
    return from.y + (to.y - from.y) * (x - from.x) / (to.x - from.x);
}

void keepTelling(std::span<const Table::Row> rows, double tolerance, const std::function<double(double)>& weight,
                 Rows& kept) {
    const auto error = [&](Table::Row row) {
        return std::abs(weight(row.x) * (row.y - onLine(rows.front(), rows.back(), row.x)));
    };
    const auto worst = std::ranges::max_element(rows.begin() + 1, rows.end() - 1, {}, error);
    if (worst == rows.end() - 1 || error(*worst) <= tolerance)
        return kept.push_back(rows.back());
    keepTelling({rows.begin(), worst + 1}, tolerance, weight, kept);
    keepTelling({worst, rows.end()}, tolerance, weight, kept);
}

} // namespace

std::vector<Branch> branchesOf(const Rows& rows) {
    const auto [least, greatest] = std::ranges::minmax(rows, {}, &Table::Row::x);
    // Less is the noise of a thermocouple, or the overshoot of a furnace.
    const double turn = rows.size() > mostRowsAsTheyStand ? std::max(5.0, 0.02 * (greatest.x - least.x)) : 0;
    std::vector<Branch> branches;
    std::size_t begin = 0;
    std::size_t farthest = 0;
    double direction = 0;
    for (std::size_t i = 1; i < rows.size(); ++i) {
        if (direction == 0 && std::abs(rows[i].x - rows[0].x) > turn)
            direction = rows[i].x > rows[0].x ? 1 : -1;
        if (const double way = direction * (rows[i].x - rows[farthest].x); way > 0) {
            farthest = i;
        } else if (way < -turn) {
            branches.push_back({begin, farthest + 1, direction > 0});
            begin = farthest;
            farthest = i;
            direction = -direction;
        }
    }
    branches.push_back({begin, rows.size(), direction >= 0});
    // The specimen goes on changing while the furnace holds its temperature.
    for (Branch& branch : branches) {
        const double top =
            std::ranges::max(std::span(rows).subspan(branch.begin, branch.end - branch.begin), {}, &Table::Row::x).x;
        const auto isHeld = [&](Table::Row row) { return row.x >= top - turn / 10; };
        const auto arrival = std::find_if(rows.begin() + static_cast<long>(branch.begin), rows.end(), isHeld);
        if (const std::size_t end = arrival - rows.begin() + 1;
            branch.isHeating && turn > 0 && end > branch.begin + 1 && branch.end - end > (end - branch.begin) / 100)
            branch.end = end;
    }
    return branches;
}

const Branch* mainBranch(const std::vector<Branch>& branches, const Rows& rows, bool isHeating) {
    const auto range = [&](const Branch& branch) {
        return branch.isHeating == isHeating ? std::abs(rows[branch.end - 1].x - rows[branch.begin].x) : -1;
    };
    const double widest = range(std::ranges::max(branches, {}, range));
    return widest < 0
               ? nullptr
               : &*std::ranges::find_if(branches, [&](const Branch& each) { return range(each) >= 0.8 * widest; });
}

Averaged averaged(const Rows& rows) {
    constexpr int ranges = 100;
    const auto [least, greatest] = std::ranges::minmax(rows, {}, &Table::Row::x);
    std::array<Point, ranges> sums{};
    std::array<double, ranges> counts{};
    for (const auto [x, y] : rows) {
        const int range =
            std::min(static_cast<int>(ranges * (x - least.x) / (greatest.x - least.x + 1e-9)), ranges - 1);
        sums[range] += {x, y};
        ++counts[range];
    }
    Rows means;
    for (int range = 0; range < ranges; ++range)
        if (counts[range] > 0)
            means.push_back({sums[range].x / counts[range], sums[range].y / counts[range]});
    if (const std::size_t count = means.size(); count > 2) {
        const Table::Row first{least.x, onLine(means[0], means[2], least.x)};
        means.back() = {greatest.x, onLine(means[count - 3], means[count - 1], greatest.x)};
        means.front() = first;
    }
    for (Table::Row& row : means)
        row = {roundedToDigits(row.x, 7), roundedToDigits(row.y, 6)};
    const auto sameX = [](Table::Row a, Table::Row b) { return a.x == b.x; };
    means.erase(std::unique(means.begin(), means.end(), sameX), means.end());
    Averaged result{Table(means)};
    for (const auto [x, y] : rows)
        result.scatter += square(y - result.means.at(x)) / static_cast<double>(rows.size());
    result.scatter = std::sqrt(result.scatter);
    return result;
}

Table thinned(const Table& table, double tolerance, const std::function<double(double)>& weight) {
    if (table.rows().size() < 3)
        return table;
    Rows kept{table.rows().front()};
    keepTelling(table.rows(), tolerance, weight, kept);
    return Table(kept);
}

} // namespace platecrack
