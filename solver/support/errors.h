// The three ways in which work ends early: bad input, a failed run, and a request to stop.
#pragma once

#include "solver/support/point.h"

#include <optional>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <vector>

namespace platecrack {

struct Problem {
    std::string key;           ///< Dotted key in the case; empty if the problem concerns a whole file.
    std::string message;       ///< The cause and the remedy.
    std::string place{};       ///< File and line, once they are known.
    std::optional<Point> at{}; ///< Where on the drawing.

    std::string describe() const;
};

class InputError : public std::runtime_error {
public:
    explicit InputError(std::vector<Problem> problems);
    InputError(std::string key, std::string message, std::string place = {});
    const std::vector<Problem>& problems() const { return problems_; }

private:
    std::vector<Problem> problems_;
};

class RunError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

class Interrupted : public std::exception {};

inline void throwIfStopped(const std::stop_token& stop) {
    if (stop.stop_requested())
        throw Interrupted();
}

} // namespace platecrack
