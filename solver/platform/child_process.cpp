#include "solver/platform/child_process.h"

#include "solver/platform/surroundings.h"
#include "solver/support/errors.h"
#include "solver/support/text_encoding.h"
#include "solver/support/words.h"

#include <algorithm>
#include <condition_variable>
#include <csignal>
#include <cstring>
#include <sstream>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

namespace platecrack {
namespace {

std::string endOfFile(int file, off_t mostBytes) {
    const off_t size = lseek(file, 0, SEEK_END);
    std::string text(std::clamp<off_t>(size, 0, mostBytes), '\0');
    text.resize(std::max<ssize_t>(0, pread(file, text.data(), text.size(), size - std::ssize(text))));
    return text;
}

std::vector<char*> argumentsOf(std::vector<std::string>& words) {
    std::vector<char*> arguments(words.size() + 1);
    std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
    return arguments;
}

std::vector<char*> variablesWithout(const std::vector<std::string>& beginnings) {
    std::vector<char*> variables;
    for (char** variable = environ; *variable != nullptr; ++variable)
        if (std::ranges::none_of(
                beginnings, [&](const std::string& start) { return std::string_view(*variable).starts_with(start); }))
            variables.push_back(*variable);
    variables.push_back(nullptr);
    return variables;
}

} // namespace

ChildProcess::ChildProcess(std::vector<std::string> words, const std::vector<std::string>& withheld)
    : output_(memfd_create("output", MFD_CLOEXEC)), errors_(memfd_create("errors", MFD_CLOEXEC)) {
    const std::vector<char*> arguments = argumentsOf(words);
    const std::vector<char*> variables = variablesWithout(withheld);
    const pid_t owner = getpid();
    if (output_ >= 0 && errors_ >= 0 && access(arguments[0], X_OK) == 0)
        id_ = fork();
    if (id_ == 0) {
        setpgid(0, 0);
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        if (getppid() == owner && dup2(output_, STDOUT_FILENO) >= 0 && dup2(errors_, STDERR_FILENO) >= 0)
            execve(arguments[0], arguments.data(), variables.data());
        _exit(127);
    }
    if (id_ < 0) {
        const std::string reason = std::generic_category().message(errno);
        close(output_);
        close(errors_);
        throw RunError(Text::tr("%1 could not be started (%2). Check that it is installed, or run fewer at once.")
                           .with(words[0], reason));
    }
}

ChildProcess::~ChildProcess() {
    askToStop();
    // Meshing does not listen to a request.
    for (int tick = 0; !hasEnded(); ++tick) {
        if (tick == 300)
            kill(id_, SIGKILL);
        pauseFor(std::chrono::milliseconds(10), {});
    }
    close(output_);
    close(errors_);
}

bool ChildProcess::hasEnded() {
    if (int status = 0; !status_ && waitpid(id_, &status, WNOHANG) != 0)
        status_ = status;
    return status_.has_value();
}

void ChildProcess::askToStop() const {
    if (!status_)
        kill(id_, SIGTERM);
}

bool ChildProcess::wasStopped() const {
    const int status = status_.value_or(0);
    return WIFSIGNALED(status) ? WTERMSIG(status) == SIGINT || WTERMSIG(status) == SIGTERM : WEXITSTATUS(status) == 130;
}

std::string ChildProcess::output() const {
    return endOfFile(output_, 10'000'000);
}

Text ChildProcess::complaint() const {
    std::string text = decoded(withoutMargins(endOfFile(errors_, 600)), "UTF-8");
    std::ranges::replace(text, '\n', ' ');
    const int status = status_.value_or(0);
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL)
        return Text::tr("The process was killed. If memory ran out, run fewer at once.");
    if (WIFSIGNALED(status))
        return Text::tr("The process ended on a signal (%1). %2").with(strsignal(WTERMSIG(status)), text);
    return text.empty() ? Text::tr("The process ended early, with the code %1.").with(WEXITSTATUS(status)) : text;
}

void becomeProgram(std::vector<std::string> words) {
    execv(words[0].c_str(), argumentsOf(words).data());
    throw std::system_error(errno, std::generic_category(), words[0]);
}

std::filesystem::path findProgram(const std::string& name) {
    std::istringstream folders(environmentVariable("PATH"));
    for (std::string folder; std::getline(folders, folder, ':');)
        if (std::filesystem::path file = std::filesystem::path(folder) / name;
            !folder.empty() && access(file.c_str(), X_OK) == 0)
            return file;
    return {};
}

void pauseFor(std::chrono::milliseconds time, const std::stop_token& stop) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait_for(lock, stop, time, [] { return false; });
}

} // namespace platecrack
