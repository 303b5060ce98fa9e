#include "gui/common/translation/remarks.h"

#include "gui/common/translation/key_words.h"
#include "gui/common/translation/stored_texts.h"
#include "solver/support/text.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace platecrack {
namespace {

const QString caseTables = "title|notes|parameters|sketch|edge_groups|plate|materials?|conditions|band|regions|"
                           "throttling_path|heat|mechanics|plasticity|fracture|phases|service|time|mesh|solver";

bool isAboutTheSpelling(const QString& message) {
    const std::array<std::string, 2> patterns{
        Text::tr("This key is unknown. %1"),
        Text::tr("A table is expected here. Write [%1] with its keys below, or { key = value }.")};
    return std::ranges::any_of(patterns, [&](const std::string& pattern) {
        return message.startsWith(QString::fromStdString(pattern).section("%1", 0, 0).trimmed());
    });
}

/// What a remedy names: "time.max_step_s", "plasticity.enabled = false", "[parameters]" or "x_mm".
QString withKeysInWords(QString message, const Tree& root) {
    static const QRegularExpression named(
        R"((?<![\w"„“«/.])(?:\[(parameters|edge_groups|materials|phases)\]|((?:time|mesh|solver|fracture|plasticity))"
        R"(\.(?:[a-z]+_\w+|enabled)|[xy]_mm)( = false)?))");
    qsizetype done = 0;
    for (QRegularExpressionMatch match; (match = named.match(message, done)).hasMatch();) {
        QString words = titleOfKey((match.captured(1) + match.captured(2)).toStdString(), root);
        if (match.capturedLength(3) > 0)
            words = QCoreApplication::translate("Remarks", "%1: %2").arg(words, Text::tr("off").with().c_str());
        words = QCoreApplication::translate("Remarks", "\"%1\"").arg(words);
        message.replace(match.capturedStart(), match.capturedLength(), words);
        done = match.capturedStart() + words.size();
    }
    return message;
}

/// The window shows no id of an edge, so a message has it in words, like the key before it.
QString withEdgesInWords(QString message, const Tree& root) {
    static const QRegularExpression quoted(R"((?<=["„“])\w+_\w+(?=["“”]))");
    for (const QRegularExpressionMatch& match : quoted.globalMatch(QString(message)))
        for (const std::string& kind : root["sketch"].keys())
            if (const std::string id = match.captured().toStdString();
                root["sketch"][kind][id].exists() && !root["parameters"][id].exists())
                message.replace(match.capturedStart(), match.capturedLength(), match.captured().replace('_', ' '));
    return message;
}

Problem problemIn(const QString& line) {
    static const QRegularExpression keyed(
        "^(?:|(.*?): )((?:" + caseTables +
        R"()(?:\.[^:]+)?)(?<!\.toml|\.material|\.dxf|\.geo|\.step|\.stp|\.iges|\.igs|\.brep|\.svg|\.csv|\.tsv|\.txt|)"
        R"(\.xlsx|\.json|\.png|\.jpg|\.jpeg|\.pdf|\.html|\.mp4): (.*)$)");
    const QRegularExpressionMatch match = keyed.match(line);
    if (!match.hasMatch())
        return {{}, line.toStdString()};
    return {match.captured(2).toStdString(), match.captured(3).toStdString(), match.captured(1).toStdString()};
}

} // namespace

QString shownProblem(const Problem& problem, const Tree& root) {
    const QString message = inPresentLanguage(QString::fromStdString(problem.message));
    if (isAboutTheSpelling(message))
        return QString::fromStdString(Problem{problem.key, message.toStdString(), problem.place}.describe());
    Problem shown{titleOfKey(problem.key, root).toStdString(),
                  withEdgesInWords(withKeysInWords(message, root), root).toStdString(), problem.place};
    if (message.startsWith("ℓ")) // It names what it is about, as does a remark on an origin.
        shown.place.clear();
    if (message.startsWith("ℓ") || problem.key.find(".origins.") != std::string::npos ||
        (problem.place.empty() && (problem.at || problem.key == "sketch"))) // A mark on the drawing needs no name.
        shown.key.clear();
    return QString::fromStdString(shown.describe());
}

QString shownRemark(const std::string& described, const Tree& root) {
    QStringList lines = QString::fromStdString(described).split('\n');
    for (QString& line : lines) {
        Problem problem = problemIn(line);
        if (root.exists()) // The case is at hand, and its file may have changed since.
            problem.place.clear();
        line = shownProblem(problem, root);
    }
    return lines.join('\n');
}

} // namespace platecrack
