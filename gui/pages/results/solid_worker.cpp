#include "gui/pages/results/solid_worker.h"

#include "gui/common/translation/shown_texts.h"
#include "gui/pages/results/results_model.h"
#include "solver/engine/solid/solid_frame.h"

#include <omp.h>

namespace platecrack {

SolidWorker::SolidWorker(ResultsModel& model) : QObject(&model), model_(model) {
    resting_.setSingleShot(true);
    resting_.setInterval(250);
    connect(&resting_, &QTimer::timeout, this, &SolidWorker::start);
    for (const auto signal : {&ResultsModel::runsReplaced, &ResultsModel::momentChosen})
        connect(&model, signal, this, [this] {
            worker_.request_stop();
            resting_.start();
        });
    connect(&model, &ResultsModel::displayChanged, &resting_, qOverload<>(&QTimer::start));
    connect(&model, &ResultsModel::framesAdded, &resting_, qOverload<>(&QTimer::start));
}

void SolidWorker::start() {
    const auto isOfSolid = [](const ViewFields& view) { return isSolidField(view.front()); };
    // The window never waits for a worker: one that is still winding down starts the next.
    if (worker_.joinable() || std::ranges::none_of(model_.display().views, isOfSolid))
        return;
    for (std::size_t run = 0; run < model_.runs().size() && !worker_.joinable(); ++run) {
        const std::size_t index = model_.moment().frames.at(run);
        if (!model_.runs()[run].hasSolid() || model_.runs()[run].knownSolid(index))
            continue;
        worker_ = std::jthread([this, run, index, own = model_.runs()[run]](const std::stop_token& stop) {
            omp_set_num_threads(1); // The window needs a core too.
            FramePointer solid;
            QString failure;
            try {
                solid = solidFrame(own.plate, own.outline, {{own.frame(index), 1}}, stop);
            } catch (const std::exception& error) {
                failure = shownFailure(error);
            }
            QMetaObject::invokeMethod(this, [this, stop, run, index, solid, failure] {
                worker_.join();
                if (stop.stop_requested())
                    return resting_.start();
                // An empty frame keeps a solid that cannot be solved from being tried again and again.
                model_.setSolid(
                    run, index,
                    solid ? solid : std::make_shared<const Frame>(Frame{0, 0, std::make_shared<Triangulation>(), {}}));
                if (!solid)
                    emit model_.unreadable(failure);
            });
        });
    }
}

} // namespace platecrack
