// Message boxes whose text is never read as markup.
#pragma once

#include "gui/common/translation/shown_texts.h"

#include <QGuiApplication>
#include <QMessageBox>

namespace platecrack {

inline int ask(QWidget* parent, const QString& question, QMessageBox::StandardButtons buttons) {
    QMessageBox box(QMessageBox::Question, QGuiApplication::applicationName(), question, buttons, parent);
    box.setTextFormat(Qt::PlainText);
    return box.exec();
}

/// Returns at once.
inline void showFailure(QWidget* parent, const QString& what, const std::exception& cause) {
    auto* box = new QMessageBox(QMessageBox::Warning, QGuiApplication::applicationName(),
                                what + "\n\n" + shownFailure(cause), QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

} // namespace platecrack
