// A view with the choice of its field and colour limits above it, and its legend below.
#pragma once

#include "gui/output/picture/display.h"

#include <QWidget>

class QLabel;
class QMenu;
class QToolButton;

namespace platecrack {

class ColourBar;
class FieldChoice;
class FieldView;
class ResultsModel;

class FieldPane : public QWidget {
    Q_OBJECT

public:
    explicit FieldPane(ResultsModel& model, QWidget* parent = nullptr);

    /// The view is its index in the display.
    void setScene(std::size_t view, const FieldScene& scene);

private:
    void offerLimits(QMenu& menu);
    void askForLimits(const FieldLayer& layer);

    ResultsModel& model_;
    std::size_t index_ = 0;
    FieldChoice* choice_;
    QToolButton* limits_;
    QLabel* caption_;
    FieldView* view_;
    ColourBar* bar_;
};

} // namespace platecrack
