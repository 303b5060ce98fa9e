#include "gui/output/report/report_dialog.h"

#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/labels.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>

namespace platecrack {

ReportDialog::ReportDialog(QWidget* parent)
    : QDialog(parent), title_(new QLineEdit), author_(new QLineEdit), notes_(new QPlainTextEdit), logo_(new QLineEdit),
      view_(new QCheckBox(tr("Add the present &view"))), fault_(paragraphLabel()) {
    setWindowTitle(tr("Export a report"));
    const QSettings settings("PlateCrack", "PlateCrack");
    title_->setObjectName("reportTitle");
    author_->setText(settings.value("report/author").toString());
    logo_->setText(settings.value("report/logo").toString());
    logo_->setPlaceholderText(tr("A PNG or JPEG image, if you want one"));
    logo_->setAccessibleName(tr("Logo"));
    notes_->setTabChangesFocus(true);
    notes_->setPlaceholderText(tr("Shown after the verdict and what it rests on"));
    view_->setToolTip(tr("With its fields, time, zoom and overlays"));
    tint(fault_, Tint::Problem);
    auto* browse = new QPushButton(tr("C&hoose…"));
    browse->setAutoDefault(false);
    auto* logoRow = new QHBoxLayout;
    logoRow->addWidget(logo_, 1);
    logoRow->addWidget(browse);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* save = buttons->addButton(tr("&Save as PDF or HTML…"), QDialogButtonBox::AcceptRole);
    auto* form = new QFormLayout(this);
    form->addRow(tr("&Title"), title_);
    form->addRow(tr("&Author"), author_);
    form->addRow(tr("&Notes"), notes_);
    form->addRow(tr("Logo"), logoRow);
    form->addRow(QString(), view_);
    form->addRow(fault_);
    form->addRow(buttons);
    save->setDefault(true);
    fault_->hide();
    resize(80 * fontMetrics().averageCharWidth(), 22 * fontMetrics().height());
    connect(buttons, &QDialogButtonBox::accepted, this, &ReportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(browse, &QPushButton::clicked, this, [this] {
        const QString path = QFileDialog::getOpenFileName(this, tr("Choose a logo"), logo_->text(),
                                                          tr("Images") + " (*.png *.jpg *.jpeg *.bmp *.gif)");
        if (!path.isEmpty())
            logo_->setText(path);
    });
}

void ReportDialog::setUsualTitle(const QString& title) {
    title_->setPlaceholderText(title);
}

void ReportDialog::hideView() {
    view_->hide();
    notes_->setPlaceholderText({});
}

ReportOptions ReportDialog::options() const {
    const QImage logo = logo_->text().isEmpty() ? QImage() : readLogo(logo_->text().toStdString());
    return {title_->text(), author_->text(), notes_->toPlainText(), logo, {}, {}};
}

bool ReportDialog::addsTheView() const {
    return view_->isChecked();
}

void ReportDialog::accept() {
    try {
        options();
    } catch (const InputError& error) {
        fault_->setText(shownFailure(error));
        return fault_->show();
    }
    fault_->hide();
    QSettings settings("PlateCrack", "PlateCrack");
    settings.setValue("report/author", author_->text());
    settings.setValue("report/logo", logo_->text());
    QDialog::accept();
}

} // namespace platecrack
