#include "solver/study/assessment/assessment_search.h"

#include "solver/case/file/case_words.h"
#include "solver/case/file/toml_text.h"
#include "solver/study/assessment/assessment.h"
#include "solver/support/text.h"

namespace platecrack {
namespace {

namespace fs = std::filesystem;

Tree withoutSeed(Tree root) {
    root.set({"fracture", "scatter_seed"}, {});
    return withoutWords(root);
}

std::optional<FoundAssessment> assessmentIn(const fs::path& folder, const std::function<bool(const Study&)>& fits) {
    if (!holdsStudy(folder))
        return std::nullopt;
    try {
        const Study study = readStudy(folder);
        if (study.plan.isAssessment && fits(study))
            if (StudyRows rows = readRows(study); assess(rows).plates > 0)
                return FoundAssessment{study, std::move(rows)};
        return std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace

std::optional<FoundAssessment> assessmentOfRun(const fs::path& folder, const Tree& runCase) {
    std::error_code error;
    const fs::path own = fs::canonical(folder, error);
    std::optional<FoundAssessment> found =
        assessmentIn(own.parent_path().parent_path(), [](const Study& /*study*/) { return true; });
    for (std::size_t run = 0; found && run < found->study.size(); ++run)
        if (found->study.runFolder(run) == own && !found->rows[run].isSpoilt)
            return FoundAssessment{found->study, found->rows, run};
    found.reset();
    std::vector<fs::path> beside(fs::directory_iterator(own.parent_path(), error), {});
    std::ranges::sort(beside);
    const auto hasTheCase = [wanted = withoutSeed(runCase)](const Study& study) {
        return withoutSeed(parseTree(study.caseText, "case")) == wanted;
    };
    const auto finished = [](const FoundAssessment& each) { return countOf(each.rows, StudyRow::State::Finished); };
    for (const fs::path& other : beside)
        if (auto next = assessmentIn(other, hasTheCase); next && (!found || finished(*next) >= finished(*found)))
            found = std::move(next);
    return found;
}

fs::path runStandingFor(const fs::path& folder) {
    if (!holdsStudy(folder))
        return folder;
    const Study study = readStudy(folder);
    const std::optional<std::size_t> typical = study.plan.isAssessment ? assess(readRows(study)).typical : std::nullopt;
    if (!typical)
        throw InputError({},
                         study.plan.isAssessment
                             ? Text::tr("No plate of this assessment has finished. Continue it first.")
                             : Text::tr("This is a study. Choose one of its runs, such as runs/0001."),
                         folder.string());
    return study.runFolder(*typical);
}

} // namespace platecrack
