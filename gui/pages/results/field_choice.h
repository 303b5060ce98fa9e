// A list from which to choose a field of the runs.
#pragma once

#include "gui/output/picture/display.h"

#include <QComboBox>

namespace platecrack {

class FieldChoice : public QComboBox {
    Q_OBJECT

public:
    /// For a view, it also offers the plate as it looks, and plastic strain and damage on a symmetric plate's halves.
    explicit FieldChoice(bool isForAView, QWidget* parent = nullptr);

    void offer(const ViewedRuns& runs, bool withPhotograph = false);
    void select(const ViewFields& fields);
    ViewFields fields() const { return currentIndex() < 0 ? ViewFields{"damage"} : offered_.at(currentIndex()); }

private:
    bool isForAView_;
    std::vector<ViewFields> offered_;
};

} // namespace platecrack
