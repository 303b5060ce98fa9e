#include "gui/pages/material/series_preview.h"

#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/plot.h"
#include "gui/common/widgets/wheel_guard.h"

#include <QComboBox>
#include <QVBoxLayout>

namespace platecrack {
namespace {

/// More would only hide each other.
std::vector<Point> pointsToDraw(const Rows& rows, const QuantityUnit& unit) {
    constexpr std::size_t mostPoints = 400;
    std::vector<Point> points;
    for (std::size_t i = 0; i < rows.size(); i += rows.size() / mostPoints + 1)
        points.push_back({rows[i].x, unit.fromStored(rows[i].y)});
    return points;
}

} // namespace

SeriesPreview::SeriesPreview(QWidget* parent) : QWidget(parent), column_(new QComboBox), plot_(new PlotView) {
    column_->setObjectName("plottedColumn");
    column_->setAccessibleName(tr("Column to plot"));
    ignoreStrayWheel(column_);
    connect(column_, &QComboBox::activated, this, [this](int index) {
        chosenColumn_ = found_->series.at(index).column;
        redraw();
    });
    plot_->setObjectName("importedSeries");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(column_);
    layout->addWidget(plot_, 1);
}

void SeriesPreview::follow(const TableImport& found) {
    found_ = &found;
    setVisible(!found.series.empty());
    column_->clear();
    if (found.series.empty())
        return;
    for (const ImportedSeries& series : found.series)
        column_->addItem(shownText(columnLetters(series.column) + ": " +
                                   infoOf(found.layout.columns[series.column].meaning.quantity).name));
    const auto interest = [&](const ImportedSeries& series) {
        return std::tuple(series.column == chosenColumn_, series.unused.size(), series.used.size());
    };
    column_->setCurrentIndex(
        static_cast<int>(std::ranges::max_element(found.series, {}, interest) - found.series.begin()));
    redraw();
}

void SeriesPreview::redraw() {
    using Style = PlotCurve::Style;
    const ImportedSeries& series = found_->series.at(column_->currentIndex());
    const auto [quantity, unitIndex] = found_->layout.columns[series.column].meaning;
    const QuantityUnit& unit = quantity == Quantity::Expansion || quantity == Quantity::TangentExpansion
                                   ? customaryUnit(quantity)
                                   : infoOf(quantity).units.at(unitIndex.value_or(0));
    const QuantityInfo& argument = infoOf(series.argument);
    PlotData plot{
        {}, shownText(argument.name + ", " + argument.units.front().symbol), QString::fromStdString(unit.symbol)};
    const Style dots = series.used.size() + series.unused.size() > 60 ? Style::Specks : Style::Dots;
    if (!series.unused.empty())
        plot.curves.push_back({tr("Left out"), pointsToDraw(series.unused, unit), dots, PlotCurve::grey});
    plot.curves.push_back({tr("Read"), pointsToDraw(series.used, unit), dots, 0});
    plot.curves.push_back({quantity == Quantity::TangentExpansion ? tr("Secant coefficient") : tr("Result"),
                           pointsToDraw(series.result.rows(), unit), Style::Line, 1});
    plot_->setPlot(plot);
}

} // namespace platecrack
