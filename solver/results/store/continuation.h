// Going on with a run that was stopped or killed, or that should last longer.
#pragma once

#include "solver/case/file/case_file.h"
#include "solver/results/store/checkpoint_file.h"

#include <optional>

namespace platecrack {

/// Nothing if the run in the folder has not come as far as a checkpoint. Throws InputError if that run is of another
/// case, other than in its title, its notes and how long it lasts, or is already past the end of this one.
std::optional<StoredCheckpoint> checkpointFor(const CaseFile& file, const std::filesystem::path& folder);

} // namespace platecrack
