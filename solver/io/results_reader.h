// Frames, history and probes from a results folder. Everything here throws InputError.
#pragma once

#include "solver/io/summary.h"
#include "solver/simulation/frame.h"

namespace platecrack {

FramePointer readFrame(const std::filesystem::path& folder, std::size_t index, FrameEntry entry);

/// The columns of history.csv by name. Empty if no step was accepted.
std::map<std::string, std::vector<double>> readHistory(const std::filesystem::path& folder);

/// Linear in space, and in time between accepted steps.
double probe(const std::filesystem::path& folder, const std::string& field, Point point, double time);

} // namespace platecrack
