// Leaves out those frames of a long run that lie on the straight way between the stored ones round them.
#pragma once

#include "solver/case/model/settings.h"
#include "solver/engine/simulation/frame.h"
#include "solver/results/store/summary.h"

namespace platecrack {

class FrameSieve {
public:
    using Ranges = std::map<std::string, ValueRange>;

    /// Everything passes in a run of up to ten minutes, and where the user has chosen the steps or asked for them.
    explicit FrameSieve(const TimeSettings& time);

    /// Returns the frames to store now. The ranges are those of the run so far.
    std::vector<FramePointer> offer(const FramePointer& frame, const Ranges& ranges);
    /// Returns the newest frame, if it is still held back.
    std::vector<FramePointer> release();
    /// Lets the next frame pass.
    void forget() { stored_.reset(); }

private:
    bool isOn_;
    FramePointer stored_;
    std::vector<FramePointer> held_; ///< All but the last lie between that one and the stored one.
};

} // namespace platecrack
