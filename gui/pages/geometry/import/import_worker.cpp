#include "gui/pages/geometry/import/import_worker.h"

namespace platecrack {

void ImportWorker::read(Reader reader, const ImportChoices& choices) {
    reader_ = std::move(reader);
    drawing_.reset();
    choose(choices);
}

void ImportWorker::choose(const ImportChoices& choices) {
    choices_ = choices;
    // A thread that is winding down starts the next one when it ends.
    if (thread_.joinable())
        thread_.request_stop();
    else
        start();
}

void ImportWorker::start() {
    thread_ = std::jthread([this, reader = reader_, known = drawing_, choices = choices_](const std::stop_token& stop) {
        const auto outcome = std::make_shared<ImportOutcome>(ImportOutcome{known});
        try {
            if (!known)
                outcome->drawing = std::make_shared<const Drawing>(reader(stop));
            outcome->plate = importPlate(*outcome->drawing, choices, stop);
        } catch (const std::exception& error) {
            outcome->plate.problems = {{{}, error.what()}};
        }
        QMetaObject::invokeMethod(this, [this, stop, outcome] {
            thread_.join();
            if (stop.stop_requested())
                return start();
            drawing_ = outcome->drawing;
            emit finished(*outcome);
        });
    });
}

} // namespace platecrack
