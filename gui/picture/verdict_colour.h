// The colour behind a verdict: green for no crack, amber while the throttling path is not cracked, red when it is.
#pragma once

#include "solver/io/summary.h"

#include <QColor>

namespace platecrack {

/// Mixed into the paper, so that the paper's text reads on it.
inline QColor washOf(const Summary& summary, const QColor& paper) {
    using enum Verdict::Outcome;
    const Verdict::Outcome outcome = summary.verdict ? summary.verdict->outcome : NotJudged;
    const bool isOpen = outcome == NotJudged || (outcome == NoCrack && summary.status != RunStatus::Finished);
    const QColor tint(isOpen ? 0x2882DC : outcome == NoCrack ? 0x20A050 : outcome < PathCracked ? 0xF0B400 : 0xDC3228);
    const auto mix = [](int under, int over) { return (4 * under + over) / 5; };
    return {mix(paper.red(), tint.red()), mix(paper.green(), tint.green()), mix(paper.blue(), tint.blue())};
}

} // namespace platecrack
