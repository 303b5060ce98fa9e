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

void breakPageBefore(const QTextBlock& block) {
    QTextBlockFormat format;
    format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
    QTextCursor(block).mergeBlockFormat(format);
}

/// How far down the page of a heading must reach: to the end of a short text or table, or well into a long one.
double endOfOpening(const QTextBlock& block) {
    const auto boxOf = [&](const QTextBlock& each) {
        return block.document()->documentLayout()->blockBoundingRect(each);
    };
    if (const QTextTable* table = QTextCursor(block).currentTable()) {
        constexpr int mostRowsKept = 12;
        const int row = table->rows() <= mostRowsKept ? table->rows() - 1 : 3;
        return boxOf(table->cellAt(row, 0).firstCursorPosition().block()).bottom();
    }
    const double top = boxOf(block).top();
    const QTextLayout& lines = *block.layout();
    constexpr int mostLinesKept = 8;
    const int kept = lines.lineCount() <= mostLinesKept ? lines.lineCount() - 1 : 1;
    return top + (kept >= 0 ? lines.lineAt(kept).y() + 1 : 0);
}

class LaidOutReport {
public:
    LaidOutReport(const QString& body, std::vector<ReportFigure> figures, double pageHeight)
        : figures_(std::move(figures)) {
        document_.documentLayout()->registerHandler(QTextFormat::ImageObject, &figures_);
        document_.setUseDesignMetrics(true);
        document_.setDefaultFont(paperFont());
        document_.setDefaultStyleSheet(ReportText::styleSheet());
        document_.setDocumentMargin(0);
        document_.setIndentWidth(18);
        document_.setHtml(body);
        document_.setPageSize({pageRoom.width(), pageHeight});
        document_.pageCount(); // Finishes the layout.
    }

    /// The rule for pages, in one pass: a row of figures gives up some of its height to stay on its page, and a heading
    /// goes to the page of what it heads.
    void paginate() {
        const auto boxOf = [&](const QTextBlock& block) {
            return document_.documentLayout()->blockBoundingRect(block);
        };
        const auto pageAt = [](double y) { return std::floor(y / pageRoom.height()); };
        QTextBlock heading;
        for (QTextBlock block = document_.begin().next(); block.isValid(); block = block.next()) {
            if (block.blockFormat().headingLevel() > 1) {
                heading = heading.isValid() ? heading : block;
                continue;
            }
            constexpr double gap = 24; // The margins round a paragraph.
            const double top = boxOf(block.previous()).bottom();
            if (figures_.fitRow(block, (pageAt(top) + 1) * pageRoom.height() - top - gap))
                document_.markContentsDirty(block.position(), block.length());
            if (heading.isValid() && pageAt(boxOf(heading).top()) != pageAt(endOfOpening(block)))
                breakPageBefore(heading);
            heading = {};
        }
    }

    const QTextDocument& document() const { return document_; }

    /// How far down each page the last line or figure reaches.
    std::vector<double> depths() const {
        const double height = document_.pageSize().height();
        std::vector<double> depths;
        for (QTextBlock block = document_.begin(); block.isValid(); block = block.next()) {
            const double top = document_.documentLayout()->blockBoundingRect(block).top();
            for (int i = 0; i < block.layout()->lineCount() && block.length() > 1; ++i) {
                const QRectF line = block.layout()->lineAt(i).rect().translated(0, top);
                const double page = std::floor(line.center().y() / height);
                depths.resize(std::max(depths.size(), static_cast<std::size_t>(page) + 1));
                double& depth = depths[static_cast<std::size_t>(page)];
                depth = std::max(depth, line.bottom() - page * height);
            }
        }
        return depths;
    }

private:
    FigurePainter figures_;
    QTextDocument document_;
};

std::vector<ReportFigure> withFrontPageFitted(const ReportText& report) {
    constexpr int leastHeight = 180;
    constexpr double endless = 1e6;
    std::vector<ReportFigure> figures = report.figures();
    if (report.frontFigures() == 0)
        return figures;
    const double excess = LaidOutReport(report.frontPage(), figures, endless).depths().at(0) + 24 - pageRoom.height();
    int& height = figures[report.frontFigures() - 1].size.rheight();
    height = std::min(height, std::max(height - qCeil(excess), leastHeight));
    return figures;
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
    return isIndex && index < figures_.size() ? &figures_[index] : nullptr;
}

bool FigurePainter::fitRow(const QTextBlock& row, double room) {
    constexpr double leastShare = 0.65; // Any flatter, and it is better off on the next page.
    bool hasChanged = false;
    for (auto piece = row.begin(); !piece.atEnd(); ++piece) {
        if (const ReportFigure* figure = figureOf(piece.fragment().charFormat());
            figure != nullptr && figure->isElastic && room < figure->size.height() &&
            room >= leastShare * figure->size.height()) {
            figures_[figure - figures_.data()].size.setHeight(qFloor(room));
            hasChanged = true;
        }
    }
    return hasChanged;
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
    LaidOutReport layout(report.body(), withFrontPageFitted(report), pageRoom.height());
    layout.paginate();
    const QTextDocument& document = layout.document();
    const int pages = static_cast<int>(layout.depths().size());

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {}});
    writer.setResolution(96);
    writer.setTitle(report.title());
    writer.setCreator("PlateCrack " PLATECRACK_VERSION);
    QPainter painter(&writer);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    for (int page = 0; page < pages; ++page) {
        if (page > 0)
            writer.newPage();
        QAbstractTextDocumentLayout::PaintContext context;
        context.palette = paperPalette();
        context.clip = QRectF({0, page * document.pageSize().height()}, document.pageSize()).adjusted(0, 0, 0, -0.1);
        painter.save();
        painter.translate(pageCorner - context.clip.topLeft());
        painter.setClipRect(context.clip);
        document.documentLayout()->draw(&painter, context);
        painter.restore();
        paintFooter(painter, report.title(), page + 1, pages);
    }
    painter.end();
    return buffer.data();
}

} // namespace platecrack
