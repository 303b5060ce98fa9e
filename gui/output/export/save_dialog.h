// Asks where an export is to go, and writes it there.
#pragma once

#include <QCoreApplication>
#include <QStringList>
#include <filesystem>
#include <functional>

class QWidget;

namespace platecrack {

class SaveDialog {
    Q_DECLARE_TR_FUNCTIONS(SaveDialog)

public:
    static QStringList figureFilters();
    static QStringList tableFilters();
    static QStringList reportFilters();

    /// The file is offered beside the folder of what is exported, and later where the last one went. Returns a
    /// sentence that says where it is, or nothing if the user cancels. Throws InputError, and as the writing does.
    QString save(QWidget* parent, const std::filesystem::path& source, const QString& what, const QStringList& filters,
                 const std::function<void(const std::filesystem::path&)>& write);

private:
    QString folder_;
};

} // namespace platecrack
