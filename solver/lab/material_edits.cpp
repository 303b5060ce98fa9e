#include "solver/lab/material_edits.h"

#include "solver/support/errors.h"
#include "solver/support/text.h"

#include <fmt/format.h>

namespace platecrack {
namespace {

Tree scaledProperty(const Tree& property, double factor) {
    if (property.isNumber())
        return roundedToDigits(property.number() * factor, 7);
    if (property.isText())
        return fmt::format("({}) * {}", property.text(), GridCell(factor).shown());
    Tree::List rows;
    for (const Tree& row : property.items())
        rows.push_back(Tree::list({row.items().at(0), scaledProperty(row.items().at(1), factor)}));
    return Tree::list(rows);
}

} // namespace

std::optional<double> valueOf(const Tree& value, const Parameters& parameters) {
    try {
        if (value.isText())
            return evaluate(value.text(), parameters);
    } catch (const InputError&) {
        return std::nullopt;
    }
    return value.isNumber() && std::isfinite(value.number()) ? std::optional(value.number()) : std::nullopt;
}

Tree rowsTree(const Table& table) {
    Tree::List rows;
    for (const Table::Row row : table.rows())
        rows.push_back(Tree::list({row.x, row.y}));
    return Tree::list(rows);
}

Tree withImport(Tree material, const TableImport& found, const std::string& origin) {
    std::vector<std::string> names;
    const auto take = [&](Quantity quantity, const Tree& value) {
        material.set({infoOf(quantity).key}, value);
        names.push_back(infoOf(quantity).name);
    };
    for (const auto& [quantity, table] : found.tables)
        take(quantity, rowsTree(table));
    if (found.density)
        take(Quantity::Density, *found.density);
    if (found.rest.exists()) { // An exported material comes whole, with its own source.
        Tree whole = found.rest;
        for (const MaterialProperty& property : materialProperties)
            if (found.tables.contains(property.quantity))
                whole.set({infoOf(property.quantity).key}, material[infoOf(property.quantity).key]);
        return whole;
    }
    const std::string source = material["source"].text();
    const std::string note = Text::tr("%1: from %2").with(joined(names), origin);
    if (!origin.empty() && !source.ends_with(note))
        material.set({"source"}, source.empty() ? note : source + (source.ends_with('.') ? " " : ". ") + note);
    return material;
}

Tree withFit(Tree material, const YieldFit& fit) {
    for (const FittedParameter& fitted : fit.parameters) {
        if (fitted.parameter != YieldParameter::Pc)
            material.set({"yield", infoOf(fitted.parameter).key}, fitted.value);
        else if (fitted.value != 1)
            material.set({"pc_MPa"}, scaledProperty(material["pc_MPa"], fitted.value));
    }
    return material;
}

Tree withValueAt(const Tree& property, double temperature, const Tree& value, const Parameters& parameters) {
    if (!property.isList())
        return value;
    const auto temperatureOf = [&](const Tree& row) {
        return row.items().empty() ? infinity : valueOf(row.items().front(), parameters).value_or(infinity);
    };
    Tree::List rows = property.items();
    auto place = std::ranges::find(rows, temperature, temperatureOf);
    if (place == rows.end())
        place =
            rows.insert(std::ranges::find_if(rows, [&](const Tree& row) { return temperatureOf(row) > temperature; }),
                        Tree::list({temperature}));
    if (value.exists())
        *place = Tree::list({place->items().front(), value});
    else
        rows.erase(place);
    return rows.empty() ? Tree() : Tree::list(rows);
}

} // namespace platecrack
