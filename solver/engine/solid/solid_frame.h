// The uncracked elastic stress of the real, thick plate at one moment of a run.
#pragma once

#include "solver/case/model/case.h"
#include "solver/engine/solid/plate_heat.h"

#include <stop_token>

namespace platecrack {

/// Each stress is given at a row of depths, and under its own name on the sliding face. That across the thickness is
/// zero there, so its own name holds its greatest value at any depth.
inline const std::array<std::string, 6> solidFields{
    "solid_max_principal_stress", "solid_stress_xx", "solid_stress_yy", "solid_stress_xy", "solid_stress_zz", "warp"};

inline bool isSolidField(const std::string& field) {
    return std::ranges::count(solidFields, field) > 0;
}

/// It has a mesh of its own. The warp is in mm, out of the plane that fits the sliding face best, and positive toward
/// the other plate. Throws InputError if the case has no thickness or no stress, RunError and Interrupted.
FramePointer solidFrame(const Case& plate, const Outline& outline, const FrameBlend& moment,
                        const std::stop_token& stop = {});

} // namespace platecrack
