// Offers back the work that was not saved.
#pragma once

#include "gui/shell/autosave.h"

#include <QDialog>

class QListWidget;

namespace platecrack {

class RecoveryDialog : public QDialog {
    Q_OBJECT

public:
    RecoveryDialog(std::vector<LostWork> lost, QWidget* parent);

    /// Once the dialog is accepted.
    LostWork chosen() const;
    std::size_t remaining() const { return lost_.size(); }

private:
    void discardChosen();

    std::vector<LostWork> lost_;
    QListWidget* list_;
};

} // namespace platecrack
