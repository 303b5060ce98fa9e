// What differs between two compared runs, in their inputs and in their outcomes.
#pragma once

#include <QTableWidget>

namespace platecrack {

class ResultsModel;

class DifferenceTable : public QTableWidget {
    Q_OBJECT

public:
    explicit DifferenceTable(const ResultsModel& model, QWidget* parent = nullptr);

private:
    void refresh();
    void addRow(const QStringList& cells, bool isHeading);

    const ResultsModel& model_;
};

} // namespace platecrack
