#include "solver/exchange/tables/column_reader.h"

#include "solver/exchange/tables/cell_text.h"
#include "solver/exchange/tables/measured_series.h"
#include "solver/support/text.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace platecrack {
namespace {

class ColumnReader {
public:
    ColumnReader(const Grid& grid, const TableChoices& choices, TableImport& result)
        : grid_(grid), choices_(choices), result_(result), argument_(choices.quantities().front()) {
        std::vector<const GridCell*> cells;
        for (std::size_t column = 0; column < result.layout.columns.size(); ++column)
            for (std::size_t row = result.layout.firstRow; meaning(column).unit && row < result.layout.endRow; ++row)
                cells.push_back(&grid.at(row, column));
        decimalSign_ = choices.decimalSign != 0 ? choices.decimalSign : decimalSignOf(cells);
    }

    /// A column runs against the nearest argument to its left, so that each property may have its own temperatures.
    void readAll() {
        std::size_t against = 0;
        while (!isArgument(against))
            ++against;
        for (std::size_t column = 0; column < result_.layout.columns.size(); ++column) {
            if (isArgument(column))
                against = column;
            else if (meaning(column).unit && meaning(column).quantity != argument_)
                readColumn(column, against);
        }
    }

private:
    using Topic = ImportRemark::Topic;

    struct Entry {
        double x;
        double y;
        std::size_t row;
    };

    const ColumnMeaning& meaning(std::size_t column) const { return result_.layout.columns[column].meaning; }
    bool isArgument(std::size_t column) const {
        return meaning(column).quantity == argument_ && result_.layout.columns[column].hasValues;
    }

    void object(Topic topic, const std::string& message, std::size_t column, std::size_t row) {
        constexpr std::size_t mostObstacles = 20;
        const auto repeats = [&](const ImportRemark& other) {
            return topic == Topic::File ? other.row == row && other.column == column : other.topic == topic;
        };
        if (result_.obstacles.size() < mostObstacles && std::ranges::none_of(result_.obstacles, repeats))
            result_.obstacles.push_back({topic, message, column, row});
    }

    /// In the unit of the case. Nothing for a cell that raises an obstacle.
    std::optional<double> valueAt(std::size_t row, std::size_t column) {
        const GridCell& cell = grid_.at(row, column);
        const Quantity quantity = meaning(column).quantity;
        const QuantityUnit& unit = infoOf(quantity).units.at(meaning(column).unit.value_or(0));
        const std::optional<CellNumber> number = numberInCell(cell);
        if (!number || (!number->trailing.empty() && unitNamed(number->trailing, quantity) != meaning(column).unit)) {
            object(Topic::File,
                   Text::tr("\"%1\" is not a number in %2. Correct it, or leave it blank.")
                       .with(cell.text.size() < 60 ? cell.text : "…", unit.symbol),
                   column, row);
            return std::nullopt;
        }
        // Commas between the cells speak for decimal points, but hardly for a test at 1.200 °C.
        const bool pointIsDecimal = decimalSign_ == 0 && grid_.separator == ',' && number->doubtfulSign == '.' &&
                                    quantity != Quantity::Temperature;
        const std::optional<double> value = number->valueWith(pointIsDecimal ? '.' : decimalSign_);
        if (!value) {
            object(Topic::Decimal,
                   Text::tr("\"%1\" could be %2 or %3. Choose the decimal sign.")
                       .with(cell.text, number->value, 1000 * number->value),
                   column, row);
            return std::nullopt;
        }
        const ValueVerdict verdict = judgeValue(quantity, *value, unit);
        if (verdict.kind == ValueVerdict::Kind::Impossible) {
            object(Topic::File, verdict.message, column, row);
            return std::nullopt;
        }
        if (verdict.kind == ValueVerdict::Kind::Unusual && doubted_.insert(column).second)
            result_.doubts.push_back({Topic::Column, verdict.message, column, row});
        return unit.toStored(*value);
    }

    std::vector<Entry> entriesOf(std::size_t column, std::size_t against) {
        std::vector<Entry> entries;
        for (const std::size_t row : result_.rows) {
            const bool hasArgument = !meansNoValue(grid_.at(row, against));
            const std::optional<double> x = hasArgument ? valueAt(row, against) : std::nullopt;
            if (meansNoValue(grid_.at(row, column)))
                continue;
            if (!hasArgument)
                object(Topic::File,
                       Text::tr("The row has values, but no %1. Enter it, or delete the row.")
                           .with(infoOf(argument_).name),
                       against, row);
            if (const std::optional<double> y = valueAt(row, column); x && y)
                entries.push_back({*x, *y, row});
        }
        return entries;
    }

