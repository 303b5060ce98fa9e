// Keeps a copy of unsaved work, and finds the copies that windows left when they were killed.
#pragma once

#include "solver/platform/files.h"

#include <QDateTime>
#include <QObject>
#include <QTimer>
#include <functional>

namespace platecrack {

class Document;

/// No other window offers this work for as long as the object lives.
struct LostWork {
    std::filesystem::path copy;
    std::shared_ptr<FileLock> lock;
    std::string text{};
    std::filesystem::path origin{}; ///< Empty if the case had no file yet.
    QString name{};
    QDateTime time{};

    void discard() const;
};

/// The latest first. It passes over the copies of open windows, and those that cannot be read.
std::vector<LostWork> findLostWork(const std::filesystem::path& folder);

class Autosave : public QObject {
    Q_OBJECT

public:
    Autosave(Document& document, const std::filesystem::path& folder, std::function<QString()> name,
             QObject* parent = nullptr);
    /// The window has closed in order, so its user has saved or discarded the work.
    ~Autosave() override;

    /// Otherwise the copy follows a change within two seconds. Returns false if it could not be written.
    bool update();

signals:
    /// Once, until a copy has been written again.
    void failed(const QString& message);

private:
    Document& document_;
    std::filesystem::path copy_;
    std::function<QString()> name_;
    std::unique_ptr<FileLock> lock_;
    QTimer delay_;
    bool hasFailed_ = false;
};

} // namespace platecrack
