#include "gui/pages/geometry/mesh_panel.h"

#include "gui/common/document/document.h"
#include "gui/common/document/mesh_preview.h"
#include "gui/common/forms/key_form.h"
#include "gui/common/forms/number_edit.h"
#include "gui/common/widgets/labels.h"

#include <QPushButton>

namespace platecrack {

MeshPanel::MeshPanel(Document& document, const MeshPreview& preview)
    : ShiftingForm(
          document, [&document] { return document.tree()["mesh"]["zones"].keys(); },
          [&document, &preview](KeyForm& form) {
              addSizes(form, preview);
              addZones(form, document);
          }) {}

void MeshPanel::addSizes(KeyForm& form, const MeshPreview& preview) {
    QLabel* counts = paragraphLabel();
    counts->setObjectName("meshCounts");
    tint(counts, Tint::Note);
    const auto show = [counts, &preview] {
        const FramePointer& frame = preview.frame();
        counts->setText(
            frame ? tr("%L1 nodes, %L2 triangles").arg(frame->mesh->nodeCount()).arg(frame->mesh->triangleCount())
            : preview.isBusy()            ? tr("Meshing…")
            : preview.failure().isEmpty() ? tr("The mesh appears once the case has no problems.")
                                          : preview.failure());
    };
    connect(&preview, &MeshPreview::changed, counts, show);
    show();
    form.addWidget(counts);
    const MeshSettings usual;
    form.addHeading(tr("Size of the starting triangles"));
    form.addNumber({{"mesh", "max_size_mm"},
                    tr("Largest"),
                    tr("The side of the triangles far from heated edges. If this is empty, it follows from the area of "
                       "the plate."),
                    tr("mm")},
                   tr("automatic"));
    form.addNumber({{"mesh", "heated_edge_size_mm"},
                    tr("At heated edges"),
                    tr("The temperature changes fastest there. If this is empty, it is a third of the largest size."),
                    tr("mm")},
                   tr("automatic"));
    form.addNumber(
        {{"mesh", "growth"}, tr("Growth"), tr("How much the size grows for each mm from a heated edge or a zone.")},
        shownValue(usual.growth));
    form.addNumber(
        {{"mesh", "size_factor"}, tr("Factor on all"), tr("Halve it to see whether a result depends on the mesh.")},
        shownValue(usual.sizeFactor));
    form.addHeading(tr("Along cracks"));
    form.addFlag({{"mesh", "adaptive"},
                  tr("Refine where damage grows"),
                  tr("Without this, the starting mesh must be fine enough for the cracks.")},
                 usual.adaptive);
    form.addNumber({{"mesh", "crack_size_ratio"},
                    tr("Size in a crack"),
                    tr("The side of the triangles in a crack, in multiples of the length scale ℓ."),
                    tr("ℓ")},
                   shownValue(usual.crackSize));
}

void MeshPanel::addZones(KeyForm& form, Document& document) {
    for (const std::string& id : document.tree()["mesh"]["zones"].keys()) {
        const KeyPath zone{"mesh", "zones", id};
        form.addHeading(tr("Finer zone “%1”").arg(QString::fromStdString(id)));
        form.addPoint(
            {zone / "from_mm", tr("From"), tr("The centre of the zone, or one end of a long one."), tr("mm")});
        form.addPoint({zone / "to_mm", tr("To"), tr("The other end of a long zone."), tr("mm")});
        form.addNumber({zone / "radius_mm", tr("Radius"), tr("How far the zone reaches."), tr("mm")}, "0");
        form.addNumber({zone / "size_mm", tr("Size"), tr("The side of the triangles in the zone."), tr("mm")});
        auto* remove = new QPushButton(tr("Delete the zone"));
        connect(remove, &QPushButton::clicked, &document,
                [&document, zone] { document.set(tr("Delete the zone"), zone, {}); });
        form.addWidget(remove);
    }
    auto* add = new QPushButton(tr("Add a finer zone"));
    connect(add, &QPushButton::clicked, &document, [&document] {
        const Box& box = document.check().drawn.outline.box;
        const Point centre = box.isEmpty() ? Point{} : box.centre();
        const double size = box.isEmpty() ? 1 : std::pow(10, std::round(std::log10(box.diagonal() / 400)));
        int number = 1;
        while (document.tree()["mesh"]["zones"]["zone" + std::to_string(number)].exists())
            ++number;
        document.set(tr("Add a finer zone"), {"mesh", "zones", "zone" + std::to_string(number)},
                     Tree::inlineTable({{"from_mm", Tree::list({std::round(centre.x), std::round(centre.y)})},
                                        {"radius_mm", 10 * size},
                                        {"size_mm", size}}));
    });
    form.addWidget(add);
}

} // namespace platecrack
