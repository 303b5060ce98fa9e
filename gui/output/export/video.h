// Plays a run into an MP4 file, through ffmpeg.
#pragma once

#include "gui/output/picture/display.h"

#include <QSize>

namespace platecrack {

constexpr int videoFramesPerSecond = 25;
constexpr double usualPlaySeconds = 12; ///< For the whole timeline, in the window as in a video.
constexpr int mostVideoPixels = 4096;   ///< Along a side; players know no more.
constexpr double mostVideoSeconds = 600;

struct VideoOptions {
    QSize size; ///< H.264 needs even sides, so an odd one grows by a pixel.
    double seconds = usualPlaySeconds;
    std::optional<Box> region{};
    /// Hears the share that is done, and returns false to cancel.
    std::function<bool(double)> progress{};
};

/// Throws InputError, RunError or Interrupted, and then leaves an old file whole.
void saveVideo(const std::filesystem::path& path, const ViewedRuns& runs, const Display& display,
               const VideoOptions& options);

} // namespace platecrack
