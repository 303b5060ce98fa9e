// The sizes of a ready slide gate plate, as a designer gives them.
#pragma once

#include <QCoreApplication>
#include <string>
#include <vector>

namespace platecrack {

class Document;
class KeyForm;

struct PlateForm {
    static void addTo(KeyForm& form, Document& document);
    /// It changes when the form needs other rows.
    static std::vector<std::string> signature(const Document& document);

private:
    static void addHalves(KeyForm& form, Document& document);
    static void addBossRows(KeyForm& form, Document& document);

    Q_DECLARE_TR_FUNCTIONS(platecrack::PlateForm)
};

} // namespace platecrack
