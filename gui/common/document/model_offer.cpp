#include "gui/common/document/model_offer.h"

#include "gui/common/document/document.h"
#include "gui/common/widgets/labels.h"
#include "solver/case/edits/model_edits.h"

namespace platecrack {

ModelOffer::ModelOffer(Document& document, Shown shown, QWidget* parent)
    : QPushButton(tr("Use the cohesive model"), parent) {
    setToolTip(plainTip(tr("It takes the tensile strength from the material's table, and chooses ℓ itself. A measured "
                           "strength goes into that table. Undo takes it all back.")));
    connect(this, &QPushButton::clicked, &document, [&document] {
        Tree next = document.tree();
        chooseCrackModel(next, "cohesive");
        document.change(tr("Use the cohesive model"), next);
    });
    const auto follow = [this, &document, shown] {
        const Case& plate = document.plate();
        setVisible(plate.cracks() && !plate.fracture.traits().usesStrength &&
                   (shown == Shown::ForThePapersModel ||
                    std::ranges::count(document.check().doubts, "fracture.length_scale_mm", &Problem::key) > 0));
    };
    connect(&document, &Document::changed, this, follow);
    follow();
}

} // namespace platecrack
