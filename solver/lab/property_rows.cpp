#include "solver/lab/property_rows.h"

#include "solver/lab/material_edits.h"
#include "solver/support/errors.h"

#include <set>

namespace platecrack {
namespace {

/// Stands in the case for a temperature that has not been entered.
const Tree noTemperature = "";

bool holdsValues(const PropertyRow& row) {
    return std::any_of(row.begin() + 1, row.end(), [](const Tree& cell) { return cell.exists(); });
}

/// Finds the rows of a temperature, whether it is a number or an expression.
class RowIndex {
public:
    explicit RowIndex(PropertyRows& rows) : rows_(rows) {
        for (std::size_t i = 0; i < rows.size(); ++i)
            places_.emplace(keyOf(rows[i][0]), i);
    }

    /// The first row of that temperature whose cell in the column is free, which may be a new one.
    PropertyRow& freeRow(const Tree& temperature, std::size_t column) {
        const auto [first, last] = places_.equal_range(keyOf(temperature));
        for (auto place = first; place != last; ++place)
            if (!rows_[place->second][column].exists())
                return rows_[place->second];
        places_.emplace(keyOf(temperature), rows_.size());
        return rows_.emplace_back(PropertyRow{temperature});
    }

    void clear(const Tree& temperature, std::size_t column) {
        const auto [first, last] = places_.equal_range(keyOf(temperature));
        for (auto place = first; place != last; ++place)
            rows_[place->second][column] = {};
    }

private:
    using Key = std::pair<double, std::string>;
    static Key keyOf(const Tree& cell) {
        return {std::isnan(cell.number()) ? infinity : cell.number(infinity), cell.text()};
    }

    PropertyRows& rows_;
    std::multimap<Key, std::size_t> places_;
};

void sortByTemperature(PropertyRows& rows, const Parameters& parameters) {
    std::ranges::stable_sort(rows, {}, [&](const PropertyRow& row) {
        return row[0].exists() ? valueOf(row[0], parameters).value_or(infinity) : -infinity;
    });
}

/// Gives the value too, unless it is impossible.
std::pair<std::optional<double>, ValueVerdict> judgeCell(const Tree& cell, Quantity quantity, std::size_t unitIndex,
                                                         const Parameters& parameters) {
    constexpr auto impossible = ValueVerdict::Kind::Impossible;
    if (!cell.isNumber() && !cell.isText())
        return {std::nullopt, {impossible, Text::tr("Enter one number, or an expression.")}};
    try {
        const double value = cell.isText() ? evaluate(cell.text(), parameters) : cell.number();
        const QuantityUnit& unit = infoOf(quantity).units[cell.isText() ? 0 : unitIndex];
        const ValueVerdict verdict = judgeValue(quantity, unit.fromStored(value), unit);
        return {verdict.kind == impossible ? std::nullopt : std::optional(value), verdict};
    } catch (const InputError& error) {
        return {std::nullopt, {impossible, problemOf(error).message}};
    }
}

} // namespace

Quantity quantityOfColumn(std::size_t column) {
    return column == 0 ? Quantity::Temperature : materialProperties.at(column - 1).quantity;
}

PropertyRows propertyRowsOf(const Tree& material, const Parameters& parameters) {
    PropertyRows rows;
    RowIndex index(rows);
    for (std::size_t column = 1; column <= materialProperties.size(); ++column) {
        const Tree& property = material[infoOf(quantityOfColumn(column)).key];
        if (property.exists() && !property.isList())
            index.freeRow({}, column)[column] = property;
        for (const Tree& row : property.items()) {
            const bool isPair = row.items().size() == 2;
            const Tree temperature = isPair && row.items()[0] != noTemperature ? row.items()[0] : Tree();
            index.freeRow(temperature, column)[column] = isPair ? row.items()[1] : Tree::list({row});
        }
    }
    sortByTemperature(rows, parameters);
    return rows;
}

Tree propertyOf(const PropertyRows& rows, std::size_t column) {
    Tree::List pairs;
    for (const PropertyRow& row : rows)
        if (row[column].exists())
            pairs.push_back(Tree::list({row[0].exists() ? row[0] : noTemperature, row[column]}));
    if (pairs.size() == 1 && pairs[0].items()[0] == noTemperature)
        return pairs[0].items()[1];
    return pairs.empty() ? Tree() : Tree::list(pairs);
}

CheckedRows checkRows(const PropertyRows& rows, const Parameters& parameters, const std::vector<std::size_t>& units) {
    CheckedRows checked;
    const auto judge = [&](std::size_t row, std::size_t column) -> std::optional<double> {
        if (!rows[row][column].exists())
            return std::nullopt;
        const auto [value, verdict] = judgeCell(rows[row][column], quantityOfColumn(column), units[column], parameters);
        if (verdict.kind != ValueVerdict::Kind::Usual)
            checked.marks[{row, column}] = verdict;
        return value;
    };
    std::vector<std::optional<double>> rowTemperatures(rows.size());
    for (std::size_t row = 0; row < rows.size(); ++row)
        rowTemperatures[row] = judge(row, 0);
    for (std::size_t column = 1; column <= materialProperties.size(); ++column) {
        const bool isLone =
            std::ranges::count_if(rows, [&](const PropertyRow& row) { return row[column].exists(); }) == 1;
        std::vector<Table::Row> points;
        std::set<double> seen;
        for (std::size_t row = 0; row < rows.size(); ++row) {
            const std::optional<double> value = judge(row, column);
            if (!value || (rows[row][0].exists() && !rowTemperatures[row]))
                continue;
            if (!rowTemperatures[row] && !isLone)
                checked.marks[{row, column}] = {
                    ValueVerdict::Kind::Impossible,
                    Text::tr("This value needs a temperature, since its column has others.")};
            else if (rowTemperatures[row] && !seen.insert(*rowTemperatures[row]).second)
                checked.marks[{row, column}] = {
                    ValueVerdict::Kind::Impossible,
                    Text::tr("There are two values for %1 °C. Delete one of them.").with(*rowTemperatures[row])};
            else
                points.push_back({rowTemperatures[row].value_or(0), *value});
        }
        checked.sound.*materialProperties[column - 1].table = Table(points);
    }
    return checked;
}

PropertyRows withBlock(PropertyRows rows, const std::vector<Tree::List>& block, std::size_t row, std::size_t column,
                       const Parameters& parameters) {
    const std::size_t width = block.front().size();
    if (column > 0 || width == 1) {
        rows.resize(std::max(rows.size(), row + block.size()));
        for (std::size_t i = 0; i < block.size(); ++i)
            std::ranges::copy(block[i], rows[row + i].begin() + column);
        return rows;
    }
    if (row == 0 && block.size() > 1)
        for (PropertyRow& old : rows)
            std::fill_n(old.begin() + 1, width - 1, Tree());
    RowIndex index(rows);
    for (const Tree::List& line : block)
        for (std::size_t c = 1; c < width; ++c)
            if (line[c].exists())
                index.clear(line[0], c);
    for (const Tree::List& line : block)
        for (std::size_t c = 1; c < width; ++c)
            if (line[c].exists())
                index.freeRow(line[0], c)[c] = line[c];
    std::erase_if(rows, [](const PropertyRow& each) { return !holdsValues(each); });
    sortByTemperature(rows, parameters);
    return rows;
}

} // namespace platecrack
