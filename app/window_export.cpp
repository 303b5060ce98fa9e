#include "app/window_export.h"

#include "gui/common/translation/translation.h"
#include "gui/output/export/batch_export.h"
#include "gui/output/export/study_export.h"
#include "gui/output/export/study_pictures.h"
#include "solver/platform/stop_signals.h"

#include <QApplication>
#include <iostream>

namespace platecrack {
namespace {

/// Qt's remarks, such as that there is no runtime folder, say nothing about the export.
void passOnlyFailures(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtCriticalMsg || type == QtFatalMsg)
        std::cerr << message.toStdString() << '\n';
}

} // namespace

ExitCode exportWithoutWindow(char* program, std::span<char*> words) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME"); // A desktop's theme would look for its display.
    qInstallMessageHandler(passOnlyFailures);
    int count = 1;
    const QApplication application(count, &program);
    installTranslations();
    ExportArguments arguments;
    for (std::size_t i = 0; i + 1 < words.size(); i += 2)
        arguments.emplace(words[i], words[i + 1]);
    const std::stop_source cancelling;
    std::jthread watcher;
    try {
        if (const auto study = arguments.find("study"); study != arguments.end()) {
            saveStudyPictures(study->second);
            return Done;
        }
        if (namesAStudy(arguments)) {
            exportStudy(arguments);
            std::cout << arguments.find("to")->second << '\n';
            return Done;
        }
        const ExportRequest request(arguments);
        if (request.kind == ExportRequest::Kind::Video)
            watcher = watchForSignals(cancelling);
        exportFile(request, [&](double /*share*/) { return !cancelling.stop_requested(); });
        std::cout << request.file.string() << '\n';
        return Done;
    } catch (const InputError& error) {
        std::cerr << error.what() << '\n';
        return BadInput;
    } catch (const std::exception& error) {
        if (cancelling.stop_requested())
            return RunInterrupted;
        std::cerr << "platecrack: " << error.what() << '\n';
        return RunFailed;
    }
}

} // namespace platecrack
