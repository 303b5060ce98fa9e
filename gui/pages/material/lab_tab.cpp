#include "gui/pages/material/lab_tab.h"

#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/panels.h"
#include "gui/common/widgets/plot.h"
#include "gui/common/widgets/wheel_guard.h"
#include "gui/pages/material/material_form.h"
#include "gui/pages/material/table_files.h"
#include "gui/pages/material/table_import_dialog.h"
#include "solver/lab/material_edits.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QPushButton>
#include <QScrollArea>

namespace platecrack {
namespace {

Quantity argumentOf(LabTest kind) {
    return kind == LabTest::Relaxation          ? Quantity::Time
           : kind == LabTest::RestrainedHeating ? Quantity::Temperature
                                                : Quantity::Strain;
}

} // namespace

LabTab::LabTab(EditedMaterial& edited, QWidget* parent)
    : MaterialView(edited, parent), tests_{{{LabTest::Compression},
                                            {LabTest::Tension, 20, 0.4},
                                            {LabTest::Relaxation, 20, 0.4, 1e-3, 60},
                                            {LabTest::RestrainedHeating, 1200, 1, 5}}},
      kind_(new QComboBox), form_(new MaterialForm(edited)), summary_(paragraphLabel()), measured_(paragraphLabel()),
      plot_(new PlotView) {
    kind_->setObjectName("labTest");
    kind_->setAccessibleName(tr("Test"));
    kind_->addItems({tr("Compression"), tr("Tension"), tr("Relaxation under compression"), tr("Restrained heating")});
    kind_->setToolTip(plainTip(tr("Each test loads a bar with free sides, by the same material law as a run.")));
    ignoreStrayWheel(kind_);
    connect(kind_, &QComboBox::currentIndexChanged, this, &LabTab::invalidate);
    summary_->setObjectName("labSummary");
    plot_->setObjectName("labCurve");
    form_->addHeading(tr("Test"));
    form_->addWidget(kind_);
    addSettings();
    form_->addWidget(summary_);
    addCurveButtons();

    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(0, 0, 4, 0);
    column->addWidget(form_);
    column->addStretch();
    auto* both = new QHBoxLayout(this);
    both->addWidget(scrollingPanel(side));
    both->itemAt(0)->widget()->setFixedWidth(18 * fontMetrics().height());
    both->addWidget(plot_, 1);
}

VirtualTest& LabTab::test() {
    return tests_.at(kind_->currentIndex());
}

KeyPath LabTab::curveKey() {
    return {"measured", labTestKeys.at(kind_->currentIndex())};
}

void LabTab::addSettings() {
    using enum LabTest;
    const auto add = [this](const MaterialField& field, MaterialForm::Scale limits, double VirtualTest::*value,
                            const std::vector<LabTest>& tests) {
        const auto set = [this, value](double number) {
            test().*value = number;
            invalidate();
        };
        NumberEdit* edit = form_->addSetting(
            field, limits, [this, value] { return test().*value; }, set);
        uses_[edit] = tests;
        return edit;
    };
    const std::vector loaded{Compression, Tension, Relaxation};
    add({{"test.temperature"}, tr("Temperature"), tr("°C"), tr("The bar is heated freely to this, and then loaded.")},
        {-273, 3000}, &VirtualTest::temperature, loaded);
    add({{"test.strain"}, tr("Up to a strain of"), tr("%"), tr("The loading ends here.")}, {1e-4, 20},
        &VirtualTest::strain, loaded);
    add({{"test.rate"}, tr("Strain rate"), tr("1/s"), tr("The speed of the press over the length of the specimen.")},
        {1e-12, 1e3}, &VirtualTest::rate, loaded);
    gauge_ = add({{"test.gauge"},
                  tr("Gauge length"),
                  tr("mm"),
                  tr("The length over which the strain is measured. It holds one crack, whose opening adds to it.")},
                 {0.1, 1e4}, &VirtualTest::gauge, {Tension});
    add({{"test.hold"}, tr("Then hold for"), tr("s"), tr("The length stays fixed for this long.")}, {1e-3, 1e7},
        &VirtualTest::hold, {Relaxation});
    add({{"test.end"},
         tr("Heat up to"),
         tr("°C"),
         tr("The bar is held at its length and heated from the stress-free temperature.")},
        {-273, 3000}, &VirtualTest::temperature, {RestrainedHeating});
    add({{"test.heating"},
         tr("Heating rate"),
         tr("K/min"),
         tr("Slower heating leaves more time for the stress to relax.")},
        {1e-3, 1e6}, &VirtualTest::rate, {RestrainedHeating});
}

void LabTab::addCurveButtons() {
    const auto add = [this](const char* name, const QString& text, const std::function<void()>& work) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        connect(button, &QPushButton::clicked, this, work);
        form_->addWidget(button);
        return button;
    };
    export_ = add("exportCurve", tr("Export the model's curve…"), [this] { exportCurve(); });
    form_->addHeading(tr("Measured curve"));
    form_->addWidget(measured_);
    add("importCurve", tr("Import from a file…"), [this] {
        if (const std::optional<Workbook> book = askForWorkbook(this, tr("Import a measured curve")))
            previewCurve(*book);
    });
    add("pasteCurve", tr("Paste from the clipboard…"), [this] {
        if (const std::optional<Workbook> book = workbookOnClipboard(this))
            previewCurve(*book);
    });
    remove_ = add("removeCurve", tr("Remove"), [this] { edited().set(tr("Remove a measured curve"), curveKey(), {}); });
}

