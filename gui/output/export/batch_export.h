// Makes the file that `platecrack export` asks for. It needs a QApplication, but no display and no OpenGL.
#pragma once

#include "gui/output/export/export_request.h"

namespace platecrack {

/// Throws InputError or RunError, and Interrupted if a video is cancelled through its progress.
void exportFile(const ExportRequest& request, const std::function<bool(double)>& progress = {});

} // namespace platecrack
