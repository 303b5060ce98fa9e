#include "gui/common/document/stress_preview.h"

#include "gui/common/document/document.h"
#include "gui/common/widgets/labels.h"

#include <omp.h>
#include <utility>

namespace platecrack {

StressPreview::StressPreview(const Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::changed, this, [this] {
        trial_.reset();
        request();
    });
    connect(&document, &Document::replaced, this, [this] {
        estimate_.reset();
        worker_.request_stop();
        emit changed();
    });
}

void StressPreview::setOn(bool on) {
    if (std::exchange(isOn_, on) != on)
        request();
}

void StressPreview::hold(bool held) {
    held_ = held;
    if (held)
        worker_.request_stop();
    start();
}

void StressPreview::follow(const Sketch* trial) {
    if (trial == nullptr && !trial_)
        return;
    trial_ = trial != nullptr ? std::optional(*trial) : std::nullopt;
    request();
}

QString StressPreview::obstacle() const {
    const Case& plate = document_.plate();
    return !isOn_                                    ? tr("Off.")
           : !document_.canRun()                     ? tr("It needs a case that can run.")
           : plate.conditions.empty() && !plate.gate ? tr("It needs the conditions.")
           : !plate.cracks()                         ? tr("Cracking is switched off.")
                                                     : QString();
}

void StressPreview::request() {
    ++asked_;
    hasFailed_ = false;
    const bool isPossible = obstacle().isEmpty();
    if (!isPossible) {
        estimate_.reset();
        answered_ = asked_;
    }
    // One that is under way may end, or a steady drag would never see any.
    if (!isPossible || held_ || std::chrono::steady_clock::now() - started_ > std::chrono::seconds(2))
        worker_.request_stop();
    if (held_)
        estimate_.reset();
    start();
    emit changed();
}

void StressPreview::start() {
    // The window never waits for a worker: one that is still busy calls again when it ends.
    if (isCurrent() || held_ || worker_.joinable())
        return;
    Case plate = document_.plate();
    if (trial_)
        plate.sketch = *trial_;
    started_ = std::chrono::steady_clock::now();
    worker_ = std::jthread([this, plate = std::move(plate), request = asked_](const std::stop_token& stop) {
        omp_set_num_threads(1); // The window needs a core too.
        std::shared_ptr<const StressEstimate> made;
        try {
            made = std::make_shared<const StressEstimate>(estimateStress(plate, stop));
        } catch (const std::exception&) {
            made = nullptr; // A run will give the reason.
        }
        QMetaObject::invokeMethod(this, [this, stop, made, request] {
            worker_.join();
            if (!stop.stop_requested()) {
                estimate_ = made;
                answered_ = request;
                hasFailed_ = !made && isCurrent();
            }
            start();
            emit changed();
        });
    });
}

QString StressPreview::caption() const {
    if (!estimate_)
        return hasFailed_    ? tr("No estimate could be made. A run will tell more.")
               : isCurrent() ? obstacle()
                             : tr("Estimating…");
    constexpr double closeCall = 0.7; // The coarse mesh understates a peak at an edge.
    const QString greatest = shownNumber(estimate_->greatest.load, 2);
    const QString finding =
        !estimate_->first
            ? (estimate_->greatest.load < closeCall
                   ? tr("The stress reaches %1 times the strength, at the mark.")
                   : tr("The stress reaches %1 times the strength at the mark, so it may well crack there."))
                  .arg(greatest)
        : estimate_->first->time == 0
            ? tr("Damage begins at the mark as it is mounted. The peak is %1 times the strength.").arg(greatest)
            : tr("Damage begins at the mark after about %1 s. The peak is %2 times the strength.")
                  .arg(shownNumber(estimate_->first->time, estimate_->first->time < 10 ? 1 : 2), greatest);
    return (isCurrent() ? tr("An estimate, without cracks: only a run shows where they go.") : tr("Updating…")) + ' ' +
           finding;
}

} // namespace platecrack
