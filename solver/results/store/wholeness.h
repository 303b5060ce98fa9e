// Notices results that were cut short or mixed up after the run, as by a copy that did not finish.
#pragma once

#include "solver/results/store/summary.h"

namespace platecrack {

/// Throws InputError, with the file as its place, unless the folder has the history and the frames that the summary
/// tells of. A run that has no folder of frames is taken as thinned out on purpose, and need have no history either.
void checkWhole(const std::filesystem::path& folder, const Summary& summary);
/// With the summary in the folder, if it has one yet.
void checkWhole(const std::filesystem::path& folder);

} // namespace platecrack
