// The fields of the band, of a region, and of the phases of service.
#pragma once

#include <QCoreApplication>
#include <string>

namespace platecrack {

class Document;
class KeyForm;

struct ServiceForm {
    static void addBand(KeyForm& form);
    static void addRegion(KeyForm& form, const Document& document, const std::string& id);
    static void addPhases(KeyForm& form, Document& document);
    /// The phases in which a condition acts. Nothing if the case has none.
    static void addPhaseChoice(KeyForm& form, Document& document, const std::string& condition);

private:
    static QWidget* phaseHeading(Document& document, std::size_t place);

    Q_DECLARE_TR_FUNCTIONS(platecrack::ServiceForm)
};

} // namespace platecrack
