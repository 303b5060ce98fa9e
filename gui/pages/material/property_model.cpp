#include "gui/pages/material/property_model.h"

#include "gui/common/forms/number_edit.h"
#include "gui/common/translation/material_texts.h"
#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/labels.h"
#include "solver/exchange/tables/cell_text.h"
#include "solver/support/errors.h"

#include <QPointer>

namespace platecrack {
namespace {

constexpr int propertyColumns = std::tuple_size_v<PropertyRow>;

Tree propertiesIn(const Tree& material) {
    Tree::List all;
    for (const MaterialProperty& property : materialProperties)
        all.push_back(material[infoOf(property.quantity).key]);
    return Tree::list(all);
}

} // namespace

/// A row without values has no place in the case, but undo must still take it back.
class PropertyModel::Rearrangement : public QUndoCommand {
public:
    Rearrangement(PropertyModel& model, const QString& name, PropertyRows after)
        : QUndoCommand(name), model_(&model), before_(model.rows_), after_(std::move(after)) {}

    void undo() override { restore(before_); }
    void redo() override { restore(after_); }

private:
    void restore(const PropertyRows& rows) const {
        if (model_)
            model_->show(rows);
    }

    QPointer<PropertyModel> model_;
    PropertyRows before_;
    PropertyRows after_;
};

PropertyModel::PropertyModel(EditedMaterial& edited, QObject* parent) : CellModel(parent), edited_(edited) {
    for (int column = 0; column < propertyColumns; ++column)
        units_.push_back(&customaryUnit(quantityOfColumn(column)) - infoOf(quantityOfColumn(column)).units.data());
    connect(&edited, &EditedMaterial::changed, this, &PropertyModel::follow);
    connect(&edited.document(), &Document::replaced, this, [this] {
        mirrored_ = {};
        follow();
    });
    follow();
}

/// After an edit of its own, the rows keep the order in which they were typed.
void PropertyModel::follow() {
    const Tree present = propertiesIn(edited_.tree());
    show(std::exchange(mirrored_, present) == present ? rows_
                                                      : propertyRowsOf(edited_.tree(), edited_.plate().parameters));
}

void PropertyModel::show(PropertyRows rows) {
    rows_ = std::move(rows);
    checked_ = checkRows(rows_, edited_.plate().parameters, units_);
    announce(static_cast<int>(rows_.size()));
}

void PropertyModel::commit(const QString& name, const PropertyRows& rows) {
    Tree material = edited_.tree();
    for (int column = 1; column < propertyColumns; ++column)
        if (const Tree property = propertyOf(rows, column); property != propertyOf(rows_, column))
            material.set({infoOf(quantityOfColumn(column)).key}, property);
    if (material != edited_.tree()) {
        mirrored_ = propertiesIn(material);
        rows_ = rows;
        edited_.set(name, {}, material);
    } else if (rows != rows_) {
        edited_.document().undoStack().push(new Rearrangement(*this, name, rows));
    }
}

int PropertyModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : propertyColumns;
}

const QuantityUnit& PropertyModel::unitOf(int column) const {
    return infoOf(quantityOfColumn(column)).units[units_[column]];
}

Tree PropertyModel::stored(const Tree& shown, int column) const {
    return shown.isNumber() ? unitOf(column).toStored(shown.number()) : shown;
}

QString PropertyModel::textOf(const QModelIndex& cell, bool exact) const {
    if (cell.row() >= std::ssize(rows_))
        return {};
    const PropertyRow& row = rows_[cell.row()];
    const Tree& value = row[cell.column()];
    if (value.isNumber()) {
        const double shown = unitOf(cell.column()).fromStored(value.number());
        return shownValue(exact ? shown : roundedToDigits(shown, 6));
    }
    if (!exact && cell.column() == 0 && !value.exists() && std::ranges::any_of(row, &Tree::exists))
        return tr("any");
    // An expression is always in the unit of the case.
    const bool needsUnit = !exact && value.isText() && units_[cell.column()] != 0;
    const std::string& caseUnit = infoOf(quantityOfColumn(cell.column())).units.front().symbol;
    return shownValue(value) + (needsUnit ? QString::fromStdString(" [" + caseUnit + "]") : QString());
}

