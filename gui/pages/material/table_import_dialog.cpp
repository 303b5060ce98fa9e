#include "gui/pages/material/table_import_dialog.h"

#include "gui/common/drawing/sheet.h"
#include "gui/common/forms/number_edit.h"
#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/panels.h"
#include "gui/common/widgets/wheel_guard.h"
#include "gui/pages/material/cell_model.h"
#include "gui/pages/material/series_preview.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollArea>
#include <QTableWidget>

namespace platecrack {
namespace {

constexpr int meaningRows = 2;
constexpr std::size_t mostPreviewRows = 100;

/// The header, the first rows that are read, and every row that has a remark.
std::set<std::size_t> rowsToPreview(const TableImport& found) {
    std::set<std::size_t> rows;
    for (std::size_t row = found.layout.firstRow - std::min<std::size_t>(found.layout.firstRow, 2);
         row < found.layout.firstRow; ++row)
        rows.insert(row);
    for (std::size_t i = 0; i < std::min(found.rows.size(), mostPreviewRows); ++i)
        rows.insert(found.rows[i]);
    for (const auto* remarks : {&found.obstacles, &found.doubts})
        for (const ImportRemark& remark : *remarks)
            if (remark.row)
                rows.insert(*remark.row);
    return rows;
}

} // namespace

TableImportDialog::TableImportDialog(Workbook book, TableChoices choices, QWidget* parent)
    : QDialog(parent), book_(std::move(book)), choices_(std::move(choices)), form_(new QFormLayout),
      series_(new SeriesPreview), cells_(new QTableWidget), outcome_(paragraphLabel()) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Import from %1").arg(shownPath(std::filesystem::path(book_.name).filename())));
    form_->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    addChoices();
    cells_->setAccessibleName(tr("Preview"));
    cells_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    cells_->setSelectionMode(QAbstractItemView::NoSelection);
    cells_->setFocusPolicy(Qt::NoFocus);
    cells_->setTabKeyNavigation(false);
    cells_->setWordWrap(false);
    cells_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    outcome_->setObjectName("outcome");
    outcome_->setAlignment(Qt::AlignTop);
    QScrollArea* remarks = scrollingPanel(outcome_);
    remarks->setFixedHeight(7 * fontMetrics().lineSpacing() + 12);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    accept_ = buttons->addButton(tr("Import"), QDialogButtonBox::AcceptRole);
    accept_->setObjectName("accept");
    accept_->setDefault(true);
    buttons->button(QDialogButtonBox::Cancel)->setAutoDefault(false);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* column = new QVBoxLayout(this);
    column->addLayout(form_);
    auto* previews = new QHBoxLayout;
    previews->addWidget(cells_, 5);
    previews->addWidget(series_, 3);
    column->addLayout(previews, 1);
    column->addWidget(remarks);
    column->addWidget(buttons);
    resize(QSize(1240, 640).boundedTo(parent != nullptr ? parent->window()->size() : maximumSize()));
    read();
}

QComboBox* TableImportDialog::addChoice(const char* name, const QString& label, const QStringList& items,
                                        const std::function<void(int)>& choose) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    box->setPlaceholderText(tr("Choose…"));
    box->addItems(items);
    ignoreStrayWheel(box);
    connect(box, &QComboBox::activated, this, [this, choose](int index) {
        choose(index);
        read();
    });
    form_->addRow(label, box);
    form_->setRowVisible(box, false);
    return box;
}

NumberEdit* TableImportDialog::addNumber(const char* name, const QString& label, std::optional<double>& choice,
                                         double least) {
    auto* field = new NumberEdit;
    field->setObjectName(name);
    field->setLive(true);
    connect(field, &NumberEdit::edited, this, [this, field, &choice, least](const Tree& value) {
        choice = value.isNumber() && value.number() >= least ? std::optional(value.number()) : std::nullopt;
        if (value.exists() && !value.isNumber())
            field->setValue({});
        read();
    });
    form_->addRow(label, field);
    return field;
}

