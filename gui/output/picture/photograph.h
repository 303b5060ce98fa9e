// A photograph of a used plate, and the three marks that lay it under a result.
#pragma once

#include "solver/support/point.h"

#include <QImage>
#include <QTransform>
#include <array>
#include <filesystem>
#include <memory>

namespace platecrack {

/// Throws InputError. A larger image is scaled down to this many pixels along a side.
QImage readImage(const std::filesystem::path& path, int mostSide);

constexpr int mostPhotoSide = 2400;

/// The photograph is only shifted, turned and scaled. The third mark is thus a check of the other two: a wrong click or
/// a slanting camera shows as a misfit, where a stretch would hide it.
struct PhotoMarks {
    std::array<Point, 3> onPhoto; ///< Pixels, from the top left corner.
    std::array<Point, 3> onPlate; ///< mm
    bool isMirrored = false;      ///< It shows the face that the drawing does not.

    /// From pixels to mm, by least squares. It has no inverse if the marks of either kind lie at one place.
    QTransform fit() const;
    /// The greatest distance in mm between a mark of the photograph and its place on the plate.
    double misfit() const;
    bool isDoubtfulOn(const Box& plate) const { return misfit() > 0.01 * plate.diagonal(); }
};

struct Photograph {
    QImage image;
    PhotoMarks marks;
};

/// Null if the run has none. Throws InputError.
std::shared_ptr<const Photograph> readPhotograph(const std::filesystem::path& run);
/// One JPEG file with the marks as its comment, and nothing that the camera noted. Throws RunError.
void savePhotograph(const std::filesystem::path& run, const Photograph& photograph);

} // namespace platecrack
