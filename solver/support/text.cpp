#include "solver/support/text.h"

#include <algorithm>
#include <cctype>
#include <fmt/format.h>
#include <numeric>

namespace platecrack {
namespace {

Text::Translator& installedTranslator() {
    static Text::Translator translator;
    return translator;
}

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

void Text::setTranslator(Translator translator) {
    installedTranslator() = std::move(translator);
}

Text Text::tr(const char* source) {
    return Text(installedTranslator() ? installedTranslator()(source) : source);
}

std::string Text::shown(double number) {
    return fmt::format("{:.7g}", number == 0 ? 0.0 : number);
}

std::string Text::fill(const std::vector<std::string>& arguments) const {
    std::string result;
    for (std::size_t i = 0; i < pattern_.size(); ++i) {
        const int index = pattern_[i] == '%' ? pattern_[i + 1] - '1' : -1;
        if (index >= 0 && index < std::ssize(arguments)) {
            result += arguments[index];
            ++i;
        } else {
            result += pattern_[i];
        }
    }
    return result;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    return fmt::format("{}", fmt::join(parts, separator));
}

std::string suggestion(std::string_view given, const std::vector<std::string>& choices) {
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