void TableImportDialog::addChoices() {
    QStringList sheets;
    for (const Grid& grid : book_.sheets)
        sheets << QString::fromStdString(grid.name);
    sheet_ = addChoice("sheet", tr("Sheet"), sheets, [this](int index) {
        choices_.sheet = index < std::ssize(book_.sheets) ? std::optional(book_.sheets[index].name) : std::nullopt;
        choices_.columns.clear();
        choices_.material.reset();
    });
    material_ =
        addChoice("material", tr("Material"), {}, [this](int index) { choices_.material = found_.materials[index]; });
    decimal_ = addChoice("decimal", tr("Decimal sign"), {tr("Point: 1,250.5"), tr("Comma: 1.250,5")},
                         [this](int index) { choices_.decimalSign = index == 0 ? '.' : ','; });
    repeats_ = addChoice("repeats", tr("Of several values for one temperature, take"),
                         {tr("The mean"), tr("The first"), tr("The last")},
                         [this](int index) { choices_.repeats = static_cast<TableChoices::Repeats>(index + 1); });
    branch_ =
        addChoice("branch", tr("Of heating and cooling, take"), {tr("The heating"), tr("The cooling"), tr("All rows")},
                  [this](int index) { choices_.branch = static_cast<TableChoices::Branch>(index); });
    reference_ = addNumber("reference", tr("Expansion is measured from (°C)"), choices_.expansionReference, -273.15);
    reference_->setToolTip(plainTip(tr("The temperature at which the specimen had its length L. The values are "
                                       "converted to count from the stress-free temperature.")));
    length_ = addNumber("specimenLength", tr("Length of the specimen (mm)"), choices_.specimenLength, 0.01);
    bar_ = {addNumber("barHeight", tr("Height of the bent bar (mm)"), choices_.barHeight, 1),
            addNumber("barSpan", tr("Span of the bent bar (mm)"), choices_.barSpan, 1)};
    bar_[0]->setPlaceholderText(shownValue(usualBarHeight));
    bar_[1]->setPlaceholderText(shownValue(usualBarSpan));
}

std::string TableImportDialog::origin() const {
    return std::filesystem::path(book_.name).filename().string() +
           (book_.sheets.size() > 1 && found_.sheetsJoined.empty() ? ", " + book_.sheets[found_.sheet].name : "") +
           (choices_.material ? ", " + *choices_.material : "");
}

void TableImportDialog::read() {
    found_ = importTable(book_, choices_);
    showChoices();
    showCells();
    series_->follow(found_);
    showOutcome();
}

void TableImportDialog::showChoices() {
    using Topic = ImportRemark::Topic;
    const auto asks = [&](Topic topic) {
        return std::ranges::count(found_.obstacles, topic, &ImportRemark::topic) > 0;
    };
    form_->setRowVisible(sheet_, book_.sheets.size() > 1);
    if (!found_.sheetsJoined.empty() && sheet_->count() == std::ssize(book_.sheets))
        sheet_->addItem(tr("All that hold a table"));
    const std::size_t sheet = found_.sheetsJoined.empty() ? found_.sheet : book_.sheets.size();
    sheet_->setCurrentIndex(asks(Topic::Sheet) ? -1 : static_cast<int>(sheet));
    form_->setRowVisible(material_, found_.materials.size() > 1 || choices_.material);
    material_->clear();
    for (std::size_t i = 0; i < std::min(found_.materials.size(), mostPropertyRows); ++i)
        material_->addItem(QString::fromStdString(found_.materials[i]));
    material_->setCurrentIndex(choices_.material ? material_->findText(QString::fromStdString(*choices_.material))
                                                 : -1);
    form_->setRowVisible(decimal_, asks(Topic::Decimal) || choices_.decimalSign != 0);
    form_->setRowVisible(repeats_, asks(Topic::Repeats) || choices_.repeats != TableChoices::Repeats::Ask);
    form_->setRowVisible(branch_, found_.hasBranches || choices_.branch);
    if (!choices_.branch)
        branch_->setCurrentIndex(asks(Topic::Branch) ? -1 : 0);
    form_->setRowVisible(length_, found_.layout.has(Quantity::LengthChange));
    for (NumberEdit* size : bar_)
        form_->setRowVisible(size, found_.layout.has(Quantity::RuptureModulus));
    length_->setPlaceholderText(found_.specimenLength ? shownValue(*found_.specimenLength) : QString());
    form_->setRowVisible(reference_, std::ranges::any_of(found_.layout.columns, [](const TableColumn& column) {
                             return isExpansion(column.meaning.quantity);
                         }));
    const std::optional<double> assumed =
        found_.expansionReference ? found_.expansionReference : choices_.stressFreeTemperature;
    reference_->setPlaceholderText(assumed && !asks(Topic::Reference) ? shownValue(*assumed) : QString());
}

