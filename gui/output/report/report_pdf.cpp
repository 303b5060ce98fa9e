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

/// Starts a new page before headings that would be parted from what they head, or from the end of a short text
/// or table.
void keepHeadingsWithTheirText(QTextDocument& document) {
    const auto boxOf = [&](const QTextBlock& block) { return document.documentLayout()->blockBoundingRect(block); };
    const auto pageAt = [&](double y) { return static_cast<int>(y / document.pageSize().height()); };
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        const QTextBlock heading = block;
        while (block.isValid() && block.blockFormat().headingLevel() > 1)
            block = block.next();
        if (block == heading || !block.isValid())
            continue;
        const QTextLayout& lines = *block.layout();
        constexpr int mostLinesKept = 8;
        const int kept = lines.lineCount() <= mostLinesKept ? lines.lineCount() - 1 : 1;
        double needed = boxOf(block).top() + (kept >= 0 ? lines.lineAt(kept).y() + 1 : 0);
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
        keepHeadingsWithTheirText(document_);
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

std::vector<ReportFigure> withFrontPageFitted(const ReportText& report, double pageHeight) {
    constexpr int leastHeight = 180;
    constexpr double endless = 1e6;
    std::vector<ReportFigure> figures = report.figures();
    if (report.frontFigures() == 0)
        return figures;
    const double excess = LaidOutReport(report.frontPage(), figures, endless).depths().at(0) + 24 - pageHeight;
    int& height = figures[report.frontFigures() - 1].size.rheight();
    height = std::min(height, std::max(height - qCeil(excess), leastHeight));
    return figures;
}

constexpr double fullEnough = 0.8;

/// Of the emptiest page. The last may be shorter than the others, but none may be half empty.
double fillOf(const LaidOutReport& layout) {
    std::vector<double> depths = layout.depths();
    const double penalty = std::ranges::min(depths) < 0.6 * pageRoom.height() ? 0.3 : 0;
    depths.back() += 0.15 * pageRoom.height();
    return std::min(std::ranges::min(depths) / pageRoom.height(), fullEnough) - penalty;
}

/// Tries other heights for the figures, and then shorter pages, which pass more on to the last.
std::unique_ptr<LaidOutReport> fullestLayout(const ReportText& report) {
    std::unique_ptr<LaidOutReport> best;
    double bestMerit = -infinity;
    for (const double share : {1.0, 0.92, 0.84, 0.76}) {
        const std::vector<ReportFigure> fitted = withFrontPageFitted(report, share * pageRoom.height());
        for (const double factor : {1.0, 1.05, 0.97, 1.1, 0.94, 1.16, 1.22, 0.9, 1.3, 1.5, 0.85, 0.8, 0.72, 0.64}) {
            const double blemish = std::max(0.7 * (1 - factor), 0.2 * (factor - 1)) + 0.5 * (1 - share);
            if (fullEnough - blemish <= bestMerit)
                continue;
            std::vector<ReportFigure> figures = fitted;
            for (std::size_t i = report.frontFigures(); i < figures.size(); ++i)
                if (int& height = figures[i].size.rheight(); figures[i].isElastic)
                    height = qRound(factor * height);
            auto layout = std::make_unique<LaidOutReport>(report.body(), figures, share * pageRoom.height());
            if (const double merit = fillOf(*layout) - blemish; merit > bestMerit) {
                best = std::move(layout);
                bestMerit = merit;
            }
        }
    }
    return best;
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
    const std::unique_ptr<LaidOutReport> layout = fullestLayout(report);
    const QTextDocument& document = layout->document();
    const int pages = static_cast<int>(layout->depths().size());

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
