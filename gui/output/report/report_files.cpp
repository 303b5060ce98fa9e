#include "gui/output/report/report_files.h"

#include "gui/output/plots/figure_files.h"
#include "gui/output/report/report_pdf.h"
#include "solver/platform/files.h"

#include <QCoreApplication>
#include <QStandardPaths>

namespace platecrack {
namespace {

QString playerOf(const ReportFilm& film, const std::filesystem::path& path, const Progress& progress) {
    constexpr double seconds = 8;
    const QString heading = "<h2>" + film.heading.toHtmlEscaped() + "</h2>\n";
    if (QStandardPaths::findExecutable("ffmpeg").isEmpty())
        return heading + "<p>" +
               QCoreApplication::translate(
                   "ReportFiles", "This report has no video, because it was made without the program ffmpeg.") +
               "</p>\n";
    const std::string video = videoFor(path, film.runs, film.display, {film.size, seconds, {}, progress});
    return heading + R"(<p><video controls muted playsinline width="100%" src="data:video/mp4;base64,)" +
           QByteArray::fromStdString(video).toBase64() + "\"></video></p>\n";
}

QByteArray htmlOf(const ReportText& report, const QString& player) {
    constexpr int density = 2;
    QString body = report.body();
    for (std::size_t i = 0; i < report.figures().size(); ++i) {
        const ReportFigure& each = report.figures()[i];
        body.replace(QString("<img src=\"%1\"").arg(i),
                     "<img src=\"data:image/png;base64," +
                         pngOf(imageOf(each.figure, each.size * density, density)).toBase64() + '"');
    }
    body.replace(ReportText::filmMark, player);
    const QString forBrowsers =
        QString("body { font: 13px/1.45 'DejaVu Sans', Verdana, sans-serif; color: #202020; background: white; "
                "max-width: %1px; margin: 32px auto; padding: 0 16px; overflow-wrap: break-word; }\n"
                "h1 { font-size: 22px; line-height: 1.2; } h2 { font-size: 18px; } h4 { font-size: 13px; }\n"
                "h2, h3, h4 { break-after: avoid; } img { max-width: 100%; height: auto; }\n")
            .arg(reportWidth);
    return QString("<!DOCTYPE html>\n<html><head><meta charset=\"utf-8\">\n"
                   "<meta name=\"viewport\" content=\"width=device-width\">\n<title>%1</title>\n"
                   "<style>\n%2</style></head>\n<body>\n%3</body></html>\n")
        .arg(report.title().toHtmlEscaped(), ReportText::styleSheet() + forBrowsers, body)
        .toUtf8();
}

} // namespace

void saveReport(const std::filesystem::path& path, const ReportText& report, const Progress& progress) {
    checkCanSave(path);
    if (extensionOf(path) == "pdf")
        return saveFile(path, pdfOf(report).toStdString());
    saveFile(path, htmlOf(report, report.film() ? playerOf(*report.film(), path, progress) : QString()).toStdString());
}

} // namespace platecrack
