// Meshes a case off the window's thread, so that the plate can be seen before it is run.
#pragma once

#include "solver/model/case.h"
#include "solver/simulation/frame.h"

#include <QObject>
#include <thread>

namespace platecrack {

class MeshPreview : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    /// Cancels an earlier request.
    void request(const Case& plate);
    /// No signal comes after this.
    void cancel();

signals:
    void ready(const platecrack::FramePointer& frame);
    void failed(const QString& message);

private:
    std::jthread worker_;
};

} // namespace platecrack
