#include "gui/main_window.h"

#include "gui/document/side_panel.h"
#include "gui/results/crack_table.h"
#include "gui/results/field_grid.h"
#include "gui/results/frame_browser.h"
#include "gui/results/timeline.h"
#include "gui/run/convergence_chart.h"
#include "gui/widgets/icons.h"
#include "gui/widgets/labels.h"
#include "solver/io/results_reader.h"
#include "solver/simulation/quality.h"

#include <QComboBox>
#include <QDateTime>
#include <QDesktopServices>
#include <QFileDialog>
#include <QMenu>
#include <QProgressBar>
#include <QSplitter>
#include <QStatusBar>

namespace platecrack {
namespace {

namespace fs = std::filesystem;

QString shown(const fs::path& path) {
    return QString::fromStdString(path.string());
}

fs::path unusedFolder(const fs::path& root, const fs::path& casePath) {
    const std::string name =
        casePath.stem().string() + QDateTime::currentDateTime().toString("_yyyy-MM-dd_HH-mm-ss").toStdString();
    fs::path folder = root / name;
    std::error_code error;
    for (int number = 2; fs::exists(folder, error); ++number)
        folder = root / (name + "_" + std::to_string(number));
    return folder;
}

} // namespace

MainWindow::MainWindow(fs::path resultsRoot, QWidget* parent)
    : QMainWindow(parent), resultsRoot_(std::move(resultsRoot)), commands_(*this), panel_(new SidePanel),
      chart_(new ConvergenceChart), browser_(new FrameBrowser(chart_)), status_(new QLabel),
      progress_(new QProgressBar) {
    auto* splitter = new QSplitter;
    splitter->addWidget(panel_);
    splitter->addWidget(browser_);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({290, 1000});
    splitter->setChildrenCollapsible(false);
    setCentralWidget(splitter);
    status_->setObjectName("status");
    status_->setTextFormat(Qt::PlainText);
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    status_->setIndent(6);
    progress_->setMaximumSize(220, status_->sizeHint().height());
    statusBar()->addWidget(status_, 1);
    statusBar()->addPermanentWidget(progress_);
    setWindowIcon(themedIcon(Icon::Plate));
    resize(1340, 720);
    connectCommands();
    connectRun();
    updateCommands();
}

void MainWindow::connectCommands() {
    const auto openChosen = [this](const QString& path) {
        if (!path.isEmpty())
            open(path.toStdString());
    };
    connect(commands_.openCase, &QAction::triggered, this, [this, openChosen] {
        openChosen(QFileDialog::getOpenFileName(this, tr("Open case"), shown(casePath_.parent_path()),
                                                tr("PlateCrack cases (*.toml);;All files (*)")));
    });
    connect(commands_.openResults, &QAction::triggered, this, [this, openChosen] {
        openChosen(QFileDialog::getExistingDirectory(this, tr("Open results"), shown(resultsRoot_)));
    });
    connect(commands_.readyCases, &QMenu::triggered, this,
            [openChosen](const QAction* action) { openChosen(action->data().toString()); });
    connect(commands_.reload, &QAction::triggered, this, [this] { previewCase({}); });
    connect(commands_.quality, &QComboBox::activated, this, [this] {
        if (resultsFolder_.empty())
            previewCase(qualityOverride());
    });
    connect(commands_.showFolder, &QAction::triggered, this,
            [this] { QDesktopServices::openUrl(QUrl::fromLocalFile(shown(fs::absolute(resultsFolder_)))); });
    connect(commands_.run, &QAction::triggered, this, &MainWindow::startRun);
    connect(commands_.pause, &QAction::triggered, &runner_, &RunController::setPaused);
    connect(commands_.stop, &QAction::triggered, &runner_, &RunController::stop);
    connect(commands_.mesh, &QAction::toggled, &browser_->grid(), &FieldGrid::showMesh);
    connect(commands_.fit, &QAction::triggered, &browser_->grid(), &FieldGrid::fit);
    connect(&panel_->cracks(), &CrackTable::onsetChosen, &browser_->timeline(), &Timeline::goTo);
}

void MainWindow::connectRun() {
    const auto showProblem = [this](const QString& message) { panel_->addMessage(message, true); };
    connect(browser_, &FrameBrowser::unreadable, this, showProblem);
    connect(&preview_, &MeshPreview::failed, this, showProblem);
    connect(&preview_, &MeshPreview::ready, this, [this](const FramePointer& frame) {
        browser_->showStill(frame);
        status_->setText(tr("Ready, with a mesh of %Ln nodes. Press Run.", nullptr, frame->mesh->nodeCount()));
    });
    connect(&runner_, &RunController::stateChanged, this, &MainWindow::updateCommands);
    connect(&runner_, &RunController::frameReady, browser_, &FrameBrowser::append);
    connect(&runner_, &RunController::warningRaised, this,
            [this](const QString& message) { panel_->addMessage(message, false); });
    connect(&runner_, &RunController::iterationDone, this, [this](const IterationReport& report) {
        chart_->add(report);
        if (runner_.state() == RunController::State::Running)
            status_->setText(report.crackRunning ? tr("A crack is running at %1 s: iteration %2.")
                                                       .arg(shownNumber(report.time))
                                                       .arg(report.iteration)
                                                 : tr("Solving at %1 s.").arg(shownNumber(report.time)));
    });
    connect(&runner_, &RunController::stepDone, this, [this](const StepReport& report) {
        panel_->cracks().setCracks(report.cracks);
        progress_->setValue(qRound(100 * report.time / file_->plate.time.end));
    });
    connect(&runner_, &RunController::ended, this, &MainWindow::showOutcome);
}

void MainWindow::open(const fs::path& path) {
    if (runner_.state() != RunController::State::Idle)
        return;
    std::error_code error;
    const bool isResults = fs::is_directory(path, error);
    casePath_ = isResults ? path / "case.toml" : path;
    setWindowTitle(tr("%1 – PlateCrack").arg(shown((isResults ? casePath_.parent_path() : path).filename())));
    if (isResults)
        loadResults(path);
    else
        previewCase({});
}

bool MainWindow::loadCase(const std::vector<std::string>& overrides) {
    preview_.cancel();
    resultsFolder_.clear();
    file_.reset();
    const QString name = shown(casePath_.filename());
    try {
        file_ = readCase(casePath_, overrides);
        panel_->showCase(name, &file_->plate);
        for (const Problem& doubt : file_->doubts)
            panel_->addMessage(QString::fromStdString(doubt.describe()), false);
        browser_->grid().setPlate(file_->plate);
        chart_->reset(withQualityApplied(file_->plate).solver.damageTolerance);
        commands_.quality->setCurrentIndex(static_cast<int>(file_->plate.solver.quality));
    } catch (const InputError& error) {
        panel_->showCase(name, nullptr);
        for (Problem problem : error.problems()) {
            problem.place = fs::path(problem.place).filename();
            panel_->addMessage(QString::fromStdString(problem.describe()), true);
        }
        browser_->showStill(nullptr);
        browser_->grid().clear();
        chart_->reset(SolverSettings().damageTolerance);
        status_->setText(tr("The case cannot run. Mend the problems in %1, then reload it.").arg(shown(casePath_)));
    }
    updateCommands();
    return file_.has_value();
}

void MainWindow::previewCase(const std::vector<std::string>& overrides) {
    if (!loadCase(overrides))
        return;
    browser_->showStill(nullptr);
    status_->setText(tr("Meshing…"));
    preview_.request(file_->plate);
}

void MainWindow::loadResults(const fs::path& folder) {
    loadCase({});
    try {
        const Summary summary = readSummary(folder);
        resultsFolder_ = folder;
        browser_->showResults(folder, summary);
        for (const std::string& warning : summary.warnings)
            panel_->addMessage(QString::fromStdString(warning), false);
        showOutcome(summary);
        auto history = readHistory(folder);
        for (std::size_t row = 0; row < std::min(history["step_s"].size(), history["iterations"].size()); ++row)
            chart_->addStep(history["step_s"][row], qRound(history["iterations"][row]));
    } catch (const InputError& error) {
        panel_->showCase(shown(folder.filename()), nullptr);
        panel_->addMessage(QString::fromUtf8(error.what()), true);
        status_->setText(tr("The results cannot be opened."));
    }
}

std::vector<std::string> MainWindow::qualityOverride() const {
    // The case as run keeps its comments unless something is overridden.
    if (!file_ || (file_->overrides.empty() &&
                   commands_.quality->currentIndex() == static_cast<int>(file_->plate.solver.quality)))
        return {};
    return {"solver.quality=" + commands_.quality->currentData().toString().toStdString()};
}

void MainWindow::startRun() {
    if (!loadCase(qualityOverride()))
        return;
    resultsFolder_ = unusedFolder(resultsRoot_, casePath_);
    browser_->beginRun(resultsFolder_);
    progress_->setValue(0);
    runner_.start(*file_, resultsFolder_);
}

void MainWindow::showOutcome(const Summary& summary) {
    panel_->cracks().setCracks(summary.cracks);
    if (summary.status == RunStatus::Failed)
        panel_->addMessage(QString::fromStdString(summary.message), true);
    const QString outcome = summary.status == RunStatus::Finished ? tr("Finished at %1 s.")
                            : summary.status == RunStatus::Failed ? tr("Failed after %1 s.")
                                                                  : tr("Stopped at %1 s.");
    const QString cracks = summary.cracks.empty() ? tr("No cracks.") : tr("Cracks: %1.").arg(summary.cracks.size());
    const QString place = summary.frames.empty() ? QString() : tr("The results are in %1").arg(shown(resultsFolder_));
    status_->setText(QStringList{outcome.arg(shownNumber(summary.endTime)), cracks, place}.join(' '));
    updateCommands();
}

void MainWindow::updateCommands() {
    using State = RunController::State;
    const State state = runner_.state();
    const bool idle = state == State::Idle;
    for (QAction* action : {commands_.openCase, commands_.openResults, commands_.readyCases->menuAction()})
        action->setEnabled(idle);
    commands_.reload->setEnabled(idle && !casePath_.empty());
    commands_.run->setEnabled(idle && file_);
    commands_.quality->setEnabled(idle && file_);
    commands_.pause->setEnabled(state == State::Running || state == State::Paused);
    commands_.pause->setChecked(state == State::Paused);
    commands_.stop->setEnabled(commands_.pause->isEnabled());
    commands_.showFolder->setEnabled(!resultsFolder_.empty());
    progress_->setVisible(!idle);
    if (!idle)
        status_->setText(state == State::Paused     ? tr("Paused. Press Pause again to go on.")
                         : state == State::Stopping ? tr("Stopping…")
                                                    : tr("Solving…"));
}

} // namespace platecrack
