#include "gui/output/plots/convergence_chart.h"

#include <QChartView>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QLogValueAxis>
#include <QVBoxLayout>
#include <QValueAxis>

namespace platecrack {
namespace {

const QColor changeColour(0xD9, 0x62, 0x1E);
const QColor stepColour(0x2A, 0x82, 0xC9);

void styleAxis(QAbstractAxis& axis, const QString& title, const QColor& ink, const QFont& font) {
    axis.setTitleText(title);
    axis.setTitleFont(font);
    axis.setTitleBrush(ink);
    axis.setLabelsFont(font);
    axis.setLabelsColor(ink);
    axis.setGridLineColor(QColor(128, 128, 128, 50));
    axis.setLinePenColor(QColor(128, 128, 128));
}

} // namespace

ConvergenceChart::ConvergenceChart(QWidget* parent)
    : QWidget(parent), chart_(new QChart), across_(new QValueAxis), toleranceLine_(new QLineSeries) {
    chart_->legend()->hide();
    chart_->setBackgroundBrush(palette().base());
    chart_->setBackgroundRoundness(0);
    chart_->setMargins({2, 4, 2, 0});
    chart_->layout()->setContentsMargins(0, 0, 0, 0);
    styleAxis(*across_, tr("Iteration"), palette().color(QPalette::Text), font());
    across_->setLabelFormat("%d");
    chart_->addAxis(across_, Qt::AlignBottom);
    change_ = makePlot(tr("Change of damage"), changeColour, Qt::AlignLeft);
    step_ = makePlot(tr("Step (s)"), stepColour, Qt::AlignRight);

    chart_->addSeries(toleranceLine_);
    toleranceLine_->setPen(QPen(changeColour, 1, Qt::DashLine));
    toleranceLine_->attachAxis(across_);
    toleranceLine_->attachAxis(change_.axis);

    auto* view = new QChartView(chart_);
    view->setRenderHint(QPainter::Antialiasing);
    view->setFrameShape(QFrame::NoFrame);
    view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(view, 1);
    setToolTip(tr("A step ends when the change of damage falls below the dashed line. The change stays high while "
                  "a crack runs, and the steps shorten just before."));
    drawing_.setSingleShot(true);
    drawing_.setInterval(300);
    connect(&drawing_, &QTimer::timeout, this, &ConvergenceChart::redraw);
    reset(0.005);
}

ConvergenceChart::Plot ConvergenceChart::makePlot(const QString& title, const QColor& colour, Qt::Alignment side) {
    Plot plot{new QLineSeries, new QLogValueAxis, {}};
    styleAxis(*plot.axis, title, colour, font());
    plot.axis->setLabelFormat("%g");
    chart_->addAxis(plot.axis, side);
    chart_->addSeries(plot.series);
    plot.series->setPen(QPen(colour, 1));
    plot.series->attachAxis(across_);
    plot.series->attachAxis(plot.axis);
    return plot;
}

void ConvergenceChart::reset(double tolerance) {
    tolerance_ = tolerance;
    iterations_ = 0;
    change_.points.clear();
    step_.points.clear();
    redraw();
}

void ConvergenceChart::add(const IterationReport& report) {
    change_.points.append({iterations_ + 1.0, std::max(report.damageChange, tolerance_ / 50)});
    addStep(report.step, 1);
}

void ConvergenceChart::addStep(double step, int iterations) {
    step_.points.append({static_cast<double>(iterations_), step});
    step_.points.append({static_cast<double>(iterations_ += iterations), step});
    if (!drawing_.isActive())
        drawing_.start();
}

PlotData ConvergenceChart::plot() const {
    PlotData plot{tr("Convergence and step size"), tr("Iteration"), tr("Logarithm to base 10")};
    for (const Plot* each : {&step_, &change_}) {
        PlotCurve curve{each->axis->titleText(), {}, PlotCurve::Style::Line, each == &step_ ? 0 : 1};
        for (const QPointF point : each->points)
            curve.points.push_back({point.x(), std::log10(point.y())});
        if (!curve.points.empty())
            plot.curves.push_back(curve);
    }
    return plot;
}

void ConvergenceChart::redraw() {
    const double width = std::max(1.0, std::ceil(iterations_ / 100.0)) * 100;
    across_->setRange(0, width);
    const auto decade = [](double value) { return std::pow(10, std::floor(std::log10(value))); };
    change_.axis->setRange(decade(tolerance_ / 49), 1);
    Box steps;
    for (const QPointF point : step_.points.empty() ? QList{QPointF(0, 1)} : step_.points)
        steps.include({point.x(), point.y()});
    step_.axis->setRange(decade(0.9 * steps.low.y), 10 * decade(steps.high.y));
    const bool showsChange = iterations_ == 0 || !change_.points.empty();
    change_.axis->setVisible(showsChange);
    toleranceLine_->setVisible(showsChange);
    step_.axis->setGridLineVisible(!showsChange);
    change_.series->replace(change_.points);
    step_.series->replace(step_.points);
    toleranceLine_->replace({{0, tolerance_}, {width, tolerance_}});
}

} // namespace platecrack
