// What the real `platecrack inspect` says.
#pragma once

#include <QCoreApplication>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace platecrack {

struct Inspection {
    explicit Inspection(const QStringList& arguments) {
        QProcess process;
        process.start(QCoreApplication::applicationDirPath() + "/platecrack", QStringList("inspect") + arguments);
        process.waitForFinished(-1);
        exitCode = process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
        report = QJsonDocument::fromJson(process.readAllStandardOutput()).object();
        errors = process.readAllStandardError().toStdString();
    }

    int exitCode;
    QJsonObject report;
    std::string errors;
};

} // namespace platecrack
