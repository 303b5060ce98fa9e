// What part of the plate the views show. They share one, so they pan and zoom together.
#pragma once

#include "gui/common/drawing/sheet.h"

#include <QObject>
#include <optional>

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
    /// Centres on a box, with enough of the plate round it to tell where it is.
    void show(const Box& box);

    Box region() const { return chosenRegion().value_or(subject_); }
    /// Nothing while the whole subject is fitted.
    std::optional<Box> chosenRegion() const;

signals:
    void moved();

private:
    Box subject_{{0, 0}, {1, 1}};
    Point centre_;
    double magnification_ = 1;
};

} // namespace platecrack
