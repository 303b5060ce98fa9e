// The preview of an import, worked from within its own event loop.
#pragma once

#include "gui/pages/geometry/import/import_dialog.h"
#include "gui/pages/geometry/import/import_picture.h"

#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTimer>
#include <QtTest>

namespace platecrack {

constexpr int longWait = 30000; ///< ms

inline ImportDialog* openDialog() {
    return qobject_cast<ImportDialog*>(QApplication::activeModalWidget());
}

template <class Widget>
Widget* child(const char* name = nullptr) {
    return openDialog()->findChild<Widget*>(name);
}

inline bool shows(const char* label, const char* text) {
    return child<QLabel>(label)->isVisible() && child<QLabel>(label)->text().contains(text);
}

inline void acceptPlate() {
    QTRY_VERIFY_WITH_TIMEOUT(child<QPushButton>("accept")->isEnabled(), longWait);
    QTest::mouseClick(child<QPushButton>("accept"), Qt::LeftButton);
}

/// Acts in the dialog that opens next, and cancels it if it is still open afterwards.
inline void whenOpen(const std::function<void()>& act) {
    QTimer::singleShot(10, [act] {
        ImportDialog* dialog = openDialog();
        if (dialog == nullptr)
            return whenOpen(act);
        if (QTest::qWaitForWindowExposed(dialog))
            act();
        if (dialog->isVisible())
            QTest::keyClick(dialog, Qt::Key_Escape);
    });
}

inline void answerFileDialog(const QString& path) {
    QTimer::singleShot(0, [path] {
        auto* name = QApplication::activeModalWidget()->findChild<QLineEdit*>("fileNameEdit");
        name->setText(path);
        QTest::keyClick(name, Qt::Key_Return);
    });
}

} // namespace platecrack
