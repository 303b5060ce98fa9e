#include "solver/study/tasks/study_progress.h"

#include "solver/study/tasks/study_forecast.h"

namespace platecrack {

StudyProgress::StudyProgress(const Study& conducted, const StudyOptions& chosen, StudyObserver& told)
    : study(conducted), options(chosen), observer(told), rows_(readRows(conducted)) {
    observer.began(rows_);
}

std::vector<std::size_t> StudyProgress::takeWork() {
    std::vector<std::size_t> work;
    for (std::size_t run = 0; run < rows_.size(); ++run) {
        if (options.retry && rows_[run].state == StudyRow::State::Failed && study.refusals[run].message.empty()) {
            forgetFailure(study, run);
            collect(run);
        }
        if (!rows_[run].hasEnded())
            work.push_back(run);
    }
    observer.forecast(timeLeftOf(study, rows_, options));
    return work;
}

void StudyProgress::markRunning(std::size_t run) {
    if (rows_[run].state != StudyRow::State::Waiting)
        return;
    rows_[run] = {StudyRow::State::Running};
    observer.changed(run, rows_[run]);
}

void StudyProgress::collect(std::size_t run, const Text& reason) {
    rows_[run] = readRow(study, run);
    if (!rows_[run].hasEnded() && !reason.empty()) {
        recordFailure(study, run, {{}, reason});
        rows_[run] = readRow(study, run);
    }
    if (rows_[run].state == StudyRow::State::Finished) {
        std::error_code error;
        for (const auto& entry : std::filesystem::recursive_directory_iterator(study.runFolder(run), error))
            if (const std::uintmax_t size = entry.file_size(error); !error)
                bytes_ += static_cast<double>(size);
        ++measured_;
    }
    observer.changed(run, rows_[run]);
    if (rows_[run].state == StudyRow::State::Finished)
        observer.forecast(timeLeftOf(study, rows_, options));
}

void StudyProgress::checkRoom() const {
    std::error_code error;
    const auto room = static_cast<double>(std::filesystem::space(study.folder, error).available);
    const auto waiting = static_cast<double>(countOf(rows_, StudyRow::State::Waiting));
    const double needed = waiting * bytes_ / std::max(measured_, 1) + static_cast<double>(options.spareBytes);
    if (!error && waiting > 0 && needed > room)
        throw RunError(Text::tr("%1: the %2 runs to come need about %3 MB, with a margin, and the disk has %4 MB free. "
                                "Free some space or keep only the last frame of each run (--frames last), then "
                                "continue the study.")
                           .with(study.folder.string(), waiting, std::round(needed / 1e6), std::round(room / 1e6)));
}

} // namespace platecrack
