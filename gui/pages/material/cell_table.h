// Shows a CellModel, with the keys, the menu and the clipboard of a spreadsheet.
#pragma once

#include "gui/pages/material/cell_model.h"

#include <QTableView>

class QToolBar;

namespace platecrack {

class CellTable : public QTableView {
    Q_OBJECT

public:
    /// Returns true if it has dealt with the text. May throw InputError.
    using PasteFilter = std::function<bool(const std::string& text)>;

    explicit CellTable(CellModel& model, QWidget* parent = nullptr);

    /// Gets the first look at pasted text.
    void setPasteFilter(PasteFilter filter) { filter_ = std::move(filter); }
    /// With the commands for the clipboard and for rows.
    QToolBar* makeToolBar();
    /// With which no heading is cut off, and nothing needs scrolling to the side.
    int widthOfHeadings() const;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QAction* addCommand(const char* name, const QString& text, const QKeySequence& keys,
                        const std::function<void()>& work);
    /// The selected cells, or else the current one, from the top left.
    QModelIndexList chosenCells() const;
    void copy() const;
    void paste();
    void pasteCells(const std::string& text, char decimalSign);

    CellModel& model_;
    PasteFilter filter_;
    QList<QAction*> buttons_;
};

} // namespace platecrack
