// The options of `platecrack export`, read and checked.
#pragma once

#include "gui/output/picture/video.h"
#include "gui/output/report/report.h"

namespace platecrack {

/// Each option's name, without its dashes, and a value of it. The folder is named "dir".
using ExportArguments = std::multimap<std::string, std::string>;

struct ExportRequest {
    /// Opens the runs. Throws InputError, also for an option that means nothing for this kind of file.
    explicit ExportRequest(const ExportArguments& arguments);

    enum class Kind { Picture, Plot, Table, Video, Report };

    Kind kind = Kind::Picture;
    std::filesystem::path file;
    ViewedRuns runs;
    Moment moment;
    Display display;
    std::vector<std::string> fields; ///< Those that were asked for.
    std::optional<Box> region;
    QSize size;
    double seconds = usualPlaySeconds;
    std::string plot;  ///< The id of a history, "probes" or "line".
    std::string table; ///< "history", "cracks", "nodes" or "differences".
    ReportOptions report;
};

} // namespace platecrack
