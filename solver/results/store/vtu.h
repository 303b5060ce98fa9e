// Frames as VTK unstructured grids, with compressed binary data after the XML.
#pragma once

#include "solver/engine/simulation/frame.h"

#include <filesystem>

namespace platecrack {

constexpr std::uintmax_t mostFrameBytes = 400'000'000;

class VtuWriter {
public:
    /// The two parts of the displacement are stored as one vector, which ParaView can warp by. Throws RunError.
    void write(const Frame& frame, const std::filesystem::path& path);

private:
    /// The last mesh, already compressed: most frames share it with the one before.
    std::shared_ptr<const Triangulation> mesh_;
    std::array<std::string, 4> meshBlocks_;
};

/// Reads the mesh and the fields of a file from VtuWriter. Throws InputError.
Frame readVtu(const std::filesystem::path& path);
/// Whether the file is there and was not cut short, by its last bytes alone.
bool endsAsVtu(const std::filesystem::path& path);

} // namespace platecrack
