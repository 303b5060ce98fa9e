#include "solver/case/model/expression.h"

#include "solver/support/errors.h"
#include "solver/support/point.h"

#include <algorithm>
#include <cmath>
#include <muParser.h>
#include <numbers>

namespace platecrack {
namespace {

mu::Parser& parser() {
    thread_local mu::Parser instance = [] {
        mu::Parser made;
        made.DefineConst("pi", std::numbers::pi);
        made.DefineConst("deg", std::numbers::pi / 180);
        return made;
    }();
    return instance;
}

[[noreturn]] void refuse(const std::string& expression, const mu::ParserError& error) {
    throw InputError({}, Text::tr("\"%1\" is neither a number nor a valid expression (%2). Leave out units, and "
                                  "write arithmetic such as \"length / 2\".")
                             .with(expression, error.GetMsg()));
}

/// The share of its range by which the steps may miss an expression.
constexpr double tracingShare = 0.01;

/// At even times from 0 to the end, at most 0.01 s apart in the first eleven hours. Where the expression has no value
/// the last one stands, and a run that steps there says so.
std::vector<double> valuesOverTime(const std::string& expression, Parameters parameters, double endTime) {
    double& time = parameters["t"];
    std::vector<double> values(1 + static_cast<std::size_t>(std::clamp(100 * endTime, 1e5, 4e6)));
    values[0] = evaluate(expression, parameters);
    for (const std::string& name : namesIn(expression))
        parser().DefineVar(name, &parameters.at(name));
    parser().SetExpr(expression);
    for (std::size_t i = 1; i < values.size(); ++i) {
        time = endTime * static_cast<double>(i) / static_cast<double>(values.size() - 1);
        const double value = parser().Eval();
        values[i] = std::isfinite(value) ? value : values[i - 1];
    }
    return values;
}

/// Each straight piece goes on for as long as it passes near all the values on its way. Both extremes are rows.
Table polylineThrough(const std::vector<double>& values, double endTime) {
    const auto [least, most] = std::ranges::minmax_element(values);
    const double leeway = tracingShare * (*most - *least);
    std::vector<Table::Row> rows{{0, values[0]}};
    auto start = values.begin();
    double lowSlope = -infinity;
    double highSlope = infinity;
    for (auto end = start + 1; end != values.end(); ++end) {
        const auto way = static_cast<double>(end - start);
        lowSlope = std::max(lowSlope, (*end - leeway - *start) / way);
        highSlope = std::min(highSlope, (*end + leeway - *start) / way);
        if (end + 1 != values.end() && end != least && end != most)
            if (const double slope = (end[1] - *start) / (way + 1); slope >= lowSlope && slope <= highSlope)
                continue;
        rows.push_back(
            {endTime * static_cast<double>(end - values.begin()) / static_cast<double>(values.size() - 1), *end});
        start = end;
        lowSlope = -infinity;
        highSlope = infinity;
    }
    return Table(rows);
}

} // namespace

std::vector<std::string> namesIn(const std::string& expression) {
    try {
        // muParser would take a lone = as an assignment, and quietly give its right side.
        for (std::size_t i = 1; i < expression.size(); ++i)
            if (expression[i] == '=' && expression[i + 1] != '=' &&
                std::string_view("<>!=").find(expression[i - 1]) == std::string_view::npos)
                throw mu::ParserError(mu::ecUNEXPECTED_OPERATOR, static_cast<int>(i), "=");
        parser().ClearVar();
        parser().SetExpr(expression);
        std::vector<std::string> names;
        for (const auto& variable : parser().GetUsedVar())
            names.push_back(variable.first);
        return names;
    } catch (const mu::ParserError& error) {
        refuse(expression, error);
    }
}

double evaluate(const std::string& expression, const Parameters& parameters) {
    Parameters used;
    for (const std::string& name : namesIn(expression)) {
        if (!parameters.contains(name)) {
            std::vector<std::string> known;
            for (const auto& parameter : parameters)
                known.push_back(parameter.first);
            throw InputError({}, Text::tr("There is no parameter \"%1\". Add it under %3. %2")
                                     .with(name, suggestion(name, known), Text::key("[parameters]")));
        }
        used[name] = parameters.at(name);
    }
    try {
        for (auto& [name, value] : used)
            parser().DefineVar(name, &value);
        parser().SetExpr(expression);
        const double result = parser().Eval();
        if (parser().GetNumResults() != 1)
            throw InputError({}, Text::tr("\"%1\" holds a comma. Write decimals with a point.").with(expression));
        if (!std::isfinite(result))
            throw InputError({}, Text::tr("\"%1\" has no finite value. Look for a division by zero or the root of "
                                          "a negative number.")
                                     .with(expression));
        return result;
    } catch (const mu::ParserError& error) {
        refuse(expression, error);
    }
}

bool isParameterName(const std::string& name) {
    const auto isDigit = [](char c) { return c >= '0' && c <= '9'; };
    const auto isAllowed = [&](char c) {
        return isDigit(c) || c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    };
    return !name.empty() && !isDigit(name[0]) && std::ranges::all_of(name, isAllowed) && name != "t" &&
           !parser().GetConst().contains(name) && !parser().GetFunDef().contains(name);
}

TimeFunction::TimeFunction(std::string expression, Parameters parameters, double endTime)
    : table_(polylineThrough(valuesOverTime(expression, parameters, endTime), endTime)),
      expression_(std::move(expression)), parameters_(std::move(parameters)) {}

double TimeFunction::at(double time) const {
    if (expression_.empty())
        return table_.at(time);
    Parameters parameters = parameters_;
    parameters["t"] = time;
    try {
        return evaluate(expression_, parameters);
    } catch (const InputError& error) {
        throw RunError(Text::tr("At t = %1 s: %2").with(time, problemOf(error).message));
    }
}

std::vector<double> TimeFunction::corners(double step) const {
    const std::vector<Table::Row>& rows = table_.rows();
    std::vector<double> times;
    if (isConstant() || rows.empty())
        return times;
    const auto [least, most] = std::ranges::minmax(rows, {}, &Table::Row::y);
    const auto slopeTo = [&](std::size_t i) { return (rows[i].y - rows[i - 1].y) / (rows[i].x - rows[i - 1].x); };
    for (std::size_t i = 0; i < rows.size(); ++i)
        if (expression_.empty() ||
            (i > 0 && i + 1 < rows.size() &&
             std::abs(slopeTo(i + 1) - slopeTo(i)) * step / 4 > tracingShare * (most.y - least.y)))
            times.push_back(rows[i].x);
    return times;
}

std::vector<double> TimeFunction::samples(double endTime) const {
    constexpr int intervals = 37; // A prime, so that a periodic value is not met at its zeros alone.
    std::vector<double> values;
    for (int i = 0; i <= intervals; ++i)
        values.push_back(at(endTime * i / intervals));
    for (const Table::Row row : table_.rows())
        values.push_back(table_.at(std::clamp(row.x, 0.0, endTime)));
    return values;
}

} // namespace platecrack
