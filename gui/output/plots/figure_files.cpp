#include "gui/output/plots/figure_files.h"

#include "gui/output/plots/result_tables.h"
#include "solver/exchange/tables/grid_writer.h"
#include "solver/platform/files.h"

#include <QBuffer>
#include <QPainter>
#include <QSvgGenerator>

namespace platecrack {
namespace {

QByteArray svgOf(const Figure& figure, QSize pixels) {
    const double density = densityFor(pixels);
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(pixels);
    generator.setViewBox(QRectF({}, QSizeF(pixels) / density));
    generator.setTitle("PlateCrack");
    generator.setDescription("PlateCrack " PLATECRACK_VERSION);
    QPainter painter(&generator);
    painter.fillRect(generator.viewBoxF(), Qt::white);
    figure(painter, generator.viewBoxF().size(), density);
    painter.end();
    return buffer.data();
}

} // namespace

QString extensionOf(const std::filesystem::path& path) {
    return QString::fromStdString(path.extension().string()).mid(1).toLower();
}

Figure figureOfPlot(const PlotData& plot, int textSize) {
    return [plot, textSize](QPainter& painter, QSizeF size, double /*density*/) {
        paintPlot(painter, QRectF({}, size).adjusted(2, 2, -2, -2), plot, paperPalette(), paperFont(textSize));
    };
}

QByteArray pngOf(const QImage& image) {
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

void saveFigure(const std::filesystem::path& path, const Figure& figure, QSize pixels) {
    const QByteArray bytes =
        extensionOf(path) == "svg" ? svgOf(figure, pixels) : pngOf(imageOf(figure, pixels, densityFor(pixels)));
    saveFile(path, bytes.toStdString());
}

void savePlot(const std::filesystem::path& path, const PlotData& plot, QSize pixels) {
    if (namesATable(path))
        writeGrid(path, plotGrid(plot));
    else
        saveFigure(path, figureOfPlot(plot), pixels);
}

bool namesATable(const std::filesystem::path& path) {
    return QStringList{"csv", "tsv", "xlsx"}.contains(extensionOf(path));
}

} // namespace platecrack
