#include "solver/support/errors.h"

namespace platecrack {
namespace {

std::string describeAll(const std::vector<Problem>& problems) {
    Texts lines;
    lines.reserve(problems.size());
    for (const Problem& problem : problems)
        lines.push_back(problem.describe());
    return joined(lines, "\n").plain();
}

} // namespace

Text Problem::describe() const {
    return (place.empty() ? "" : place + ": ") + (key.empty() ? "" : key + ": ") + message;
}

Error::Error(std::vector<Problem> problems)
    : std::runtime_error(describeAll(problems)), problems_(std::move(problems)) {}

InputError::InputError(std::string key, Text message, std::string place)
    : Error(std::vector<Problem>{{std::move(key), std::move(message), std::move(place)}}) {}

RunError::RunError(Text message) : Error(std::vector<Problem>{{{}, std::move(message)}}) {}

Problem problemOf(const std::exception& error) {
    const auto* own = dynamic_cast<const Error*>(&error);
    return own != nullptr ? own->problems().front() : Problem{{}, error.what()};
}

} // namespace platecrack
