#include "app/window_export.h"

#include "gui/common/translation/translation.h"
#include "gui/output/export/batch_export.h"
#include "gui/output/export/study_pictures.h"

#include <QApplication>
#include <csignal>
#include <iostream>

namespace platecrack {
namespace {

volatile std::sig_atomic_t cancelled = 0;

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
    try {
        if (const auto study = arguments.find("study"); study != arguments.end()) {
            saveStudyPictures(study->second);
            return Done;
        }
        const ExportRequest request(arguments);
        if (request.kind == ExportRequest::Kind::Video)
            for (const int number : {SIGINT, SIGTERM})
                std::signal(number, [](int /*number*/) { cancelled = 1; });
        exportFile(request, [](double /*share*/) { return cancelled == 0; });
        std::cout << request.file.string() << '\n';
        return Done;
    } catch (const InputError& error) {
        std::cerr << error.what() << '\n';
        return BadInput;
    } catch (const std::exception& error) {
        if (cancelled != 0)
            return RunInterrupted;
        std::cerr << "platecrack: " << error.what() << '\n';
        return RunFailed;
    }
}

} // namespace platecrack
