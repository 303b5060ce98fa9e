// The properties of the material against temperature, as a table with a unit for each column.
#pragma once

#include "gui/pages/material/cell_model.h"
#include "gui/pages/material/edited_material.h"
#include "solver/lab/property_rows.h"

namespace platecrack {

class PropertyModel : public CellModel {
    Q_OBJECT

public:
    explicit PropertyModel(EditedMaterial& edited, QObject* parent = nullptr);

    int columnCount(const QModelIndex& parent) const override;
    QVariant data(const QModelIndex& cell, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& cell) const override;
    bool setData(const QModelIndex& cell, const QVariant& typed, int role) override;

    void clearCells(const QModelIndexList& cells) override;
    void insertRowBefore(int row) override;
    void deleteRows(const std::set<int>& rows) override;
    void pasteBlock(const QModelIndex& corner, const Block& block) override;

    const QuantityUnit& unitOf(int column) const;
    /// The values stay, and their numbers change.
    void showIn(int column, std::size_t unit);
    /// The numbers stay, and their values change.
    void rereadIn(int column, std::size_t unit);

    const CheckedRows& checked() const { return checked_; }

private:
    class Rearrangement;

    void follow();
    void show(PropertyRows rows);
    void commit(const QString& name, const PropertyRows& rows);
    Tree stored(const Tree& shown, int column) const;
    QString textOf(const QModelIndex& cell, bool exact) const;

    EditedMaterial& edited_;
    PropertyRows rows_;
    Tree mirrored_; ///< The properties in the case for which the rows stand.
    CheckedRows checked_;
    std::vector<std::size_t> units_;
};

} // namespace platecrack
