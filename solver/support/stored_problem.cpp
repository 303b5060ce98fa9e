#include "solver/support/stored_problem.h"

#include "solver/support/words.h"

#include <nlohmann/json.hpp>

namespace platecrack {

// NOLINTBEGIN(modernize-avoid-c-arrays)
NLOHMANN_JSON_SERIALIZE_ENUM(Text::Kind, {{Text::Kind::Verbatim, "verbatim"},
                                          {Text::Kind::Phrase, "phrase"},
                                          {Text::Kind::Number, "number"},
                                          {Text::Kind::Key, "key"},
                                          {Text::Kind::Name, "name"},
                                          {Text::Kind::Comma, "comma"},
                                          {Text::Kind::Chain, "chain"}})
NLOHMANN_JSON_SERIALIZE_ENUM(Problem::Subject, {{Problem::Subject::Label, "label"},
                                                {Problem::Subject::Spelling, "spelling"},
                                                {Problem::Subject::InMessage, "in_message"}})
// NOLINTEND(modernize-avoid-c-arrays)

namespace {

using Json = nlohmann::ordered_json;

/// A list of its kind, its words and its parts.
Json jsonOfText(const Text& text) {
    Json list = Json::array({text.kind(), text.words()});
    for (const Text& part : text.parts())
        list.push_back(jsonOfText(part));
    return list;
}

Text textOfJson(const Json& json) {
    Texts parts;
    for (std::size_t i = 2; i < json.size(); ++i)
        parts.push_back(textOfJson(json[i]));
    return {json.at(0), json.at(1), parts};
}

} // namespace

Json storedForm(const Problem& problem) {
    Json json{{"key", problem.key},
              {"text", jsonOfText(problem.message)},
              {"place", problem.place},
              {"subject", problem.subject}};
    if (problem.at)
        json["at_mm"] = {problem.at->x, problem.at->y};
    return json;
}

Problem storedProblem(const Json& json) {
    if (json.is_string())
        return {{}, json.get<std::string>()};
    Problem problem{json.at("key"), textOfJson(json.at("text")), json.at("place"), {}, json.at("subject")};
    if (json.contains("at_mm"))
        problem.at = {json["at_mm"].at(0), json["at_mm"].at(1)};
    return problem;
}

std::string problemFileText(const Problem& problem) {
    return storedForm(problem).dump(-1, ' ', false, Json::error_handler_t::replace) + '\n';
}

Problem problemInFile(const std::string& text) {
    try {
        return storedProblem(parseShallowJson(text));
    } catch (const Json::exception&) {
        return {{}, excerptOf(text)};
    }
}

Json parseShallowJson(const std::string& text) {
    return Json::parse(text, [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) { return depth < 32; });
}

} // namespace platecrack
