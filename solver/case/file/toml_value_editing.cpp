#include "solver/case/file/toml_value_editing.h"

#include "solver/case/file/toml_writing.h"

#include <algorithm>
#include <set>
#include <utility>

namespace platecrack {
namespace {

/// The members between brackets or braces, each with the spaces and comments that go with it.
class Brackets {
public:
    Brackets(const std::string& text, const WrittenValue& written, std::string newline)
        : newline_(std::move(newline)), isList_(text[written.begin] == '['),
          column_(written.begin - (text.rfind('\n', written.begin) + 1)) {
        std::size_t at = written.begin + 1;
        const auto takeUntil = [&](std::size_t end) {
            const std::size_t begin = std::exchange(at, end);
            return text.substr(begin, end - begin);
        };
        const auto takeLineEnd = [&](std::size_t limit) {
            const std::size_t found = std::string_view(text).substr(0, limit).find('\n', at);
            return takeUntil(found == std::string::npos ? at : found + 1);
        };
        opening_ = text[written.begin] + takeLineEnd(written.members.front().keyBegin);
        for (const WrittenValue& member : written.members) {
            const std::size_t next = &member == &written.members.back() ? written.end : (&member + 1)->keyBegin;
            Member& kept = members_.emplace_back(Member{takeUntil(member.keyBegin), takeUntil(member.end)});
            std::size_t comma = at;
            while (comma < next && text[comma] != ',')
                comma = text[comma] == '#' ? text.find('\n', comma) : comma + 1;
            hasLastComma_ = comma < next;
            if (hasLastComma_) {
                kept.beforeComma = takeUntil(comma);
                ++at;
            }
            kept.lineEnd = takeLineEnd(next);
        }
        closing_ = takeUntil(written.end);
    }

    void replace(std::size_t index, std::string text) { members_[index].text = std::move(text); }

    void remove(std::size_t index) {
        Member& gone = members_[index];
        const bool isLast = index + 1 == members_.size();
        std::string& nextLead = isLast ? closing_ : members_[index + 1].lead;
        if (isAlone(index))
            nextLead.insert(0, gone.lead, 0, gone.lead.rfind('\n') + 1);
        else if (!gone.lineEnd.empty())
            (index > 0 ? members_[index - 1].lineEnd : opening_) += gone.lineEnd;
        else if (!isLast && (index == 0 || startsLine(index)))
            nextLead = gone.lead;
        members_.erase(members_.begin() + static_cast<std::ptrdiff_t>(index));
    }

    /// There must be a member already, whose layout the new one follows.
    void insert(std::size_t index, std::string text) {
        const std::size_t model = index > 0 ? index - 1 : 0;
        Member& neighbour = members_[model];
        Member added{" ", std::move(text), {}, {}, isList_};
        if (isAlone(model)) {
            added.lead = neighbour.lead.substr(neighbour.lead.rfind('\n') + 1);
            added.lineEnd = newline_;
            added.mayWrap = false;
        } else if (index > 0) {
            std::swap(added.lineEnd, neighbour.lineEnd);
        } else {
            std::swap(added.lead, neighbour.lead);
            added.mayWrap = false;
        }
        members_.insert(members_.begin() + static_cast<std::ptrdiff_t>(index), std::move(added));
    }

    std::string text() const {
        std::string text = opening_;
        for (const Member& member : members_) {
            const bool wraps = member.mayWrap && columnAfter(text) + member.text.size() > tomlLineWidth;
            text.append(wraps ? newline_ + "    " : member.lead).append(member.text).append(member.beforeComma);
            text.append(hasLastComma_ || &member != &members_.back() ? "," : "").append(member.lineEnd);
        }
        return text + closing_;
    }

private:
    struct Member {
        std::string lead;
        std::string text;
        std::string beforeComma{};
        std::string lineEnd{}; ///< Empty if more follows on its line.
        bool mayWrap = false;
    };

