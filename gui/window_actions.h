// The commands of the window, laid out in its menus and its toolbar.
#pragma once

#include <QCoreApplication>

class QAction;
class QComboBox;
class QMainWindow;
class QMenu;
class QUndoStack;

namespace platecrack {

/// The window owns them all.
struct WindowActions {
    WindowActions(QMainWindow& window, QUndoStack& undoStack);

    QMenu* newCase;
    QAction* newPlate;
    QAction* newSketch;
    QAction* openCase;
    QAction* save;
    QAction* saveAs;
    QAction* importDrawing;
    QAction* importPoints;
    QAction* exportDxf;
    QAction* undo;
    QAction* redo;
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

private:
    void addFileMenu(QMainWindow& window);
    void addToolBar(QMainWindow& window) const;

    Q_DECLARE_TR_FUNCTIONS(platecrack::WindowActions)
};

} // namespace platecrack
