// The named numbers of a case.
#pragma once

#include "gui/common/forms/shifting_form.h"

namespace platecrack {

class ParameterPanel : public ShiftingForm {
    Q_OBJECT

public:
    explicit ParameterPanel(Document& document);

private:
    static void build(KeyForm& form, Document& document);
};

} // namespace platecrack
