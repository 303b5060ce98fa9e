#include "gui/common/translation/stored_texts.h"

#include "gui/common/widgets/labels.h"
#include "solver/case/file/case_file.h"
#include "solver/platform/files.h"
#include "solver/platform/installation.h"

#include "gui/common/translation/translation.h"
#include "solver/case/file/toml_text.h"
#include <QCoreApplication>
#include <QDirIterator>
#include <QXmlStreamReader>

namespace platecrack {
namespace {

const QRegularExpression placeholder("%([1-9])");
const QRegularExpression plainNumberText(R"(^[-+.e\d]+$)");

QString translated(const QString& source) {
    return QCoreApplication::translate("Text", qUtf8Printable(source));
}

/// A text in one language, cut at its placeholders.
struct SentencePattern {
    QString source;
    QString text;
    QStringList pieces{};
    QString placeholders{}; ///< Their digits.
    qsizetype letters = 0;
};

struct Phrasebook {
    QHash<QString, QString> sources; ///< Of every text in every language.
    std::vector<SentencePattern> patterns;
    std::vector<SentencePattern> fragments; ///< Such as "at least %1", which fill the placeholders of others.

    void add(const QString& source, const QString& text) {
        constexpr qsizetype fewestLetters = 12; // A shorter pattern could fit what a user wrote.
        static const QRegularExpression sentenceEnd(R"([.?]( %\d)?$)");
        if (sources.contains(text))
            return;
        sources[text] = source;
        SentencePattern pattern{source, text, text.split(placeholder)};
        for (const QRegularExpressionMatch& match : placeholder.globalMatch(text))
            pattern.placeholders += match.captured(1);
        pattern.letters = text.size() - 2 * pattern.placeholders.size();
        static const QRegularExpression word("[a-z]{3}");
        if (source.contains(sentenceEnd) && source.size() - 2 * pattern.placeholders.size() >= fewestLetters)
            patterns.push_back(pattern);
        else if (!pattern.placeholders.isEmpty() && source.contains(word))
            fragments.push_back(pattern);
    }
};

Phrasebook readPhrasebook() {
    Phrasebook book;
    for (QDirIterator files(translationsFolder(), {"*.ts"}); files.hasNext();) {
        QFile file(files.next());
        if (!file.open(QIODevice::ReadOnly))
            continue;
        QString source;
        for (QXmlStreamReader reader(&file); !reader.atEnd();) {
            if (reader.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (reader.name() == u"source") {
                source = reader.readElementText();
                book.add(source, source);
            } else if (reader.name() == u"translation") {
                if (const QString text = reader.readElementText(); !text.isEmpty())
                    book.add(source, text);
            }
        }
    }
    return book;
}

const Phrasebook& phrasebook() {
    static const Phrasebook book = readPhrasebook();
    return book;
}

struct SentenceMatch {
    const SentencePattern* pattern = nullptr;
    QStringList arguments{};
    qsizetype end = 0;
};

SentenceMatch matchOf(const SentencePattern& pattern, QStringView text) {
    if (!text.startsWith(pattern.pieces.front()))
        return {};
    SentenceMatch match{&pattern, {}, pattern.pieces.front().size()};
    for (qsizetype i = 1; i < pattern.pieces.size(); ++i) {
        const QString& piece = pattern.pieces[i];
        qsizetype found = piece.isEmpty() ? text.size() : text.indexOf(piece, match.end);
        while (piece == "." && found >= 0 && found + 1 < text.size() && !text[found + 1].isSpace())
            found = text.indexOf(piece, found + 1); // That was a decimal point, or one in a name.
        if (found < 0)
            return {};
        match.arguments << text.sliced(match.end, found - match.end).toString();
        match.end = found + piece.size();
    }
    return match;
}

/// Of those that fit the start of the text, the one with the most letters of its own.
SentenceMatch bestMatch(const std::vector<SentencePattern>& patterns, QStringView text) {
    SentenceMatch best;
    for (const SentencePattern& pattern : patterns)
        if (best.pattern == nullptr || pattern.letters > best.pattern->letters)
            if (const SentenceMatch match = matchOf(pattern, text); match.pattern != nullptr)
                best = match;
    return best;
}

/// Whether it is a number, or a fragment that holds only numbers. The name of a user's file is neither.
bool isAboutNumbers(const QString& text) {
    if (text.contains(plainNumberText))
        return true;
    const SentenceMatch match = bestMatch(phrasebook().fragments, text);
    return match.pattern != nullptr && match.end == text.size() && std::ranges::all_of(match.arguments, isAboutNumbers);
}

QString filledIn(const SentenceMatch& match);

QString argumentInPresentLanguage(const SentenceMatch& match, qsizetype index) {
    static const QRegularExpression place(R"(^\(([-+.e\d]+), ([-+.e\d]+)\) mm$)");
    static const QRegularExpression quote("[\"„“«]$");
    QString argument = match.arguments[index];
    if (match.pattern->pieces[index].contains(quote))
        return argument;
    if (const double value = std::abs(argument.toDouble());
        argument.contains(plainNumberText) && value >= 1e-6 && value < 1e9)
        return shownNumber(argument.toDouble(), 7);
    if (argument.contains(plainNumberText) || argument.contains(place))
        return withDecimalSign(QLocale().decimalPoint() == "," ? argument.replace(',', ';') : argument);
    if (isAboutNumbers(argument))
        return filledIn(bestMatch(phrasebook().fragments, argument));
    QStringList names = argument.split(", ");
    const auto isKnown = [](const QString& name) { return phrasebook().sources.contains(name); };
    if (match.pattern->text == translated(match.pattern->source) || !std::ranges::all_of(names, isKnown))
        return inPresentLanguage(argument);
    for (QString& name : names)
        name = translated(phrasebook().sources[name]);
    return names.join(", ");
}

QString filledIn(const SentenceMatch& match) {
    const QString pattern = translated(match.pattern->source);
    QString text;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& each : placeholder.globalMatch(pattern)) {
        const qsizetype index = match.pattern->placeholders.indexOf(each.captured(1));
        text += pattern.mid(done, each.capturedStart() - done) +
                (index < 0 ? each.captured() : argumentInPresentLanguage(match, index));
        done = each.capturedEnd();
    }
    return text + pattern.mid(done);
}

void collectWords(const Tree& table, QSet<QString>& words) {
    for (const char* key : {"title", "notes", "name", "source"})
        words << QString::fromStdString(table[key].text());
}

QSet<QString> readReadyWords() {
    QSet<QString> words{"Slide gate plate"}; // The title of a ready case that has been changed.
    for (QDirIterator files(shownPath(readyCasesFolder()), QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();) {
        try {
            const Tree root = parseTree(readTextFile(files.next().toStdString(), mostCaseBytes), {});
            collectWords(root, words);
            collectWords(root["material"], words);
            for (const std::string& id : root["materials"].keys())
                collectWords(root["materials"][id], words);
        } catch (const InputError&) {
            continue; // A file that someone has put there.
        }
    }
    return words;
}

} // namespace

QString inPresentLanguage(const QString& stored) {
    constexpr qsizetype longestRead = 5000;
    static const QRegularExpression pause(R"([.:?]\s+|。|\n|$)");
    if (stored.size() > longestRead)
        return stored;
    QString text;
    for (qsizetype done = 0; done < stored.size();) {
        const SentenceMatch best = bestMatch(phrasebook().patterns, QStringView(stored).sliced(done));
        const qsizetype end = best.pattern != nullptr  ? done + best.end
                              : stored[done].isSpace() ? done + 1
                                                       : pause.match(stored, done).capturedEnd();
        text += best.pattern != nullptr ? filledIn(best) : stored.mid(done, end - done);
        done = end;
    }
    return text;
}

QString shownWords(const std::string& words) {
    const QString stored = QString::fromStdString(words);
    const QString source = phrasebook().sources.value(stored);
    if (source.isEmpty() || translated(source) == stored)
        return QString::fromStdString(words);
    static const QSet<QString> ready = readReadyWords();
    return ready.contains(source) ? translated(source) : stored;
}

QString titleOfCase(const QString& name, const QDir& folder) {
    try {
        const Tree root = parseTree(readTextFile(folder.filePath(name + ".toml").toStdString(), mostCaseBytes), {});
        return root["title"].exists() ? shownWords(root["title"].text()) : name;
    } catch (const InputError&) {
        return name;
    }
}

} // namespace platecrack
