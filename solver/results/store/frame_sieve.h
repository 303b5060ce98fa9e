// Keeps a long run small. It leaves out the frames that lie on the straight way between the stored ones round them,
// and shortens the numbers of the rest.
#pragma once

#include "solver/case/model/case.h"
#include "solver/engine/simulation/frame.h"
#include "solver/results/store/summary.h"

namespace platecrack {

class FrameSieve {
public:
    using Ranges = std::map<std::string, ValueRange>;

    /// Everything passes in a run of up to ten minutes, and where the user has chosen the steps or asked for them.
    explicit FrameSieve(const Case& plate);

    /// Returns the frames to store now. The ranges are those of the run so far.
    std::vector<FramePointer> offer(const FramePointer& whole, const Ranges& ranges);
    /// Returns the newest frame, if it is still held back.
    std::vector<FramePointer> release();
    /// Lets the next frame pass.
    void forget() { stored_.reset(); }

private:
    bool isOn_;
    double firstHeatEnd_ = infinity;
    FramePointer stored_;
    std::vector<FramePointer> held_; ///< All but the last lie between that one and the stored one.
};

} // namespace platecrack
