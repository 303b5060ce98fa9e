#include "gui/common/document/document.h"

#include "solver/case/file/case_words.h"
#include "solver/case/file/earlier_origins.h"
#include "solver/case/file/toml_text.h"
#include "solver/platform/files.h"

#include <QFile>
#include <QStringEncoder>

namespace platecrack {
namespace {

/// A file with a byte-order mark keeps it, and its encoding.
std::string encodedAsFile(const std::string& text, const std::filesystem::path& path) {
    QFile file(path);
    if (std::error_code error; !std::filesystem::is_regular_file(path, error) || !file.open(QFile::ReadOnly))
        return text;
    const auto encoding = QStringConverter::encodingForData(file.read(3));
    if (!encoding)
        return text;
    QStringEncoder encoder(*encoding, QStringConverter::Flag::WriteBom);
    return QByteArray(encoder(QString::fromStdString(text))).toStdString();
}

} // namespace

class Document::Change : public QUndoCommand {
public:
    Change(Document& document, const QString& name, Tree after, QString gesture)
        : QUndoCommand(name), document_(document), before_(document.tree()), after_(std::move(after)),
          gesture_(std::move(gesture)) {}

    void undo() override { document_.adopt(before_); }
    void redo() override { document_.adopt(after_); }
    int id() const override { return gesture_.isEmpty() ? -1 : 1; }
    bool mergeWith(const QUndoCommand* next) override {
        const auto& later = dynamic_cast<const Change&>(*next);
        if (later.gesture_ != gesture_)
            return false;
        after_ = later.after_;
        return true;
    }

private:
    Document& document_;
    Tree before_;
    Tree after_;
    QString gesture_;
};

Document::Document(QObject* parent) : QObject(parent) {
    undoStack_.setUndoLimit(500);
}

std::string Document::text() const {
    return editedText(openedText_, withOriginsAsOpened(tree_, openedTree_));
}

CaseFile Document::toRun() const {
    std::vector<Problem> doubts = check_.doubts;
    for (Problem& doubt : doubts)
        doubt.place.clear();
    return {check_.plate, path_.filename().string(), text(), {}, doubts};
}

void Document::adopt(const Tree& tree) {
    check_ = checkCase(toText(tree), {});
    tree_ = tree;
    emit changed();
}

void Document::change(const QString& name, const Tree& next, const QString& gesture) {
    if (next != tree_)
        undoStack_.push(new Change(*this, name, withoutOutlivedWords(next),
                                   gesture.isEmpty() ? gesture : gesture + QString::number(gestureCount_)));
}

void Document::set(const QString& name, const KeyPath& path, const Tree& value, const QString& gesture) {
    Tree next = tree_;
    next.set(path, value);
    change(name, next, gesture);
}

void Document::start(const std::string& text, const std::string& name, const std::filesystem::path& path) {
    const Tree tree = parseTree(text, name);
    check_ = checkCase(text, path.filename().string());
    openedText_ = text;
    openedTree_ = tree;
    tree_ = withOrigins(tree);
    path_ = path;
    undoStack_.clear();
    emit changed();
    emit replaced();
}

void Document::reset(const std::string& text, const std::filesystem::path& path) {
    start(text, path.filename().string(), path);
}

void Document::open(const std::filesystem::path& path) {
    reset(readTextFile(path, mostCaseBytes), path);
}

void Document::openCopy(const std::filesystem::path& path) {
    start(readTextFile(path, mostCaseBytes), path.string(), {});
}

void Document::save(const std::filesystem::path& path) {
    saveFile(path, encodedAsFile(text(), path));
    path_ = path;
    undoStack_.setClean();
    emit saved();
}

} // namespace platecrack
