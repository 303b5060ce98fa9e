#include "gui/output/picture/field_picture.h"

#include "gui/output/picture/field_overlays.h"
#include "gui/output/picture/field_raster.h"
#include "gui/output/picture/legend.h"

#include <QCoreApplication>

namespace platecrack {
namespace {

constexpr double pictureMargin = 6;

void paintLine(QPainter& painter, const QRectF& area, Qt::Alignment side, const QString& text) {
    painter.drawText(area, static_cast<int>(side | Qt::AlignVCenter),
                     QFontMetricsF(painter.font()).elidedText(text.simplified(), Qt::ElideMiddle, area.width()));
}

/// What a scene needs beside the plate: its caption, and the legends with their titles.
double roomForText(const FieldScene& scene, const QFontMetricsF& font) {
    return (scene.caption.isEmpty() ? 0 : font.height()) + (scene.photograph ? 0 : font.height() + legendHeight(font)) +
           4;
}

void paintScene(QPainter& painter, QSizeF size, const FieldScene& scene, const Box& region, double density) {
    const QFontMetricsF font(painter.font());
    const Inks inks(paperPalette());
    const double top = scene.caption.isEmpty() ? 0 : font.height();
    const QSizeF room(size.width(), std::max(size.height() - roomForText(scene, font), 12.0));
    const Projection view = scene.viewOf(region, room, 3);
    painter.setPen(inks.line);
    paintLine(painter, {0, 0, size.width(), top}, Qt::AlignHCenter, scene.caption);
    painter.translate(0, top);
    painter.save();
    painter.setClipRect(QRectF({}, room), Qt::IntersectClip);
    painter.drawImage(QRectF({}, room), fieldColours(scene, view, density));
    paintOverlays({painter, view, inks}, scene);
    painter.restore();
    paintScaleBar({painter, view, inks});
    if (scene.photograph)
        return;

    const auto count = static_cast<double>(scene.layers.size());
    const double width = std::min(size.width() / count, 460.0);
    QRectF area((size.width() - count * width) / 2 + 4, room.height() + 2, width - 8, font.height());
    painter.setPen(inks.line);
    for (const FieldLayer& layer : scene.layers) {
        paintLine(painter, area, Qt::AlignHCenter,
                  (scene.isA(plateView) ? infoOfField("temperature") : layer.field).title());
        paintLegend(painter, area.translated(0, font.height() + 2), layer);
        area.translate(width, 0);
    }
}

/// A picture travels without its report.
QString titleWithCaveats(const ViewedRun& run) {
    const Verdict verdict = run.summary.verdict.value_or(Verdict());
    QStringList parts{run.title()};
    if (verdict.isDraft)
        parts << QCoreApplication::translate("FieldPicture", "Draft");
    if (!verdict.illustrative.empty())
        parts << QCoreApplication::translate("FieldPicture", "Illustrative material");
    return parts.join("  ·  ");
}

} // namespace

void FieldPicture::operator()(QPainter& painter, QSizeF size, double density) const {
    QRectF area = QRectF({}, size).adjusted(pictureMargin, pictureMargin, -pictureMargin, -pictureMargin);
    QFont bold = paperFont(textSize + 1);
    bold.setBold(true);
    painter.setFont(bold);
    painter.setPen(paperPalette().color(QPalette::Text));
    if (!title.isEmpty() || !time.isEmpty()) {
        const QRectF line(area.topLeft(), QSizeF(area.width(), QFontMetricsF(bold).height()));
        paintLine(painter, line, Qt::AlignRight, time);
        paintLine(painter, line.adjusted(0, 0, -QFontMetricsF(bold).horizontalAdvance(time) - 12, 0), Qt::AlignLeft,
                  title);
        area.setTop(line.bottom() + 4);
    }
    painter.setFont(paperFont(textSize));
    const QFontMetricsF font(painter.font());
    if (const QString key = keyToOverlays(scenes.at(0)); !key.isEmpty()) {
        const int style = Qt::AlignHCenter | Qt::AlignBottom | Qt::TextWordWrap;
        painter.setPen(QColor(0x606060));
        painter.drawText(area, style, key);
        area.setBottom(font.boundingRect(area, style, key).top() - 2);
    }
    const double textRoom = roomForText(scenes.front(), font);
    const int count = static_cast<int>(scenes.size());
    const auto cellOf = [&](int across) {
        const int down = (count + across - 1) / across;
        return QSizeF((area.width() - 2 * pictureMargin * (across - 1)) / across,
                      (area.height() - pictureMargin * (down - 1)) / down);
    };
    const auto scaleWith = [&](int across) {
        return Projection::fitting(region, cellOf(across) - QSizeF(0, textRoom), 3).scale;
    };
    int across = std::max(columns, 1);
    for (int trial = 2; trial <= count && columns == 0; ++trial)
        across = scaleWith(trial) > scaleWith(across) ? trial : across;
    // Height that the plates cannot use goes round them all, so that each stays next to its caption and legend.
    QSizeF cell = cellOf(across);
    const double spare =
        scenes.front().eye
            ? 0
            : std::max(0.0, cell.height() - textRoom - 6 - scaleWith(across) * (region.high.y - region.low.y));
    const int rows = (count + across - 1) / across;
    cell.rheight() -= spare;
    area.setTop(area.top() + rows * spare / 2);
    for (int i = 0; i < count; ++i) {
        const int row = i / across;
        const double column = i % across + std::max(0, (row + 1) * across - count) / 2.0; // A short row is centred.
        painter.save();
        painter.translate(area.left() + column * (cell.width() + 2 * pictureMargin),
                          area.top() + row * (cell.height() + pictureMargin));
        paintScene(painter, cell, scenes[i], region, density);
        painter.restore();
    }
}

FieldPicture pictureAt(const ViewedRuns& runs, const Moment& moment, const Display& display,
                       const std::optional<Box>& region) {
    Box shown = region.value_or(boxRoundPlates(runs));
    if (const double spare = 0.025 * shown.diagonal(); display.deformed && !region)
        shown = {shown.low - Point{spare, spare}, shown.high + Point{spare, spare}};
    return {scenesAt(runs, moment, display), shown, titleWithCaveats(runs.front()),
            timeText(moment.time, moment.crackRunning), runs.size() > 1 ? 2 : 0};
}

} // namespace platecrack
