#include "solver/exchange/tables/curve_specimens.h"

#include "solver/exchange/tables/cell_text.h"
#include "solver/exchange/tables/header_words.h"
#include "solver/exchange/tables/sheet_import.h"
#include "solver/support/text.h"

#include <algorithm>

namespace platecrack {
namespace {

constexpr std::size_t fewestSpecimenRows = 3;

/// The name and the rows of each.
using Specimens = std::vector<std::pair<std::string, std::vector<std::size_t>>>;

/// A name may stand only in its first row. A column that counts the rows gives none.
Specimens specimensNamedIn(const Grid& grid, const std::vector<std::size_t>& rows, std::size_t column) {
    constexpr std::size_t mostSpecimens = 100;
    Specimens specimens;
    std::string name;
    for (const std::size_t row : rows) {
        if (!meansNoValue(grid.at(row, column)))
            name = plainCellText(grid.at(row, column).shown());
        auto found = std::ranges::find(specimens, name, &Specimens::value_type::first);
        if (found == specimens.end())
            found = specimens.insert(found, {name, {}});
        found->second.push_back(row);
        if (specimens.size() > mostSpecimens)
            return {};
    }
    const auto isShort = [](const auto& each) { return each.second.size() < fewestSpecimenRows; };
    return std::ranges::any_of(specimens, isShort) ? Specimens() : specimens;
}

/// Where a new test starts: the argument leaps back, or it has gone back and the specimen then bears more than it did
/// when it was unloaded. Unloading and reloading do neither.
std::vector<std::size_t> freshStartsOf(const Rows& points) {
    std::vector<std::size_t> starts{0};
    std::size_t farthest = 0;
    std::size_t nearest = 0; // Since the farthest.
    double peak = 0;
    const auto [least, greatest] = std::ranges::minmax(points, {}, &Table::Row::x);
    const auto way = [&](std::size_t i) { return std::abs(points[i].x - points[starts.back()].x); };
    for (std::size_t i = 1; i < points.size(); ++i) {
        const double direction = points[farthest].x > points[starts.back()].x ? 1 : -1;
        const auto back = [&](std::size_t at) { return direction * (points[farthest].x - points[at].x); };
        // Before that, a gauge's noise may be larger than the way so far.
        const bool isLong =
            farthest >= starts.back() + fewestSpecimenRows - 1 && way(farthest) > 0.1 * (greatest.x - least.x);
        if (isLong ? back(i) < 0 : way(i) >= way(farthest)) {
            farthest = nearest = i;
            peak = std::max(peak, std::abs(points[i].y));
            continue;
        }
        if (back(i) >= back(nearest))
            nearest = i;
        const double far = 0.3 * way(farthest);
        if (!isLong || back(nearest) <= far || i + 1 < nearest + fewestSpecimenRows ||
            back(i) > back(nearest) - far / 30)
            continue;
        std::size_t landing = nearest;
        while (back(landing - 1) > back(nearest) - far / 30)
            --landing;
        const bool hasLeapt = back(landing) - back(landing - 1) > far && landing == farthest + 1;
        const bool bearsMore = std::abs(points[i].y) > 1.2 * std::abs(points[farthest].y) + 0.1 * peak;
        if (hasLeapt || bearsMore) {
            starts.push_back(farthest = nearest = i = landing);
            peak = 0;
        }
    }
    return starts;
}

Specimens specimensByStart(const Grid& grid, const TableChoices& choices, const TableImport& result) {
    const std::vector<TableColumn>& columns = result.layout.columns;
    const auto columnOf = [&](Quantity quantity) -> std::size_t {
        const auto holds = [&](const TableColumn& each) { return each.meaning.quantity == quantity && each.hasValues; };
        return std::ranges::find_if(columns, holds) - columns.begin();
    };
    const std::size_t along = columnOf(choices.quantities().front());
    const std::size_t across = columnOf(choices.quantities().back());
    Rows points;
    std::vector<std::size_t> rows;
    for (const std::size_t row : result.rows) {
        const std::optional<CellNumber> x = numberInCell(grid.at(row, along));
        if (const std::optional<CellNumber> y = numberInCell(grid.at(row, across)); x && y) {
            points.push_back({x->value, y->value});
            rows.push_back(row);
        }
    }
    if (points.empty())
        return {};
    const std::vector<std::size_t> starts = freshStartsOf(points);
    Specimens specimens{{"1", {}}};
    for (const std::size_t row : result.rows) {
        if (specimens.size() < starts.size() && row == rows[starts[specimens.size()]])
            specimens.push_back({std::to_string(specimens.size() + 1), {}});
        specimens.back().second.push_back(row);
    }
    return specimens;
}

} // namespace

void chooseSpecimen(const Grid& grid, const TableChoices& choices, TableImport& result) {
    Specimens specimens;
    for (std::size_t column = 0; column < result.layout.columns.size() && specimens.size() < 2; ++column) {
        const std::string header = folded(result.layout.columns[column].header);
        if (result.layout.columns[column].meaning.quantity == Quantity::Ignored &&
            !holdsAny(header, {"temp", "温度"}) &&
            holdsAny(header, {"specimen", "sample", "probe", "provino", "campione", "试样", "样品", "试件"}))
            specimens = specimensNamedIn(grid, result.rows, column);
        if (specimens.size() > 1) // The column has a use after all.
            std::erase_if(result.doubts, [&](const ImportRemark& doubt) { return doubt.column == column; });
    }
    if (specimens.size() < 2)
        specimens = specimensByStart(grid, choices, result);
    if (specimens.size() < 2)
        return;
    for (const auto& [name, rows] : specimens) {
        result.specimens.push_back(name);
        if (name == choices.specimen)
            result.rows = rows;
    }
    if (choices.specimen != "all" && std::ranges::count(result.specimens, choices.specimen) == 0)
        result.obstacles.push_back(
            {ImportRemark::Topic::Specimen,
             Text::tr(
                 "The file holds the curves of %1 specimens, and the second starts in row %2. Import them one at a "
                 "time, and choose one now: %3.")
                 .with(static_cast<double>(specimens.size()),
                       static_cast<double>(result.numberOf(specimens[1].second.front())),
                       quotedList(result.specimens))});
}

} // namespace platecrack
