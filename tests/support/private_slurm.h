// A real Slurm of one node, from scripts/slurm, for as long as the object lives.
#pragma once

#include "tests/support/support.h"

#include <QProcess>
#include <QTemporaryDir>

namespace platecrack {

inline QByteArray outputOf(const QString& command, const QStringList& arguments) {
    QProcess process;
    process.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    process.start(command, arguments);
    process.waitForFinished(-1);
    if (process.error() != QProcess::UnknownError || process.exitCode() != 0)
        QTest::qFail(qPrintable(command + " failed"), __FILE__, __LINE__); // A throw would leave Slurm running.
    return process.readAllStandardOutput().trimmed();
}

struct PrivateSlurm {
    QTemporaryDir folder{"/tmp/slurm-XXXXXX"};
    QString script = sourcePath("scripts/slurm").c_str();

    /// The settings are lines for slurm.conf.
    explicit PrivateSlurm(const QStringList& settings = {}) {
        qputenv("SLURM_CONF", outputOf(script, QStringList{"start", folder.path()} + settings).split('=').last());
    }
    ~PrivateSlurm() { QProcess::execute(script, {"stop", folder.path()}); }
    PrivateSlurm(const PrivateSlurm&) = delete;
    PrivateSlurm& operator=(const PrivateSlurm&) = delete;
};

} // namespace platecrack
