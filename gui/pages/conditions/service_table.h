// The service as one table: a row for each phase of a heat, the count of heats, and their timeline.
#pragma once

#include "gui/common/forms/shifting_form.h"

#include <QCoreApplication>

class QGridLayout;

namespace platecrack {

class ServiceTable : public ShiftingForm {
    Q_DECLARE_TR_FUNCTIONS(platecrack::ServiceTable)

public:
    explicit ServiceTable(Document& document);

private:
    static void build(KeyForm& form, Document& document);
    static QWidget* nameField(Document& document, const std::string& phase);
    static void addValues(KeyForm& form, QGridLayout& grid, Document& document, int row, const std::string& phase);
    static void addButtons(QGridLayout& grid, Document& document, int row);
};

} // namespace platecrack
