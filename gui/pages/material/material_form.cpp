#include "gui/pages/material/material_form.h"

#include "gui/common/forms/number_edit.h"
#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/panels.h"
#include "gui/common/widgets/wheel_guard.h"
#include "solver/lab/material_edits.h"

#include <QGridLayout>
#include <QSlider>
#include <QToolTip>

namespace platecrack {
namespace {

constexpr int sliderSteps = 200;

double valueAtStep(const MaterialForm::Scale& scale, int step) {
    const double share = double(step) / sliderSteps;
    const double value = scale.logarithmic ? scale.low * std::pow(scale.high / scale.low, share)
                                           : std::lerp(scale.low, scale.high, share);
    return std::clamp(roundedToDigits(value, 3), scale.low, scale.high);
}

int stepOfValue(const MaterialForm::Scale& scale, double value) {
    value = std::clamp(value, scale.low, scale.high);
    return qRound(sliderSteps * (scale.logarithmic ? std::log(value / scale.low) / std::log(scale.high / scale.low)
                                                   : (value - scale.low) / (scale.high - scale.low)));
}

} // namespace

MaterialForm::MaterialForm(EditedMaterial& edited, QWidget* parent)
    : QWidget(parent), edited_(edited), grid_(new QGridLayout(this)) {
    grid_->setContentsMargins({});
    grid_->setSpacing(4);
    grid_->setColumnStretch(1, 1);
    connect(&edited, &EditedMaterial::changed, this, &MaterialForm::refresh);
    // Doubts come and go with the problems of other pages.
    connect(&edited.document(), &Document::changed, this, &MaterialForm::refresh);
}

void MaterialForm::addWidget(QWidget* widget) {
    grid_->addWidget(widget, grid_->rowCount(), 0, 1, 4);
}

void MaterialForm::addHeading(const QString& text) {
    QLabel* label = headingLabel(text);
    label->setContentsMargins(0, grid_->isEmpty() ? 0 : 8, 0, 0);
    addWidget(label);
}

QSlider* MaterialForm::makeSlider(const MaterialField& field, Scale scale, const Setter& set) {
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setRange(0, sliderSteps);
    slider->setMinimumWidth(50);
    slider->setObjectName(QString::fromStdString(joined(field.key / "slider", ".")));
    ignoreStrayWheel(slider);
    connect(slider, &QSlider::valueChanged, this, [slider, scale, set, label = field.label](int step) {
        set(tr("Change “%1”").arg(label), valueAtStep(scale, step), slider->objectName());
    });
    for (const auto signal : {&QSlider::sliderPressed, &QSlider::sliderReleased})
        connect(slider, signal, &edited_.document(), &Document::endGesture);
    return slider;
}

NumberEdit* MaterialForm::addField(const MaterialField& field, std::optional<Scale> scale, Getter get, Setter set) {
    QSlider* slider = scale ? makeSlider(field, *scale, set) : nullptr;
    Row row{field.key, new NumberEdit, slider, scale.value_or(Scale()), paragraphLabel(), std::move(get), {}};
    row.edit->setObjectName(QString::fromStdString(joined(field.key, ".")));
    row.edit->setFixedWidth(row.edit->fontMetrics().horizontalAdvance("00000000") + 12);
    connect(row.edit, &NumberEdit::edited, this, [set = std::move(set), label = field.label](const Tree& value) {
        set(tr("Change “%1”").arg(label), value, {});
    });
    const int line = grid_->rowCount();
    const auto place = [&](QWidget* widget, int column, int span) {
        widget->setToolTip(plainTip(field.help));
        widget->setAccessibleName(field.label);
        grid_->addWidget(widget, line, column, 1, span);
        row.widgets.push_back(widget);
    };
    place(new QLabel(field.label), 0, slider != nullptr ? 1 : 2);
    if (slider != nullptr)
        place(slider, 1, 1);
    place(row.edit, 2, 1);
    place(new QLabel(field.unit), 3, 1);
    addWidget(row.message);
    rows_.push_back(row);
    refresh();
    return row.edit;
}

NumberEdit* MaterialForm::addField(const MaterialField& field, std::optional<Scale> scale) {
    return addField(
        field, scale, [this, key = field.key] { return edited_.tree().at(key); },
        [this, key = field.key](const QString& name, const Tree& value, const QString& gesture) {
            edited_.set(name, key, value, gesture);
        });
}

NumberEdit* MaterialForm::addSetting(const MaterialField& field, Scale limits, const std::function<double()>& get,
                                     const std::function<void(double)>& set) {
    const auto take = [this, limits, set, index = rows_.size()](const QString&, const Tree& typed, const QString&) {
        NumberEdit* edit = rows_[index].edit;
        if (const std::optional<double> value = valueOf(typed, edited_.plate().parameters);
            value && *value >= limits.low && *value <= limits.high)
            set(*value);
        else
            QToolTip::showText(edit->mapToGlobal(edit->rect().bottomLeft()),
                               tr("Enter a number from %1 to %2.").arg(shownValue(limits.low), shownValue(limits.high)),
                               edit);
        refresh();
    };
    return addField(field, {}, get, take);
}

void MaterialForm::showRow(const NumberEdit* edit, bool shown) {
    for (QWidget* widget : std::ranges::find(rows_, edit, &Row::edit)->widgets)
        widget->setVisible(shown);
}

std::string MaterialForm::caseKeyOf(const Row& row) const {
    const std::string key = joined(row.key, ".");
    return row.key.front() == "fracture" ? key : joined(edited_.path() / key, ".");
}

void MaterialForm::refresh() {
    const CaseCheck& check = edited_.document().check();
    for (const Row& row : rows_) {
        const Tree value = row.get();
        const std::optional<double> number = valueOf(value, check.plate.parameters);
        // As in the other forms, a parameter shows as its value, in italics.
        const bool isBound = number && check.plate.parameters.contains(value.text());
        row.edit->setValue(isBound ? Tree(*number) : value);
        QFont font = row.edit->font();
        font.setItalic(isBound);
        row.edit->setFont(font);
        const bool isFormula = value.isText() && number && !isBound;
        // Neighbouring steps can round to one value, and the handle must still be able to pass them.
        if (row.slider != nullptr && number && valueAtStep(row.scale, row.slider->value()) != *number) {
            const QSignalBlocker silence(row.slider);
            row.slider->setValue(stepOfValue(row.scale, *number));
        }
        const std::string key = caseKeyOf(row);
        const auto problem = std::ranges::find(check.problems, key, &Problem::key);
        const auto doubt = std::ranges::find(check.doubts, key, &Problem::key);
        const bool stops = problem != check.problems.end();
        const bool remarked = stops || doubt != check.doubts.end();
        if (remarked) {
            tint(row.message, stops ? Tint::Problem : Tint::Doubt);
            row.message->setText(value.exists() ? shownProblem({{}, (stops ? problem : doubt)->message})
                                                : tr("Enter a value."));
        } else if (isFormula) {
            // The field is too narrow for most expressions.
            tint(row.message, Tint::Note);
            row.message->setText(tr("%1 = %2").arg(shownValue(value), shownNumber(*number, 6)));
        }
        row.message->setVisible(remarked || isFormula);
    }
}

bool MaterialForm::reveal(const std::string& key) {
    const auto row =
        std::ranges::find_if(rows_, [&](const Row& each) { return (caseKeyOf(each) + ".").starts_with(key + "."); });
    if (row != rows_.end())
        bringIntoView(row->edit);
    return row != rows_.end();
}

} // namespace platecrack
