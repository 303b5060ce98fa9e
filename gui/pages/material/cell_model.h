// A table of the document that is edited like a spreadsheet. Each operation is one undo step.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/case/model/quantity.h"

#include <QAbstractTableModel>
#include <QColor>
#include <set>

namespace platecrack {

/// Its last row is always empty, for adding to it.
class CellModel : public QAbstractTableModel {
public:
    /// A cell with a list of texts in this role is edited by choosing one.
    static constexpr int choicesRole = Qt::UserRole;
    /// Rows of one length. Numbers are as they were shown, and so in the units of the columns.
    using Block = std::vector<Tree::List>;

    using QAbstractTableModel::QAbstractTableModel;

    virtual void clearCells(const QModelIndexList& cells) = 0;
    virtual void insertRowBefore(int row) = 0;
    virtual void deleteRows(const std::set<int>& rows) = 0;
    /// The block fits into the columns. Throws InputError, and then changes nothing.
    virtual void pasteBlock(const QModelIndex& corner, const Block& block) = 0;

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : rows_; }

protected:
    /// Tells the views that every cell is new. Unlike a reset, it keeps their current cell.
    void announce(int filledRows) {
        if (filledRows + 1 > rows_) {
            beginInsertRows({}, rows_, filledRows);
            rows_ = filledRows + 1;
            endInsertRows();
        } else if (filledRows + 1 < rows_) {
            beginRemoveRows({}, filledRows + 1, rows_ - 1);
            rows_ = filledRows + 1;
            endRemoveRows();
        }
        emit dataChanged(index(0, 0), index(filledRows, columnCount({}) - 1));
    }

private:
    int rows_ = 1;
};

/// A wash for a cell that suits light and dark palettes.
inline QColor cellWash(ValueVerdict::Kind kind) {
    return kind == ValueVerdict::Kind::Impossible ? QColor(220, 50, 40, 90) : QColor(240, 180, 0, 90);
}

} // namespace platecrack
