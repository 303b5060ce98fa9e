#include "solver/exchange/tables/statistic_rows.h"

#include "solver/exchange/tables/cell_text.h"
#include "solver/exchange/tables/header_words.h"
#include "solver/exchange/tables/repeated_tests.h"
#include "solver/support/text.h"
#include "solver/support/words.h"

#include <algorithm>
#include <set>

namespace platecrack {
namespace {

enum class Statistic { None, Mean, Spread, Other };

Statistic statisticIn(const GridCell& cell) {
    static const std::set<std::string> means{"mean",       "meanvalue", "average",      "avg",   "mittel",
                                             "mittelwert", "mw",        "durchschnitt", "media", "valoremedio",
                                             "平均",       "平均值",    "均值"};
    static const std::set<std::string> others{
        "median", "mediana", "中位数", "min",   "max",    "minimum", "maximum",    "minimo",  "massimo",
        "最小值", "最大值",  "cv",     "cv%",   "cov",    "cov%",    "variance",   "varianz", "sum",
        "summe",  "total",   "totale", "count", "anzahl", "range",   "uncertainty"};
    if (cell.text.empty() || cell.text.size() > 40 || numberInCell(cell))
        return Statistic::None;
    const std::string letters = withoutPunctuation(folded(cell.text));
    const bool isSpread = holdsAny(letters, {"stdev", "stddev", "stabw", "stdabw", "deviation", "abweichung", "devstd",
                                             "deviazione", "标准差", "标准偏差", "stderr", "standarderror"}) ||
                          letters == "std" || letters == "sd" || letters == "σ";
    if (isSpread)
        return Statistic::Spread;
    return others.contains(letters) ? Statistic::Other : means.contains(letters) ? Statistic::Mean : Statistic::None;
}

} // namespace

bool namesStatistic(const GridCell& cell) {
    return statisticIn(cell) != Statistic::None;
}

void leaveOutStatistics(const Grid& grid, const TableChoices& choices, TableImport& result) {
    const std::vector<TableColumn>& columns = result.layout.columns;
    const auto isProperty = [](const TableColumn& column) {
        return column.meaning.unit && column.meaning.quantity != Quantity::Temperature;
    };
    const std::size_t firstProperty = std::ranges::find_if(columns, isProperty) - columns.begin();
    std::map<std::size_t, Statistic> statistics;
    for (std::size_t column = 0; column < columns.size(); ++column) {
        std::map<std::size_t, Statistic> labels;
        bool hasSpread = false;
        for (const std::size_t row : result.rows) {
            if (const Statistic found = statisticIn(grid.at(row, column)); found != Statistic::None) {
                labels[row] = found;
                hasSpread = hasSpread || found == Statistic::Spread;
            }
        }
        // Right of the values, a word such as "mean" or "max" may be a remark on a measurement.
        if (column == 0 || column < firstProperty || hasSpread)
            statistics.merge(labels);
    }
    const bool hasMeasurements = std::ranges::any_of(
        result.rows, [&](std::size_t row) { return !statistics.contains(row) && !grid.rows[row].empty(); });
    std::erase_if(statistics, [&](const auto& entry) { return entry.second == Statistic::Mean && !hasMeasurements; });
    std::set<std::size_t> rows;
    for (const auto& entry : statistics)
        rows.insert(entry.first);
    const RepeatedTests repeated = choices.curve ? RepeatedTests() : sortOutRepeatedTests(grid, result, rows);
    rows.insert(repeated.summaries.begin(), repeated.summaries.end());
    const auto isKept = [&](std::size_t row) { return choices.rows.contains(result.numberOf(row)); };
    std::erase_if(rows, isKept);
    std::erase_if(result.rows, [&](std::size_t row) { return rows.contains(row); });
    result.rowsLeftOut.insert(rows.begin(), rows.end());
    if (!rows.empty())
        result.notes.push_back(
            {ImportRemark::Topic::File,
             Text::tr("Rows of means or deviations are left out: %1, from row %2 on.")
                 .with(static_cast<double>(rows.size()), static_cast<double>(result.numberOf(*rows.begin())))});
    constexpr std::size_t mostQuestions = 20;
    for (const auto& [row, column] : repeated.strangers)
        if (!isKept(row) && result.obstacles.size() < mostQuestions)
            result.obstacles.push_back(
                {ImportRemark::Topic::Row,
                 Text::tr("\"%1\" is unlike the other tests at its temperature, and may be no specimen's. Say whether "
                          "the row counts.")
                     .with(excerptOf(grid.at(row, column).shown())),
                 column, row});
}

} // namespace platecrack
