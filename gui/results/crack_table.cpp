#include "gui/results/crack_table.h"

#include "gui/widgets/labels.h"

#include <QHeaderView>

namespace platecrack {

CrackTable::CrackTable(QWidget* parent) : QTreeWidget(parent) {
    setHeaderLabels({tr("Onset\n(s)"), tr("Origin x; y\n(mm)"), tr("Length\n(mm)")});
    setAccessibleName(tr("Cracks"));
    setRootIsDecorated(false);
    setAlternatingRowColors(true);
    setMinimumHeight(7 * fontMetrics().height());
    header()->setDefaultAlignment(Qt::AlignCenter);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(1, QHeaderView::Stretch);
    for (const auto signal : {&QTreeWidget::itemClicked, &QTreeWidget::itemActivated})
        connect(this, signal, this,
                [this](const QTreeWidgetItem* item) { emit onsetChosen(item->data(0, Qt::UserRole).toDouble()); });
}

void CrackTable::setCracks(const std::vector<Crack>& cracks) {
    while (topLevelItemCount() > std::ssize(cracks))
        delete takeTopLevelItem(topLevelItemCount() - 1);
    for (int row = 0; row < std::ssize(cracks); ++row) {
        const Crack& crack = cracks[row];
        QTreeWidgetItem* item = row < topLevelItemCount() ? topLevelItem(row) : new QTreeWidgetItem(this);
        const QString origin = tr("%1; %2").arg(shownNumber(crack.origin.x, 3), shownNumber(crack.origin.y, 3));
        item->setData(0, Qt::UserRole, crack.onset);
        item->setText(0, shownNumber(crack.onset));
        item->setText(1, crack.fixture.empty() ? origin : tr("%1, at a fixture").arg(origin));
        item->setText(2, shownNumber(crack.length, 3));
        for (int column = 0; column < columnCount(); ++column) {
            item->setTextAlignment(column, Qt::AlignCenter);
            item->setToolTip(column, crack.fixture.empty()
                                         ? tr("Click to see the plate when this crack formed.")
                                         : tr("This crack starts at a rigid fixture, where the model overstates "
                                              "the stress. A real plate may not crack there."));
        }
    }
}

} // namespace platecrack
