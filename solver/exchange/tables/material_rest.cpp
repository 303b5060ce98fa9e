#include "solver/exchange/tables/material_rest.h"

#include "solver/case/file/toml_text.h"
#include "solver/case/model/quantity.h"
#include "solver/support/errors.h"
#include "solver/support/words.h"

#include <algorithm>

namespace platecrack {
namespace {

/// Part of the format, and so never translated.
constexpr const char* keysHeader = "Other key";
constexpr const char* valuesHeader = "Its value";

/// Tables within tables, as among the measurements, stay in one cell.
Tree onOneLine(const Tree& value) {
    if (!value.isTable())
        return value;
    Tree::Entries entries;
    for (const std::string& key : value.keys())
        entries.emplace_back(key, onOneLine(value[key]));
    return Tree::inlineTable(entries);
}

GridCell cellOf(const Tree& value) {
    if (value.isNumber())
        return value.number();
    const std::string text = lineOfCase("v", value);
    return std::string(withoutMargins(std::string_view(text).substr(text.find('=') + 1)));
}

} // namespace

std::string lineOfCase(const std::string& key, const Tree& value) {
    const std::string text = toText(Tree::table({{key, onOneLine(value)}}));
    return text.substr(0, text.find_last_not_of('\n') + 1);
}

Grid withRestOfMaterial(Grid properties, const Tree& material) {
    const std::size_t width = properties.width();
    std::size_t row = 0;
    const auto add = [&](const std::string& key, GridCell value) {
        properties.rows.resize(std::max(properties.rows.size(), row + 1));
        GridRow& line = properties.rows[row++];
        line.resize(width);
        line.insert(line.end(), {key, std::move(value)});
    };
    add(keysHeader, valuesHeader);
    for (const std::string& key : material.keys()) {
        const auto hasKey = [&](const MaterialProperty& property) { return infoOf(property.quantity).key == key; };
        if (std::ranges::any_of(materialProperties, hasKey))
            continue;
        if (!material[key].isTable())
            add(key, cellOf(material[key]));
        for (const std::string& inner : material[key].keys())
            add(joined(KeyPath{key, inner}, "."), cellOf(material[key][inner]));
    }
    return properties;
}

Tree takeRestOfMaterial(Grid& grid, const std::string& place) {
    std::size_t column = 0;
    while (column < grid.width() && grid.at(0, column).text != keysHeader)
        ++column;
    if (grid.at(0, column + 1).text != valuesHeader)
        return {};
    Tree rest = Tree::table();
    for (std::size_t row = 1; row < grid.rows.size(); ++row) {
        const std::string key = grid.at(row, column).text;
        const std::string value = grid.at(row, column + 1).shown();
        if (key.empty())
            continue;
        const std::size_t dot = key.find('.');
        const KeyPath path = dot == std::string::npos ? KeyPath{key} : KeyPath{key.substr(0, dot), key.substr(dot + 1)};
        try {
            const std::optional<double> number = decimalIn(value);
            rest.set(path, number ? Tree(*number) : parseTree("v = " + value, place)["v"]);
        } catch (const InputError&) {
            throw InputError({},
                             Text::tr("Cell %1 holds no number, and no text in quotation marks. Correct it.")
                                 .with(cellAddress(row, column + 1)),
                             place);
        }
    }
    for (GridRow& row : grid.rows)
        for (std::size_t each = column; each < std::min(row.size(), column + 2); ++each)
            row[each] = {};
    // Our own numbers have no separator of thousands.
    grid.decimalSign = grid.separator == ';' ? ',' : grid.separator == ',' ? '.' : '\0';
    return rest;
}

} // namespace platecrack
