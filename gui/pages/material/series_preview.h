// A plot of one imported column: the rows as the file has them, the branches that are left out, and the result.
#pragma once

#include "solver/exchange/tables/table_import.h"

#include <QWidget>

class QComboBox;

namespace platecrack {

class PlotView;

class SeriesPreview : public QWidget {
    Q_OBJECT

public:
    explicit SeriesPreview(QWidget* parent = nullptr);

    /// The import must stand until the next call.
    void follow(const TableImport& found);

private:
    void redraw();

    const TableImport* found_ = nullptr;
    std::optional<std::size_t> chosenColumn_;
    QComboBox* column_;
    PlotView* plot_;
};

} // namespace platecrack
