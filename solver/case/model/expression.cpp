#include "solver/case/model/expression.h"

#include "solver/support/errors.h"
#include "solver/support/text.h"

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
            throw InputError({}, Text::tr("There is no parameter \"%1\". Add it under [parameters]. %2")
                                     .with(name, suggestion(name, known)));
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

double TimeFunction::at(double time) const {
    if (expression_.empty())
        return table_.at(time);
    Parameters parameters = parameters_;
    parameters["t"] = time;
    try {
        return evaluate(expression_, parameters);
    } catch (const InputError& error) {
        throw RunError(Text::tr("At t = %1 s: %2").with(time, error.what()));
    }
}

std::vector<double> TimeFunction::corners() const {
    std::vector<double> times;
    if (!isConstant())
        for (const Table::Row& row : table_.rows())
            times.push_back(row.x);
    return times;
}

std::vector<double> TimeFunction::samples(double endTime) const {
    constexpr int intervals = 37; // A prime, so that a periodic value is not met at its zeros alone.
    std::vector<double> values;
    for (int i = 0; i <= intervals; ++i)
        values.push_back(at(endTime * i / intervals));
    for (const double time : corners())
        values.push_back(at(std::clamp(time, 0.0, endTime)));
    return values;
}

} // namespace platecrack
