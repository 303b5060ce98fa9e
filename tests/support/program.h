// The real program, in a folder of its own and with no display.
#pragma once

#include "tests/support/support.h"

#include <QProcess>
#include <QTemporaryDir>
#include <csignal>
#include <sys/resource.h>

namespace platecrack {

struct Program {
    QTemporaryDir folder;
    QProcess process;
    std::string output;
    std::string errors;
    long long mostMemory = 0; ///< Bytes of address space; zero for no limit.

    void start(const QStringList& arguments) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.remove("DISPLAY");
        environment.remove("WAYLAND_DISPLAY");
        process.setProcessEnvironment(environment);
        process.setChildProcessModifier([most = static_cast<rlim_t>(mostMemory)] {
            if (const rlimit limit{most, most}; most > 0)
                setrlimit(RLIMIT_AS, &limit);
        });
        process.setWorkingDirectory(folder.path());
        process.start(QCoreApplication::applicationDirPath() + "/platecrack", arguments);
    }
    /// Ctrl+C. A program that has ended has the id 0, which would signal the whole process group.
    bool interrupt() const {
        const auto id = static_cast<pid_t>(process.processId());
        return id > 0 && kill(id, SIGINT) == 0;
    }
    int finish() {
        process.waitForFinished(-1);
        output = process.readAllStandardOutput().toStdString();
        errors = process.readAllStandardError().toStdString();
        return process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
    }
    int run(const QStringList& arguments) {
        start(arguments);
        return finish();
    }
};

} // namespace platecrack
