#include "solver/support/text.h"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <fmt/format.h>
#include <numeric>

namespace platecrack {
namespace {

std::size_t editDistance(std::string_view a, std::string_view b) {
    const auto lower = [](char c) { return std::tolower(static_cast<unsigned char>(c)); };
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t replaced = diagonal + (lower(letter) == lower(b[j - 1]) ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

Text::Text(std::string verbatim) : words_(std::move(verbatim)) {}
Text::Text(std::string_view verbatim) : words_(verbatim) {}
Text::Text(const char* verbatim) : words_(verbatim) {}
Text::Text(Kind kind, std::string words, Texts parts)
    : kind_(kind), words_(std::move(words)), parts_(std::move(parts)) {}

Text Text::tr(const char* source) {
    return {Kind::Phrase, source};
}

Text Text::number(double value, int significantDigits) {
    const bool isLong = std::abs(value) >= std::pow(10, significantDigits) - 0.5 && std::abs(value) < 1e12;
    return {Kind::Number,
            isLong ? fmt::format("{:.0f}", value) : fmt::format("{:.{}g}", value + 0.0, significantDigits)};
}

Text& Text::operator+=(const Text& more) {
    if (empty())
        *this = more;
    else if (kind_ == Kind::Chain)
        parts_.push_back(more);
    else if (!more.empty())
        *this = {Kind::Chain, {}, {*this, more}};
    return *this;
}

std::string Text::worded(const Wording& wording) const {
    constexpr std::size_t mostBytes = 1'000'000; // A damaged file can repeat its placeholders without end.
    std::vector<std::string> parts;
    parts.reserve(parts_.size());
    for (const Text& part : parts_)
        parts.push_back(part.worded(wording));
    if (kind_ == Kind::Verbatim || kind_ == Kind::Chain)
        return words_ + joined(parts, "");
    const std::string pattern = wording(*this);
    std::string result;
    for (std::size_t i = 0; i < pattern.size() && result.size() < mostBytes; ++i) {
        const int index = pattern[i] == '%' ? pattern[i + 1] - '1' : -1;
        if (index >= 0 && index < std::ssize(parts)) {
            result += parts[index];
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

std::string Text::plain() const {
    return worded([](const Text& piece) { return piece.kind_ == Kind::Comma ? ", " : piece.words_; });
}

Text joined(const Texts& parts, const Text& separator) {
    Text whole;
    for (const Text& part : parts)
        (whole += &part == parts.data() ? Text() : separator) += part;
    return whole;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    return fmt::format("{}", fmt::join(parts, separator));
}

Text suggestion(std::string_view given, const std::vector<std::string>& choices) {
    if (choices.empty())
        return {};
    // A name without its unit, such as "end" for "end_s", is as near as a single slip.
    const auto distance = [&](std::string_view choice) {
        return given.size() >= 3 && choice.starts_with(given) ? 1 : editDistance(given, choice);
    };
    const std::string& nearest = *std::ranges::min_element(choices, {}, distance);
    if (distance(nearest) <= std::max<std::size_t>(2, nearest.size() / 2))
        return Text::tr("Did you mean \"%1\"?").with(nearest);
    constexpr std::size_t mostListed = 20;
    std::vector<std::string> listed = choices;
    if (listed.size() > mostListed) {
        listed.resize(mostListed);
        listed.emplace_back("…");
    }
    return Text::tr("Choose from: %1.").with(joined(listed));
}

} // namespace platecrack
