// The earlier studies of a case, to choose from.
#pragma once

#include <QComboBox>
#include <filesystem>

namespace platecrack {

class StudyList : public QComboBox {
    Q_OBJECT

public:
    StudyList();

    /// The names of a case's studies go on from the stem with their kind and their time. It hides if there are none.
    void list(const std::filesystem::path& stem, const std::filesystem::path& shown);

signals:
    void chosen(const QString& folder);
};

} // namespace platecrack
