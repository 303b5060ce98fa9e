// checkpoint.bin: a checkpoint of the run, with the summary and the length of the history that go with it.
#pragma once

#include "solver/engine/simulation/checkpoint.h"

#include <string_view>

namespace platecrack {

constexpr int checkpointFormat = 4;

struct StoredCheckpoint {
    Checkpoint run;
    int format = checkpointFormat;
    std::string summary;
    std::uint64_t historyBytes = 0;
};

std::string packCheckpoint(const Checkpoint& run, const std::string& summary, std::uint64_t historyBytes);

/// Throws InputError, with the name, unless the bytes are whole and fit the case.
StoredCheckpoint unpackCheckpoint(std::string_view bytes, const Case& plate, const std::string& name);

/// Ends the bytes with their checksum.
void sealCheckpoint(std::string& bytes);

} // namespace platecrack
