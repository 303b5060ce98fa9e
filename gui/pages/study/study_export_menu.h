// What can be exported of a study.
#pragma once

#include "gui/output/export/save_dialog.h"

#include <QMenu>

namespace platecrack {

class ViewedStudy;

class StudyExportMenu : public QMenu {
    Q_OBJECT

public:
    StudyExportMenu(const ViewedStudy& study, QWidget* page);

signals:
    void done(const QString& message);

private:
    void add(QMenu* menu, const char* name, const QString& text, const std::function<QString()>& work);
    void listPlots(QMenu* menu);
    QString exportReport();

    const ViewedStudy& study_;
    SaveDialog saving_;
};

} // namespace platecrack
