#include "solver/study/store/time_covered.h"

namespace platecrack {

TimeCovered timeCoveredBy(const StudyRows& rows) {
    TimeCovered time;
    for (const StudyRow& row : rows) {
        if (!row.solved)
            continue;
        const Case& plate = row.solved->plate;
        const double service = plate.service.spans.empty() ? 0 : plate.service.spans.back().end;
        time.least = time.most > 0 ? std::min(time.least, plate.time.end) : plate.time.end;
        time.most = std::max(time.most, plate.time.end);
        time.service = std::max(time.service, service);
        time.isCutShort = time.isCutShort || plate.time.end < (1 - 1e-9) * service;
    }
    return time;
}

Text withTimeCovered(const Text& headline, const TimeCovered& time) {
    if (time.most == 0)
        return headline;
    const Text span =
        time.least == time.most ? Text::number(time.most) : Text::tr("%1 to %2").with(time.least, time.most);
    const Text words = time.isCutShort    ? Text::tr("This covers only the first %1 s of a service of %2 s.")
                       : time.service > 0 ? Text::tr("This covers the whole service, up to %1 s.")
                                          : Text::tr("This covers the first %1 s.");
    return headline + " " + words.with(span, time.service);
}

} // namespace platecrack
