#include "gui/common/translation/key_words.h"

#include "solver/study/plan.h"

#include <QCoreApplication>

namespace platecrack {

QString KeyWords::title() const {
    return unit.isEmpty() ? capitalised(shown())
                          : QCoreApplication::translate("KeyWords", "%1 (%2)").arg(capitalised(shown()), unit);
}

KeyWords wordsOfKey(const std::string& key) {
    // An ending comes before those that end it.
    static const std::vector<std::pair<QString, QString>> units{{"_W_m2K", "W/(m² K)"},
                                                                {"_W_mK", "W/(m K)"},
                                                                {"_J_kgK", "J/(kg K)"},
                                                                {"_W_m2", "W/m²"},
                                                                {"_J_m2", "J/m²"},
                                                                {"_kg_m3", "kg/m³"},
                                                                {"_J_m", "J/m"},
                                                                {"_MPa_mm", "MPa/mm"},
                                                                {"_N_mm", "N/mm"},
                                                                {"_kN_mm", "kN/mm"},
                                                                {"_mm_s", "mm/s"},
                                                                {"_Pa_s", "Pa/s"},
                                                                {"_per_K", "1/K"},
                                                                {"_GPa", "GPa"},
                                                                {"_MPa", "MPa"},
                                                                {"_mm2", "mm²"},
                                                                {"_mm", "mm"},
                                                                {"_deg", "°"},
                                                                {"_kN", "kN"},
                                                                {"_N", "N"},
                                                                {"_C", "°C"},
                                                                {"_K", "K"},
                                                                {"_s", "s"}};
    QString name = QString::fromStdString(key);
    for (const auto& [ending, unit] : units)
        if (name.endsWith(ending))
            return {name.chopped(ending.size()).replace('_', ' '), unit};
    return {name.replace('_', ' '), {}};
}

std::string lastName(const std::string& key) {
    return key.substr(key.rfind('.') + 1);
}

KeyWords wordsOfPath(const std::string& key, bool withTable) {
    const std::string name = lastName(key);
    if (key.starts_with("parameters.") || name == key)
        return {QString::fromStdString(name), {}};
    KeyWords words = wordsOfKey(name);
    if (key.starts_with("sketch.") && words.words == "value") // A dimension goes by its id.
        return {QString::fromStdString(lastName(key.substr(0, key.rfind('.')))), words.unit};
    words.words = words.shown();
    const QString table = wordsOfKey(lastName(key.substr(0, key.rfind('.')))).shown();
    if (withTable || name == "enabled")
        words.words = QCoreApplication::translate("KeyWords", "%1: %2").arg(table, words.words);
    return words;
}

QString titleOfKey(const std::string& key) {
    const KeyWords words = wordsOfPath(key, key != scatterSeedKey);
    return key.starts_with("parameters.") ? words.words : words.title();
}

QString capitalised(const QString& text) {
    return text.left(1).toUpper() + text.mid(1);
}

} // namespace platecrack
