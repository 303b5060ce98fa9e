#include "gui/common/widgets/panels.h"

#include <QScrollArea>
#include <QSplitter>
#include <QTabWidget>
#include <QTimer>
#include <QToolButton>
#include <QVBoxLayout>

namespace platecrack {

QScrollArea* scrollingPanel(QWidget* content) {
    auto* area = new QScrollArea;
    area->setWidget(content);
    // A tab's page is a shade lighter than the window.
    content->setAutoFillBackground(false);
    area->viewport()->setAutoFillBackground(false);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

QWidget* foldedPanel(const QString& title, QWidget* content) {
    auto* panel = new QWidget;
    auto* handle = new QToolButton;
    handle->setObjectName("fold");
    handle->setText(title);
    handle->setCheckable(true);
    handle->setArrowType(Qt::RightArrow);
    handle->setIconSize({10, 10});
    handle->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    handle->setAutoRaise(true);
    auto* column = new QVBoxLayout(panel);
    column->setContentsMargins({});
    column->addWidget(handle);
    column->addWidget(content);
    content->hide();
    QObject::connect(handle, &QToolButton::toggled, content, [handle, content](bool open) {
        handle->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
        content->setVisible(open);
    });
    return panel;
}

void layOutBeside(QWidget& page, QWidget* panel, QWidget* work) {
    auto* splitter = new QSplitter;
    panel->setMinimumWidth(42 * page.fontMetrics().averageCharWidth());
    splitter->addWidget(panel);
    splitter->addWidget(work);
    splitter->setStretchFactor(1, 1);
    splitter->setSizes({panel->minimumWidth(), 1000});
    splitter->setChildrenCollapsible(false);
    auto* layout = new QVBoxLayout(&page);
    layout->setContentsMargins(4, 4, 4, 2);
    layout->addWidget(splitter);
}

void bringIntoView(QWidget* widget) {
    for (QWidget* inner = widget; inner->parentWidget() != nullptr; inner = inner->parentWidget()) {
        QWidget* outer = inner->parentWidget();
        if (auto* handle = outer->findChild<QToolButton*>("fold", Qt::FindDirectChildrenOnly))
            handle->setChecked(true);
        if (auto* tabs = qobject_cast<QTabWidget*>(outer->parentWidget()); tabs != nullptr && tabs->indexOf(inner) >= 0)
            tabs->setCurrentWidget(inner);
        if (auto* area = qobject_cast<QScrollArea*>(outer))
            QTimer::singleShot(0, widget, [area, widget] { area->ensureWidgetVisible(widget); });
    }
    widget->setFocus();
}

} // namespace platecrack
