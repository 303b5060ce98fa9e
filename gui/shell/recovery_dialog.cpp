#include "gui/shell/recovery_dialog.h"

#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/messages.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>

namespace platecrack {

RecoveryDialog::RecoveryDialog(std::vector<LostWork> lost, QWidget* parent)
    : QDialog(parent), lost_(std::move(lost)), list_(new QListWidget) {
    setWindowTitle(tr("Recover unsaved work"));
    for (const LostWork& work : lost_)
        list_->addItem(QString("%1, %2\n%3")
                           .arg(work.name.isEmpty() ? tr("Untitled") : work.name,
                                QLocale().toString(work.time, QLocale::ShortFormat),
                                work.origin.empty() ? tr("Never saved") : shownPath(work.origin)));
    list_->setCurrentRow(0);
    list_->setSpacing(2);
    list_->setAccessibleName(windowTitle());
    auto* buttons = new QDialogButtonBox;
    buttons->addButton(tr("&Recover"), QDialogButtonBox::AcceptRole)->setObjectName("recover");
    buttons->addButton(tr("&Later"), QDialogButtonBox::RejectRole);
    connect(buttons->addButton(tr("&Discard…"), QDialogButtonBox::DestructiveRole), &QPushButton::clicked, this,
            &RecoveryDialog::discardChosen);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(list_, &QListWidget::itemDoubleClicked, this, &QDialog::accept);
    auto* column = new QVBoxLayout(this);
    column->addWidget(paragraphLabel(
        tr("PlateCrack ended before this work was saved. Recovering it changes no file until you save.")));
    column->addWidget(list_);
    column->addWidget(buttons);
    resize(520, 260);
}

LostWork RecoveryDialog::chosen() const {
    return lost_.at(std::max(0, list_->currentRow()));
}

void RecoveryDialog::discardChosen() {
    const int row = std::max(0, list_->currentRow());
    if (ask(this, tr("Delete the unsaved work on “%1” for good?").arg(lost_[row].name),
            QMessageBox::Yes | QMessageBox::Cancel) != QMessageBox::Yes)
        return;
    lost_[row].discard();
    lost_.erase(lost_.begin() + row);
    delete list_->item(row);
    if (lost_.empty())
        reject();
}

} // namespace platecrack
