#include "gui/pages/run/continuing.h"

#include "gui/common/document/document.h"
#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/messages.h"
#include "solver/results/store/continuation.h"
#include "solver/results/store/recorded_run.h"
#include "solver/study/store/study.h"

#include <QInputDialog>

namespace platecrack {

bool Continuing::extend(QWidget& window, Document& document, double reached) {
    const Service& service = document.plate().service;
    const bool byHeats = !service.spans.empty() && !document.tree()["time"]["end_s"].exists();
    const int present = byHeats ? static_cast<int>(service.heats) : static_cast<int>(std::min(reached, 1e9));
    bool accepted = false;
    const int wanted = QInputDialog::getInt(
        &window, tr("Continue the run"),
        byHeats ? tr("The run has ended after heat %1. Go on to the end of heat:").arg(present)
                : tr("The run has ended at %1 s. Go on until this time, in seconds:").arg(shownNumber(reached)),
        byHeats ? present + 1 : std::max(2 * present, 1), present + 1, std::numeric_limits<int>::max(), 1, &accepted);
    if (accepted)
        document.set(tr("Extend the run"), byHeats ? KeyPath{"service", "heats"} : KeyPath{"time", "end_s"}, wanted);
    return accepted && document.canRun();
}

Continuing::From Continuing::prepare(QWidget& window, Document& document, const std::filesystem::path& folder) {
    try {
        checkOutsideStudy(folder);
        const std::optional<StoredCheckpoint> stored = checkpointFor(document.toRun(), folder);
        if (stored && stored->run.state.time >= document.plate().time.end &&
            !extend(window, document, stored->run.state.time))
            return From::Nowhere;
        return rewindToCheckpoint(document.toRun(), folder) ? From::Checkpoint : From::Start;
    } catch (const std::runtime_error& refusal) {
        showFailure(&window, tr("The run cannot be continued."), refusal);
        return From::Nowhere;
    }
}

} // namespace platecrack
