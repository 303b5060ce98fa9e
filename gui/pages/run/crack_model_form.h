// The choice of the model of cracking, with the options that apply to it.
#pragma once

#include "gui/common/forms/key_form.h"

namespace platecrack {

class CrackModelForm : public KeyForm {
    Q_OBJECT

public:
    explicit CrackModelForm(Document& document);

private:
    static void addCohesive(KeyForm& form, const Document& document);
    static void addPapers(KeyForm& form);
    static void addScatter(KeyForm& form);
};

} // namespace platecrack
