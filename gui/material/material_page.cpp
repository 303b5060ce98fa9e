#include "gui/material/material_page.h"

#include "gui/forms/key_form.h"

#include <QVBoxLayout>

namespace platecrack {

MaterialPage::MaterialPage(Document& document, QWidget* parent) : Page(parent) {
    auto* form = new KeyForm(document);
    form->addNumber(
        {{"fracture", "length_scale_mm"},
         tr("Length scale ℓ"),
         tr("A property of the material, not of the mesh: a smaller length scale makes the plate stronger."),
         tr("mm")});
    (new QVBoxLayout(this))->addWidget(form);
}

bool MaterialPage::reveal(const Problem& problem) {
    return KeyForm::reveal(*this, problem.key);
}

} // namespace platecrack
