#include "gui/common/widgets/narrow_bar.h"

#include <QLayout>
#include <QResizeEvent>
#include <QToolBar>
#include <QToolButton>
#include <utility>

namespace platecrack {
namespace {

class WordDropper : public QObject {
public:
    WordDropper(QToolBar* bar, QList<QAction*> order) : QObject(bar), bar_(*bar), order_(std::move(order)) {
        bar->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* /*target*/, QEvent* event) override {
        if (event->type() != QEvent::Resize || std::exchange(width_, bar_.width()) == bar_.width())
            return false;
        const QList<QAction*> actions = order_.isEmpty() ? bar_.actions() : order_;
        for (QAction* action : actions)
            setStyle(action, bar_.toolButtonStyle());
        const bool allAtOnce = order_.isEmpty() && isNarrow();
        for (QAction* action : actions)
            if (allAtOnce || isNarrow())
                setStyle(action, Qt::ToolButtonIconOnly);
        return false;
    }

private:
    bool isNarrow() const {
        bar_.layout()->invalidate();
        return bar_.sizeHint().width() > width_;
    }

    void setStyle(QAction* action, Qt::ToolButtonStyle style) const {
        if (auto* button = qobject_cast<QToolButton*>(bar_.widgetForAction(action));
            button != nullptr && !action->icon().isNull())
            button->setToolButtonStyle(style);
    }

    QToolBar& bar_;
    QList<QAction*> order_;
    int width_ = 0;
};

} // namespace

void dropWordsWhenNarrow(QToolBar* bar, const QList<QAction*>& order) {
    new WordDropper(bar, order);
    // The style's arrow to what still does not fit is black in any palette.
    if (auto* more = bar->findChild<QToolButton*>("qt_toolbar_ext_button")) {
        more->setText("»");
        more->setToolButtonStyle(Qt::ToolButtonTextOnly);
    }
}

} // namespace platecrack
