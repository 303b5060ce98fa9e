#include "gui/results/linked_camera.h"

namespace platecrack {

void LinkedCamera::setSubject(const Box& box) {
    const bool isSame = box.low == subject_.low && box.high == subject_.high;
    subject_ = box;
    if (!isSame)
        fit();
}

void LinkedCamera::fit() {
    centre_ = subject_.centre();
    magnification_ = 1;
    emit moved();
}

void LinkedCamera::pan(Point shift) {
    centre_ += shift;
    emit moved();
}

void LinkedCamera::zoom(double factor, Point anchor) {
    const double before = magnification_;
    magnification_ = std::clamp(before * factor, 0.25, 2000.0);
    centre_ = anchor + (centre_ - anchor) * (before / magnification_);
    emit moved();
}

double LinkedCamera::millimetresPerPixel(QSize view) const {
    constexpr double margin = 1.05;
    const Point size = subject_.high - subject_.low;
    return margin * std::max(size.x / std::max(view.width(), 1), size.y / std::max(view.height(), 1)) / magnification_;
}

} // namespace platecrack
