#include "solver/exchange/tables/repeated_tests.h"

#include "solver/exchange/tables/cell_text.h"
#include "solver/exchange/tables/header_words.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

namespace platecrack {
namespace {

using RowList = std::vector<std::size_t>;

/// The first four lie among the values, and the others are spreads or totals.
std::array<double, 14> summariesOf(std::vector<double> values) {
    std::ranges::sort(values);
    const auto count = static_cast<double>(values.size());
    const double sum = std::reduce(values.begin(), values.end());
    const double mean = sum / count;
    double squares = 0;
    for (const double value : values)
        squares += square(value - mean);
    const double deviation = std::sqrt(squares / (count - 1));
    const double ofPopulation = std::sqrt(squares / count);
    const double median = (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
    return {mean,
            median,
            values.front(),
            values.back(),
            deviation,
            ofPopulation,
            square(deviation),
            deviation / std::sqrt(count),
            100 * deviation / mean,
            100 * ofPopulation / mean,
            deviation / mean,
            values.back() - values.front(),
            count,
            sum};
}
constexpr std::size_t firstSpread = 4;

/// The worth of the last digit that the cell shows.
double lastDigitOf(const GridCell& cell) {
    const std::string text = cell.shown();
    const std::size_t end = std::min(text.find_first_not_of("+-0123456789.,"), text.size());
    const std::size_t sign = text.substr(0, end).find_last_of(".,");
    return std::pow(10.0, sign == std::string::npos ? 0 : -std::min(static_cast<double>(end - sign - 1), 6.0));
}

/// What stands round a specimen's number, such as "A" in "A7". Nothing without a number outside any brackets, as in
/// "s (n = 5)" or "CI 95 %".
std::optional<std::string> stemOfLabel(const GridCell& cell) {
    std::string text = plainCellText(cell.shown());
    text = text.substr(0, text.find_first_of("([", 1));
    const std::size_t digit = text.find_first_of("0123456789");
    if (digit == std::string::npos || text.find('%') != std::string::npos)
        return std::nullopt;
    return withoutPunctuation(text.substr(0, digit));
}

class SeriesSorter {
public:
    SeriesSorter(const Grid& grid, const TableImport& found, const std::set<std::size_t>& named)
        : grid_(grid), columns_(found.layout.columns), named_(named) {
        std::ranges::copy_if(found.rows, std::back_inserter(rows_),
                             [&](std::size_t row) { return !grid.rows[row].empty(); });
        for (std::size_t c = 0; c < columns_.size(); ++c) {
            const Quantity quantity = columns_[c].meaning.quantity;
            if (quantity == Quantity::Temperature)
                temperature_ = std::min(temperature_, c);
            else if (columns_[c].meaning.unit && !isSpecimenSize(quantity))
                measured_.push_back(c);
            else if (quantity == Quantity::Ignored && measured_.empty())
                findOddLabels(c);
        }
    }

    RepeatedTests sort() {
        RowList odd;
        for (std::size_t i = 0; i < rows_.size();) {
            RowList series;
            for (; i < rows_.size() && !isOdd(rows_[i]) && (series.empty() || goesWith(rows_[i], series)); ++i)
                series.push_back(rows_[i]);
            for (; i < rows_.size() && isOdd(rows_[i]); ++i)
                odd.push_back(rows_[i]);
            if (series.empty()) // Summaries may also stand above their specimens.
                continue;
            takeUnlabelled(series);
            specimens_.insert(specimens_.end(), series.begin(), series.end());
            takeLabelled(std::exchange(odd, {}), series);
            findFarStrengths(series);
        }
        return result_;
    }

private:
    void findOddLabels(std::size_t column) {
        std::map<std::string, int> stems;
        int numbered = 0;
        for (const std::size_t row : rows_)
            if (const std::optional<std::string> stem = stemOfLabel(grid_.at(row, column)))
                numbered = std::max(numbered, ++stems[*stem]);
        for (const std::size_t row : rows_) { // "B1" after "A4" is a specimen, but hardly "Mean of 5".
            const std::optional<std::string> stem = stemOfLabel(grid_.at(row, column));
            if (numbered > 1 && !meansNoValue(grid_.at(row, column)) &&
                (!stem || (stem->size() > 1 && stems[*stem] == 1)))
                oddLabels_.emplace(row, column);
        }
    }

    bool isOdd(std::size_t row) const { return named_.contains(row) || oddLabels_.contains(row); }

    std::optional<double> valueAt(std::size_t row, std::size_t column) const {
        const std::optional<CellNumber> number = numberInCell(grid_.at(row, column));
        return number ? std::optional(number->value) : std::nullopt;
    }

    std::vector<double> valuesAt(const RowList& rows, std::size_t column) const {
        std::vector<double> values;
        for (const std::size_t row : rows)
            if (const std::optional<double> value = valueAt(row, column))
                values.push_back(*value);
        return values;
    }

    /// A summary's temperature is that of its series, or blank, or the deviation of the temperatures.
    bool goesWith(std::size_t row, const RowList& series) const {
        const double own = valueAt(row, temperature_).value_or(0);
        return meansNoValue(grid_.at(row, temperature_)) ||
               (own == 0 && !meansRoomTemperature(grid_.at(row, temperature_))) ||
               std::abs(own - valueAt(series.front(), temperature_).value_or(0)) < sameTemperature;
    }

    /// A bit for each kind of summary that the row is of the series, in all these columns.
    unsigned kindsOf(std::size_t row, const RowList& series, const std::vector<std::size_t>& columns) const {
        std::optional<unsigned> kinds;
        for (const std::size_t column : columns) {
            const std::optional<double> value = valueAt(row, column);
            const std::vector<double> values = value ? valuesAt(series, column) : std::vector<double>();
            if (!value || values.size() < 2)
                continue;
            const auto summaries = summariesOf(values);
            const double rounding = 0.6 * lastDigitOf(grid_.at(row, column));
            unsigned own = 0;
            for (std::size_t kind = 0; kind < summaries.size(); ++kind) // They may be of values with more digits.
                if (std::abs(*value - summaries[kind]) <=
                    rounding + (kind < firstSpread ? 0.001 : 0.02) * std::abs(*value))
                    own |= 1U << kind;
            kinds = kinds.value_or(own) & own;
        }
        return kinds.value_or(0);
    }

    bool isFar(std::size_t row, const RowList& series, std::size_t column) const {
        std::vector<double> values = valuesAt(series, column);
        std::ranges::sort(values);
        const std::optional<double> value = valueAt(row, column);
        return value > 0 && values.size() > 1 &&
               (2 * *value < values[values.size() / 2] || *value > 2 * values[values.size() / 2]);
    }

    /// A specimen may equal the mean or the least of the others by chance, but a row that is their spread is none.
    void takeUnlabelled(RowList& series) {
        constexpr std::ptrdiff_t fewestSpecimens = 3;
        constexpr std::ptrdiff_t mostSummaries = 10;
        for (auto count = std::max(fewestSpecimens, std::ssize(series) - mostSummaries); count < std::ssize(series);
             ++count) {
            const RowList specimens(series.begin(), series.begin() + count);
            unsigned used = 0;
            bool hasSpread = false;
            const auto follows = [&](std::size_t row) {
                const unsigned kinds = kindsOf(row, specimens, measured_) & ~used;
                used |= std::bit_floor(kinds);
                const auto isFarIn = [&](std::size_t column) { return isFar(row, specimens, column); };
                hasSpread = hasSpread || (kinds >> firstSpread != 0 && std::ranges::any_of(measured_, isFarIn));
                return kinds != 0;
            };
            if (std::all_of(series.begin() + count, series.end(), follows) && hasSpread) {
                result_.summaries.insert(series.begin() + count, series.end());
                series = specimens;
                return;
            }
        }
    }

    void takeLabelled(const RowList& odd, const RowList& series) {
        std::vector<std::size_t> withTemperature = measured_;
        withTemperature.push_back(temperature_);
        const bool areSummaries = std::ranges::any_of(odd, [&](std::size_t row) {
            return named_.contains(row) || (goesWith(row, series) && kindsOf(row, series, measured_) != 0);
        });
        for (const std::size_t row : odd) {
            const auto isStrength = [&](std::size_t c) {
                return isTestResult(columns_[c].meaning.quantity) && valueAt(row, c);
            };
            if (named_.contains(row) || (areSummaries && goesWith(row, series)) ||
                kindsOf(row, specimens_, withTemperature) != 0)
                result_.summaries.insert(row);
            else if (goesWith(row, series) && std::ranges::any_of(measured_, isStrength))
                result_.strangers.emplace(row, oddLabels_.at(row));
        }
    }

    /// Strengths are averaged without a question, so one of another kind or unit would be lost in their mean.
    void findFarStrengths(const RowList& series) {
        for (const std::size_t column : measured_)
            for (const std::size_t row : series)
                if (isTestResult(columns_[column].meaning.quantity) && series.size() <= mostStrengths &&
                    isFar(row, series, column))
                    result_.strangers.emplace(row, column);
    }

    const Grid& grid_;
    const std::vector<TableColumn>& columns_;
    const std::set<std::size_t>& named_;
    RowList rows_;
    RowList specimens_; ///< Of all series so far.
    std::size_t temperature_ = mostGridColumns;
    std::vector<std::size_t> measured_;
    std::map<std::size_t, std::size_t> oddLabels_; ///< The column of each row's.
    RepeatedTests result_;
};

} // namespace

RepeatedTests sortOutRepeatedTests(const Grid& grid, const TableImport& found, const std::set<std::size_t>& named) {
    constexpr std::size_t mostTests = 500; // More are a recording.
    return found.rows.size() > mostTests || found.rest.exists() ? RepeatedTests()
                                                                : SeriesSorter(grid, found, named).sort();
}

} // namespace platecrack
