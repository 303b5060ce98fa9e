#include "gui/pages/results/field_view.h"

#include "gui/output/picture/field_overlays.h"
#include "gui/output/picture/field_raster.h"
#include "gui/pages/results/field_surface.h"
#include "gui/pages/results/results_model.h"

#include <QMouseEvent>
#include <utility>

namespace platecrack {
namespace {

using Tool = ResultsModel::Tool;

/// In pixels: a shorter drag is a click, and a click this near to a probe is on it.
constexpr double clickReach = 7;

} // namespace

FieldView::FieldView(ResultsModel& model, QWidget* parent) : QWidget(parent), model_(model), glass_(new QWidget(this)) {
    glass_->setAttribute(Qt::WA_TransparentForMouseEvents);
    glass_->installEventFilter(this);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(200, 50);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    const auto followTool = [this] { setCursor(model_.tool() == Tool::Pan ? Qt::OpenHandCursor : Qt::CrossCursor); };
    followTool();
    connect(&model, &ResultsModel::toolChanged, this, followTool);
    connect(&model.camera(), &LinkedCamera::moved, this, &FieldView::redraw);
}

void FieldView::setScene(FieldScene scene) {
    scene_ = std::move(scene);
    if (!model_.usesOpenGl()) {
        delete std::exchange(surface_, nullptr);
    } else if (surface_ == nullptr) {
        surface_ = new FieldSurface(this);
        surface_->setAttribute(Qt::WA_TransparentForMouseEvents);
        surface_->setGeometry(rect());
        surface_->stackUnder(glass_);
        surface_->show();
    }
    redraw();
}

Projection FieldView::view() const {
    return scene_.viewOf(model_.camera().region(), size(), 6);
}

QPointF FieldView::pixelAt(Point point) const {
    return view().pixel(point);
}

Point FieldView::platePointAt(QPointF pixel) const {
    const Point shown = view().point(pixel);
    const auto shift = [&](const char* field) {
        return readingAt(*scene_.frame, *scene_.shape, field, shown).value_or(Reading()).value * scene_.exaggeration;
    };
    const Point point = scene_.frame && scene_.exaggeration > 0
                            ? shown - Point{shift("displacement_x"), shift("displacement_y")}
                            : shown;
    const double step = view().roundLength(0.4); // No finer than a pixel can tell.
    return Point{std::round(point.x / step), std::round(point.y / step)} * step;
}

QString FieldView::readout() const {
    for (const FieldLayer& layer : pointer_&& scene_.frame ? scene_.layers : std::vector<FieldLayer>()) {
        const auto reading = readingAt(*scene_.frame, *scene_.shape, layer.field.id, view().point(*pointer_));
        if (reading && scene_.layerOn(reading->image).field.id == layer.field.id)
            return tr("%1 at (%2) mm")
                .arg((legibleNumber(reading->value) + ' ' + layer.field.unit).trimmed(),
                     legiblePlace(platePointAt(*pointer_)));
    }
    return {};
}

void FieldView::redraw() {
    picture_ = {};
    if (surface_ != nullptr)
        surface_->present(scene_, view());
    glass_->update();
}

void FieldView::paintGlass() {
    const Inks inks(palette());
    const double density = devicePixelRatio();
    if (picture_.isNull() || picture_.devicePixelRatio() != density) {
        if (surface_ == nullptr) {
            picture_ = fieldColours(scene_, view(), density);
        } else {
            picture_ = QImage(size() * density, QImage::Format_ARGB32_Premultiplied);
            picture_.fill(Qt::transparent);
        }
        picture_.setDevicePixelRatio(density);
        QPainter painter(&picture_);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setFont(font());
        paintOverlays({painter, view(), inks}, scene_);
        if (scene_.shape)
            paintScaleBar({painter, view(), inks});
    }
    QPainter painter(glass_);
    if (surface_ == nullptr)
        painter.fillRect(rect(), inks.paper);
    painter.drawImage(0, 0, picture_);
    painter.setRenderHint(QPainter::Antialiasing);
    const Sheet sheet{painter, view(), inks};
    if (pressed_ && pointer_ && model_.tool() == Tool::Line)
        sheet.stroke({*pressed_, *pointer_}, inks.selected, 2);
    if (const QString text = readout(); !text.isEmpty())
        paintChip(sheet, *pointer_ + QPointF(12, pointer_->y() > 30 ? -10 : 34), Qt::AlignLeft | Qt::AlignBottom, text);
}

bool FieldView::eventFilter(QObject* /*target*/, QEvent* event) {
    if (event->type() == QEvent::Paint)
        paintGlass();
    return event->type() == QEvent::Paint;
}

void FieldView::resizeEvent(QResizeEvent* /*event*/) {
    glass_->setGeometry(rect());
    if (surface_ != nullptr)
        surface_->setGeometry(rect());
    redraw();
}

void FieldView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange)
        redraw();
}

