#include "gui/pages/results/plot_panel.h"

#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/wheel_guard.h"
#include "gui/output/plots/convergence_chart.h"
#include "gui/pages/results/field_choice.h"
#include "gui/pages/results/results_model.h"

#include <QBoxLayout>
#include <QStackedWidget>
#include <QToolButton>
#include <utility>

namespace platecrack {

PlotPanel::PlotPanel(ResultsModel& model, QWidget* parent)
    : QWidget(parent), model_(model), plots_(new QComboBox), field_(new FieldChoice(false)), stack_(new QStackedWidget),
      chart_(new ConvergenceChart), view_(new PlotView), probes_(model) {
    plots_->setObjectName("plots");
    plots_->setAccessibleName(tr("Plot"));
    plots_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    plots_->setMaxVisibleItems(20);
    ignoreStrayWheel(plots_);
    view_->setObjectName("resultPlot");
    field_->setObjectName("plotField");
    field_->select({"temperature"});
    auto* save = new QToolButton;
    save->setText(tr("Export…"));
    save->setAutoRaise(true);
    save->setToolTip(tr("Save this plot as a picture, or its numbers as a table"));
    stack_->addWidget(chart_);
    stack_->addWidget(view_);
    auto* head = new QHBoxLayout;
    head->addWidget(plots_);
    head->addWidget(field_);
    head->addStretch();
    head->addWidget(save);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addLayout(head);
    column->addWidget(stack_, 1);

    // A plot takes longer to draw than the views, so it follows the slider less often.
    refreshing_.setSingleShot(true);
    refreshing_.setInterval(250);
    connect(&refreshing_, &QTimer::timeout, this, &PlotPanel::refresh);
    connect(save, &QToolButton::clicked, this, &PlotPanel::exportRequested);
    connect(plots_, &QComboBox::activated, this, [this] { choose(plots_->currentData().toString()); });
    connect(field_, &QComboBox::activated, this, &PlotPanel::refresh);
    connect(&probes_, &ProbeReader::read, this, &PlotPanel::refreshSoon);
    connect(&model, &ResultsModel::momentChosen, this, &PlotPanel::refreshSoon);
    connect(&model, &ResultsModel::displayChanged, this, &PlotPanel::followPlaces);
    connect(&model, &ResultsModel::outcomeChanged, this, [this] {
        histories_.reset();
        refreshSoon();
    });
    listPlots();
}

void PlotPanel::choose(const QString& id) {
    chosen_ = id;
    refresh();
}

PlotData PlotPanel::plot() const {
    PlotData plot = stack_->currentWidget() == chart_ ? chart_->plot() : view_->plot();
    plot.bands.clear();
    if (plot.title.isEmpty())
        plot.title = plots_->currentText();
    return plot;
}

void PlotPanel::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void PlotPanel::followPlaces() {
    const Overlays& overlays = model_.display().overlays;
    const bool pinned = std::exchange(probeCount_, overlays.probes.size()) < overlays.probes.size();
    const bool drawn = std::exchange(line_, overlays.line) != overlays.line && overlays.line;
    if (!pinned && !drawn)
        return refreshSoon();
    choose(pinned ? "probes" : "line");
    emit wanted();
}

void PlotPanel::refreshSoon() {
    if (!refreshing_.isActive())
        refreshing_.start();
}

void PlotPanel::listPlots() {
    std::vector<std::pair<QString, QString>> entries{
        {tr("Convergence"), "convergence"}, {tr("Probes"), "probes"}, {tr("Along the line"), "line"}};
    for (const HistoryPlot& history : histories_.value_or(std::vector<HistoryPlot>()))
        entries.emplace_back(history.plot.title, QString::fromStdString(history.id));
    if (std::ranges::count(entries, firstPlot, &std::pair<QString, QString>::second) == 0)
        entries.emplace_back(tr("Crack length"), firstPlot);
    while (plots_->count() > std::ssize(entries))
        plots_->removeItem(plots_->count() - 1);
    for (int i = 0; i < std::ssize(entries); ++i) {
        if (i == plots_->count())
            plots_->addItem({});
        plots_->setItemText(i, entries[i].first);
        plots_->setItemData(i, entries[i].second);
    }
    plots_->setCurrentIndex(std::max(0, plots_->findData(chosen_)));
    field_->offer(model_.runs());
    field_->setVisible(chosen_ == "probes" || chosen_ == "line");
    stack_->setCurrentIndex(plots_->currentIndex() == 0 ? 0 : 1);
}

PlotData PlotPanel::chosenPlot() {
    const Overlays& overlays = model_.display().overlays;
    const std::string field = field_->fields().front();
    const auto saying = [](const QString& message) { return PlotData{.message = message}; };
    if (chosen_ == "line")
        return overlays.line ? linePlot(model_.runs(), model_.moment(), field, *overlays.line)
                             : saying(tr("Press Line, and drag across a view."));
    PlotData plot{{}, tr("Time (s)"), {}};
    if (chosen_ == "probes") {
        if (overlays.probes.empty() || !model_.hasFrames())
            return saying(tr("Press Probe, and click on the plate after a run."));
        const ProbeSeries* series = probes_.seriesOf(field);
        if (series == nullptr)
            return saying(tr("Reading the frames…"));
        plot = probePlot(model_.runs(), *series);
    }
    const auto history = std::ranges::find(*histories_, chosen_.toStdString(), &HistoryPlot::id);
    if (history != histories_->end())
        plot = history->plot;
    plot.title.clear(); // It stands in the list just above.
    if (history != histories_->end() && !history->isAgainstTime)
        return plot;
    const double halfWidth = model_.hasFrames() ? 0.002 * model_.moments().back().time : 0;
    plot.bands = {{model_.moment().time - halfWidth, model_.moment().time + halfWidth}};
    return plot;
}

void PlotPanel::refresh() {
    if (!isVisible())
        return;
    try {
        if (!histories_) {
            histories_.emplace(); // A damaged history is tried once.
            histories_ = historyPlots(model_.runs());
        }
        listPlots();
        if (stack_->currentWidget() == view_)
            view_->setPlot(chosenPlot());
    } catch (const InputError& error) {
        listPlots();
        view_->setPlot({});
        emit model_.unreadable(shownFailure(error));
    }
}

} // namespace platecrack
