#include "gui/output/report/report_pdf.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextBlock>
#include <QTextTable>

namespace platecrack {
namespace {

constexpr QPointF pageCorner(56, 52);
constexpr QSizeF pageRoom(reportWidth + 1, 1000);

/// Starts a new page before headings that would be parted from what they head, or from the end of a short table.
void keepHeadingsWithTheirText(QTextDocument& document) {
    const auto boxOf = [&](const QTextBlock& block) { return document.documentLayout()->blockBoundingRect(block); };
    const auto pageAt = [](double y) { return static_cast<int>(y / pageRoom.height()); };
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        const QTextBlock heading = block;
        while (block.isValid() && block.blockFormat().headingLevel() > 1)
            block = block.next();
        if (block == heading || !block.isValid())
            continue;
        const QTextLayout& lines = *block.layout();
        double needed = boxOf(block).top() + (lines.lineCount() > 0 ? lines.lineAt(0).y() + 1 : 0);
        if (const QTextTable* table = QTextCursor(block).currentTable()) {
            constexpr int mostRowsKept = 12;
            const int row = table->rows() <= mostRowsKept ? table->rows() - 1 : 3;
            needed = boxOf(table->cellAt(row, 0).firstCursorPosition().block()).bottom();
        }
        if (pageAt(boxOf(heading).top()) != pageAt(needed)) {
            QTextBlockFormat format;
            format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
            QTextCursor(heading).mergeBlockFormat(format);
        }
    }
}

void paintFooter(QPainter& painter, const QString& title, int page, int pages) {
    const QRectF line(pageCorner + QPointF(0, pageRoom.height() + 14), QSizeF(reportWidth, 20));
    painter.setFont(paperFont(10));
    painter.setPen(QPen(QColor(0xC0C0C0), 0.6));
    painter.drawLine(line.topLeft(), line.topRight());
    painter.setPen(QColor(0x606060));
    painter.drawText(line, Qt::AlignLeft | Qt::AlignVCenter,
                     QFontMetricsF(painter.font()).elidedText(title.simplified(), Qt::ElideRight, reportWidth - 130));
    painter.drawText(line, Qt::AlignRight | Qt::AlignVCenter, FigurePainter::tr("Page %1 of %2").arg(page).arg(pages));
}

} // namespace

const ReportFigure* FigurePainter::figureOf(const QTextFormat& format) const {
    bool isIndex = false;
    const std::size_t index = format.toImageFormat().name().toUInt(&isIndex);
    return isIndex && index < report_.figures().size() ? &report_.figures()[index] : nullptr;
}

QSizeF FigurePainter::intrinsicSize(QTextDocument* /*document*/, int /*position*/, const QTextFormat& format) {
    const ReportFigure* figure = figureOf(format);
    return figure != nullptr ? figure->size : QSizeF();
}

void FigurePainter::drawObject(QPainter* painter, const QRectF& area, QTextDocument* /*document*/, int /*position*/,
                               const QTextFormat& format) {
    constexpr double printDensity = 3; // 288 dots to the inch.
    const ReportFigure* figure = figureOf(format);
    if (figure == nullptr || !painter->clipBoundingRect().contains(area.center()))
        return;
    painter->save();
    painter->translate(area.topLeft());
    figure->figure(*painter, area.size(), printDensity);
    painter->restore();
}

QByteArray pdfOf(const ReportText& report) {
    FigurePainter figures(report);
    QTextDocument document;
    document.documentLayout()->registerHandler(QTextFormat::ImageObject, &figures);
    document.setUseDesignMetrics(true);
    document.setDefaultFont(paperFont());
    document.setDefaultStyleSheet(ReportText::styleSheet());
    document.setDocumentMargin(0);
    document.setIndentWidth(18);
    document.setHtml(report.body());
    document.setPageSize(pageRoom);
    document.pageCount(); // Finishes the layout.
    keepHeadingsWithTheirText(document);

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});
    writer.setResolution(96);
    writer.setTitle(report.title());
    writer.setCreator("PlateCrack " PLATECRACK_VERSION);
    QPainter painter(&writer);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    for (int page = 0; page < document.pageCount(); ++page) {
        if (page > 0)
            writer.newPage();
        QAbstractTextDocumentLayout::PaintContext context;
        context.palette = paperPalette();
        context.clip = QRectF({0, page * pageRoom.height()}, pageRoom).adjusted(0, 0, 0, -0.1);
        painter.save();
        painter.translate(pageCorner - context.clip.topLeft());
        painter.setClipRect(context.clip);
        document.documentLayout()->draw(&painter, context);
        painter.restore();
        paintFooter(painter, report.title(), page + 1, document.pageCount());
    }
    painter.end();
    return buffer.data();
}

} // namespace platecrack
