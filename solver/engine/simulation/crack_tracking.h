// Brings the list of cracks up to a state: finds its lines, lets the cracks grow by them, and gauges them.
#pragma once

#include "solver/engine/physics/state.h"
#include "solver/engine/simulation/crack.h"
#include "solver/engine/simulation/crack_rule.h"

namespace platecrack {

class CrackTracker {
public:
    /// The case and the outline must outlive this.
    CrackTracker(const Case& plate, const Outline& outline);

    /// From the cracks as they were at an earlier time.
    std::vector<Crack> cracksIn(const State& state, std::vector<Crack> earlier, double since) const;
    const CrackRule& rule() const { return rule_; }

private:
    /// The id of a fixed, driven or pushed edge at which a crack from this origin starts.
    std::string fixtureAt(Point origin) const;

    const Case& plate_;
    const Outline& outline_;
    CrackRule rule_;
    std::vector<int> bore_;
};

} // namespace platecrack