void LabTab::previewCurve(const Workbook& book) {
    TableChoices choices;
    choices.curveAgainst = argumentOf(test().kind);
    auto* dialog = new TableImportDialog(book, choices, this);
    connect(dialog, &QDialog::accepted, this, [this, dialog] {
        const Tree rows = rowsTree(dialog->found().tables.at(Quantity::Stress));
        edited().set(tr("Import a measured curve"), curveKey(),
                     Tree::table({{"source", dialog->origin()}, {labCurveKeys.at(kind_->currentIndex()), rows}}));
    });
    dialog->open();
}

void LabTab::exportCurve() {
    const QuantityInfo& argument = infoOf(argumentOf(test().kind));
    Grid grid{kind_->currentText().toStdString(),
              {{argument.name + " (" + argument.units.front().symbol + ")", infoOf(Quantity::Stress).name + " (MPa)"}}};
    for (const Point point : plot_->plot().curves.at(0).points)
        grid.rows.push_back({roundedToDigits(point.x, 7), roundedToDigits(point.y, 7)});
    askToExport(this, labTestKeys.at(kind_->currentIndex()), grid);
}

void LabTab::reveal(const std::string& key) {
    for (int i = 0; i < kind_->count(); ++i)
        if (key.starts_with(labTestKeys.at(i)))
            kind_->setCurrentIndex(i);
    bringIntoView(kind_);
}

QString LabTab::summaryOf(const VirtualCurve& curve) {
    const QString unit = QString::fromStdString(infoOf(argumentOf(test().kind)).units.front().symbol);
    const auto at = [&](const QString& text, Point point) {
        return text.arg(shownNumber(point.y), shownNumber(point.x, 3), unit);
    };
    QStringList lines;
    if (curve.firstYield)
        lines << at(tr("Yields at %1 MPa, at %2 %3."), *curve.firstYield);
    if (test().kind == LabTest::Relaxation)
        lines << tr("Starts at %1 MPa.").arg(shownNumber(curve.points.front().y));
    else if (curve.peak != curve.points.back())
        lines << at(tr("Peak of %1 MPa at %2 %3."), curve.peak);
    if (curve.workToBreak)
        lines << tr("One crack opens within the %1 mm of the gauge. It carries nothing once it is %2 mm wide, and has "
                    "then taken %3 J/m²: the area under the curve, times the gauge length.")
                     .arg(shownNumber(test().gauge), shownNumber(curve.finalOpening, 2),
                          shownNumber(*curve.workToBreak, 3));
    else
        lines << at(tr("Ends with %1 MPa at %2 %3."), curve.points.back());
    if (curve.snapsBack)
        lines << tr("The curve turns back, so a real bar of this length snaps at the peak.");
    if (test().kind == LabTest::Tension && edited().plate().cracks() && !edited().plate().fracture.isCohesive())
        lines << tr(
            "The rate has no effect, since the material flows only under pressure. A real bar breaks at the peak.");
    if (!edited().plate().flows())
        lines << tr("Plasticity is off in this case.");
    if (!edited().plate().cracks())
        lines << tr("Fracture is off in this case.");
    return lines.join('\n');
}

void LabTab::redraw() {
    const bool isCohesive = edited().plate().cracks() && edited().plate().fracture.isCohesive();
    for (const auto& [edit, tests] : uses_)
        form_->showRow(edit, std::ranges::count(tests, test().kind) > 0 && (edit != gauge_ || isCohesive));
    form_->refresh();
    const QuantityInfo& argument = infoOf(argumentOf(test().kind));
    PlotData plot{kind_->currentText(), QString::fromStdString(argument.name + ", " + argument.units.front().symbol),
                  test().kind == LabTest::Tension ? tr("Tensile stress, MPa") : tr("Compressive stress, MPa")};
    plot.fromZero = true;
    try {
        for (const char* key : {"poisson_ratio", "yield.", "flow.", "stress_free"})
            if (const Problem* problem = edited().problemUnder(key))
                throw InputError(problem->key, problem->message);
        const VirtualCurve curve = runVirtualTest(edited().plate(), test());
        plot.curves.push_back({tr("Model"), curve.points});
        if (curve.firstYield)
            plot.curves.push_back({tr("First yield"), {*curve.firstYield}, PlotCurve::Style::Dots});
        summary_->setText(summaryOf(curve));
    } catch (const std::runtime_error& error) {
        summary_->setText(plot.message = QString::fromUtf8(error.what()));
    }
    tint(summary_, plot.message.isEmpty() ? Tint::Note : Tint::Problem);
    export_->setEnabled(plot.message.isEmpty());

    const auto& curves = edited().material().measured.curves;
    const auto found = curves.find(test().kind);
    remove_->setEnabled(edited().tree().at(curveKey()).exists());
    measured_->setText(
        found == curves.end()
            ? tr("None yet. It needs two columns: %1 and stress.").arg(QString::fromStdString(argument.name))
            : tr("From %1. Set the test above to the conditions under which it was measured.")
                  .arg(found->second.source.empty() ? tr("the case") : QString::fromStdString(found->second.source)));
    if (found != curves.end()) {
        PlotCurve& curve = plot.curves.emplace_back(PlotCurve{tr("Measured"), {}, PlotCurve::Style::LineAndDots, 1});
        for (const Table::Row row : found->second.stress.rows())
            curve.points.push_back({row.x, row.y});
    }
    plot_->setPlot(plot);
}

} // namespace platecrack
