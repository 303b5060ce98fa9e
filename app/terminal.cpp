#include "app/terminal.h"

#include "solver/platform/surroundings.h"
#include "solver/results/store/run_verdict.h"
#include "solver/results/words/verdict_text.h"

namespace platecrack {

ProgressBar::ProgressBar(const Case& plate)
    : forecast_(plate), endTime_(plate.time.end), interactive_(errorsGoToTerminal()) {}

void ProgressBar::draw(const std::string& activity) {
    using namespace std::chrono_literals;
    constexpr int width = 10;
    const auto now = std::chrono::steady_clock::now();
    forecast_.note(time_, std::chrono::duration<double>(now - started_).count());
    const double share = forecast_.shareDone();
    if (interactive_ ? now - drawn_ < 80ms : static_cast<int>(10 * share) <= loggedTenths_ && now - drawn_ < 30s)
        return;
    drawn_ = now;
    loggedTenths_ = static_cast<int>(10 * share);
    erase();
    // A line that wraps cannot be redrawn, so a terminal cuts it off.
    fmt::print(stderr, "{}[{:-<{}}] {:3.0f} %  {:.5g} of {:g} s, cracks: {}{}. {}{}", interactive_ ? "\033[?7l" : "",
               std::string(static_cast<std::size_t>(width * share), '#'), width, 100 * share, time_, endTime_, cracks_,
               activity, share < 1 ? forecast_.timeLeft() : Text(), interactive_ ? "\033[?7h" : "\n");
}

void ProgressBar::erase() const {
    if (interactive_)
        fmt::print(stderr, "\r\033[K");
}

void ProgressBar::iterated(const IterationReport& report) {
    time_ = report.time - report.step;
    draw(fmt::format(", {} ({})", report.crackRunning ? "running" : "iterating", report.iteration));
}

void ProgressBar::stepped(const StepReport& report) {
    time_ = report.time;
    cracks_ = report.cracks.size();
    if (cracks_ > 0)
        forecast_.noteCracks();
    draw({});
}

void ProgressBar::warned(const Problem& warning) {
    erase();
    fmt::print(stderr, "Warning: {}\n", warning.describe());
}

void printSummary(const Summary& summary, const std::string& folder) {
    const VerdictText text(summary);
    const char* outcome = summary.status == RunStatus::Finished  ? "Finished"
                          : summary.status == RunStatus::Stopped ? "Stopped"
                          : summary.status == RunStatus::Failed  ? "Failed"
                                                                 : "Unfinished";
    fmt::print("{} at {:.6g} s: {} steps, {} nodes, {:.1f} s of computing.\n\n", outcome, summary.endTime,
               summary.steps, summary.nodes, summary.wallSeconds);
    const auto place = [](Point point) {
        return fmt::format("{:.4g}, {:.4g}", std::round(point.x * 1e3) / 1e3, std::round(point.y * 1e3) / 1e3);
    };
    if (summary.verdict) {
        fmt::print("{}\n", text.headline());
        for (const Text& sentence : text.details())
            fmt::print("{}\n", sentence);
    }
    if (!summary.cracks.empty())
        fmt::print("\nCrack  Onset (s)  {:<16}{:<16}Length (mm)\n", "Origin (mm)", "Far end (mm)");
    else if (summary.verdict && summary.verdict->isAllClear())
        fmt::print("\nNo cracks.\n");
    for (std::size_t i = 0; i < summary.cracks.size(); ++i) {
        const Crack& crack = summary.cracks[i];
        fmt::print("{:5}  {:9.4g}  {:<16}{:<16}{:11.4g}{}\n", i + 1, crack.onset, place(crack.origin),
                   place(crack.path.empty() ? crack.origin : crack.path.back()), crack.length,
                   crack.fixture.empty() ? "" : fmt::format("  starts at the fixture \"{}\"", crack.fixture));
        fmt::print("       reaches: {}{}{}\n", text.reach(i),
                   text.path(i).empty() ? "" : "; throttling path: ", text.path(i));
        if (!text.opening(i).empty())
            fmt::print("       widest opening: {} mm\n", text.opening(i));
    }
    if (!summary.frames.empty())
        fmt::print("\nResults are in {}\n", std::filesystem::absolute(folder).lexically_normal().string());
}

} // namespace platecrack
