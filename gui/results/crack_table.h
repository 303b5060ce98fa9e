// The cracks of a run, one to a row.
#pragma once

#include "solver/simulation/crack.h"

#include <QTreeWidget>

namespace platecrack {

class CrackTable : public QTreeWidget {
    Q_OBJECT

public:
    explicit CrackTable(QWidget* parent = nullptr);

    void setCracks(const std::vector<Crack>& cracks);

signals:
    void onsetChosen(double time);
};

} // namespace platecrack
