// The fields of the band, of a region, and of the gate.
#pragma once

#include <QCoreApplication>
#include <string>

namespace platecrack {

class Document;
class KeyForm;

struct ServiceForm {
    static void addBand(KeyForm& form);
    static void addRegion(KeyForm& form, const Document& document, const std::string& id);
    static void addGate(KeyForm& form);
    /// The phases in which a condition acts. Nothing if the case has none.
    static void addPhaseChoice(KeyForm& form, Document& document, const std::string& condition);

    Q_DECLARE_TR_FUNCTIONS(platecrack::ServiceForm)
};

} // namespace platecrack
