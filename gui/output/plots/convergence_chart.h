// The change of damage in each iteration, and the size of the step that it belongs to.
#pragma once

#include "gui/common/widgets/plot.h"
#include "solver/engine/simulation/observer.h"

#include <QTimer>
#include <QWidget>

class QChart;
class QLineSeries;
class QLogValueAxis;
class QValueAxis;

namespace platecrack {

class ConvergenceChart : public QWidget {
    Q_OBJECT

public:
    explicit ConvergenceChart(QWidget* parent = nullptr);

    /// Empties the chart. The tolerance is drawn as a line.
    void reset(double tolerance);
    void add(const IterationReport& report);
    /// Stored results keep their steps but not their iterations, so they get the steps' curve alone.
    void addStep(double step, int iterations);
    int iterationCount() const { return iterations_; }
    /// For a file: both curves on one axis, as their logarithms.
    PlotData plot() const;

private:
    struct Plot {
        QLineSeries* series = nullptr;
        QLogValueAxis* axis = nullptr;
        QList<QPointF> points;
    };

    Plot makePlot(const QString& title, const QColor& colour, Qt::Alignment side);
    void redraw();

    QChart* chart_;
    QValueAxis* across_;
    Plot change_;
    Plot step_;
    QLineSeries* toleranceLine_;
    double tolerance_ = 1;
    int iterations_ = 0;
    QTimer drawing_;
};

} // namespace platecrack
