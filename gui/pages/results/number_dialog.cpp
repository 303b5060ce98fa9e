#include "gui/pages/results/number_dialog.h"

#include "gui/common/forms/doubtful_number.h"
#include "gui/common/forms/number_edit.h"
#include "gui/common/widgets/labels.h"

#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace platecrack {

std::optional<std::vector<double>> askForNumbers(QWidget* parent, const QString& title,
                                                 const std::vector<NumberQuestion>& questions,
                                                 const NumberCheck& check) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    dialog.setMinimumWidth(48 * dialog.fontMetrics().averageCharWidth());
    auto* form = new QFormLayout(&dialog);
    std::vector<QLineEdit*> edits;
    for (const NumberQuestion& question : questions)
        form->addRow(question.label, edits.emplace_back(new QLineEdit(shownValue(question.value))));
    QLabel* fault = paragraphLabel();
    tint(fault, Tint::Problem);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(fault);
    form->addRow(buttons);
    fault->hide();
    std::vector<double> answers;
    const auto faultOfAnswers = [&] {
        answers.clear();
        for (const QLineEdit* edit : edits)
            if (QString doubt = doubtAbout(edit->text()); !doubt.isEmpty())
                return doubt;
        for (const QLineEdit* edit : edits)
            if (!(std::abs(answers.emplace_back(parseNumber(edit->text()).value_or(std::nan("")))) < 1e12))
                return QCoreApplication::translate("NumberDialog", "\"%1\" is no usable number. Type one such as 12.5.")
                    .arg(edit->text());
        return check ? check(answers) : QString();
    };
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, [&] {
        fault->setText(faultOfAnswers());
        fault->setVisible(!fault->text().isEmpty());
        if (fault->text().isEmpty())
            dialog.accept();
    });
    edits.front()->selectAll();
    return dialog.exec() == QDialog::Accepted ? std::optional(answers) : std::nullopt;
}

} // namespace platecrack
