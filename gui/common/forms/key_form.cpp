#include "gui/common/forms/key_form.h"

#include "gui/common/document/document.h"
#include "gui/common/forms/number_edit.h"
#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/panels.h"
#include "gui/common/widgets/wheel_guard.h"
#include "solver/case/edits/parameter_edits.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>

namespace platecrack {
namespace {

bool concerns(const std::string& problemKey, const std::string& fieldKey) {
    return problemKey == fieldKey || problemKey.starts_with(fieldKey + "[");
}

/// Each of these undoes the other, also for an expression.
Tree doubled(const Tree& value) {
    const std::string text = value.text();
    if (text.starts_with('(') && text.ends_with(") / 2") && text.find(')') == text.size() - 5)
        return text.substr(1, text.size() - 6);
    return value.isNumber() ? Tree(2 * value.number()) : value.isText() ? Tree("2 * (" + text + ")") : value;
}

Tree halved(const Tree& value) {
    const std::string text = value.text();
    if (text.starts_with("2 * (") && text.find(')') == text.size() - 1)
        return text.substr(5, text.size() - 6);
    return value.isNumber() ? Tree(value.number() / 2) : value.isText() ? Tree("(" + text + ") / 2") : value;
}

} // namespace

KeyForm::KeyForm(Document& document, QWidget* parent) : QWidget(parent), document_(document), grid_(new QGridLayout) {
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(grid_);
    column->addStretch(1);
    grid_->setVerticalSpacing(4);
    grid_->setColumnStretch(1, 1);
    connect(&document, &Document::changed, this, [this] {
        for (const Field& field : fields_)
            refresh(field);
    });
}

void KeyForm::refresh(const Field& field) const {
    field.show(document_.tree().at(field.path));
    QString message;
    for (const auto* list : {&document_.check().doubts, &document_.check().problems}) {
        for (const Problem& problem : *list) {
            if (!concerns(problem.key, field.key))
                continue;
            message = shownProblem({{}, problem.message}, document_.tree());
            tint(field.message, list == &document_.check().problems ? Tint::Problem : Tint::Doubt);
        }
    }
    field.message->setText(message);
    field.message->setVisible(!message.isEmpty());
}

void KeyForm::commit(const Row& row, const Tree& value, const QString& gesture) {
    document_.set(tr("Change “%1”").arg(row.label), row.path, value, gesture);
}

void KeyForm::addWidget(QWidget* widget) {
    grid_->addWidget(widget, grid_->rowCount(), 0, 1, 3);
}

void KeyForm::addHeading(const QString& text) {
    QLabel* heading = headingLabel(text);
    heading->setContentsMargins(0, grid_->count() > 0 ? 8 : 0, 0, 0);
    addWidget(heading);
}

void KeyForm::addRow(const Row& row, QWidget* widget) {
    widget->setAccessibleName(row.label);
    widget->setToolTip(plainTip(row.help));
    if (qobject_cast<QCheckBox*>(widget) != nullptr)
        return addWidget(widget);
    auto* label = new QLabel(row.label);
    label->setTextFormat(Qt::PlainText);
    label->setToolTip(widget->toolTip());
    lastLine_ = grid_->rowCount();
    grid_->addWidget(label, lastLine_, 0);
    grid_->addWidget(widget, lastLine_, 1, 1,
                     row.unit.isEmpty() && qobject_cast<NumberEdit*>(widget) == nullptr ? 2 : 1);
    if (!row.unit.isEmpty())
        addBeside(new QLabel(row.unit));
}

void KeyForm::addBeside(QWidget* widget) {
    grid_->addWidget(widget, lastLine_, 2);
}

void KeyForm::addField(const Row& row, QWidget* widget, std::function<void(const Tree&)> show) {
    const Field field{row.path, joined(row.path, "."), widget, paragraphLabel(), std::move(show)};
    widget->setObjectName(QString::fromStdString(field.key));
    addRow(row, widget);
    addWidget(field.message);
    fields_.push_back(field);
    refresh(field);
}

NumberEdit* KeyForm::addNumber(const Row& row, const QString& placeholder) {
    auto* edit = new NumberEdit;
    edit->setPlaceholderText(placeholder);
    connect(edit, &NumberEdit::edited, this, [this, row, edit](const Tree& value) {
        Row driven = row;
        if (value.isNumber())
            driven.path = ownKey(document_.tree(), row.path);
        commit(driven, row.isDoubled ? halved(value) : value, edit->objectName());
    });
    connect(edit, &QLineEdit::editingFinished, &document_, &Document::endGesture);
    addField(row, edit, [this, row, edit](const Tree& /*value*/) {
        const KeyPath driving = drivingKey(document_.tree(), row.path);
        const bool isBound = driving != row.path && document_.tree().at(driving).isNumber();
        const Tree& value = document_.tree().at(isBound ? driving : row.path);
        edit->setValue(row.isDoubled ? doubled(value) : value);
        QFont font = edit->font();
        font.setItalic(isBound);
        edit->setFont(font);
        edit->setToolTip(plainTip(
            isBound ? tr("%1 It comes from the parameter %2.").arg(row.help, QString::fromStdString(driving.back()))
                    : row.help));
    });
    return edit;
}

void KeyForm::adoptNumber(const Row& row, NumberEdit* edit, std::function<void(const Tree&)> show) {
    const Field field{row.path, joined(row.path, "."), edit, paragraphLabel(), std::move(show)};
    edit->setObjectName(QString::fromStdString(field.key));
    edit->setAccessibleName(row.label);
    edit->setToolTip(plainTip(row.help));
    addWidget(field.message);
    fields_.push_back(field);
    refresh(field);
}

void KeyForm::addPoint(const Row& row) {
    auto* pair = new QWidget;
    auto* line = new QHBoxLayout(pair);
    line->setContentsMargins({});
    const std::array edits{new NumberEdit, new NumberEdit};
    for (const std::size_t axis : {0, 1}) {
        edits[axis]->setAccessibleName(axis == 0 ? "x" : "y");
        edits[axis]->setPlaceholderText(edits[axis]->accessibleName());
        line->addWidget(edits[axis]);
        connect(edits[axis], &NumberEdit::edited, this, [this, row, axis](const Tree& value) {
            Tree::List both = document_.tree().at(row.path).items();
            both.resize(2, 0);
            both[axis] = value.exists() ? value : 0;
            commit(row, Tree::list(both));
        });
    }
    pair->setFocusProxy(edits[0]);
    addField(row, pair, [edits](const Tree& value) {
        for (const std::size_t axis : {0, 1})
            edits[axis]->setValue(axis < value.items().size() ? value.items()[axis] : Tree());
    });
}

void KeyForm::addFlag(const Row& row, bool byDefault) {
    auto* box = new QCheckBox(row.label);
    connect(box, &QCheckBox::clicked, this, [this, row](bool checked) { commit(row, checked); });
    addField(row, box, [box, byDefault](const Tree& value) { box->setChecked(value.flag(byDefault)); });
}

void KeyForm::addChoice(const Row& row, const Choices& choices) {
    addChoice(
        row, choices, [first = choices.empty() ? "" : choices.front().first] { return first; },
        [path = row.path](Tree& root, const std::string& value) { root.set(path, value); });
}

void KeyForm::addChoice(const Row& row, const Choices& choices, const std::function<std::string()>& byDefault,
                        const std::function<void(Tree&, const std::string&)>& choose) {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    ignoreStrayWheel(box);
    for (const auto& [value, text] : choices)
        box->addItem(text, QString::fromStdString(value));
    connect(box, &QComboBox::activated, this, [this, row, box, choose] {
        Tree next = document_.tree();
        choose(next, box->currentData().toString().toStdString());
        document_.change(tr("Change “%1”").arg(row.label), next);
    });
    addField(row, box, [box, byDefault](const Tree& value) {
        box->setCurrentIndex(box->findData(QString::fromStdString(value.exists() ? value.text() : byDefault())));
    });
}

void KeyForm::addText(const Row& row) {
    auto* edit = new QLineEdit;
    edit->setMaxLength(1'000'000);
    connect(edit, &QLineEdit::editingFinished, this, [this, row, edit] {
        if (edit->isModified())
            commit(row, edit->text().isEmpty() ? Tree() : edit->text().toStdString());
    });
    addField(row, edit, [edit](const Tree& value) {
        edit->setText(shownWords(value.text()));
        edit->setCursorPosition(0);
    });
}

KeyForm* KeyForm::addFold(const QString& title) {
    auto* inner = new KeyForm(document_);
    addWidget(foldedPanel(title, inner));
    return inner;
}

bool KeyForm::reveal(const QWidget& root, const std::string& key) {
    for (const KeyForm* form : root.findChildren<KeyForm*>()) {
        for (const Field& field : form->fields_) {
            if (concerns(key, field.key)) {
                bringIntoView(field.widget);
                return true;
            }
        }
    }
    return false;
}

} // namespace platecrack
