// Puts mock_slurm.py on the PATH in place of Slurm's commands, for what a private Slurm cannot be made to do.
#pragma once

#include "solver/platform/files.h"
#include "tests/support/support.h"

#include <QTemporaryDir>
#include <nlohmann/json.hpp>

namespace platecrack {

class MockSlurm {
public:
    explicit MockSlurm(const nlohmann::json& settings = nlohmann::json::object()) {
        for (const char* command : {"sbatch", "squeue", "scancel", "sacct"})
            std::filesystem::create_symlink(sourcePath("tests/support/mock_slurm.py"), file(command));
        replaceFile(file("state.json"), settings.dump());
        qputenv("PATH", folder_.path().toUtf8() + ':' + path_);
    }
    ~MockSlurm() { qputenv("PATH", path_); }
    MockSlurm(const MockSlurm&) = delete;
    MockSlurm& operator=(const MockSlurm&) = delete;

    nlohmann::json state() const { return nlohmann::json::parse(contentOf(file("state.json"))); }
    std::size_t taskCount() const { return state().at("tasks").size(); }
    /// The place is a JSON pointer, such as "/tasks/0/state".
    void set(const std::string& place, const nlohmann::json& value) const {
        nlohmann::json changed = state();
        changed[nlohmann::json::json_pointer(place)] = value;
        replaceFile(file("state.json"), changed.dump());
    }

private:
    std::filesystem::path file(const char* name) const { return folder_.filePath(name).toStdString(); }

    QTemporaryDir folder_;
    QByteArray path_ = qgetenv("PATH");
};

} // namespace platecrack