void FieldView::leaveEvent(QEvent* /*event*/) {
    pointer_.reset();
    glass_->update();
}

void FieldView::toggleProbe(QPointF pixel) {
    const std::vector<Point>& shown = scene_.overlays.probes;
    const auto hit =
        std::ranges::find_if(shown, [&](Point probe) { return QLineF(pixelAt(probe), pixel).length() < clickReach; });
    const std::ptrdiff_t index = hit - shown.begin();
    const Point point = platePointAt(pixel);
    if (hit != shown.end() && index < std::ssize(model_.display().overlays.probes))
        model_.change(
            [index](Display& display) { display.overlays.probes.erase(display.overlays.probes.begin() + index); });
    else if (!readout().isEmpty())
        model_.change([point](Display& display) { display.overlays.probes.push_back(point); });
}

void FieldView::turn(QPointF degrees) {
    model_.change([degrees](Display& display) {
        if (display.eye)
            display.eye = {std::remainder(display.eye->turn - degrees.x(), 360),
                           std::clamp(display.eye->height + degrees.y(), Eye::lowest, 90.0), display.eye->isCut};
    });
}

void FieldView::mousePressEvent(QMouseEvent* event) {
    pointer_ = event->position();
    pressed_ = event->button() == Qt::LeftButton ? pointer_ : std::nullopt;
    grabbed_ = view().point(event->position());
}

void FieldView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF drag = event->position() - pointer_.value_or(event->position());
    pointer_ = event->position();
    const bool isDrawing = pressed_ && model_.tool() == Tool::Line;
    const bool mayBeClick =
        pressed_ && model_.tool() == Tool::Probe && QLineF(*pressed_, *pointer_).length() < clickReach;
    if (event->buttons() != Qt::NoButton && !isDrawing && !mayBeClick) {
        pressed_.reset();
        if (scene_.eye && event->buttons() == Qt::LeftButton && event->modifiers() == Qt::NoModifier)
            turn(drag * 0.4);
        else
            model_.camera().pan(grabbed_ - view().point(event->position()));
    }
    glass_->update();
}

void FieldView::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<QPointF> from = std::exchange(pressed_, std::nullopt);
    if (from && model_.tool() == Tool::Probe)
        toggleProbe(*from);
    if (from && model_.tool() == Tool::Line && QLineF(*from, event->position()).length() >= clickReach) {
        std::array line{platePointAt(*from), platePointAt(event->position())};
        // A hand cannot draw a level line, so one within a few pixels of it is taken for it.
        const QPointF drag = event->position() - *from;
        line[1] = {std::abs(drag.x()) < 4 ? line[0].x : line[1].x, std::abs(drag.y()) < 4 ? line[0].y : line[1].y};
        model_.change([line](Display& display) { display.overlays.line = line; });
    }
    glass_->update();
}

void FieldView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (model_.tool() == Tool::Pan)
        model_.camera().fit();
    grabbed_ = view().point(event->position());
}

void FieldView::wheelEvent(QWheelEvent* event) {
    model_.camera().zoom(std::pow(1.25, event->angleDelta().y() / 120.0), view().point(event->position()));
}

void FieldView::keyPressEvent(QKeyEvent* event) {
    const std::map<int, Point> shifts{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, 1}}, {Qt::Key_Down, {0, -1}}};
    if (shifts.contains(event->key()) && scene_.eye && !event->modifiers().testFlag(Qt::ShiftModifier))
        turn(onScreen(shifts.at(event->key())) * 10);
    else if (shifts.contains(event->key()))
        model_.camera().pan(shifts.at(event->key()) * (30 / view().scale));
    else if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Equal || event->key() == Qt::Key_Minus)
        model_.camera().zoom(event->key() == Qt::Key_Minus ? 0.8 : 1.25, view().centre);
    else if (event->key() == Qt::Key_Escape)
        model_.setTool(Tool::Pan);
    else
        QWidget::keyPressEvent(event);
}

} // namespace platecrack
