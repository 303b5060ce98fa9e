// The commands of the window, laid out in its menus and its toolbar.
#pragma once

#include <QCoreApplication>

class QAction;
class QComboBox;
class QMainWindow;
class QMenu;

namespace platecrack {

/// The window owns them all.
struct WindowActions {
    explicit WindowActions(QMainWindow& window);

    QAction* openCase;
    QAction* openResults;
    QAction* reload;
    QAction* showFolder;
    QAction* run;
    QAction* pause;
    QAction* stop;
    QAction* mesh;
    QAction* fit;
    QMenu* readyCases;  ///< Each action's data is the path of a case.
    QComboBox* quality; ///< Each item's data is the value of solver.quality.

    Q_DECLARE_TR_FUNCTIONS(WindowActions)
};

} // namespace platecrack
