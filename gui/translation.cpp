#include "gui/translation.h"

#include "solver/support/text.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QTranslator>

namespace platecrack {

void installTranslations() {
    const auto install = [](const QString& name, const QString& folder) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(QLocale(), name, "_", folder))
            QCoreApplication::installTranslator(translator);
    };
    install("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install("platecrack", QCoreApplication::applicationDirPath() + "/../share/platecrack/translations");
    Text::setTranslator([](const char* source) { return QCoreApplication::translate("Text", source).toStdString(); });
}

} // namespace platecrack
