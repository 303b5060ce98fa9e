#include "gui/pages/material/material_comparison.h"

#include "gui/common/translation/material_texts.h"
#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/wheel_guard.h"
#include "gui/output/plots/material_plots.h"
#include "solver/lab/material_edits.h"
#include "solver/lab/strengths.h"
#include "solver/lab/virtual_test.h"

#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QTreeWidget>

namespace platecrack {
namespace {

struct ComparedValue {
    QString label;
    QString unit;
    std::optional<double> value;
};

/// The same rows for every material.
std::vector<ComparedValue> valuesOf(const MaterialFile& file, const Case& plate, MaterialCondition condition) {
    const Material& material = file.material;
    std::vector<ComparedValue> values;
    for (const auto& [quantity, member] : materialProperties) {
        const Table& table = material.*member;
        const QuantityUnit& unit = customaryUnit(quantity);
        values.push_back(
            {shownText(infoOf(quantity).name), QString::fromStdString(unit.symbol),
             table.rows().empty() ? std::nullopt : std::optional(unit.fromStored(table.at(condition.temperature)))});
    }
    Case lab = caseOfMaterial(plate, material);
    FractureSettings& fracture = lab.fracture;
    fracture.lengthScale = file.lengthScale.value_or(fracture.lengthScale);
    values.push_back({MaterialComparison::tr("Compressive strength"), MaterialComparison::tr("MPa"),
                      reachedStrength(lab, StrengthTest::Compression, condition.temperature)});
    if (!fracture.traits().usesStrength) {
        values.push_back({MaterialComparison::tr("Strength that ℓ gives"), MaterialComparison::tr("MPa"),
                          crackingStrength(material, fracture, condition.temperature)});
        values.push_back({MaterialTexts::lengthScale().label, MaterialTexts::lengthScale().unit, file.lengthScale});
    }
    std::vector<MaterialField> fields = MaterialTexts::constants();
    for (std::size_t i = 1; i < yieldParameters.size(); ++i)
        fields.push_back(MaterialTexts::yield(static_cast<YieldParameter>(i)));
    std::ranges::copy(MaterialTexts::flow(), std::back_inserter(fields));
    for (const MaterialField& field : fields)
        values.push_back({field.label, field.unit, valueOf(file.tree.at(field.key), plate.parameters)});
    return values;
}

} // namespace

MaterialComparison::MaterialComparison(EditedMaterial& edited, QWidget* parent)
    : MaterialView(edited, parent), values_(new QTreeWidget), subject_(new QComboBox), plot_(new PlotView) {
    values_->setObjectName("comparison");
    values_->setAccessibleName(tr("Comparison"));
    values_->setRootIsDecorated(false);
    values_->setAlternatingRowColors(true);
    values_->setSelectionMode(QAbstractItemView::NoSelection);
    values_->setColumnCount(4);
    values_->setStyleSheet("QTreeView::item { padding: 2px; }");
    values_->header()->setStretchLastSection(false);
    values_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    values_->header()->setSectionResizeMode(3, QHeaderView::Stretch);
    values_->setToolTip(tr("Values that differ are bold."));
    for (const MaterialProperty& property : materialProperties)
        subject_->addItem(shownText(infoOf(property.quantity).name));
    subject_->addItems({tr("Meridian section"), tr("Plane stress")});
    subject_->setAccessibleName(tr("Plot"));
    ignoreStrayWheel(subject_);
    connect(subject_, &QComboBox::currentIndexChanged, this, &MaterialComparison::invalidate);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->addWidget(values_, 0, 0, 2, 1);
    grid->addWidget(subject_, 0, 1);
    grid->addWidget(plot_, 1, 1);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(1, 1);
}

void MaterialComparison::compareWith(std::optional<MaterialFile> other) {
    other_ = std::move(other);
    invalidate();
}

void MaterialComparison::fillValues() {
    const Case& plate = edited().plate();
    const MaterialCondition condition = edited().condition();
    const std::vector<ComparedValue> own =
        valuesOf({edited().material(), edited().lengthScale(), edited().tree()}, plate, condition);
    const std::vector<ComparedValue> theirs = valuesOf(other_.value_or(MaterialFile()), plate, condition);
    values_->clear();
    values_->setHeaderLabels(
        {tr("At %1 °C").arg(shownNumber(condition.temperature)), tr("This case"), tr("Library"), tr("Unit")});
    const auto shown = [](std::optional<double> value) { return value ? shownNumber(*value) : QString("–"); };
    for (std::size_t i = 0; i < own.size(); ++i) {
        auto* item =
            new QTreeWidgetItem(values_, {own[i].label, shown(own[i].value), shown(theirs[i].value), own[i].unit});
        QFont weight = font();
        weight.setBold(other_ && own[i].value != theirs[i].value);
        for (const int column : {1, 2}) {
            item->setFont(column, weight);
            item->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
        }
    }
}

void MaterialComparison::redraw() {
    fillValues();
    const auto plotOf = [this](const Material& material) {
        const auto subject = static_cast<std::size_t>(subject_->currentIndex());
        if (subject >= materialProperties.size())
            return (subject == materialProperties.size() ? meridianPlot : planeStressPlot)(material,
                                                                                           edited().condition());
        const MaterialProperty& property = materialProperties[subject];
        return propertyPlot(material, property, customaryUnit(property.quantity),
                            reachedTemperatures(edited().plate()));
    };
    plot_->setPlot(comparisonPlot(plotOf(edited().material()), tr("This case"),
                                  other_ ? plotOf(other_->material) : PlotData(), tr("Library")));
}

} // namespace platecrack
