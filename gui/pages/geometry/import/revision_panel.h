// What an import would do to the case: what it keeps, moves and loses.
#pragma once

#include "gui/pages/geometry/import/import_worker.h"

#include <QWidget>

class QCheckBox;
class QLabel;

namespace platecrack {

class RevisionPanel : public QWidget {
    Q_OBJECT

public:
    /// The thickness is the case's.
    explicit RevisionPanel(std::optional<double> thickness);

    void present(const ImportOutcome& outcome);
    /// Nothing until the user has said.
    std::optional<bool> keeps() const { return keeps_; }
    bool takesThickness() const;

signals:
    void chosen();

private:
    std::optional<double> oldThickness_;
    std::optional<bool> keeps_;
    QCheckBox* keep_;
    QCheckBox* thickness_;
    std::array<QLabel*, 3> notes_; ///< One for each kind.
};

} // namespace platecrack
