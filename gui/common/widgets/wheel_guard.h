// Keeps the wheel from changing a value that the pointer only passes over.
#pragma once

#include <QEvent>
#include <QWidget>

namespace platecrack {

/// While the widget has no focus, the wheel scrolls the panel round it.
inline void ignoreStrayWheel(QWidget* widget) {
    struct Guard : QObject {
        using QObject::QObject;
        bool eventFilter(QObject* target, QEvent* event) override {
            const bool isStray = event->type() == QEvent::Wheel && !static_cast<QWidget*>(target)->hasFocus();
            if (isStray)
                event->ignore();
            return isStray;
        }
    };
    widget->setFocusPolicy(Qt::StrongFocus);
    widget->installEventFilter(new Guard(widget));
}

} // namespace platecrack
