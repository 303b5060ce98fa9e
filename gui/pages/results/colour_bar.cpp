#include "gui/pages/results/colour_bar.h"

#include "gui/output/picture/legend.h"

#include <QPainter>

namespace platecrack {

ColourBar::ColourBar(QWidget* parent) : QWidget(parent) {
    setFixedHeight(qRound(legendHeight(fontMetrics())));
    setMinimumWidth(160);
}

void ColourBar::setLayers(std::vector<FieldLayer> layers) {
    layers_ = std::move(layers);
    update();
}

void ColourBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    QRectF area(0, 0, width() / std::max(1.0, static_cast<double>(layers_.size())), height());
    for (const FieldLayer& layer : layers_) {
        const QString name = layers_.size() > 1 ? layer.field.title() : QString();
        painter.drawText(area.adjusted(4, -2, 0, 0), Qt::AlignLeft | Qt::AlignTop, name);
        paintLegend(painter, area.adjusted(fontMetrics().horizontalAdvance(name) + 2, 0, -2, 0), layer);
        area.translate(area.width(), 0);
    }
}

} // namespace platecrack
