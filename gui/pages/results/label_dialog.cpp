#include "gui/pages/results/label_dialog.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

namespace platecrack {
namespace {

class LabelDialog {
    Q_DECLARE_TR_FUNCTIONS(LabelDialog)
};

} // namespace

std::optional<RunLabel> askForLabel(QWidget* parent, const RunLabel& label) {
    QDialog dialog(parent);
    dialog.setWindowTitle(LabelDialog::tr("Name and note"));
    auto* form = new QFormLayout(&dialog);
    const auto addField = [&](const char* id, const QString& title, const std::string& text) {
        auto* field = new QLineEdit(QString::fromStdString(text));
        field->setObjectName(id);
        field->setMinimumWidth(60 * dialog.fontMetrics().averageCharWidth());
        form->addRow(title, field);
        return field;
    };
    QLineEdit* name = addField("runName", LabelDialog::tr("Name"), label.name);
    const QLineEdit* note = addField("runNote", LabelDialog::tr("Note"), label.note);
    name->selectAll();
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    return RunLabel{name->text().simplified().toStdString(), note->text().trimmed().toStdString()};
}

} // namespace platecrack
