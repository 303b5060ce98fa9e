// Leads from a run to the assessment of its case, and from an assessment to a run.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/study/store/study_row.h"

namespace platecrack {

struct FoundAssessment {
    Study study;
    StudyRows rows;
    std::optional<std::size_t> run{}; ///< If the run is one of its own.
};

/// The one that holds the run. Or else, of those in folders beside it whose case differs in the seed at most, the one
/// with the most finished runs. It has a finished plate; one that is damaged is passed over.
std::optional<FoundAssessment> assessmentOfRun(const std::filesystem::path& folder, const Tree& runCase);

/// The folder itself, unless it is an assessment: then that of its typical plate. Throws InputError if there is none.
std::filesystem::path runStandingFor(const std::filesystem::path& folder);

} // namespace platecrack
