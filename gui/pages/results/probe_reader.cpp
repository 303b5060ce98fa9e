#include "gui/pages/results/probe_reader.h"

#include "gui/common/translation/shown_texts.h"
#include "gui/pages/results/results_model.h"

namespace platecrack {

ProbeReader::ProbeReader(ResultsModel& model) : model_(model) {
    connect(&model, &ResultsModel::runsReplaced, this, [this] {
        worker_.request_stop();
        series_ = {};
    });
}

const ProbeSeries* ProbeReader::seriesOf(const std::string& field) {
    const std::vector<Point>& points = model_.display().overlays.probes;
    if (series_.field != field || series_.points != points) {
        worker_.request_stop();
        series_ = {field, points};
        isKnown_ = hasFailed_ = false;
    }
    bool isBehind = !isKnown_;
    for (std::size_t run = 0; run < model_.runs().size(); ++run)
        isBehind = isBehind || series_.framesRead[run] < model_.runs()[run].summary.frames.size();
    // The window never waits for a worker: one that is still winding down reports when it ends.
    if (isBehind && !hasFailed_ && !worker_.joinable())
        start();
    return isKnown_ ? &series_ : nullptr;
}

void ProbeReader::start() {
    worker_ = std::jthread([this, series = series_, runs = model_.runs()](const std::stop_token& stop) mutable {
        QString failure;
        try {
            series.readOn(runs, stop);
        } catch (const std::exception& error) {
            failure = shownFailure(error);
        }
        QMetaObject::invokeMethod(this, [this, stop, series, failure] {
            worker_.join();
            if (!stop.stop_requested()) {
                series_ = series;
                isKnown_ = true;
                hasFailed_ = !failure.isEmpty();
                if (hasFailed_)
                    emit model_.unreadable(failure);
            }
            emit read();
        });
    });
}

} // namespace platecrack
