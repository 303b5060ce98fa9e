// What `platecrack export` makes of a study or a search: its report, its table or a plot.
#pragma once

#include "gui/output/export/export_request.h"

namespace platecrack {

/// An assessment is not one of them, since its typical plate stands for it.
bool namesAStudy(const ExportOptions& options);
/// Throws InputError or RunError.
void exportStudy(const ExportOptions& options);

} // namespace platecrack
