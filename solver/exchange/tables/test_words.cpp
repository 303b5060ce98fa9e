#include "solver/exchange/tables/test_words.h"

#include "solver/exchange/tables/cell_text.h"
#include "solver/exchange/tables/header_words.h"
#include "solver/support/words.h"

#include <algorithm>

namespace platecrack {
namespace {

bool isSmallLetter(char letter) {
    return letter >= 'a' && letter <= 'z';
}

bool hasWord(const std::string& text, const Spellings& wanted) {
    const Spellings words = wordsIn(text);
    return std::ranges::find_first_of(words, wanted) != words.end();
}

struct Degrees {
    double number = 0;
    const QuantityUnit* unit = nullptr;
    std::size_t end = 0;
};

/// The number that starts there, and a unit of temperature if one follows. The text is in lower case.
Degrees degreesAt(const std::string& text, std::size_t start) {
    // In the order of the units of temperature.
    static const std::array<Spellings, 3> spellings{
        {{"°c",      "℃",      "ºc",           "˚c",     "° c",       "oc",
          "c",       "degc",   "deg c",        "deg. c", "degrees c", "degrees celsius",
          "celsius", "grad c", "grad celsius", "grad",   "gradi",     "摄氏度",
          "度",      "°"},
         {"k", "°k", "kelvin"},
         {"°f", "℉", "ºf", "° f", "f", "degf", "deg f", "deg. f", "degrees f", "fahrenheit"}}};
    const auto endOfDigits = [&](std::size_t from) {
        return text.find_last_of("0123456789", text.find_first_not_of("0123456789.,", from) - 1) + 1;
    };
    std::size_t end = endOfDigits(start);
    if (end == start + 1 && text.size() > end + 3 && text[end] == ' ' &&
        std::min(text.find_first_not_of("0123456789", end + 1), text.size()) == end + 4)
        end += 4;
    const CellNumber number = numberInCell(text.substr(start, end - start)).value_or(CellNumber());
    Degrees found{number.doubtfulSign != 0 ? std::round(1000 * number.value) : number.value, nullptr, end};
    const std::size_t next = std::min(text.find_first_not_of(' ', end), text.size());
    for (std::size_t unit = 0; unit < spellings.size(); ++unit) {
        for (const std::string_view spelling : spellings[unit]) {
            if (text.compare(next, spelling.size(), spelling) != 0 || next + spelling.size() <= found.end)
                continue;
            const std::string rest = text.substr(next + spelling.size()) + "   ";
            const bool isPer = rest.starts_with("⁻") || rest.starts_with('^') || rest.starts_with("/min") ||
                               rest.starts_with("/h") || (rest.starts_with("-1") && (rest[2] < '0' || rest[2] > '9'));
            if (!isSmallLetter(rest[0]) && !isPer)
                found = {found.number, &infoOf(Quantity::Temperature).units[unit], next + spelling.size()};
        }
    }
    return found;
}

/// With the second number of a range.
NamedTemperature temperatureAt(const std::string& text, std::size_t start) {
    const Degrees first = degreesAt(text, start);
    Degrees last = first;
    const std::size_t next = text.find_first_of("0123456789", first.end);
    const Spellings links{"-", "...", "..", "…", "~", "to", "bis", "a", "至"};
    if (next != std::string::npos &&
        std::ranges::count(links, withoutMargins(text.substr(first.end, next - first.end))) > 0)
        last = degreesAt(text, next);
    const auto stored = [&](const Degrees& degrees) {
        const QuantityUnit* unit = degrees.unit != nullptr ? degrees.unit : last.unit;
        return unit != nullptr ? unit->toStored(degrees.number) : degrees.number;
    };
    return {start, last.end, stored(last), last.end > first.end ? std::optional(stored(first)) : std::nullopt,
            last.unit != nullptr};
}

} // namespace

std::optional<NamedTemperature> temperatureInName(const std::string& name) {
    constexpr double hottestTest = 4000;
    const std::string text = inLowerCase(name.substr(0, 200));
    std::optional<NamedTemperature> bare;
    for (std::size_t at = 0; (at = text.find_first_of("0123456789", at)) != std::string::npos;) {
        const NamedTemperature found = temperatureAt(text, at);
        const std::string before = text.substr(0, at);
        const Spellings words = wordsIn(before);
        const auto follows = [&](const Spellings& wanted, std::ptrdiff_t reach) {
            return std::find_first_of(words.end() - std::min(reach, std::ssize(words)), words.end(), wanted.begin(),
                                      wanted.end()) != words.end();
        };
        at = found.end;
        const bool isOfUnit = before.ends_with('^') || before.ends_with("e-") || before.ends_with("10 -") ||
                              (!before.empty() && isSmallLetter(before.back()) && found.value <= hottestCold);
        if (isOfUnit || found.from >= found.value || found.value < -100 || found.value > hottestTest ||
            (!found.from && follows({"from", "ref", "reference", "von", "ab", "da"}, 1)))
            continue;
        if (found.hasUnit)
            return found;
        if (!bare && found.value > hottestCold && !follows({"iso", "en", "din", "astm", "gb", "yb", "jis", "uni"}, 3))
            bare = found;
    }
    return bare;
}

std::string wordAgainstTemperature(const std::string& header, double temperature) {
    const std::string text = respelt(folded(header), {{"-", " "}});
    const Spellings cold{"cold", "ccs", "cmor", "kalt", "kdf", "kbf", "freddo", "常温"};
    const Spellings hot{"hot",   "hmor",      "hcs",       "hccs",      "heiss", "hbf", "hdf",
                        "caldo", "warmbiege", "warmdruck", "high temp", "高温",  "热态"};
    for (const std::string_view word : temperature > hottestCold ? cold : hot)
        if (word.size() > 3 ? text.find(word) != std::string::npos : hasWord(text, {word}))
            return std::string(word);
    return {};
}

bool namesTreatment(const std::string& header) {
    const std::string text = folded(header);
    return hasWord(text, {"after", "nach", "dopo", "rest"}) || holdsAny(text, {"residu", "retained", "残余", "后"});
}

bool changesMeaning(const std::string& above, Quantity quantity) {
    const std::string text = folded(above);
    if (quantity == Quantity::Temperature || holdsAny(text, {"propert", "proprieta", "eigenschaft", "性能"}))
        return false;
    if (quantity == Quantity::Travel || quantity == Quantity::Force)
        return namesVertical(above).has_value();
    const std::optional<NamedTemperature> named = temperatureInName(above);
    const bool tellsOfTest = (named && named->hasUnit && named->value > hottestCold) ||
                             !fourPointWordIn(above).empty() || !wordAgainstTemperature(above, 0).empty() ||
                             !wordAgainstTemperature(above, 2 * hottestCold).empty();
    return namesTreatment(above) || (quantity == Quantity::Expansion && namesTangent(text)) ||
           (isTestResult(quantity) && tellsOfTest) ||
           (quantity != Quantity::PartialFractureEnergy && namesSomethingElse(text, quantity));
}

std::string fourPointWordIn(const std::string& text) {
    const std::string letters = withoutPunctuation(folded(text));
    for (std::string count : {"4", "four", "third", "vier", "quattro", "四"})
        for (const char* points : {"point", "pt", "pb", "punkt", "punti", "点"})
            if (letters.find(count + points) != std::string::npos)
                return count;
    return {};
}

bool namesOpening(const std::string& header) {
    return holdsAny(folded(header), {"cmod", "cod", "mouth", "opening", "offnung", "oeffnung", "apertura", "张开"});
}

std::optional<bool> namesVertical(const std::string& header) {
    const std::string text = respelt(folded(header.substr(0, header.find_last_of("(["))), {{"_v", "v"}, {"_h", "h"}});
    const std::string whole = folded(header);
    if (holdsAny(whole, {"vertic", "vertik", "senkrecht", "垂直", "竖"}) || hasWord(text, {"fv", "δv", "dv", "vert"}))
        return true;
    if (holdsAny(whole, {"horiz", "waagerecht", "waagrecht", "orizzont", "水平", "splitting", "spalt", "劈裂"}) ||
        hasWord(text, {"fh", "fs", "fsp", "δh", "dh"}) || namesOpening(header))
        return false;
    if (holdsAny(whole, {"crosshead", "cross head", "travers", "stroke", "corsa", "machine", "maschine", "macchina",
                         "actuator", "piston", "kolben", "wedge", "keil", "cuneo", "横梁", "楔"}))
        return true;
    return std::nullopt;
}

} // namespace platecrack
