// Plays a run into an MP4 file, through ffmpeg.
#pragma once

#include "gui/output/picture/display.h"

#include <QSize>

namespace platecrack {

constexpr int videoFramesPerSecond = 25;
constexpr double usualPlaySeconds = 12; ///< For the whole timeline, in the window as in a video.
constexpr int mostVideoPixels = 4096;   ///< Along a side; players know no more.
constexpr double mostVideoSeconds = 600;

/// Hears the share that is done, and returns false to cancel.
using Progress = std::function<bool(double)>;

struct VideoOptions {
    QSize size; ///< H.264 needs even sides, so an odd one grows by a pixel.
    double seconds = usualPlaySeconds;
    std::optional<Box> region{};
    Progress progress{};
};

/// The bytes of a video that is to go into that file. Throws InputError, RunError or Interrupted.
std::string videoFor(const std::filesystem::path& path, const ViewedRuns& runs, const Display& display,
                     const VideoOptions& options);

/// Throws the same, and then leaves an old file whole.
void saveVideo(const std::filesystem::path& path, const ViewedRuns& runs, const Display& display,
               const VideoOptions& options);

} // namespace platecrack
