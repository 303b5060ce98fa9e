#include "solver/case/model/service.h"

namespace platecrack {

void Service::layOut(std::optional<double> maxStep) {
    spans.clear();
    double time = 0;
    for (int heat = 1; heat <= heats; ++heat) {
        for (const std::string& id : order) {
            const Phase& phase = phases.at(id);
            spans.push_back(
                {id, heat, time, time + phase.duration, phase.maxStep.value_or(maxStep.value_or(phase.duration / 20))});
            time = spans.back().end;
        }
    }
}

const Span& Service::spanAt(double time) const {
    return *std::ranges::lower_bound(spans.begin(), spans.end() - 1, time, {}, &Span::end);
}

} // namespace platecrack
