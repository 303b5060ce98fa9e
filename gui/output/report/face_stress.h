// How far the stress on the sliding face exceeds that of the plane model, which has only its mean through the
// thickness.
#pragma once

#include "gui/output/picture/moments.h"

namespace platecrack {

/// Stresses are in MPa, across the throttling path on its axis, where the face has most of it.
struct FaceStress {
    Point place;
    double onFace = 0;
    double mean = 0;
};

/// A minute after the steel first strikes the face, when the plate's cracks form; or after the start if it never does.
double tellingTime(const ViewedRun& run);

/// From a frame of the solid. Nothing without a path, or if no place on it is in tension.
std::optional<FaceStress> faceStressIn(const Frame& solid, const PlateShape& shape);

} // namespace platecrack
