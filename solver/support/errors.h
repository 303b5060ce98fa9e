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
    /// How the window, which shows no keys, says what the problem is about.
    enum class Subject {
        Label,     ///< By the label of the key's field.
        Spelling,  ///< By the key itself, since the mistake must be mended in the text of the file.
        InMessage, ///< Not at all, since the message names it.
    };

    std::string key;           ///< Dotted key in the case; empty if the problem concerns a whole file.
    Text message;              ///< The cause and the remedy.
    std::string place{};       ///< File and line, once they are known.
    std::optional<Point> at{}; ///< Where on the drawing.
    Subject subject = Subject::Label;

    /// Place, key and message in one line.
    Text describe() const;
};

/// what() is the plain wording of the problems.
class Error : public std::runtime_error {
public:
    explicit Error(std::vector<Problem> problems);
    const std::vector<Problem>& problems() const { return problems_; }

private:
    std::vector<Problem> problems_;
};

class InputError : public Error {
public:
    using Error::Error;
    InputError(std::string key, Text message, std::string place = {});
};

class RunError : public Error {
public:
    explicit RunError(Text message);
};

/// The first problem of an Error, or else the words of a library.
Problem problemOf(const std::exception& error);

class Interrupted : public std::exception {};

inline void throwIfStopped(const std::stop_token& stop) {
    if (stop.stop_requested())
        throw Interrupted();
}

} // namespace platecrack
