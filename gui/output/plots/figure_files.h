// Writes pictures and plots to files. Each call throws RunError if the disk refuses, and leaves an old file whole.
#pragma once

#include "gui/common/widgets/plot.h"
#include "gui/output/picture/figure.h"

#include <filesystem>

namespace platecrack {

constexpr int fewestPixels = 64;  ///< Along a side.
constexpr int mostPixels = 12000; ///< An image of this square takes 576 MB.
constexpr QSize usualPictureSize(1600, 900);

/// In lower case, without the dot.
QString extensionOf(const std::filesystem::path& path);

Figure figureOfPlot(const PlotData& plot, int textSize = 13);
QByteArray pngOf(const QImage& image);

/// SVG by the extension, and otherwise PNG.
void saveFigure(const std::filesystem::path& path, const Figure& figure, QSize pixels);
/// Also its numbers, as CSV, TSV or xlsx.
void savePlot(const std::filesystem::path& path, const PlotData& plot, QSize pixels = usualPictureSize);
bool namesATable(const std::filesystem::path& path);

} // namespace platecrack
