#include "gui/pages/geometry/parameter_panel.h"

#include "gui/common/document/document.h"
#include "gui/common/forms/key_form.h"
#include "gui/common/forms/number_edit.h"
#include "gui/common/widgets/labels.h"
#include "solver/case/edits/parameter_edits.h"

#include <QHBoxLayout>
#include <QPushButton>
#include <QToolButton>

namespace platecrack {

ParameterPanel::ParameterPanel(Document& document)
    : ShiftingForm(
          document, [&document] { return document.tree()["parameters"].keys(); },
          [&document](KeyForm& form) { build(form, document); }) {}

void ParameterPanel::build(KeyForm& form, Document& document) {
    form.addWidget(paragraphLabel(tr("Any field of the case can use these names, as in length / 2.")));
    QLabel* refusal = paragraphLabel();
    tint(refusal, Tint::Problem);
    refusal->hide();
    const auto refuse = [refusal](const QString& reason) {
        refusal->setText(reason);
        refusal->show();
    };
    for (const std::string& name : document.tree()["parameters"].keys()) {
        const QString shown = QString::fromStdString(name);
        form.addNumber({{"parameters", name}, shown, tr("A number, or an expression of other parameters.")})
            ->setObjectName("parameter:" + shown);
        auto* remove = new QToolButton;
        remove->setText("×");
        remove->setAutoRaise(true);
        remove->setToolTip(plainTip(tr("Delete %1").arg(shown)));
        form.addBeside(remove);
        connect(remove, &QToolButton::clicked, &document, [&document, name, shown, refuse] {
            if (const std::vector<std::string> uses = usesOfParameter(document.tree(), name); !uses.empty())
                refuse(tr("%1 is in use, as in %2. Replace it there first.")
                           .arg(shown, QString::fromStdString(uses.front())));
            else
                document.set(tr("Delete %1").arg(shown), {"parameters", name}, {});
        });
    }
    auto* adding = new QWidget;
    auto* row = new QHBoxLayout(adding);
    row->setContentsMargins(0, 6, 0, 0);
    auto* name = new QLineEdit;
    name->setObjectName("newParameter");
    name->setPlaceholderText(tr("Name of a new parameter"));
    auto* add = new QPushButton(tr("Add"));
    row->addWidget(name, 1);
    row->addWidget(add);
    connect(name, &QLineEdit::returnPressed, add, &QPushButton::click);
    connect(add, &QPushButton::clicked, &document, [&document, name, refuse] {
        const std::string wanted = name->text().trimmed().toStdString();
        if (!isParameterName(wanted) || document.tree()["parameters"][wanted].exists())
            refuse(tr("Choose a new name of letters, digits and _, with no digit first, and not t, pi, deg or a "
                      "function such as sin."));
        else
            document.set(tr("Add a parameter"), {"parameters", wanted}, 1);
    });
    form.addWidget(adding);
    form.addWidget(refusal);
}

} // namespace platecrack
