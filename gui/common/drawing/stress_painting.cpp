#include "gui/common/drawing/stress_painting.h"

#include "gui/common/widgets/colour_map.h"
#include "gui/common/widgets/labels.h"

#include <QPainterPath>

namespace platecrack {
namespace {

/// The upper ends of all bands but the last.
constexpr std::array stressLevels{0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 3.0, 4.0, 6.0};

/// Those below the strength are paler, so that the place where it is passed stands out.
QColor colourOfBand(std::size_t band, const Inks& inks) {
    const QColor full = plasma.at(1 - static_cast<double>(band) / stressLevels.size());
    const float share = band < 4 ? 0.12F + 0.09F * static_cast<float>(band) : 0.72F;
    return QColor::fromRgbF(std::lerp(inks.paper.redF(), full.redF(), share),
                            std::lerp(inks.paper.greenF(), full.greenF(), share),
                            std::lerp(inks.paper.blueF(), full.blueF(), share));
}

QPolygonF partAbove(double level, const std::array<QPointF, 3>& corners, const std::array<double, 3>& loads) {
    QPolygonF part;
    for (std::size_t i = 0; i < 3; ++i) {
        const std::size_t next = (i + 1) % 3;
        if (loads[i] >= level)
            part << corners[i];
        if ((loads[i] >= level) != (loads[next] >= level))
            part << corners[i] + (corners[next] - corners[i]) * ((level - loads[i]) / (loads[next] - loads[i]));
    }
    return part;
}

} // namespace

void paintStress(const Sheet& sheet, const StressEstimate& estimate, const Outline& outline) {
    QPainter& painter = sheet.painter;
    QPainterPath face;
    for (const std::vector<int>& loop : outline.loops) {
        QPolygonF ring;
        for (const int c : loop)
            ring << sheet.view.trace(outline.curves[c]);
        face.addPolygon(ring);
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false); // It would show the seams of the triangles.
    painter.setClipPath(face);
    painter.setPen(Qt::NoPen);
    for (std::size_t band = 0; band <= stressLevels.size(); ++band) {
        painter.setBrush(colourOfBand(band, sheet.inks));
        for (const Triangle& triangle : estimate.mesh->triangles) {
            std::array<QPointF, 3> corners;
            std::array<double, 3> loads{};
            for (std::size_t i = 0; i < 3; ++i) {
                corners[i] = sheet.view.pixel(estimate.mesh->nodes[triangle[i]]);
                loads[i] = estimate.loads[triangle[i]];
            }
            if (band == stressLevels.size() || std::ranges::min(loads) < stressLevels[band])
                painter.drawConvexPolygon(partAbove(band == 0 ? 0 : stressLevels[band - 1], corners, loads));
        }
    }
    painter.restore();
}

void paintStressMark(const Sheet& sheet, const StressEstimate& estimate) {
    const QPointF place = sheet.view.pixel(estimate.first.value_or(estimate.greatest).place);
    for (const auto& [colour, width] : {std::pair(sheet.inks.paper, 5.0), {sheet.inks.line, 2.0}})
        for (const QPointF arm : {QPointF(6, 6), QPointF(6, -6)})
            sheet.stroke({place - arm, place + arm}, colour, width);
}

void paintStressKey(QPainter& painter, const QRectF& area, const Inks& inks) {
    const QSizeF cell(area.width() / (stressLevels.size() + 1), area.height() / 2);
    for (std::size_t band = 0; band <= stressLevels.size(); ++band) {
        const QRectF box(area.topLeft() + QPointF(static_cast<double>(band) * cell.width(), 0), cell);
        painter.fillRect(box.adjusted(0, 3, 1, 0), colourOfBand(band, inks));
        if (band % 2 == 1 && band < stressLevels.size())
            painter.drawText(box.translated(0, cell.height()).adjusted(0, 0, cell.width(), 0), Qt::AlignCenter,
                             shownNumber(stressLevels[band]));
    }
}

} // namespace platecrack
