#include "gui/shell/manual_window.h"

#include "solver/platform/installation.h"

#include <QDesktopServices>
#include <QFile>
#include <QLineEdit>
#include <QRegularExpression>
#include <QScreen>
#include <QStyle>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QToolBar>

namespace platecrack {

/// Qt's Markdown has no anchors at headings, no room round tables, and shows pictures at their own size.
class ManualView : public QTextBrowser {
public:
    QVariant loadResource(int type, const QUrl& name) override {
        if (type == QTextDocument::MarkdownResource) {
            QString text = QString::fromUtf8(QTextBrowser::loadResource(type, name).toByteArray());
            return text.remove(QRegularExpression("<!--.*?-->"));
        }
        if (type != QTextDocument::ImageResource)
            return QTextBrowser::loadResource(type, name);
        QImage image = QImage::fromData(QTextBrowser::loadResource(type, name).toByteArray());
        const int room = qRound((viewport()->width() - 70) * devicePixelRatioF());
        if (image.width() * devicePixelRatioF() > room) {
            image = image.scaledToWidth(room, Qt::SmoothTransformation);
            image.setDevicePixelRatio(devicePixelRatioF());
        }
        return image;
    }

protected:
    void doSetSource(const QUrl& name, QTextDocument::ResourceType /*type*/) override {
        QTextBrowser::doSetSource(name, QTextDocument::MarkdownResource);
        document()->setDocumentMargin(18);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
            dress(block);
        if (name.hasFragment())
            scrollToAnchor(name.fragment());
    }

private:
    void dress(const QTextBlock& block) const {
        QTextCursor cursor(block);
        if (QTextTable* table = cursor.currentTable(); table != nullptr && table->format().cellPadding() != 4) {
            QTextTableFormat format = table->format();
            format.setCellPadding(4);
            format.setBorderCollapse(true);
            format.setBorderBrush(palette().mid());
            format.setBottomMargin(10);
            table->setFormat(format);
        }
        if (block.blockFormat().headingLevel() == 0)
            return;
        QTextBlockFormat room;
        room.setTopMargin(16);
        room.setBottomMargin(6);
        cursor.mergeBlockFormat(room);
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({block.text().toLower().remove(QRegularExpression(R"([^\w\- ])")).replace(' ', '-')});
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    }
};

ManualWindow::ManualWindow(QWidget* parent) : QMainWindow(parent), view_(new ManualView) {
    setWindowTitle(tr("PlateCrack manual"));
    setCentralWidget(view_);
    view_->setOpenLinks(false);
    connect(view_, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        const QUrl target = view_->source().resolved(link);
        if (target.isLocalFile() && target.path().endsWith(".md"))
            view_->setSource(target);
        else
            QDesktopServices::openUrl(target);
    });
    QToolBar* bar = addToolBar(tr("Manual"));
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    QAction* back =
        bar->addAction(style()->standardIcon(QStyle::SP_ArrowBack), tr("Back"), view_, &QTextBrowser::backward);
    back->setShortcut(QKeySequence::Back);
    back->setEnabled(false);
    connect(view_, &QTextBrowser::backwardAvailable, back, &QAction::setEnabled);
    bar->addAction(style()->standardIcon(QStyle::SP_FileDialogListView), tr("Contents"), this,
                   [this] { showTopic("README.md"); });
    auto* search = new QLineEdit;
    search->setPlaceholderText(tr("Find in this page"));
    search->setClearButtonEnabled(true);
    bar->addWidget(search);
    connect(search, &QLineEdit::returnPressed, this, [this, search] {
        if (view_->find(search->text()))
            return;
        view_->moveCursor(QTextCursor::Start);
        view_->find(search->text());
    });
    addAction({}, QKeySequence::Find, search, qOverload<>(&QWidget::setFocus));
    addAction({}, Qt::Key_Escape, this, &QWidget::close);
    resize(QSize(900, 700).boundedTo(screen()->availableSize()));
}

void ManualWindow::showTopic(const QString& topic) {
    show();
    raise();
    activateWindow();
    view_->setSource(QUrl::fromLocalFile(QString::fromStdString((manualFolder() / "").string())).resolved(QUrl(topic)));
}

} // namespace platecrack
