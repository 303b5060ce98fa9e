#include "gui/pages/conditions/conditions_canvas.h"

#include "gui/common/document/document.h"
#include "gui/common/document/stress_preview.h"
#include "gui/common/drawing/condition_painting.h"
#include "gui/common/drawing/plate_painting.h"
#include "gui/common/drawing/stress_painting.h"

#include <QMouseEvent>
#include <utility>

namespace platecrack {

ConditionsCanvas::ConditionsCanvas(const Document& document, const StressPreview& stress, QWidget* parent)
    : PlanView(parent), document_(document), stress_(stress) {
    setAccessibleName(tr("Plate with its conditions"));
    connect(&document, &Document::changed, this, [this] {
        path_ = throttlingArea(document_.plate(), outline());
        hovered_ = std::min(hovered_, static_cast<int>(outline().curves.size()) - 1);
        if (const Box box = subject(); !isVisible() && (box.low != fittedTo_.low || box.high != fittedTo_.high)) {
            fittedTo_ = box;
            fit();
        }
        keepInView();
        redraw();
    });
    connect(&document, &Document::replaced, this, &PlanView::fit);
    connect(&stress, &StressPreview::changed, this, &ConditionsCanvas::repaintScene);
}

const Outline& ConditionsCanvas::outline() const {
    return document_.check().drawn.outline;
}

void ConditionsCanvas::setHighlight(std::vector<int> curves) {
    highlight_ = std::move(curves);
    redraw();
}

void ConditionsCanvas::setSuggestion(std::optional<LikelyStart> suggestion) {
    suggestion_ = std::move(suggestion);
    redraw();
}

Box ConditionsCanvas::subject() const {
    return wholeBox(outline(), mirrorLines(document_.plate(), outline()));
}

void ConditionsCanvas::paintScene(const Sheet& sheet) {
    const OutlineCheck& drawn = document_.check().drawn;
    if (drawn.problems.empty())
        paintFace(sheet, outline());
    if (const StressEstimate* estimate = stress_.estimate())
        paintStress(sheet, *estimate, outline());
    paintMirrorImages(sheet, outline(), mirrorLines(document_.plate(), outline()));
    if (path_) {
        paintThrottlingPath(sheet, *path_);
        sheet.painter.drawEllipse(view().pixel(path_->to), 6, 6);
    }
    for (const int c : highlight_)
        sheet.stroke(view().trace(outline().curves[c]), sheet.inks.isDark ? QColor(0x806A1A) : QColor(0xFFE08A), 11);
    paintEdges(sheet, outline());
    paintConditions(sheet, document_.plate(), outline());
    if (suggestion_) {
        sheet.painter.setOpacity(0.45);
        paintCondition(sheet, Preset::Heating, outline(), suggestion_->bore);
        paintCondition(sheet, Preset::Cooling, outline(), suggestion_->outer);
        paintCondition(sheet, Preset::Symmetry, outline(), suggestion_->symmetry);
        sheet.painter.setOpacity(1);
    }
    if (const StressEstimate* estimate = stress_.estimate())
        paintStressMark(sheet, *estimate);
    paintMarks(sheet, document_.check().doubts, sheet.inks.doubt);
    paintMarks(sheet, drawn.problems, sheet.inks.problem);
}

void ConditionsCanvas::paintOverlay(const Sheet& sheet) {
    QColor glow = sheet.inks.selected;
    glow.setAlpha(130);
    if (hovered_ >= 0)
        sheet.stroke(view().trace(outline().curves[hovered_]), glow, 7);
    if (band_)
        sheet.stroke(*band_, sheet.inks.selected, 1, Qt::DashLine);
}

int ConditionsCanvas::curveAt(QPointF pixel) const {
    const Point place = view().point(pixel);
    double nearest = 2 * reach / view().scale;
    int found = -1;
    for (int c = 0; c < std::ssize(outline().curves); ++c) {
        if (const double distance = norm(outline().curves[c].project(place) - place); distance < nearest) {
            nearest = distance;
            found = c;
        }
    }
    return found;
}

void ConditionsCanvas::leaveEvent(QEvent* /*event*/) {
    hovered_ = -1;
    update();
}

void ConditionsCanvas::keyPressEvent(QKeyEvent* event) {
    const int count = static_cast<int>(outline().curves.size());
    if (count > 0 && (event->key() == Qt::Key_PageDown || event->key() == Qt::Key_PageUp))
        hovered_ = (event->key() == Qt::Key_PageDown ? hovered_ + 1 : std::max(hovered_, 0) + count - 1) % count;
    else if (event->key() == Qt::Key_Space && hovered_ >= 0)
        emit edgeClicked(hovered_);
    else
        PlanView::keyPressEvent(event);
    update();
}

void ConditionsCanvas::mousePressEvent(QMouseEvent* event) {
    PlanView::mousePressEvent(event);
    if (event->button() != Qt::LeftButton)
        return;
    draggingStroke_ = path_ && QLineF(view().pixel(path_->to), event->position()).length() < 1.5 * reach;
    if (!draggingStroke_)
        band_ = QRectF(event->position(), event->position());
}

void ConditionsCanvas::mouseMoveEvent(QMouseEvent* event) {
    PlanView::mouseMoveEvent(event);
    if (draggingStroke_ && path_) {
        const Point stroke = view().point(event->position()) - path_->from;
        const double step = view().roundLength(2);
        emit strokeDragged(5 * std::round(std::atan2(stroke.y, stroke.x) / radiansPerDegree / 5),
                           std::round(std::round(norm(stroke) / step) * step * 1e6) / 1e6);
    }
    if (band_)
        band_->setBottomRight(event->position());
    hovered_ = draggingStroke_ ? -1 : curveAt(event->position());
    update();
}

void ConditionsCanvas::mouseReleaseEvent(QMouseEvent* event) {
    PlanView::mouseReleaseEvent(event);
    if (std::exchange(draggingStroke_, false))
        emit dragEnded();
    if (!band_)
        return;
    const QRectF band = std::exchange(band_, {})->normalized();
    update();
    if (band.width() + band.height() < reach) {
        if (const int curve = curveAt(event->position()); curve >= 0)
            emit edgeClicked(curve);
        return;
    }
    std::vector<int> within;
    for (int c = 0; c < std::ssize(outline().curves); ++c)
        if (std::ranges::all_of(view().trace(outline().curves[c]), [&](QPointF pixel) { return band.contains(pixel); }))
            within.push_back(c);
    emit edgesGathered(within);
}

void ConditionsCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    const int curve = curveAt(event->position());
    for (const std::vector<int>& loop : outline().loops)
        if (event->button() == Qt::LeftButton && std::ranges::count(loop, curve) > 0)
            return emit edgesGathered(std::vector(loop));
}

} // namespace platecrack
