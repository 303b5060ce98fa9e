// What a closed loop of a drawing is to the plate.
#pragma once

#include <map>

namespace platecrack {

enum class LoopRole { Outline, Hole, Region, Nothing };

/// By the number of the loop, counted from zero and from the largest down.
using LoopRoles = std::map<std::size_t, LoopRole>;

} // namespace platecrack
