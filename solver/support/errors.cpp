#include "solver/support/errors.h"

#include "solver/support/text.h"

namespace platecrack {
namespace {

std::string describeAll(const std::vector<Problem>& problems) {
    std::vector<std::string> lines;
    lines.reserve(problems.size());
    for (const Problem& problem : problems)
        lines.push_back(problem.describe());
    return joined(lines, "\n");
}

} // namespace

std::string Problem::describe() const {
    return (place.empty() ? "" : place + ": ") + (key.empty() ? "" : key + ": ") + message;
}

InputError::InputError(std::vector<Problem> problems)
    : std::runtime_error(describeAll(problems)), problems_(std::move(problems)) {}

InputError::InputError(std::string key, std::string message, std::string place)
    : InputError(std::vector<Problem>{{std::move(key), std::move(message), std::move(place)}}) {}

} // namespace platecrack
