// Lays a report out on pages of A4.
#pragma once

#include "gui/output/report/report_text.h"

#include <QTextObjectInterface>

namespace platecrack {

QByteArray pdfOf(const ReportText& report);

/// Paints the figures in place of a document's images, so that their lines and text stay sharp.
class FigurePainter : public QObject, public QTextObjectInterface {
    Q_OBJECT
    Q_INTERFACES(QTextObjectInterface)

public:
    explicit FigurePainter(std::vector<ReportFigure> figures) : figures_(std::move(figures)) {}

    /// Lowers the figures of a paragraph to the room that is left, if that is worth it. Says whether it did.
    bool fitRow(const QTextBlock& row, double room);

    QSizeF intrinsicSize(QTextDocument* document, int position, const QTextFormat& format) override;
    void drawObject(QPainter* painter, const QRectF& area, QTextDocument* document, int position,
                    const QTextFormat& format) override;

private:
    const ReportFigure* figureOf(const QTextFormat& format) const;

    std::vector<ReportFigure> figures_;
};

} // namespace platecrack
