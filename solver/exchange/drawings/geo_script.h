// Rewrites a Gmsh script so that it can build geometry and do nothing else.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

namespace platecrack {

/// Only the words of an allow-list reach Gmsh. Every other name and every string is replaced by a numbered one,
/// which cannot be a command or a path. Lines keep their numbers.
class GeoScript {
public:
    /// Throws InputError for a script that needs other files.
    GeoScript(std::string_view original, const std::string& source);

    const std::string& text() const { return text_; }
    /// The commands that were taken out, such as SystemCall and Save.
    const std::set<std::string>& skipped() const { return skipped_; }
    /// Puts the script's own names back into a message or the name of a group.
    std::string restored(std::string text) const;

private:
    bool skipComment();
    std::string_view takeString();
    void copyNumber();
    void copyWord(const std::string& source);
    void skipStatement(bool endsWithBrace);
    std::string_view take(std::size_t count);
    std::string alias(std::string_view name);

    std::string_view rest_;
    std::string text_;
    std::set<std::string> skipped_;
    std::map<std::string, std::string> aliases_;
};

} // namespace platecrack
