// What a run looks like in a terminal.
#pragma once

#include "solver/engine/simulation/observer.h"
#include "solver/results/store/summary.h"

#include <chrono>

namespace platecrack {

/// Draws on standard error: one line that is redrawn in a terminal, and a line for each tenth in a log.
class ProgressBar : public Observer {
public:
    explicit ProgressBar(double endTime);

    void iterated(const IterationReport& report) override;
    void stepped(const StepReport& report) override;
    void warned(const std::string& message) override;
    void erase() const;

private:
    void draw(const std::string& activity);

    double endTime_;
    bool interactive_;
    double time_ = 0;
    std::size_t cracks_ = 0;
    int loggedTenths_ = 0;
    std::chrono::steady_clock::time_point drawn_;
};

/// The outcome, the verdict and the table of cracks, on standard output.
void printSummary(const Summary& summary, const std::string& folder);

} // namespace platecrack
