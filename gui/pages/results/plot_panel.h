// One plot at a time: the convergence, a history, the probes against time, or a field along the line.
#pragma once

#include "gui/output/plots/history_plots.h"
#include "gui/pages/results/probe_reader.h"

#include <QTimer>
#include <QWidget>

class QStackedWidget;
class QComboBox;

namespace platecrack {

class ConvergenceChart;
class FieldChoice;

class PlotPanel : public QWidget {
    Q_OBJECT

public:
    explicit PlotPanel(ResultsModel& model, QWidget* parent = nullptr);

    ConvergenceChart& chart() const { return *chart_; }
    /// "convergence", "probes", "line" or the id of a history.
    void choose(const QString& id);
    /// As it is shown, without the mark of the present time.
    PlotData plot() const;

signals:
    void exportRequested();
    /// The user has pinned a probe or drawn a line, and so wants to see its plot.
    void wanted();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void followPlaces();
    void refreshSoon();
    void refresh();
    void listPlots();
    PlotData chosenPlot();

    ResultsModel& model_;
    QComboBox* plots_;
    FieldChoice* field_;
    QStackedWidget* stack_;
    ConvergenceChart* chart_;
    PlotView* view_;
    ProbeReader probes_;
    static inline const QString firstPlot = "crack_length";
    QString chosen_ = firstPlot;
    std::optional<std::vector<HistoryPlot>> histories_; ///< Read again after each step.
    std::size_t probeCount_ = 0;
    std::optional<std::array<Point, 2>> line_;
    QTimer refreshing_;
};

} // namespace platecrack
