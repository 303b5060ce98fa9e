// Writes a report as PDF, or as one HTML file that needs no other.
#pragma once

#include "gui/output/picture/video.h"
#include "gui/output/report/report_text.h"

#include <filesystem>

namespace platecrack {

/// By the extension. Throws RunError or Interrupted, and then leaves an old file whole.
void saveReport(const std::filesystem::path& path, const ReportText& report, const Progress& progress = {});

} // namespace platecrack
