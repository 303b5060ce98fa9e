// The window with a finished run on its Results page.
#pragma once

#include "solver/results/store/results_writer.h"
#include "tests/gui/desk.h"

#include <QAbstractButton>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QSettings>

namespace platecrack {

/// Answers the dialogs that open next, one after the other, and accepts each.
inline void answer(std::vector<std::function<void(QDialog&)>> steps) {
    QTimer::singleShot(20, [steps]() mutable {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (dialog != nullptr) {
            steps.front()(*dialog);
            steps.erase(steps.begin());
            if (auto* box = dialog->findChild<QDialogButtonBox*>())
                emit box->accepted();
        }
        if (!steps.empty())
            answer(steps);
    });
}

inline void choose(QComboBox& box, const QString& text) {
    box.setCurrentIndex(box.findText(text));
    emit box.activated(box.currentIndex());
}

struct ResultsBench {
    QTemporaryDir root;
    std::unique_ptr<Desk> desk;

    std::filesystem::path path(const QString& name) const { return root.filePath(name).toStdString(); }
    ResultsModel& model() const { return desk->find<ResultsModel>(); }
    void press(const char* button) const { QTest::mouseClick(&desk->find<QAbstractButton>(button), Qt::LeftButton); }

    void recordCracked() const {
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, root.filePath("settings"));
        Observer nobody;
        runAndRecord(threeCrackCase({"time.end_s=70", "solver.quality=draft"}), {path("cracked"), 1}, nobody);
    }

    void openCracked() {
        desk = std::make_unique<Desk>(blockCase().text);
        desk->window.open(path("cracked"));
        QTRY_VERIFY(desk->find<FieldView>("damage").scene().frame);
    }
};

} // namespace platecrack