/// The two boxes of a column are kept while they can be, so that they keep the focus.
void TableImportDialog::showMeaning(int column) {
    std::vector<Quantity> quantities = choices_.quantities();
    quantities.push_back(Quantity::Ignored);
    const auto boxIn = [&](int row) { return static_cast<QComboBox*>(cells_->cellWidget(row, column)); };
    for (int row = 0; row < meaningRows; ++row) {
        if (boxIn(row) != nullptr)
            continue;
        auto* box = new QComboBox;
        const QString letters = QString::fromStdString(columnLetters(column));
        box->setObjectName((row == 0 ? "holds" : "unit") + letters);
        box->setAccessibleName((row == 0 ? tr("Column %1 holds") : tr("Unit of column %1")).arg(letters));
        box->setPlaceholderText(tr("Choose…"));
        ignoreStrayWheel(box);
        connect(box, &QComboBox::activated, this, [this, row, column, quantities](int index) {
            const ColumnMeaning& before = found_.layout.columns[column].meaning;
            const Quantity quantity = row == 0 ? quantities[index] : before.quantity;
            const std::optional<std::size_t> kept = quantity == before.quantity
                                                        ? before.unit
                                                        : unitInHeader(found_.layout.columns[column].header, quantity);
            choices_.columns[column] = {quantity, row == 0 ? kept : std::optional<std::size_t>(index)};
            if (before.quantity == Quantity::MaterialName || quantity == Quantity::MaterialName)
                choices_.material.reset();
            read();
        });
        cells_->setCellWidget(row, column, box);
    }
    const ColumnMeaning& meaning = found_.layout.columns[column].meaning;
    boxIn(0)->clear();
    for (const Quantity quantity : quantities)
        boxIn(0)->addItem(QString::fromStdString(infoOf(quantity).name));
    const auto held = static_cast<int>(std::ranges::find(quantities, meaning.quantity) - quantities.begin());
    boxIn(0)->setCurrentIndex(found_.layout.columns[column].unknownWord.empty() ? held : -1);
    const int nameWidth = fontMetrics().horizontalAdvance(boxIn(0)->currentText());
    const QString header = QString::fromStdString(found_.layout.columns[column].header).left(32);
    cells_->setColumnWidth(column, std::max({nameWidth + 34, fontMetrics().horizontalAdvance(header) + 12,
                                             16 * fontMetrics().averageCharWidth()}));
    boxIn(1)->clear();
    for (const QuantityUnit& unit : infoOf(meaning.quantity).units)
        boxIn(1)->addItem(QString::fromStdString(unit.symbol));
    boxIn(1)->setCurrentIndex(meaning.unit ? static_cast<int>(*meaning.unit) : -1);
    boxIn(1)->setEnabled(boxIn(1)->count() > 0);
    boxIn(1)->setPlaceholderText(boxIn(1)->count() > 0 ? tr("Choose…") : QString());
}

void TableImportDialog::showCells() {
    const std::set<std::size_t> rows = rowsToPreview(found_);
    cells_->setRowCount(meaningRows + static_cast<int>(rows.size()));
    cells_->setColumnCount(static_cast<int>(found_.layout.columns.size()));
    QStringList rowNames{tr("Holds"), tr("Unit")};
    for (const std::size_t row : rows)
        rowNames << QString::number(row + 1);
    cells_->setVerticalHeaderLabels(rowNames);
    for (int column = 0; column < cells_->columnCount(); ++column) {
        cells_->setHorizontalHeaderItem(column, new QTableWidgetItem(QString::fromStdString(columnLetters(column))));
        showMeaning(column);
        int line = meaningRows;
        for (const std::size_t row : rows) {
            const GridCell& cell = found_.sheetRead->grid.at(row, column);
            auto* item = new QTableWidgetItem(cell.number ? shownValue(*cell.number)
                                                          : QString::fromStdString(cell.text).left(200));
            item->setToolTip(plainTip(item->text()));
            if (found_.layout.columns[column].meaning.quantity == Quantity::Ignored && row >= found_.layout.firstRow)
                item->setForeground(Inks(palette()).shade(0.6));
            for (const auto* remarks : {&found_.doubts, &found_.obstacles})
                for (const ImportRemark& remark : *remarks)
                    if (remark.column == column && remark.row.value_or(found_.layout.firstRow - 1) == row)
                        item->setBackground(cellWash(remarks == &found_.doubts ? ValueVerdict::Kind::Unusual
                                                                               : ValueVerdict::Kind::Impossible));
            cells_->setItem(line++, column, item);
        }
    }
}

void TableImportDialog::showOutcome() {
    QStringList lines;
    if (found_.obstacles.empty()) {
        QStringList parts;
        for (const auto& [quantity, table] : found_.tables)
            parts << tr("%1 (rows: %2)").arg(QString::fromStdString(infoOf(quantity).name)).arg(table.rows().size());
        if (found_.density)
            parts << QString::fromStdString(infoOf(Quantity::Density).name);
        if (!found_.strengths.empty())
            parts << tr("%1 (rows: %2)").arg(tr("Measured strengths")).arg(found_.strengths.size());
        lines << tr("Ready to import: %1.").arg(parts.join(", ")) +
                     (choices_.curve         ? QString()
                      : found_.rest.exists() ? " " + tr("It is an exported material, and replaces all of this one.")
                                             : " " + tr("The other properties stay as they are."));
    }
    for (const auto* remarks : {&found_.obstacles, &found_.doubts, &found_.notes})
        for (const ImportRemark& remark : *remarks)
            lines << (remark.topic == ImportRemark::Topic::Material && !choices_.material
                          ? tr("The table holds %1 materials. Choose one at the top.").arg(found_.materials.size())
                          : QString::fromStdString(remark.describe()));
    outcome_->setText(lines.join('\n'));
    tint(outcome_, !found_.obstacles.empty() ? Tint::Problem : !found_.doubts.empty() ? Tint::Doubt : Tint::Note);
    accept_->setEnabled(found_.obstacles.empty());
}

} // namespace platecrack