    Table withoutRepeats(const std::vector<Entry>& entries, std::size_t column) {
        using Repeats = TableChoices::Repeats;
        std::map<double, std::vector<Entry>> groups;
        for (const Entry& entry : entries)
            groups[entry.x].push_back(entry);
        std::vector<Table::Row> rows;
        for (const auto& [x, group] : groups) {
            const Entry& first = group.front();
            double y = choices_.repeats == Repeats::Last ? group.back().y : first.y;
            const auto other = std::ranges::find_if(group, [&](const Entry& entry) { return entry.y != first.y; });
            if (other != group.end() && choices_.repeats == Repeats::Ask)
                object(Topic::Repeats,
                       Text::tr("There are two values for %1 °C, here and in cell %2. Delete one, or choose which to "
                                "take.")
                           .with(x, cellAddress(first.row, column)),
                       column, other->row);
            if (other != group.end() && choices_.repeats == Repeats::Mean) {
                const auto add = [](double sum, const Entry& entry) { return sum + entry.y; };
                y = roundedToDigits(std::accumulate(group.begin(), group.end(), 0.0, add) / double(group.size()), 12);
            }
            rows.push_back({x, y});
        }
        if (rows.size() > mostPropertyRows)
            object(Topic::File,
                   Text::tr("A property may have %1 rows. Keep only every tenth, say.").with(double{mostPropertyRows}),
                   column, entries.back().row);
        return Table(rows);
    }

    void note(std::size_t column, const std::string& message) {
        result_.notes.push_back({Topic::File, message, column});
    }

    void takeExpansion(Table table, std::size_t column) {
        const bool isElongation = meaning(column).quantity == Quantity::Elongation;
        std::optional<double>& reference = result_.expansionReference;
        reference = choices_.expansionReference;
        if (!reference)
            reference = referenceTemperatureIn(result_.layout.columns[column].header);
        if (!reference && isElongation && table.rows().front().y == 0)
            reference = table.rows().front().x;
        const auto ask = [&](const std::string& message) {
            result_.obstacles.push_back({Topic::Reference, message, column});
        };
        if (isElongation && !reference)
            return ask(Text::tr("ΔL/L does not start at zero. Give the temperature from which it is measured."));
        if (isElongation)
            table = secantFromElongation(table, *reference);
        if (table.rows().empty())
            return ask(Text::tr("ΔL/L is needed at a temperature other than that from which it is measured."));
        if (reference) {
            const double stressFree = choices_.stressFreeTemperature.value_or(*reference);
            table = rebasedSecant(table, *reference, stressFree);
            note(column, Text::tr("Expansion measured from %1 °C is given as the secant coefficient from %2 °C.")
                             .with(*reference, stressFree));
        }
        result_.tables[Quantity::Expansion] = table;
    }

    void takeCurve(const std::vector<Entry>& entries, std::size_t column) {
        std::vector<Table::Row> rows;
        rows.reserve(entries.size());
        for (const Entry& entry : entries)
            rows.push_back({entry.x, entry.y});
        const Table curve = loadingCurve(rows, argument_, mostCurveRows);
        if (curve.rows().size() < 2)
            return object(Topic::File,
                          Text::tr("A curve needs two rows or more, in the order in which they were measured."), column,
                          entries.front().row);
        if (curve.rows().size() < rows.size())
            note(column, Text::tr("%1 of %2 rows are kept: unloading is left out, and a long curve is thinned.")
                             .with(static_cast<double>(curve.rows().size()), static_cast<double>(rows.size())));
        result_.tables[Quantity::Stress] = curve;
    }

    void readColumn(std::size_t column, std::size_t against) {
        const Quantity quantity = meaning(column).quantity;
        const std::vector<Entry> entries = entriesOf(column, against);
        if (entries.empty())
            return note(column, Text::tr("It has no values."));
        if (choices_.curveAgainst)
            return takeCurve(entries, column);
        const Table table = withoutRepeats(entries, column);
        if (quantity == Quantity::Expansion || quantity == Quantity::Elongation)
            return takeExpansion(table, column);
        if (quantity != Quantity::Density) {
            result_.tables[quantity] = table;
            return;
        }
        result_.density = table.rows().front().y;
        note(column, Text::tr("The density is one number, and is taken at the lowest temperature: %1 kg/m³.")
                         .with(*result_.density));
    }

    const Grid& grid_;
    const TableChoices& choices_;
    TableImport& result_;
    Quantity argument_;
    char decimalSign_ = 0;
    std::set<std::size_t> doubted_;
};

} // namespace

void readColumns(const Grid& grid, const TableChoices& choices, TableImport& result) {
    ColumnReader(grid, choices, result).readAll();
    if (result.obstacles.empty() && result.tables.empty() && !result.density)
        result.obstacles.push_back(
            {ImportRemark::Topic::File, Text::tr("The chosen rows hold no values. Choose others.")});
}

} // namespace platecrack
