// Messages for the user, translatable without a dependency on Qt.
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace platecrack {

/// A message with the placeholders %1 to %9. Qt Linguist collects every Text::tr() under the context "Text".
class Text {
public:
    using Translator = std::function<std::string(const char*)>;

    /// Call before any other thread starts.
    static void setTranslator(Translator translator);
    static Text tr(const char* source);

    template <class... Arguments>
    std::string with(const Arguments&... arguments) const {
        return fill({shown(arguments)...});
    }
    operator std::string() const { return pattern_; }

private:
    explicit Text(std::string pattern) : pattern_(std::move(pattern)) {}
    static std::string shown(std::string_view text) { return std::string(text); }
    static std::string shown(double number);
    std::string fill(const std::vector<std::string>& arguments) const;

    std::string pattern_;
};

std::string joined(const std::vector<std::string>& parts, std::string_view separator = ", ");

/// "Did you mean ...?" for a near miss, or else the list of choices.
std::string suggestion(std::string_view given, const std::vector<std::string>& choices);

} // namespace platecrack
