#include "solver/case/file/toml_layout.h"

#include "solver/case/file/toml_text.h"

namespace platecrack {
namespace {

class LayoutScanner {
public:
    explicit LayoutScanner(const std::string& text) : text_(text) {}

    std::vector<TomlStatement> statements() {
        std::vector<TomlStatement> found;
        for (std::size_t comments = at_; at_ < text_.size();) {
            TomlStatement statement{TomlStatement::Kind::Pair, {}, comments, at_};
            skip(" \t\r");
            const char first = text_[at_];
            if (first == '[') {
                statement.kind =
                    text_[at_ + 1] == '[' ? TomlStatement::Kind::ListHeading : TomlStatement::Kind::Heading;
                skip("[");
                statement.value.key = key();
            } else if (first != '#' && first != '\n') {
                statement.value = member(true);
            }
            skipTo("\n");
            statement.end = ++at_;
            if (first != '#')
                comments = at_;
            if (!statement.value.key.empty())
                found.push_back(std::move(statement));
        }
        return found;
    }

private:
    void skip(const char* letters) { at_ = std::min(text_.size(), text_.find_first_not_of(letters, at_)); }
    void skipTo(const char* letters) { at_ = std::min(text_.size(), text_.find_first_of(letters, at_)); }
    bool isAt(std::string_view letters) const { return letters.find(text_.at(at_)) != std::string::npos; }

    void skipToMember() {
        for (skip(", \t\r\n"); isAt("#"); skip(", \t\r\n"))
            skipTo("\n");
    }

    KeyPath key() {
        for (KeyPath path;; ++at_) {
            skip(" \t");
            const std::size_t begin = at_;
            if (isAt("\"'")) {
                at_ = endOfTomlString(text_, at_);
                path.push_back(parseTree(text_.substr(begin, at_ - begin) + "=0", {}).keys().at(0));
            } else {
                skipTo(" \t.=]");
                path.push_back(text_.substr(begin, at_ - begin));
            }
            skip(" \t");
            if (!isAt("."))
                return path;
        }
    }

    WrittenValue member(bool hasKey) {
        WrittenValue value{{}, at_};
        if (hasKey) {
            value.key = key();
            skip("= \t");
        }
        value.begin = at_;
        if (isAt("\"'")) {
            at_ = endOfTomlString(text_, at_);
        } else if (isAt("[{")) {
            const bool isTable = text_[at_++] == '{';
            for (skipToMember(); !isAt("]}"); skipToMember())
                value.members.push_back(member(isTable));
            ++at_;
        } else {
            skipTo(",]}#\r\n"); // A date may have a space in it.
            at_ = text_.find_last_not_of(" \t", at_ - 1) + 1;
        }
        value.end = at_;
        return value;
    }

    const std::string& text_;
    std::size_t at_ = 0;
};

} // namespace

std::vector<TomlStatement> statementsOf(const std::string& text) {
    return LayoutScanner(text).statements();
}

std::size_t endOfTomlString(const std::string& text, std::size_t index) {
    const char quote = text[index];
    const std::string mark(text.compare(index, 3, std::string(3, quote)) == 0 ? 3 : 1, quote);
    for (index += mark.size(); index < text.size() && text.compare(index, mark.size(), mark) != 0; ++index)
        if (quote == '"' && text[index] == '\\')
            ++index;
    return std::min(text.size(), mark.size() == 3 ? text.find_first_not_of(quote, index) : index + 1);
}

} // namespace platecrack
