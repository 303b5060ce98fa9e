// Meshes the document off the window's thread whenever it has changed, so that the mesh can be seen before a run.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/engine/simulation/simulation.h"

#include <QObject>
#include <QTimer>
#include <thread>

namespace platecrack {

class Document;

class MeshPreview : public QObject {
    Q_OBJECT

public:
    explicit MeshPreview(const Document& document, QObject* parent = nullptr);

    /// A run has better use for the cores. The preview catches up when it is let go.
    void hold(bool held);
    bool isBusy() const { return wanted_; }
    /// Null unless it is the mesh of the document as it is.
    const FramePointer& frame() const { return made_.frame; }
    bool isHeldAgainstDrifting() const { return made_.heldAgainstDrifting; }
    const QString& failure() const { return failure_; }

signals:
    void changed();

private:
    void request();
    void start();

    const Document& document_;
    RunPreview made_;
    QString failure_;
    bool wanted_ = false;
    bool held_ = false;
    QTimer pause_;
    std::jthread worker_;
};

} // namespace platecrack
