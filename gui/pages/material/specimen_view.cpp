#include "gui/pages/material/specimen_view.h"

#include "gui/common/widgets/colour_map.h"
#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/wheel_guard.h"

#include <QBoxLayout>
#include <QPainter>
#include <QSlider>

namespace platecrack {
namespace {

constexpr double markSize = 14;

/// The factor with which the last step moves by about a tenth of the height.
double exaggerationOf(const std::vector<SpecimenStep>& steps, const TestSetup& setup) {
    return std::max(1.0,
                    QString::number(setup.height / 10 / (steps.back().point.x * gearingOf(setup)), 'g', 1).toDouble());
}

void paintWedge(QPainter& painter, QPointF tip, QPointF way) {
    const QPointF side(way.y() / 2, -way.x() / 2);
    painter.drawPolygon(QPolygonF({tip, tip - (way + side) * markSize, tip - (way - side) * markSize}));
}

} // namespace

SpecimenView::SpecimenView(QWidget* parent)
    : QWidget(parent), slider_(new QSlider(Qt::Horizontal)), caption_(new QLabel) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    slider_->setObjectName("specimenStep");
    slider_->setAccessibleName(tr("Step of the test"));
    ignoreStrayWheel(slider_);
    connect(slider_, &QSlider::valueChanged, this, [this] {
        update();
        emit stepChosen();
    });
    caption_->setWordWrap(true);
    auto* column = new QVBoxLayout(this);
    column->setSpacing(2);
    column->addStretch();
    column->addWidget(caption_);
    column->addWidget(slider_);
}

void SpecimenView::start(const TestSetup& setup) {
    setup_ = setup;
    steps_.clear();
    slider_->setRange(0, 0);
    caption_->clear();
    update();
}

void SpecimenView::add(const SpecimenStep& step) {
    const bool follows = slider_->value() == slider_->maximum();
    steps_.push_back(step);
    slider_->setMaximum(static_cast<int>(steps_.size()) - 1);
    if (follows)
        slider_->setValue(slider_->maximum());
    caption_->setText(tr("Damage, from none (grey) to broken (black). Movements are drawn %1 times as large.")
                          .arg(shownNumber(exaggerationOf(steps_, setup_))));
    update();
}

const SpecimenStep* SpecimenView::shown() const {
    return steps_.empty() ? nullptr : &steps_.at(slider_->value());
}

void SpecimenView::paintLoads(QPainter& painter, const std::function<QPointF(Point)>& place) const {
    const bool isBlock = setup_.kind == LabTest::WedgeSplitting;
    painter.setPen(Qt::NoPen);
    for (const double side : {-1.0, 1.0}) {
        painter.setBrush(palette().text());
        paintWedge(painter, place({isBlock ? 0 : side * setup_.span / 2, 0}), {0, -1});
        painter.setBrush(palette().highlight());
        if (isBlock)
            paintWedge(painter, place({side * setup_.grooveWidth / 2, setup_.height - setup_.loadDepth}), {side, 0});
        else
            paintWedge(painter, place({side * setup_.innerSpan / 2, setup_.height}), {0, 1});
    }
}

void SpecimenView::paintEvent(QPaintEvent* /*event*/) {
    if (steps_.empty())
        return;
    const Frame& frame = *shown()->frame;
    const double factor = exaggerationOf(steps_, setup_);
    const Point size{setup_.span + 0.4 * setup_.height, 1.12 * setup_.height};
    const QRectF room = QRectF(0, 0, width(), caption_->y()).adjusted(8, markSize + 4, -8, -markSize - 4);
    const double scale = std::min(room.width() / size.x, room.height() / size.y);
    const auto pixel = [&](Point at) { return room.center() + QPointF(at.x, 0.45 * setup_.height - at.y) * scale; };
    const std::vector<float>& damage = frame.fields.at("damage");
    const std::vector<float>& x = frame.fields.at("displacement_x");
    const std::vector<float>& y = frame.fields.at("displacement_y");
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Triangle& triangle : frame.mesh->triangles) {
        QPolygonF corners;
        double mean = 0;
        for (const int node : triangle) {
            corners << pixel(frame.mesh->nodes[node] + Point{x[node], y[node]} * factor);
            mean += damage[node] / 3;
        }
        const QColor colour = mean < 0.005 ? QColor(200, 196, 188) : inferno.at(0.9 * (1 - std::sqrt(mean)));
        painter.setPen(colour);
        painter.setBrush(colour);
        painter.drawPolygon(corners);
    }
    paintLoads(painter, [&](Point at) {
        const Point move{frame.sample("displacement_x", at).value_or(0),
                         frame.sample("displacement_y", at).value_or(0)};
        return pixel(at + move * factor);
    });
}

} // namespace platecrack
