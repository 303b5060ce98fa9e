// Changes to a material's table in the case. What they do not touch keeps its expressions.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/case/model/expression.h"
#include "solver/exchange/tables/table_import.h"
#include "solver/lab/yield_fit.h"

namespace platecrack {

/// A number, or the value of an expression. Nothing for anything else.
std::optional<double> valueOf(const Tree& value, const Parameters& parameters);

Tree rowsTree(const Table& table);

/// Replaces the properties that were imported, and adds to the note of the source if the origin is not empty.
/// An exported material replaces everything.
Tree withImport(Tree material, const TableImport& found, const std::string& origin);

Tree withFit(Tree material, const YieldFit& fit);

/// A property with another value at one temperature, in a new row if need be. A constant stays a constant.
Tree withValueAt(const Tree& property, double temperature, const Tree& value, const Parameters& parameters);

} // namespace platecrack