QVariant PropertyModel::data(const QModelIndex& cell, int role) const {
    if (role == Qt::DisplayRole || role == Qt::EditRole)
        return textOf(cell, role == Qt::EditRole);
    if (role == Qt::TextAlignmentRole)
        return int(Qt::AlignRight | Qt::AlignVCenter);
    const auto mark = checked_.marks.find({cell.row(), cell.column()});
    if (role == Qt::ToolTipRole)
        return plainTip(mark != checked_.marks.end()    ? shownText(mark->second.message)
                        : textOf(cell, true).size() > 6 ? textOf(cell, true)
                                                        : QString());
    return role == Qt::BackgroundRole && mark != checked_.marks.end() ? cellWash(mark->second.kind) : QVariant();
}

QVariant PropertyModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Vertical || (role != Qt::DisplayRole && role != Qt::ToolTipRole))
        return CellModel::headerData(section, orientation, role);
    const MaterialField field = MaterialTexts::property(quantityOfColumn(section));
    return role == Qt::ToolTipRole ? plainTip(field.help + " " + tr("Click to choose the unit."))
                                   : field.label + "\n" + QString::fromStdString(unitOf(section).symbol) + " ▾";
}

Qt::ItemFlags PropertyModel::flags(const QModelIndex& cell) const {
    return CellModel::flags(cell) | Qt::ItemIsEditable;
}

bool PropertyModel::setData(const QModelIndex& cell, const QVariant& typed, int /*role*/) {
    if (typed.toString() == textOf(cell, true))
        return true;
    PropertyRows rows = rows_;
    rows.resize(std::max<std::size_t>(rows.size(), cell.row() + 1));
    const Tree value = meansNoValue(typed.toString().toStdString()) ? Tree() : parseValue(typed.toString());
    rows[cell.row()][cell.column()] = value.isList() ? typed.toString().toStdString() : stored(value, cell.column());
    commit(tr("Change “%1”").arg(shownText(infoOf(quantityOfColumn(cell.column())).name)), rows);
    return true;
}

void PropertyModel::clearCells(const QModelIndexList& cells) {
    PropertyRows rows = rows_;
    for (const QModelIndex& cell : cells)
        if (cell.row() < std::ssize(rows))
            rows[cell.row()][cell.column()] = {};
    commit(tr("Clear cells"), rows);
}

void PropertyModel::insertRowBefore(int row) {
    PropertyRows rows = rows_;
    rows.emplace(rows.begin() + row);
    commit(tr("Insert a row"), rows);
}

void PropertyModel::deleteRows(const std::set<int>& rows) {
    PropertyRows kept;
    for (int row = 0; row < std::ssize(rows_); ++row)
        if (!rows.contains(row))
            kept.push_back(rows_[row]);
    commit(tr("Delete rows"), kept);
}

void PropertyModel::pasteBlock(const QModelIndex& corner, const Block& block) {
    Block converted = block;
    for (Tree::List& line : converted)
        for (int i = 0; i < std::ssize(line); ++i)
            line[i] = stored(line[i], corner.column() + i);
    commit(tr("Paste cells"), withBlock(rows_, converted, corner.row(), corner.column(), edited_.plate().parameters));
}

void PropertyModel::showIn(int column, std::size_t unit) {
    units_[column] = unit;
    emit headerDataChanged(Qt::Horizontal, column, column);
    show(rows_);
}

void PropertyModel::rereadIn(int column, std::size_t unit) {
    const QuantityUnit& meant = infoOf(quantityOfColumn(column)).units[unit];
    PropertyRows rows = rows_;
    for (PropertyRow& row : rows)
        if (row[column].isNumber())
            row[column] = meant.toStored(unitOf(column).fromStored(row[column].number()));
    commit(tr("Read a column in %1").arg(QString::fromStdString(meant.symbol)), rows);
    showIn(column, unit);
}

} // namespace platecrack
