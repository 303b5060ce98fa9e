// Arithmetic on named parameters, and values that depend on time.
#pragma once

#include "solver/case/model/table.h"

#include <limits>
#include <map>
#include <string>

namespace platecrack {

using Parameters = std::map<std::string, double>;

/// Throws InputError, without a key, unless the result is one finite number.
double evaluate(const std::string& expression, const Parameters& parameters);

/// The parameters that an expression names. Throws InputError, without a key, for bad syntax.
std::vector<std::string> namesIn(const std::string& expression);

/// Letters, digits and underscores, other than t and the names of constants and functions.
bool isParameterName(const std::string& name);

/// A constant, a table against time, or an expression of the time t in seconds.
class TimeFunction {
public:
    explicit TimeFunction(double constant = 0) : table_(constant) {}
    explicit TimeFunction(Table table) : table_(std::move(table)) {}
    /// Traces the expression from 0 to the end, to find where it bends. Throws InputError, without a key.
    TimeFunction(std::string expression, Parameters parameters, double endTime);

    /// Throws RunError where an expression has no value.
    double at(double time) const;
    bool isConstant() const { return expression_.empty() && table_.rows().size() == 1; }
    /// The times that steps should land on: the rows of a table, and where an expression bends so sharply that a
    /// step of this length would cut the corner.
    std::vector<double> corners(double step = std::numeric_limits<double>::infinity()) const;
    /// The rows, or a polyline that stays near the expression.
    const Table& traced() const { return table_; }
    /// Values spread over the times from 0 to the end, the corners included.
    std::vector<double> samples(double endTime) const;

private:
    Table table_; ///< For an expression, a polyline that stays near it.
    std::string expression_;
    Parameters parameters_;
};

} // namespace platecrack
