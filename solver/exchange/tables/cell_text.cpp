#include "solver/exchange/tables/cell_text.h"

#include "solver/support/words.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <set>
#include <utility>

namespace platecrack {
namespace {

constexpr std::string_view decimalDigits = "0123456789";

std::size_t digitsAt(std::string_view text, std::size_t from) {
    return from >= text.size() ? 0 : std::min(text.find_first_not_of(decimalDigits, from), text.size()) - from;
}

/// One to three digits, and then groups of exactly three.
bool isGroupedInThousands(std::string_view whole) {
    const std::size_t first = digitsAt(whole, 0);
    if (first < 1 || first > 3 || whole[0] == '0')
        return false;
    for (std::size_t i = first; i < whole.size(); i += 4)
        if (whole[i] != whole[first] || digitsAt(whole, i + 1) != 3)
            return false;
    return true;
}

/// Finds the decimal sign, and leaves the digits with a decimal point. Returns false if the signs make no sense.
bool readMantissa(std::string& mantissa, CellNumber& number) {
    std::size_t point = mantissa.find_last_of(".,");
    if (point != std::string::npos) {
        const char sign = mantissa[point];
        if (mantissa.find(sign) != point) {
            number.decimalSign = sign == '.' ? ',' : '.';
            point = std::string::npos;
        } else {
            (isGroupedInThousands(mantissa) ? number.doubtfulSign : number.decimalSign) = sign;
        }
    }
    std::string whole = mantissa.substr(0, point);
    if (digitsAt(whole, 0) != whole.size() && !isGroupedInThousands(whole))
        return false;
    std::erase_if(whole, [](char c) { return c < '0' || c > '9'; });
    mantissa = point == std::string::npos ? whole : whole + "." + mantissa.substr(point + 1);
    return true;
}

/// Takes "± 1.2" or "± 3 %" off the front.
void dropUncertainty(std::string& trailing) {
    for (const std::string_view sign : {"±", "+/-", "+-"}) {
        if (!trailing.starts_with(sign))
            continue;
        const std::size_t start = trailing.find_first_not_of(' ', sign.size());
        if (digitsAt(trailing, start) == 0)
            return;
        trailing = plainCellText(
            trailing.substr(std::min(trailing.find_first_not_of("0123456789.,", start), trailing.size())));
        if (trailing == "%")
            trailing.clear();
    }
}

bool isFootnoteMark(std::string_view text) {
    for (bool found = !text.empty(); std::exchange(found, false);)
        for (const std::string_view mark :
             {"*", "†", "‡", "⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹", "⁾", "ᵃ", "ᵇ", "ᶜ"})
            if (text.starts_with(mark)) {
                text.remove_prefix(mark.size());
                if (text.empty())
                    return true;
                found = true;
            }
    return false;
}

} // namespace

std::string plainCellText(std::string_view text) {
    static constexpr std::array<std::pair<std::string_view, std::string_view>, 10> forms{{{"\u00A0", " "},
                                                                                          {"\u202F", " "},
                                                                                          {"\u2009", " "},
                                                                                          {"\u3000", " "},
                                                                                          {"\u200B", ""},
                                                                                          {"\uFEFF", ""},
                                                                                          {"−", "-"},
                                                                                          {"–", "-"},
                                                                                          {"—", "-"},
                                                                                          {"’", "'"}}};
    std::string plain;
    while (!text.empty()) {
        const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
        const auto* form = byte(0) < 0x80 ? forms.end() : std::ranges::find_if(forms, [&](const auto& each) {
            return text.starts_with(each.first);
        });
        const int code = text.size() >= 3 && byte(0) == 0xEF ? 0xF000 | (byte(1) & 63) << 6 | (byte(2) & 63) : 0;
        if (form != forms.end()) {
            plain += form->second;
            text.remove_prefix(form->first.size());
        } else if (code > 0xFF00 && code < 0xFF5F) { // The full-width copy of ASCII.
            plain += static_cast<char>(code - 0xFEE0);
            text.remove_prefix(3);
        } else {
            plain += byte(0) < ' ' ? ' ' : text[0];
            text.remove_prefix(1);
        }
    }
    plain.erase(plain.find_last_not_of(' ') + 1);
    return plain.erase(0, plain.find_first_not_of(' '));
}

bool meansNoValue(const GridCell& cell) {
    static const std::set<std::string> words{"n/a", "#n/a", "na", "n.a.", "n.a", "n.d.", "k.a.", "#nv", "none", "null"};
    const std::string text = inLowerCase(plainCellText(cell.text));
    return !cell.number && (text.find_first_not_of('-') == std::string::npos || words.contains(text));
}

bool meansRoomTemperature(const GridCell& cell) {
    static const std::set<std::string> words{"rt",        "r.t.",
                                             "room",      "room temp.",
                                             "room temp", "room temperature",
                                             "ambient",   "raumtemperatur",
                                             "raumtemp.", "t.a.",
                                             "ambiente",  "temperatura ambiente",
                                             "室温",      "常温"};
    return words.contains(inLowerCase(plainCellText(cell.text)));
}

std::optional<double> CellNumber::valueWith(char fileSign) const {
    if (doubtfulSign == 0 || doubtfulSign == fileSign)
        return value;
    return fileSign == 0 ? std::nullopt : std::optional(std::round(1000 * value));
}

std::optional<CellNumber> numberInCell(const GridCell& cell) {
    if (cell.number)
        return CellNumber{*cell.number};
    const std::string text = plainCellText(cell.text);
    const std::size_t start = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
    std::size_t end = start;
    while (end < text.size() && (digitsAt(text, end) > 0 || text[end] == '.' || text[end] == ',' ||
                                 ((text[end] == ' ' || text[end] == '\'') && digitsAt(text, end + 1) == 3)))
        end += std::max<std::size_t>(1, digitsAt(text, end));
    std::string digits = text.substr(start, end - start);
    CellNumber number;
    if (!readMantissa(digits, number))
        return std::nullopt;
    if (end + 1 < text.size() && (text[end] == 'e' || text[end] == 'E')) {
        const std::size_t power = end + (text[end + 1] == '-' || text[end + 1] == '+' ? 2 : 1);
        if (const std::size_t count = digitsAt(text, power); count > 0) {
            digits += text.substr(end, power + count - end);
            end = power + count;
            number.decimalSign = std::max(number.decimalSign, number.doubtfulSign);
            number.doubtfulSign = 0;
        }
    }
    const auto [stop, error] = std::from_chars(digits.data(), digits.data() + digits.size(), number.value);
    if (error != std::errc() || stop != digits.data() + digits.size())
        return std::nullopt;
    number.value *= text.starts_with('-') ? -1 : 1;
    number.trailing = plainCellText(text.substr(end));
    dropUncertainty(number.trailing);
    number.hasFootnote = digits != "10" && isFootnoteMark(number.trailing); // 10³ is a power.
    if (number.hasFootnote)
        number.trailing.clear();
    return number;
}

bool isBareNumber(const GridCell& cell) {
    const std::optional<CellNumber> number = numberInCell(cell);
    return number && number->trailing.empty();
}

std::optional<std::pair<GridCell, GridCell>> rangeInCell(const GridCell& cell) {
    const std::string text = plainCellText(cell.text);
    for (const std::string_view link : {"-", "...", "…", "~", " to ", " bis ", " a ", "至"}) {
        const std::size_t at = text.find(link, 1);
        if (at == std::string::npos)
            continue;
        GridCell from = text.substr(0, at);
        const GridCell to = plainCellText(text.substr(at + link.size()));
        const std::optional<CellNumber> last = numberInCell(to);
        if (last && isBareNumber(from))
            from.text += last->trailing;
        if (last && (meansRoomTemperature(from) || numberInCell(from)) && !from.text.ends_with('e') &&
            !from.text.ends_with('E') && !from.text.ends_with('+') && !from.text.ends_with('/'))
            return std::pair(from, to);
    }
    return std::nullopt;
}

char decimalSignOf(const std::vector<const GridCell*>& cells) {
    std::set<char> signs;
    for (const GridCell* cell : cells)
        if (const std::optional<CellNumber> number = numberInCell(*cell); number && number->decimalSign != 0)
            signs.insert(number->decimalSign);
    return signs.size() == 1 ? *signs.begin() : '\0';
}

} // namespace platecrack
