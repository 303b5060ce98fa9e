// The specimen of a virtual test as it cracks, with a slider through its steps.
#pragma once

#include "solver/lab/specimen_test.h"

#include <QWidget>

class QLabel;
class QSlider;

namespace platecrack {

class SpecimenView : public QWidget {
    Q_OBJECT

public:
    explicit SpecimenView(QWidget* parent = nullptr);

    void start(const TestSetup& setup);
    /// The view follows the newest step, unless the user has gone back.
    void add(const SpecimenStep& step);
    /// Null before the first step.
    const SpecimenStep* shown() const;

signals:
    void stepChosen();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void paintLoads(QPainter& painter, const std::function<QPointF(Point)>& place) const;

    TestSetup setup_;
    std::vector<SpecimenStep> steps_;
    QSlider* slider_;
    QLabel* caption_;
};

} // namespace platecrack
