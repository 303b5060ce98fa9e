#include "gui/document/mesh_preview.h"

#include "solver/simulation/simulation.h"

namespace platecrack {

void MeshPreview::request(const Case& plate) {
    worker_ = std::jthread([this, plate](const std::stop_token& stop) {
        const auto deliver = [&](auto announce) {
            QMetaObject::invokeMethod(this, [stop, announce] {
                if (!stop.stop_requested())
                    announce();
            });
        };
        try {
            deliver([this, frame = startingFrame(plate, stop)] { emit ready(frame); });
        } catch (const std::exception& error) {
            deliver([this, message = QString::fromUtf8(error.what())] { emit failed(message); });
        }
    });
}

void MeshPreview::cancel() {
    worker_.request_stop();
}

} // namespace platecrack
