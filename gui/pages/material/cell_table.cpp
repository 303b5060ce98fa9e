#include "gui/pages/material/cell_table.h"

#include "gui/common/forms/doubtful_number.h"
#include "gui/common/forms/number_edit.h"
#include "gui/common/widgets/messages.h"
#include "gui/common/widgets/narrow_bar.h"
#include "solver/exchange/tables/cell_text.h"
#include "solver/exchange/tables/delimited_text.h"
#include "solver/exchange/tables/grid_writer.h"
#include "solver/exchange/tables/table_import.h"
#include "solver/support/errors.h"

#include <QAction>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QTimer>
#include <QToolBar>

namespace platecrack {
namespace {

/// Cells that were copied here, with decimal points and with their expressions untouched.
const QString ownCellsType = "application/x-platecrack-cells";

class CellDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        const QStringList choices = index.data(CellModel::choicesRole).toStringList();
        if (choices.isEmpty())
            return QStyledItemDelegate::createEditor(parent, option, index);
        auto* box = new QComboBox(parent);
        box->addItems(choices);
        box->setEditable(true); // The model knows other names for them, and marks one that it does not.
        box->setInsertPolicy(QComboBox::NoInsert);
        connect(box, &QComboBox::activated, this,
                [this, box] { emit const_cast<CellDelegate*>(this)->commitData(box); });
        return box;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        QStyledItemDelegate::setEditorData(editor, index);
        if (const auto* box = qobject_cast<QComboBox*>(editor))
            box->lineEdit()->selectAll();
    }

    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override {
        const auto* line = qobject_cast<const QLineEdit*>(editor);
        if (line == nullptr || doubtAbout(line->text()).isEmpty())
            return QStyledItemDelegate::setModelData(editor, model, index);
        // The question waits until the editor has closed.
        QTimer::singleShot(
            0, model, [model, window = editor->window(), cell = QPersistentModelIndex(index), typed = line->text()] {
                if (const std::optional<QString> meant = withoutDoubts(window, typed); meant && cell.isValid())
                    model->setData(cell, *meant);
            });
    }
};

/// Returns 0 if the user cancels.
char askDecimalSign(QWidget* parent, const GridCell& cell, const CellNumber& number) {
    QMessageBox box(QMessageBox::Question, QGuiApplication::applicationName(),
                    CellTable::tr("The pasted cells do not show which sign is the decimal one. What does “%1” mean?")
                        .arg(QString::fromStdString(cell.text)),
                    QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    const QAbstractButton* small = box.addButton(shownValue(number.value), QMessageBox::AcceptRole);
    const QAbstractButton* large = box.addButton(shownValue(std::round(1000 * number.value)), QMessageBox::AcceptRole);
    box.exec();
    const char other = number.doubtfulSign == '.' ? ',' : '.';
    return box.clickedButton() == small ? number.doubtfulSign : box.clickedButton() == large ? other : '\0';
}

} // namespace

