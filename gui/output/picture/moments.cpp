#include "gui/output/picture/moments.h"

#include "gui/output/picture/field_catalogue.h"

#include <QCoreApplication>

namespace platecrack {
namespace {

/// Steps get room by their length, and the frames of running cracks share the rest evenly.
void spread(Moments& moments) {
    constexpr double roomOfAFrame = 0.008;
    constexpr double mostRoom = 0.4;
    const auto running = static_cast<double>(std::ranges::count(moments, true, &Moment::crackRunning));
    const double end = moments.back().time;
    const double room = end > 0 ? std::min(running * roomOfAFrame, mostRoom) : 1;
    double passed = 0;
    for (Moment& moment : moments) {
        moment.place = (end > 0 ? (1 - room) * moment.time / end : 0) + (running > 0 ? room * passed / running : 0);
        passed += moment.crackRunning ? 1 : 0;
    }
}

} // namespace

Moments momentsOf(const ViewedRuns& runs) {
    std::array<std::size_t, 2> next{};
    // The frames of a running crack come before their step, which has the same time.
    const auto order = [&](std::size_t run) {
        if (run >= runs.size() || next[run] >= runs[run].summary.frames.size())
            return std::pair(infinity, true);
        const FrameEntry frame = runs[run].summary.frames[next[run]];
        return std::pair(frame.time, frame.iteration == 0);
    };
    Moments moments;
    for (Moment moment; std::isfinite(std::min(order(0), order(1)).first); moments.push_back(moment)) {
        const auto earliest = std::min(order(0), order(1));
        moment.time = earliest.first;
        moment.crackRunning = !earliest.second;
        for (const std::size_t run : {0, 1})
            if (order(run) == earliest)
                moment.frames[run] = next[run]++;
    }
    if (!moments.empty())
        spread(moments);
    return moments;
}

std::size_t momentAtPlace(const Moments& moments, double place) {
    const auto after = std::ranges::find_if(moments, [&](const Moment& each) { return each.place > place + 1e-9; });
    return std::max<std::ptrdiff_t>(after - moments.begin() - 1, 0);
}

std::size_t momentNear(const Moments& moments, double time) {
    const auto gap = [time](const Moment& moment) {
        return moment.crackRunning ? infinity : std::abs(moment.time - time);
    };
    return std::ranges::min_element(moments, {}, gap) - moments.begin();
}

std::size_t momentFrom(const Moments& moments, double time) {
    const auto first = std::ranges::find_if(
        moments, [time](const Moment& moment) { return !moment.crackRunning && moment.time >= time * (1 - 1e-9); });
    return first != moments.end() ? first - moments.begin() : momentNear(moments, time);
}

QString timeText(double time, bool crackRunning) {
    return (crackRunning ? QCoreApplication::translate("Moments", "t = %1 s, crack running")
                         : QCoreApplication::translate("Moments", "t = %1 s"))
        .arg(legibleNumber(time));
}

} // namespace platecrack
