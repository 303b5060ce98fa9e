#include "solver/study/slurm/slurm_job.h"

#include "solver/platform/files.h"
#include "solver/study/slurm/slurm_task.h"
#include "solver/support/stored_problem.h"
#include "solver/support/words.h"

#include <charconv>
#include <fmt/format.h>
#include <nlohmann/json.hpp>
#include <random>

namespace platecrack {
namespace {

constexpr std::string_view offsetFolderStart = "plus_";
constexpr const char* tasksFileName = "job_tasks.json";

} // namespace

SlurmJob::SlurmJob(const Study& study, const StudyOptions& options)
    : study_(study), options_(options), folder_(std::filesystem::absolute(study.folder) / "slurm") {
    if (std::error_code error; std::filesystem::exists(nameFile(), error))
        address_.name = withoutMargins(readTextFile(nameFile(), 1000));
    if (exists())
        readTasks();
}

void SlurmJob::readTasks() {
    try {
        const auto json = parseShallowJson(readFile(folder_ / tasksFileName, 1'000'000));
        if (json.at("name") == address_.name) {
            json.at("clusters").get_to(address_.clusters);
            json.at("offsets").get_to(offsets_);
            return;
        }
    } catch (const InputError&) {
    } catch (const nlohmann::json::exception&) {
    }
    // Earlier releases sent one array, and stored only its name.
    address_.clusters = clustersIn(options_.slurmOptions);
    for (std::size_t run = 0; run < study_.size(); ++run)
        offsets_[run] = 0;
}

void SlurmJob::store() const {
    const nlohmann::json json{{"name", address_.name}, {"clusters", address_.clusters}, {"offsets", offsets_}};
    replaceFileDurably(folder_ / tasksFileName, json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
    replaceFileDurably(nameFile(), address_.name + '\n');
}

std::filesystem::path SlurmJob::folderOf(std::size_t offset) const {
    return offset == 0 ? folder_ : folder_ / fmt::format("{}{}", offsetFolderStart, offset);
}

std::filesystem::path SlurmJob::logFile(std::size_t run) const {
    return folderOf(offsets_.at(run)) / fmt::format("{:04}.log", run + 1 - offsets_.at(run));
}

Submission SlurmJob::submit(const std::vector<std::size_t>& runs, std::size_t offset) {
    if (!exists()) {
        std::random_device device;
        address_ = {fmt::format("platecrack-{:08x}{:08x}", device(), device()), clustersIn(options_.slurmOptions)};
    }
    makeFolder(folderOf(offset)); // Writing reports a failure.
    const SlurmArray array{arrayOf(runs, offset) + throttleIn(options_.slurmOptions), folderOf(offset) / "job.sh"};
    replaceFile(array.script, jobScript(study_, options_.lastFrameOnly, offset));
    for (const std::size_t run : runs) {
        offsets_[run] = offset;
        std::error_code absent;
        std::filesystem::rename(logFile(run), logFile(run).replace_extension(".earlier.log"), absent);
    }
    store();
    const auto takeBack = [&] {
        for (const std::size_t run : runs)
            offsets_.erase(run);
    };
    try {
        Submission sent = submitArray(address_, array, options_.slurmOptions, options_.stop);
        if (sent.answer != Submission::Answer::Taken)
            takeBack();
        if (!sent.cluster.empty())
            address_.clusters = sent.cluster;
        store();
        return sent;
    } catch (const SlurmSilent&) {
        takeBack();
        throw;
    }
}

std::map<std::size_t, ListedTask> SlurmJob::byRun(const std::vector<ListedTask>& tasks) {
    std::map<std::size_t, ListedTask> found;
    for (const ListedTask& task : tasks) {
        std::size_t offset = 0;
        if (task.folder.starts_with(offsetFolderStart))
            std::from_chars(&task.folder[offsetFolderStart.size()], task.folder.data() + task.folder.size(), offset);
        const std::size_t run = offset + task.index - 1;
        if (run < study_.size() && (!found.contains(run) || found[run].isOver())) {
            found[run] = task;
            offsets_[run] = offset;
        }
    }
    return found;
}

std::map<std::size_t, ListedTask> SlurmJob::queued() {
    return byRun(exists() ? queuedTasks(address_, options_.stop) : std::vector<ListedTask>());
}

std::map<std::size_t, ListedTask> SlurmJob::accounted() {
    std::error_code error;
    const auto age =
        std::filesystem::file_time_type::clock::now() - std::filesystem::last_write_time(nameFile(), error);
    const long hours = error ? 0 : std::chrono::duration_cast<std::chrono::hours>(age).count();
    return byRun(accountedTasks(address_, std::max(0L, hours) + 48, options_.stop));
}

void SlurmJob::forget() {
    std::error_code error;
    std::filesystem::remove(nameFile(), error);
    std::filesystem::remove(folder_ / tasksFileName, error);
    address_ = {};
    offsets_.clear();
}

std::string arrayOf(const std::vector<std::size_t>& runs, std::size_t offset) {
    std::vector<std::string> spans;
    for (std::size_t first = 0, last = 0; first < runs.size(); first = ++last) {
        while (last + 1 < runs.size() && runs[last + 1] == runs[last] + 1)
            ++last;
        const std::size_t low = runs[first] + 1 - offset;
        spans.push_back(first == last ? std::to_string(low) : fmt::format("{}-{}", low, low + last - first));
    }
    return joined(spans, ",");
}

} // namespace platecrack
