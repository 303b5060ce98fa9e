#include "gui/pages/material/source_dialog.h"

#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/labels.h"
#include "gui/pages/material/cell_model.h"

#include <QBoxLayout>
#include <QButtonGroup>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPushButton>
#include <QRadioButton>
#include <QTableWidget>

namespace platecrack {
namespace {

QTableWidget* tableOfSources(const Disagreement& disagreement) {
    std::vector<ValueSource> sources = disagreement.choices();
    std::erase(sources, ValueSource::Mean);
    auto* table = new QTableWidget(0, static_cast<int>(sources.size()));
    for (int column = 0; column < table->columnCount(); ++column)
        table->setHorizontalHeaderItem(column, new QTableWidgetItem(shownText(nameOf(sources[column]))));
    const QString unit = QString::fromStdString(customaryUnit(disagreement.property()).symbol);
    for (const auto& [temperature, bySource] : disagreement.values()) {
        const int row = table->rowCount();
        table->insertRow(row);
        table->setVerticalHeaderItem(row,
                                     new QTableWidgetItem(shownNumber(temperature) + ' ' + SourceDialog::tr("°C")));
        for (int column = 0; column < table->columnCount(); ++column) {
            const auto value = bySource.find(sources[column]);
            auto* item =
                new QTableWidgetItem(value == bySource.end() ? "–" : shownNumber(value->second, 3) + ' ' + unit);
            item->setTextAlignment(Qt::AlignCenter);
            if (!sourcesAgree(bySource))
                item->setBackground(cellWash(ValueVerdict::Kind::Unusual));
            table->setItem(row, column, item);
        }
    }
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionMode(QAbstractItemView::NoSelection);
    table->setFocusPolicy(Qt::NoFocus);
    return table;
}

} // namespace

SourceDialog::SourceDialog(const Disagreement& disagreement, QWidget* parent)
    : QDialog(parent), choices_(new QButtonGroup(this)) {
    const QString property = shownText(infoOf(disagreement.property()).name);
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(property);
    auto* column = new QVBoxLayout(this);
    column->addWidget(paragraphLabel(
        tr("The tests disagree on “%1”. Choose which to use. Where that has no value, the others count. All tests stay "
           "with the material.")
            .arg(property)));
    QTableWidget* table = tableOfSources(disagreement);
    table->setObjectName("sources");
    table->setAccessibleName(property);
    column->addWidget(table, 1);
    for (const ValueSource source : disagreement.choices()) {
        auto* choice = new QRadioButton(shownText(nameOf(source)));
        choice->setObjectName(QString("source.") + valueSourceKeys.at(static_cast<std::size_t>(source)));
        choices_->addButton(choice, static_cast<int>(source));
        column->addWidget(choice);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* use = buttons->addButton(tr("Use these values"), QDialogButtonBox::AcceptRole);
    use->setObjectName("useSource");
    use->setEnabled(false);
    connect(choices_, &QButtonGroup::idToggled, use, [use] { use->setEnabled(true); });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    column->addWidget(buttons);
    buttons->button(QDialogButtonBox::Cancel)->setFocus();
    resize(30 * fontMetrics().height(), 20 * fontMetrics().height());
}

ValueSource SourceDialog::chosen() const {
    return static_cast<ValueSource>(choices_->checkedId());
}

} // namespace platecrack
