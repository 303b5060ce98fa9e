#include "gui/results/results_page.h"

#include "gui/document/document.h"
#include "gui/results/crack_table.h"
#include "gui/results/field_grid.h"
#include "gui/results/frame_browser.h"
#include "gui/results/side_panel.h"
#include "gui/results/timeline.h"
#include "gui/run/convergence_chart.h"
#include "gui/widgets/labels.h"
#include "solver/io/results_reader.h"
#include "solver/simulation/quality.h"

#include <QSplitter>
#include <QVBoxLayout>

namespace platecrack {

ResultsPage::ResultsPage(const Document& document, RunController& runner, QWidget* parent)
    : QWidget(parent), document_(document), panel_(new SidePanel), chart_(new ConvergenceChart),
      browser_(new FrameBrowser(chart_)),
      outOfDate_(paragraphLabel(tr("Out of date: the case has changed since this run. Press Run to solve it again."))) {
    auto* splitter = new QSplitter;
    splitter->addWidget(panel_);
    splitter->addWidget(browser_);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({290, 1000});
    splitter->setChildrenCollapsible(false);
    outOfDate_->setObjectName("outOfDate");
    tint(outOfDate_, Tint::Doubt);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(outOfDate_);
    column->addWidget(splitter, 1);

    connect(&document, &Document::changed, this, &ResultsPage::followDocument);
    connect(&document, &Document::replaced, this, [this] {
        folder_.clear();
        followDocument();
    });
    connect(&panel_->cracks(), &CrackTable::onsetChosen, &browser_->timeline(), &Timeline::goTo);
    connect(browser_, &FrameBrowser::unreadable, this,
            [this](const QString& message) { panel_->addMessage(message, true); });
    connect(&runner, &RunController::frameReady, browser_, &FrameBrowser::append);
    connect(&runner, &RunController::warningRaised, this,
            [this](const QString& message) { panel_->addMessage(message, false); });
    connect(&runner, &RunController::iterationDone, this,
            [this](const IterationReport& report) { chart_->add(report); });
    connect(&runner, &RunController::stepDone, this,
            [this](const StepReport& report) { panel_->cracks().setCracks(report.cracks); });
    connect(&runner, &RunController::ended, this, &ResultsPage::showOutcome);
    followDocument();
}

FieldGrid& ResultsPage::grid() const {
    return browser_->grid();
}

void ResultsPage::followDocument() {
    Tree named = document_.tree();
    for (const char* key : {"title", "notes"})
        named.set({key}, solvedCase_[key]);
    outOfDate_->setVisible(!folder_.empty() && named != solvedCase_);
    if (!folder_.empty())
        return;
    browser_->showStill(nullptr);
    panel_->showCase(shownPath(document_.path().filename()), document_.canRun() ? &document_.plate() : nullptr);
    grid().clear();
    chart_->reset(SolverSettings().damageTolerance);
}

void ResultsPage::showCase() {
    panel_->showCase(shownPath(document_.path().filename()), document_.canRun() ? &document_.plate() : nullptr);
    if (!document_.canRun())
        return;
    grid().setPlate(document_.plate());
    chart_->reset(withQualityApplied(document_.plate()).solver.damageTolerance);
}

void ResultsPage::showPreview(const FramePointer& frame) {
    if (!folder_.empty())
        return;
    showCase();
    browser_->showStill(frame);
}

void ResultsPage::beginRun(const std::filesystem::path& folder) {
    folder_ = folder;
    solvedCase_ = document_.tree();
    outOfDate_->hide();
    showCase();
    browser_->beginRun(folder);
}

void ResultsPage::load(const std::filesystem::path& folder) {
    try {
        const Summary summary = readSummary(folder);
        beginRun(folder);
        browser_->showResults(folder, summary);
        for (const std::string& warning : summary.warnings)
            panel_->addMessage(QString::fromStdString(warning), false);
        showOutcome(summary);
        auto history = readHistory(folder);
        for (std::size_t row = 0; row < std::min(history["step_s"].size(), history["iterations"].size()); ++row)
            chart_->addStep(history["step_s"][row], qRound(history["iterations"][row]));
    } catch (const InputError& error) {
        panel_->addMessage(QString::fromUtf8(error.what()), true);
        emit outcomeKnown(tr("The results cannot be opened."));
    }
}

void ResultsPage::showOutcome(const Summary& summary) {
    panel_->cracks().setCracks(summary.cracks);
    if (summary.status == RunStatus::Failed)
        panel_->addMessage(QString::fromStdString(summary.message), true);
    const QString outcome = summary.status == RunStatus::Finished ? tr("Finished at %1 s.")
                            : summary.status == RunStatus::Failed ? tr("Failed after %1 s.")
                                                                  : tr("Stopped at %1 s.");
    const QString cracks = summary.cracks.empty() ? tr("No cracks.") : tr("Cracks: %1.").arg(summary.cracks.size());
    const QString place = summary.frames.empty() ? QString() : tr("The results are in %1").arg(shownPath(folder_));
    emit outcomeKnown(QStringList{outcome.arg(shownNumber(summary.endTime)), cracks, place}.join(' '));
}

} // namespace platecrack
