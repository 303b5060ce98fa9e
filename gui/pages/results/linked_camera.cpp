#include "gui/pages/results/linked_camera.h"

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

void LinkedCamera::show(const Box& box) {
    const Point whole = subject_.high - subject_.low;
    const Point part = box.high - box.low;
    centre_ = box.centre();
    magnification_ = std::clamp(0.7 / std::max({part.x / whole.x, part.y / whole.y, 1e-3}), 1.0, 3.0);
    emit moved();
}

std::optional<Box> LinkedCamera::chosenRegion() const {
    if (magnification_ == 1 && centre_ == subject_.centre())
        return std::nullopt;
    const Point half = (subject_.high - subject_.low) * (0.5 / magnification_);
    return Box{centre_ - half, centre_ + half};
}

} // namespace platecrack
