// Shows the plate that an import would give, what it leaves out, and where its faults are.
#pragma once

#include "solver/case/edits/revision.h"
#include "solver/exchange/drawings/plate_import.h"

#include <QPainterPath>
#include <QWidget>

namespace platecrack {

class ImportPicture : public QWidget {
    Q_OBJECT

public:
    explicit ImportPicture(QWidget* parent = nullptr);

    /// Keeps the view if the drawing covers the same box as before.
    void setPlate(const ImportedPlate& plate, const Revision& revision);
    /// Shown while there is nothing to draw.
    void setPlaceholder(const QString& text);
    QPointF pixelAt(Point point) const;
    QSize minimumSizeHint() const override { return {320, 220}; }

signals:
    /// A click that did not drag the view. The reach is a few pixels, in mm.
    void clicked(platecrack::Point point, double reach);

protected:
    void paintEvent(QPaintEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    QTransform view() const;
    void fit();

    QPainterPath filled_;
    std::vector<QPolygonF> edges_;
    std::vector<QPolygonF> leftOut_;
    std::vector<QPolygonF> regions_;
    std::vector<QPolygonF> old_;
    std::vector<QPolygonF> lost_;
    std::vector<Point> marks_;
    QRectF bounds_;
    QString placeholder_;
    double zoom_ = 1;
    QPointF shift_;
    QPointF pressed_;
    QPointF dragged_;
};

} // namespace platecrack
