// Where a plate cracks, when, and whether its throttling path is safe.
#pragma once

#include "solver/model/case.h"
#include "solver/simulation/crack.h"
#include "solver/simulation/frame.h"

namespace platecrack {

/// What one crack reaches. The figures of the path count its mirror images, and are absent without a path.
struct CrackFinding {
    bool reachesBore = false;
    bool reachesOuterEdge = false;
    bool reachesOpening = false; ///< Another hole, or a slit.
    std::vector<std::string> fixtures;
    std::optional<double> pathClearance; ///< mm; zero if it meets the path.
    std::optional<double> lengthInPath;  ///< mm
    bool linksPathToEdge = false;        ///< Alone, or with the cracks, holes and slits that it touches.
};

/// The greatest crack load of a run.
struct ClosestCall {
    double load = 0; ///< The share of the breaking strain.
    double time = 0;
    Point place;
    std::string fixture{}; ///< Set by judge(), if one is near.
};

struct Verdict {
    enum class Outcome { NotJudged, NoCrack, Cracked, PathClear, PathCracked, PathLinked };

    Outcome outcome = Outcome::NotJudged; ///< Not judged if cracking is off; merely cracked if there is no path.
    std::optional<double> firstCrack;     ///< s
    std::optional<double> pathClearance;  ///< mm; absent without a path or a crack.
    std::optional<double> lengthInPath;   ///< mm; absent without a path.
    std::optional<bool> pathLinkedToEdge; ///< Absent without a path.
    std::optional<ClosestCall> closest;   ///< Absent if the frames have no crack load.
    std::vector<CrackFinding> cracks;     ///< In the order of the cracks.
    bool isDraft = false;                 ///< Such a run may lack the later cracks.
};

/// Keeps the earliest of the greatest loads. It passes over a running crack, which is not in equilibrium.
void noteCrackLoad(std::optional<ClosestCall>& closest, const Frame& frame);

Verdict judge(const Case& plate, const Outline& outline, const std::vector<Crack>& cracks,
              std::optional<ClosestCall> closest = {});

} // namespace platecrack
