#include "gui/pages/results/difference_table.h"

#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/labels.h"
#include "gui/output/plots/result_tables.h"
#include "gui/pages/results/results_model.h"

#include <QHeaderView>

namespace platecrack {

DifferenceTable::DifferenceTable(const ResultsModel& model, QWidget* parent)
    : QTableWidget(0, 3, parent), model_(model) {
    setAccessibleName(tr("Differences"));
    setHorizontalHeaderLabels({tr("What differs"), tr("A"), tr("B")});
    setEditTriggers(NoEditTriggers);
    setTabKeyNavigation(false);
    setVerticalScrollMode(ScrollPerPixel);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(fontMetrics().height());
    connect(horizontalHeader(), &QHeaderView::sectionResized, this, &QTableView::resizeRowsToContents,
            Qt::QueuedConnection);
    connect(&model, &ResultsModel::outcomeChanged, this, &DifferenceTable::refresh);
}

void DifferenceTable::addRow(const QStringList& cells, bool isHeading) {
    constexpr int mostLetters = 200;
    const int row = rowCount();
    insertRow(row);
    QFont style = font();
    style.setBold(isHeading);
    for (int column = 0; column < cells.size(); ++column) {
        const QString& text = cells[column];
        auto* cell = new QTableWidgetItem(text.size() > mostLetters ? text.left(mostLetters) + "…" : text);
        cell->setFont(style);
        cell->setToolTip(plainTip(text));
        setItem(row, column, cell);
    }
    if (cells.size() == 1)
        setSpan(row, 0, 1, columnCount());
}

void DifferenceTable::refresh() {
    constexpr int mostInputs = 200;
    clearSpans();
    setRowCount(0);
    const ViewedRuns& runs = model_.runs();
    if (runs.size() < 2)
        return;
    const std::vector<Difference> differences = differencesInWords(runs);
    for (const bool isInput : {true, false}) {
        addRow({isInput ? tr("Inputs") : tr("Outcomes")}, true);
        int count = 0;
        for (const Difference& each : differences)
            if (each.key.empty() != isInput && ++count <= mostInputs)
                addRow({shownText(each.name), shownText(each.first), shownText(each.second)}, false);
        if (count == 0 || count > mostInputs)
            addRow({count == 0 ? tr("The same in both runs") : tr("Export the table to see all %1.").arg(count)},
                   false);
    }
    resizeRowsToContents();
}

} // namespace platecrack
