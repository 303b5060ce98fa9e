#include "gui/shell/autosave.h"

#include "gui/common/document/document.h"
#include "gui/common/translation/shown_texts.h"
#include "solver/case/file/toml_text.h"

#include <QDir>
#include <QUuid>
#include <utility>

namespace platecrack {
namespace {

namespace fs = std::filesystem;

/// A copy is the case file behind one more line: this, the name and the path, the last two percent-encoded.
const QByteArray copyHeading = "# PlateCrack autosave 1 ";

/// A file of its own, since each update replaces the copy.
fs::path lockFileOf(fs::path copy) {
    return copy.replace_extension(".lock");
}

void removeCopy(const fs::path& copy) {
    std::error_code error;
    fs::remove(copy, error);
    fs::remove(lockFileOf(copy), error);
}

/// A copy without keys leaves the text empty. Throws InputError.
void readCopy(LostWork& work) {
    std::string text = readTextFile(work.copy, 2 * mostCaseBytes);
    const QByteArray line = QByteArray::fromStdString(text.substr(0, text.find('\n')));
    if (line.startsWith(copyHeading)) {
        const QList<QByteArray> words = line.mid(copyHeading.size()).split(' ');
        work.name = QString::fromUtf8(QByteArray::fromPercentEncoding(words.value(0)));
        work.origin = QByteArray::fromPercentEncoding(words.value(1)).toStdString();
        text.erase(0, line.size() + 1);
    }
    if (parseTree(text, work.copy.string()).keys().empty())
        return;
    checkCase(text, work.copy.string());
    work.text = std::move(text);
}

} // namespace

void LostWork::discard() const {
    removeCopy(copy);
}

std::vector<LostWork> findLostWork(const fs::path& folder) {
    std::vector<LostWork> found;
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*.toml"}, QDir::Files, QDir::Time)) {
        LostWork work{file.filesystemFilePath(), std::make_shared<FileLock>(lockFileOf(file.filesystemFilePath()))};
        work.time = file.lastModified();
        if (!work.lock->take())
            continue;
        try {
            readCopy(work);
        } catch (const InputError&) {
            continue; // It stays, for a later release or for mending by hand.
        }
        if (work.text.empty())
            work.discard();
        else
            found.push_back(work);
    }
    return found;
}

Autosave::Autosave(Document& document, const fs::path& folder, std::function<QString()> name, QObject* parent)
    : QObject(parent), document_(document),
      copy_(folder / (QUuid::createUuid().toString(QUuid::Id128) + ".toml").toStdString()), name_(std::move(name)) {
    delay_.setSingleShot(true);
    delay_.setInterval(2000);
    connect(&delay_, &QTimer::timeout, this, &Autosave::update);
    connect(&document, &Document::changed, this, [this] {
        if (!delay_.isActive())
            delay_.start();
    });
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, [this](bool isClean) {
        if (isClean)
            update();
    });
}

Autosave::~Autosave() {
    removeCopy(copy_);
}

bool Autosave::update() {
    if (!document_.isModified()) {
        removeCopy(copy_);
        lock_.reset();
        return true;
    }
    try {
        std::error_code error;
        if (!lock_) {
            fs::create_directories(copy_.parent_path(), error);
            lock_ = std::make_unique<FileLock>(lockFileOf(copy_));
            lock_->take();
        }
        const fs::path origin = document_.path().empty() ? fs::path() : fs::absolute(document_.path(), error);
        const QByteArray line = copyHeading + name_().toUtf8().toPercentEncoding() + ' ' +
                                QByteArray::fromStdString(origin.string()).toPercentEncoding("/") + '\n';
        saveFile(copy_, line.toStdString() + document_.text());
        hasFailed_ = false;
    } catch (const RunError& error) {
        std::error_code ignored;
        if (!fs::exists(copy_, ignored))
            lock_.reset(); // Its file may be missing too.
        if (!std::exchange(hasFailed_, true))
            emit failed(shownFailure(error));
    }
    return !hasFailed_;
}

} // namespace platecrack
