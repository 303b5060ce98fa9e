#include "gui/common/drawing/plan_view.h"

#include "gui/common/widgets/labels.h"

#include <QMouseEvent>
#include <QTimer>
#include <utility>

namespace platecrack {

PlanView::PlanView(QWidget* parent) : QWidget(parent) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(300, 200);
    view_.size = size();
}

void PlanView::fit() {
    const Box box = subject();
    view_ = Projection::fitting(box.diagonal() > 0 && !box.isEmpty() ? box : Box{{0, -110}, {440, 110}}, size(),
                                fitMargin());
    fitted_ = true;
    fittedWindow_ = isVisible() ? window()->size() : QSize();
    fittedHeight_ = height();
    redraw();
}

void PlanView::keepInView() {
    const Box box = subject();
    Box visible = view_.visible();
    visible.low.y -= std::max(fittedHeight_ - height(), 0) / view_.scale;
    const double margin = 40 / view_.scale;
    if (!fitted_ || box.isEmpty())
        return;
    const bool hasGrown = std::min({box.low.x - visible.low.x, box.low.y - visible.low.y, visible.high.x - box.high.x,
                                    visible.high.y - box.high.y}) < margin;
    // What has grown by a slip shrinks again.
    if (hasGrown || (hasBackedOff_ && Projection::fitting(box, size(), fitMargin()).scale > 1.3 * view_.scale)) {
        fit();
        hasBackedOff_ = hasGrown;
    }
}

void PlanView::pointOut(Point place) {
    if (!rect().adjusted(30, 30, -30, -30).contains(view_.pixel(place).toPoint()))
        pan(rect().center() - view_.pixel(place));
    ringed_ = place;
    update();
}

void PlanView::redraw() {
    ringed_.reset();
    repaintScene();
}

void PlanView::repaintScene() {
    scene_ = {};
    update();
}

void PlanView::zoom(double factor, QPointF about) {
    const Point held = view_.point(about);
    view_.scale = std::clamp(view_.scale * factor, 1e-5, 1e5);
    pan(about - view_.pixel(held));
}

void PlanView::pan(QPointF pixels) {
    view_.centre += Point{-pixels.x(), pixels.y()} * (1 / view_.scale);
    fitted_ = false;
    redraw();
}

void PlanView::paintGrid(const Sheet& sheet) const {
    const Box visible = view_.visible();
    const double step = gridStep();
    const double major = std::pow(10, std::floor(std::log10(step) + 1e-9) + 1);
    const double labelled = major * view_.scale >= 50 ? major : 2 * major;
    QPainter& painter = sheet.painter;
    for (const bool vertical : {true, false}) {
        const double low = vertical ? visible.low.x : visible.low.y;
        const double high = vertical ? visible.high.x : visible.high.y;
        for (int i = 0; i < (high - low) / step; ++i) {
            const double value = (std::ceil(low / step) + i) * step + 0.0;
            const auto isMultipleOf = [&](double length) {
                return std::abs(std::remainder(value, length)) < step / 10;
            };
            const QPoint at = view_.pixel({value, value}).toPoint();
            painter.setPen(sheet.inks.shade(std::abs(value) < step / 10 ? 0.25 : isMultipleOf(major) ? 0.11 : 0.04));
            painter.drawLine(vertical ? QLine(at.x(), 0, at.x(), height()) : QLine(0, at.y(), width(), at.y()));
            painter.setPen(sheet.inks.shade(0.5));
            if (isMultipleOf(labelled) && (vertical ? at.x() > 40 : at.y() < height() - 20))
                painter.drawText(vertical ? QPoint(at.x() + 3, height() - 4) : QPoint(3, at.y() - 3),
                                 shownNumber(value, 9));
        }
    }
    painter.drawText(3, height() - 4, tr("mm"));
}

void PlanView::paintEvent(QPaintEvent* /*event*/) {
    const Inks inks(palette());
    if (scene_.isNull() || scene_.devicePixelRatio() != devicePixelRatio()) {
        scene_ = QPixmap(size() * devicePixelRatio());
        scene_.setDevicePixelRatio(devicePixelRatio());
        scene_.fill(inks.paper);
        QPainter painter(&scene_);
        painter.setFont(font());
        paintGrid({painter, view_, inks});
        painter.setRenderHint(QPainter::Antialiasing);
        paintScene({painter, view_, inks});
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, scene_);
    painter.setRenderHint(QPainter::Antialiasing);
    paintOverlay({painter, view_, inks});
    if (ringed_) {
        painter.setPen(QPen(inks.selected, 3));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(view_.pixel(*ringed_), 20, 20);
    }
}

void PlanView::resizeEvent(QResizeEvent* /*event*/) {
    // A list or a prompt that comes and goes must not move the drawing from under the pointer.
    const bool isOnlyCovered = window()->size() == fittedWindow_ && width() == view_.size.width();
    if (isOnlyCovered || !fitted_)
        view_.centre.y -= (height() - view_.size.height()) / 2 / view_.scale;
    view_.size = size();
    if (fitted_ && !isOnlyCovered)
        fit();
    redraw();
}

void PlanView::showEvent(QShowEvent* /*event*/) {
    // Once the page is laid out.
    QTimer::singleShot(0, this, [this] {
        if (fitted_ && fittedWindow_ != window()->size())
            fit();
    });
}

void PlanView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        redraw();
}

void PlanView::wheelEvent(QWheelEvent* event) {
    zoom(std::pow(1.0015, event->angleDelta().y()), event->position());
}

void PlanView::keyPressEvent(QKeyEvent* event) {
    const std::map<int, QPointF> moves{
        {Qt::Key_Left, {40, 0}}, {Qt::Key_Right, {-40, 0}}, {Qt::Key_Up, {0, 40}}, {Qt::Key_Down, {0, -40}}};
    if (moves.contains(event->key()))
        pan(moves.at(event->key()));
    else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Minus)
        zoom(event->key() == Qt::Key_Plus ? 1.25 : 0.8, rect().center());
    else if (event->key() == Qt::Key_Escape)
        backOut();
    else
        QWidget::keyPressEvent(event);
}

void PlanView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::RightButton || event->button() == Qt::MiddleButton)
        panStart_ = panLast_ = event->position();
}

void PlanView::mouseMoveEvent(QMouseEvent* event) {
    if (panStart_)
        pan(event->position() - std::exchange(panLast_, event->position()));
}

void PlanView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::RightButton && panStart_ && (event->position() - *panStart_).manhattanLength() < 4)
        rightClick(event->position());
    panStart_.reset();
}

} // namespace platecrack
