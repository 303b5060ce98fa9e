// What part of the plate the views show. They share one, so they pan and zoom together.
#pragma once

#include "solver/support/point.h"

#include <QObject>
#include <QSize>

namespace platecrack {

class LinkedCamera : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    void setSubject(const Box& box);
    void fit();
    void pan(Point shift);
    /// The anchor stays where it is on the screen.
    void zoom(double factor, Point anchor);

    Point centre() const { return centre_; }
    double millimetresPerPixel(QSize view) const;

signals:
    void moved();

private:
    Box subject_{{0, 0}, {1, 1}};
    Point centre_;
    double magnification_ = 1;
};

} // namespace platecrack