CellTable::CellTable(CellModel& model, QWidget* parent) : QTableView(parent), model_(model) {
    setModel(&model);
    setItemDelegate(new CellDelegate(this));
    setEditTriggers(DoubleClicked | SelectedClicked | EditKeyPressed | AnyKeyPressed);
    setSelectionMode(ContiguousSelection);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    setWordWrap(false);
    // Tab leaves the table, or the keyboard could never reach what follows it. Within a cell it goes to the next.
    setTabKeyNavigation(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setHighlightSections(false);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    addCommand("cut", tr("Cut"), QKeySequence::Cut, [this] {
        copy();
        model_.clearCells(chosenCells());
    });
    buttons_ << addCommand("copy", tr("Copy"), QKeySequence::Copy, [this] { copy(); })
             << addCommand("paste", tr("Paste"), QKeySequence::Paste, [this] { paste(); });
    addCommand("clearCells", tr("Clear cells"), QKeySequence::Delete, [this] { model_.clearCells(chosenCells()); });
    buttons_ << addCommand("insertRow", tr("Insert row"), Qt::Key_Insert, [this] {
        model_.insertRowBefore(chosenCells().front().row());
    }) << addCommand("deleteRows", tr("Delete rows"), Qt::CTRL | Qt::Key_Minus, [this] {
        std::set<int> rows;
        for (const QModelIndex& cell : chosenCells())
            rows.insert(cell.row());
        model_.deleteRows(rows);
    });
}

QAction* CellTable::addCommand(const char* name, const QString& text, const QKeySequence& keys,
                               const std::function<void()>& work) {
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    action->setShortcut(keys);
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setToolTip(text + " (" + keys.toString(QKeySequence::NativeText) + ")");
    connect(action, &QAction::triggered, this, [this, work] {
        setFocus(); // Ends the typing in a cell.
        work();
    });
    addAction(action);
    return action;
}

int CellTable::widthOfHeadings() const {
    int width = verticalHeader()->sizeHint().width() + 2 * frameWidth() + verticalScrollBar()->sizeHint().width();
    for (int column = 0; column < model_.columnCount(); ++column)
        width += horizontalHeader()->sectionSizeHint(column);
    return width;
}

/// The columns are of one width while their headings allow it.
void CellTable::resizeEvent(QResizeEvent* event) {
    QHeaderView& header = *horizontalHeader();
    QList<int> columns;
    int room = viewport()->width();
    int widest = 0;
    int needed = 0;
    for (int column = 0; column < header.count(); ++column) {
        if (header.sectionResizeMode(column) == QHeaderView::Fixed) {
            room -= header.sectionSize(column);
        } else {
            columns << column;
            needed += header.sectionSizeHint(column);
            widest = std::max(widest, header.sectionSizeHint(column));
        }
    }
    const auto count = static_cast<int>(columns.size());
    for (const int column : columns) {
        header.setSectionResizeMode(column, widest * count > room ? QHeaderView::Interactive : QHeaderView::Stretch);
        if (widest * count > room)
            header.resizeSection(column, header.sectionSizeHint(column) + std::max(room - needed, 0) / count);
    }
    QTableView::resizeEvent(event);
}

QToolBar* CellTable::makeToolBar() {
    auto* bar = new QToolBar;
    dropWordsWhenNarrow(bar);
    bar->addActions(buttons_);
    return bar;
}

QModelIndexList CellTable::chosenCells() const {
    QModelIndexList cells = selectedIndexes();
    if (cells.isEmpty())
        cells << (currentIndex().isValid() ? currentIndex() : model_.index(0, 0));
    std::sort(cells.begin(), cells.end());
    return cells;
}

void CellTable::copy() const {
    const QModelIndexList cells = chosenCells();
    Grid grid;
    std::string own;
    grid.rows.assign(cells.back().row() - cells.front().row() + 1,
                     GridRow(cells.back().column() - cells.front().column() + 1));
    for (const QModelIndex& cell : cells) {
        const QString text = cell.data(Qt::EditRole).toString();
        const std::optional<double> number = parseNumber(text);
        GridCell& target = grid.rows.at(cell.row() - cells.front().row()).at(cell.column() - cells.front().column());
        target = number ? GridCell(*number) : GridCell(text.toStdString());
        own += target.shown() + (cell.column() == cells.back().column() ? '\n' : '\t');
    }
    auto* copied = new QMimeData;
    copied->setText(QString::fromStdString(delimitedText(grid, '\t', QLocale().decimalPoint() == "," ? ',' : '.')));
    copied->setData(ownCellsType, QByteArray::fromStdString(own));
    QGuiApplication::clipboard()->setMimeData(copied);
}

void CellTable::paste() {
    const QMimeData* copied = QGuiApplication::clipboard()->mimeData();
    try {
        if (copied != nullptr && copied->hasFormat(ownCellsType))
            return pasteCells(copied->data(ownCellsType).toStdString(), '.');
        const std::string text = QGuiApplication::clipboard()->text().toStdString();
        if (!filter_ || !filter_(text))
            pasteCells(text, 0);
    } catch (const InputError& error) {
        showFailure(this, tr("Nothing was pasted."), error);
    }
}

void CellTable::pasteCells(const std::string& text, char decimalSign) {
    // One column of decimal commas looks like two columns, so commas separate only where no number could hold them.
    const std::string name = tr("Clipboard").toStdString();
    Grid grid = splitDelimited(text, '\t', name);
    const auto isOneValue = [](const GridRow& row) {
        return row.empty() || meansNoValue(row[0]) || isBareNumber(row[0]);
    };
    if (decimalSign == 0 && grid.width() == 1 && !std::ranges::all_of(grid.rows, isOneValue))
        grid = splitDelimited(text, 0, name);
    const QModelIndex corner = chosenCells().front();
    const auto room = static_cast<std::size_t>(model_.columnCount({}) - corner.column());
    // Blank cells at the right of the block count too.
    const std::size_t tabs = std::ranges::count(text.substr(0, text.find_first_of("\r\n")), '\t');
    const std::size_t width = std::max(grid.width(), std::min(room, tabs + 1));
    if (grid.rows.empty())
        throw InputError({}, Text::tr("The clipboard holds no cells. Copy some in your spreadsheet first."));
    if (width > room || grid.rows.size() > mostPropertyRows)
        throw InputError({}, tr("The cells do not fit: from here there is room for %1 columns and %2 rows. Start "
                                "further left, or copy fewer.")
                                 .arg(room)
                                 .arg(mostPropertyRows)
                                 .toStdString());
    std::vector<const GridCell*> all;
    for (const GridRow& row : grid.rows)
        for (const GridCell& cell : row)
            all.push_back(&cell);
    decimalSign = decimalSign != 0 ? decimalSign : decimalSignOf(all);
    CellModel::Block block(grid.rows.size(), Tree::List(width));
    for (std::size_t row = 0; row < block.size(); ++row) {
        for (std::size_t column = 0; column < width; ++column) {
            const GridCell& cell = grid.at(row, column);
            if (const std::optional<CellNumber> number = numberInCell(cell); number && number->trailing.empty()) {
                if (!number->valueWith(decimalSign) && (decimalSign = askDecimalSign(this, cell, *number)) == 0)
                    return;
                block[row][column] = number->valueWith(decimalSign).value_or(0);
            } else if (!meansNoValue(cell)) {
                block[row][column] = cell.text;
            }
        }
    }
    model_.pasteBlock(corner, block);
}

void CellTable::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    QTableView::closeEditor(editor, hint);
    if (hint == QAbstractItemDelegate::SubmitModelCache)
        setCurrentIndex(moveCursor(MoveDown, {}));
}

void CellTable::keyPressEvent(QKeyEvent* event) {
    if (state() != EditingState && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        setCurrentIndex(moveCursor(MoveDown, {}));
    else if (state() != EditingState && event->key() == Qt::Key_Backspace)
        model_.clearCells(chosenCells());
    else
        QTableView::keyPressEvent(event);
}

} // namespace platecrack
