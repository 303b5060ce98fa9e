#include "gui/common/document/mesh_preview.h"

#include "gui/common/document/document.h"
#include "gui/common/translation/shown_texts.h"

namespace platecrack {

MeshPreview::MeshPreview(const Document& document, QObject* parent) : QObject(parent), document_(document) {
    pause_.setSingleShot(true);
    pause_.setInterval(250); // Longer than between two keys of one number.
    connect(&pause_, &QTimer::timeout, this, &MeshPreview::start);
    connect(&document, &Document::changed, this, &MeshPreview::request);
}

void MeshPreview::request() {
    worker_.request_stop();
    made_ = {};
    failure_.clear();
    wanted_ = document_.canRun();
    pause_.start();
    emit changed();
}

void MeshPreview::hold(bool held) {
    held_ = held;
    if (held)
        worker_.request_stop();
    else
        pause_.start();
}

void MeshPreview::start() {
    // The window never waits for a worker: one that is still winding down calls again when it ends.
    if (!wanted_ || held_ || worker_.joinable())
        return;
    worker_ = std::jthread([this, plate = document_.plate()](const std::stop_token& stop) {
        RunPreview made;
        QString failure;
        try {
            made = previewOf(plate, stop);
        } catch (const std::exception& error) {
            failure = shownFailure(error);
        }
        QMetaObject::invokeMethod(this, [this, stop, made, failure] {
            worker_.join();
            if (stop.stop_requested())
                return pause_.start();
            made_ = made;
            failure_ = failure;
            wanted_ = false;
            emit changed();
        });
    });
}

} // namespace platecrack
