// A message for the user. It stays data until it is shown, so that each reader gets it in their own language.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace platecrack {

class Text {
public:
    enum class Kind {
        Verbatim, ///< What a user or a library wrote. It is never translated.
        Phrase,   ///< English words of the program, whose placeholders %1 to %9 stand for the parts.
        Number,   ///< Its digits, with a decimal point.
        Key,      ///< A dotted key of the case file. The window shows its label instead.
        Name,     ///< The id of something in the case.
        Comma,    ///< Between numbers, where a language with a decimal comma needs another sign.
        Chain     ///< The parts, one after another.
    };

    /// Gives the words for a piece that is neither verbatim nor a chain. Those of a phrase keep their placeholders.
    using Wording = std::function<std::string(const Text& piece)>;

    Text() = default;
    Text(std::string verbatim);
    Text(std::string_view verbatim);
    Text(const char* verbatim);
    Text(Kind kind, std::string words, std::vector<Text> parts = {});

    /// Qt Linguist collects the source of every call.
    static Text tr(const char* source);
    /// A long whole number keeps all of its digits.
    static Text number(double value, int significantDigits = 7);
    static Text key(std::string path) { return {Kind::Key, std::move(path)}; }
    static Text name(std::string id) { return {Kind::Name, std::move(id)}; }
    static Text comma() { return {Kind::Comma, {}}; }

    /// The phrase with its placeholders filled by texts or numbers.
    template <class... Arguments>
    Text with(const Arguments&... arguments) const {
        return {kind_, words_, {argument(arguments)...}};
    }
    Text& operator+=(const Text& more);
    friend Text operator+(Text first, const Text& second) { return first += second; }
    bool operator==(const Text& other) const { return plain() == other.plain(); }
    bool operator<(const Text& other) const { return plain() < other.plain(); }

    std::string worded(const Wording& wording) const;
    /// In English, with decimal points and the keys of the file: for the terminal, and for files that programs read.
    std::string plain() const;

    bool empty() const { return kind_ == Kind::Verbatim && words_.empty(); }
    Kind kind() const { return kind_; }
    const std::string& words() const { return words_; }
    const std::vector<Text>& parts() const { return parts_; }

private:
    static Text argument(Text text) { return text; }
    static Text argument(double value) { return number(value); }

    Kind kind_ = Kind::Verbatim;
    std::string words_;
    std::vector<Text> parts_;
};

using Texts = std::vector<Text>;

Text joined(const Texts& parts, const Text& separator = ", ");
std::string joined(const std::vector<std::string>& parts, std::string_view separator = ", ");

/// "Did you mean ...?" for a near miss, or else the list of choices.
Text suggestion(std::string_view given, const std::vector<std::string>& choices);

} // namespace platecrack
