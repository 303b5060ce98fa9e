// A slider over the moments of a run, which marks the cracks and gives each running crack room.
#pragma once

#include <QSlider>

namespace platecrack {

class ResultsModel;

/// Its value is the index of a moment, so the arrow keys step through the frames.
class TimeSlider : public QSlider {
    Q_OBJECT

public:
    explicit TimeSlider(const ResultsModel& model, QWidget* parent = nullptr);

    double pixelOf(double place) const;

signals:
    void spacePressed();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void paintTimes(QPainter& painter, double top) const;
    void paintCracks(QPainter& painter, double bottom) const;

    const ResultsModel& model_;
};

} // namespace platecrack
