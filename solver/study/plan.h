// What a study varies, and the runs that this makes.
#pragma once

#include "solver/case/model/case.h"
#include "solver/support/errors.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace platecrack {

/// A job array of this size is the largest that Slurm takes by default.
constexpr int mostStudyRuns = 1000;
constexpr std::size_t mostStudyKeys = 16;
inline const std::string scatterSeedKey = "fracture.scatter_seed";
constexpr int fewestPlates = 2;
constexpr int usualPlates = 12;
constexpr int mostPlates = mostStudyRuns - 1;

struct Variation {
    enum class Kind { List, Range, Sampled };

    std::string key;
    Kind kind = Kind::List;
    std::vector<std::string> values{}; ///< Of a list, each as --set takes it.
    double from = 0;
    double to = 0;
    int count = 0; ///< Of a range, with both its ends.

    /// Reads KEY=A,B,C or KEY=FROM:TO:COUNT or KEY=FROM:TO. Throws InputError.
    static Variation parse(const std::string& assignment);
    /// What parse() reads.
    std::string text() const;
};

/// Every value of each list and range meets every value of the others, every sample and every seed.
struct StudyPlan {
    std::vector<Variation> variations;
    int samples = 0; ///< Points of the Latin hypercube that the sampled keys span.
    std::uint32_t sampleSeed = 1;
    int seeds = 0;             ///< Scatter seeds, counted from 1.
    bool isAssessment = false; ///< It has seeds alone, and a last run that repeats the first on a finer mesh.
};

inline StudyPlan planOfAssessment(int plates) {
    return {{}, 0, 1, plates, true};
}

struct Design {
    std::vector<std::string> keys;
    std::vector<std::vector<std::string>> runs; ///< A value for each key. The last key changes fastest.

    bool operator==(const Design&) const = default;
};

/// Throws InputError, and counts the runs before it makes any.
Design designOf(const StudyPlan& plan);
Design designOfAssessment(const MeshSettings& mesh, int plates);

Problem lackOfScatter(const FractureSettings& fracture);
/// Why the seeds of the case would all give the same outcome, if they would.
std::optional<Problem> faultOfSeeds(const Case& plate);

/// Splits at commas, or at semicolons if there are any, and then takes decimal commas. Brackets and quotes hold
/// together.
std::vector<std::string> valuesOfList(std::string_view text);

/// The number that a value is, unless it is text, an expression or a table.
std::optional<double> numberOfValue(const std::string& value);

} // namespace platecrack