    bool startsLine(std::size_t index) const {
        return (index > 0 ? members_[index - 1].lineEnd : opening_).ends_with('\n');
    }
    bool isAlone(std::size_t index) const { return startsLine(index) && !members_[index].lineEnd.empty(); }
    std::size_t columnAfter(const std::string& text) const {
        const std::size_t last = text.rfind('\n');
        return last == std::string::npos ? column_ + text.size() : text.size() - last - 1;
    }

    std::string newline_;
    bool isList_;
    std::size_t column_;
    std::string opening_;
    std::vector<Member> members_;
    std::string closing_;
    bool hasLastComma_ = false;
};

std::string editedList(const std::string& text, const WrittenValue& written, const Tree::List& old,
                       const Tree::List& wanted, const std::string& newline) {
    const std::size_t shorter = std::min(old.size(), wanted.size());
    std::size_t paired = shorter; // The items after these are alike, counted from the end.
    while (paired > 0 && old[old.size() - shorter + paired - 1] == wanted[wanted.size() - shorter + paired - 1])
        --paired;
    Brackets brackets(text, written, newline);
    for (std::size_t i = 0; i < paired; ++i)
        brackets.replace(i, editedValue(text, written.members[i], old[i], wanted[i], newline));
    for (std::size_t i = paired + old.size() - shorter; i > paired; --i)
        brackets.remove(i - 1);
    for (std::size_t i = paired; i < paired + wanted.size() - shorter; ++i)
        brackets.insert(i, withNewlines(valueText(wanted[i]), newline));
    return brackets.text();
}

/// The keys of the table that are not among those written, which may be dotted.
void findUnwritten(const Tree& table, const KeyPath& path, const std::set<KeyPath>& written,
                   std::vector<KeyPath>& unwritten) {
    for (const std::string& name : table.keys()) {
        const KeyPath key = path / name;
        const auto next = written.lower_bound(key);
        if (next == written.end() || std::ranges::mismatch(key, *next).in1 != key.end())
            unwritten.push_back(key);
        else if (*next != key)
            findUnwritten(table[name], key, written, unwritten);
    }
}

std::string editedInlineTable(const std::string& text, const WrittenValue& written, const Tree& old, const Tree& wanted,
                              const std::string& newline) {
    Brackets brackets(text, written, newline);
    std::set<KeyPath> kept;
    for (const WrittenValue& member : written.members)
        if (wanted.at(member.key).exists())
            kept.insert(member.key);
    std::vector<KeyPath> added;
    findUnwritten(wanted, {}, kept, added);
    std::size_t count = written.members.size();
    for (const KeyPath& key : added)
        brackets.insert(count++, dottedKeyText(key) + " = " + withNewlines(valueText(wanted.at(key)), newline));
    for (std::size_t i = written.members.size(); i-- > 0;) {
        const WrittenValue& member = written.members[i];
        if (kept.contains(member.key))
            brackets.replace(i, text.substr(member.keyBegin, member.begin - member.keyBegin) +
                                    editedValue(text, member, old.at(member.key), wanted.at(member.key), newline));
        else
            brackets.remove(i);
    }
    return brackets.text();
}

} // namespace

std::string editedValue(const std::string& text, const WrittenValue& written, const Tree& old, const Tree& wanted,
                        const std::string& newline) {
    if (old == wanted)
        return text.substr(written.begin, written.end - written.begin);
    if (!old.items().empty() && !wanted.items().empty())
        return editedList(text, written, old.items(), wanted.items(), newline);
    if (!old.keys().empty() && !wanted.keys().empty())
        return editedInlineTable(text, written, old, wanted, newline);
    return withNewlines(valueText(wanted), newline);
}

std::string withNewlines(std::string_view lines, const std::string& newline) {
    std::string text;
    for (const char& letter : lines)
        text += letter == '\n' ? std::string_view(newline) : std::string_view(&letter, 1);
    return text;
}

} // namespace platecrack
