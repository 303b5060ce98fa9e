// Shows how a table will be read, and lets the user settle what is open before anything changes.
#pragma once

#include "solver/exchange/tables/table_import.h"

#include <QDialog>

class QComboBox;
class QFormLayout;
class QLabel;
class QPushButton;
class QTableWidget;

namespace platecrack {

class NumberEdit;
class SeriesPreview;

class TableImportDialog : public QDialog {
    Q_OBJECT

public:
    /// It deletes itself once it is closed.
    TableImportDialog(Workbook book, TableChoices choices, QWidget* parent = nullptr);

    const TableImport& found() const { return found_; }
    /// The file, with the sheet and the material if they were a choice.
    std::string origin() const;

private:
    QComboBox* addChoice(const char* name, const QString& label, const QStringList& items,
                         const std::function<void(int)>& choose);
    NumberEdit* addNumber(const char* name, const QString& label, std::optional<double>& choice, double least);
    void addChoices();
    void read();
    void showChoices();
    void showCells();
    void showMeaning(int column);
    void showOutcome();

    Workbook book_;
    TableChoices choices_;
    TableImport found_;
    QFormLayout* form_;
    QComboBox* sheet_ = nullptr;
    QComboBox* material_ = nullptr;
    QComboBox* decimal_ = nullptr;
    QComboBox* repeats_ = nullptr;
    QComboBox* branch_ = nullptr;
    NumberEdit* reference_ = nullptr;
    NumberEdit* length_ = nullptr;
    std::array<NumberEdit*, 2> bar_{};
    SeriesPreview* series_;
    QTableWidget* cells_;
    QLabel* outcome_;
    QPushButton* accept_ = nullptr;
};

} // namespace platecrack
