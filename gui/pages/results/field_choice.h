// A list from which to choose a field of the runs.
#pragma once

#include "gui/output/picture/display.h"

#include <QComboBox>

namespace platecrack {

class FieldChoice : public QComboBox {
    Q_OBJECT

public:
    /// With halves, a symmetric plate also offers plastic strain on one half and damage on the other.
    explicit FieldChoice(bool withHalves, QWidget* parent = nullptr);

    void offer(const ViewedRuns& runs);
    void select(const ViewFields& fields);
    ViewFields fields() const { return currentIndex() < 0 ? ViewFields{"damage"} : offered_.at(currentIndex()); }

private:
    bool withHalves_;
    std::vector<ViewFields> offered_;
};

} // namespace platecrack
