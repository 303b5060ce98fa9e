// Writes a report as PDF, or as one HTML file that needs no other.
#pragma once

#include "gui/output/report/report_text.h"

#include <filesystem>

namespace platecrack {

/// By the extension. Throws RunError, and then leaves an old file whole.
void saveReport(const std::filesystem::path& path, const ReportText& report);

} // namespace platecrack
