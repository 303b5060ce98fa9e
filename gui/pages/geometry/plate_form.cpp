#include "gui/pages/geometry/plate_form.h"

#include "gui/common/document/document.h"
#include "gui/common/forms/key_form.h"
#include "gui/common/forms/number_edit.h"
#include "gui/common/widgets/labels.h"
#include "solver/case/edits/plate_edits.h"
#include "solver/case/edits/service_edits.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QRadioButton>

namespace platecrack {

std::vector<std::string> PlateForm::signature(const Document& document) {
    const Tree& root = document.tree();
    return root["parameters"].keys() / roundBossOf(document.plate()) / (root["throttling_path"].exists() ? "+" : "-");
}

void PlateForm::addHalves(KeyForm& form, Document& document) {
    auto* halves = new QWidget;
    auto* row = new QHBoxLayout(halves);
    row->setContentsMargins({});
    for (const bool full : {false, true}) {
        auto* button = new QRadioButton(full ? tr("Full plate") : tr("Half plate"));
        button->setObjectName(full ? "fullPlate" : "halfPlate");
        button->setToolTip(plainTip(tr("A half plate solves in half the time, but its cracks are always symmetric.")));
        row->addWidget(button);
        QObject::connect(button, &QRadioButton::clicked, &form, [&document, button, full] {
            Tree next = document.tree();
            setFullPlate(next, document.drawing(), full);
            document.change(button->text(), next);
        });
        const auto show = [&document, button, full] { button->setChecked(isFullPlate(document.tree()) == full); };
        QObject::connect(&document, &Document::changed, &form, show);
        show();
    }
    form.addWidget(halves);
}

void PlateForm::addBossRows(KeyForm& form, Document& document) {
    const std::string id = roundBossOf(document.plate());
    auto* box = new QCheckBox(tr("Boss on the back"));
    box->setObjectName("hasBoss");
    box->setChecked(!id.empty());
    form.addRow({{}, box->text(), tr("A round collar about the bore, which makes the plate thicker there.")}, box);
    QObject::connect(box, &QCheckBox::clicked, &form, [&document, id, name = box->text()] {
        const Case& plate = document.plate();
        Tree next = document.tree();
        if (!id.empty()) {
            removeRegion(next, plate, id);
        } else {
            const Sketch::Arc& wall = plate.sketch.arcs.at("bore_wall");
            const Point centre = plate.sketch.points.at(wall.centre);
            const double radius = norm(plate.sketch.points.at(wall.from) - centre);
            addBoss(next, plate, {centre, radius}, std::round(2 * radius));
        }
        document.change(name, next);
    });
    if (id.empty())
        return;
    const std::string circle = document.plate().edgeGroups.at(document.plate().regions.at(id).edges).front();
    form.addNumber(
        {{"sketch", "circles", circle, "radius_mm"}, tr("Boss diameter"), tr("At its outer wall."), tr("mm"), true});
    form.addNumber({{"regions", id, "thickness_mm"},
                    tr("Thickness there"),
                    tr("From the sliding face to the top of the boss."),
                    tr("mm")});
}

void PlateForm::addTo(KeyForm& form, Document& document) {
    const auto add = [&](const char* name, const QString& label, const QString& help, const QString& unit = tr("mm")) {
        const bool isHalf = std::string_view(name).ends_with("half_width") || std::string_view(name) == "bore_radius";
        if (document.tree()["parameters"][name].exists())
            form.addNumber({{"parameters", name}, label, help, unit, isHalf})->setLive(true);
    };
    form.addHeading(tr("Slide gate plate"));
    addHalves(form, document);
    add("length", tr("Length"), tr("From end to end."));
    add("half_width", tr("Width"), tr("From one long side to the other."));
    form.addNumber({{"plate", "thickness_mm"}, tr("Thickness"), tr("From the sliding face to the back."), tr("mm")});
    form.addHeading(tr("Bore"));
    add("bore_x", tr("Position"), tr("From the short end to the centre of the bore."));
    add("bore_radius", tr("Diameter"), tr("Of the bore."));
    if (document.tree()["throttling_path"].exists())
        form.addNumber({{"throttling_path", "stroke_mm"}, tr("Stroke"), tr("How far the gate slides."), tr("mm")});
    addBossRows(form, document);
    form.addHeading(tr("Short end"));
    add("short_end_half_width", tr("Width"), tr("From corner to corner of the short end, before rounding."));
    add("short_slope", tr("Slope"), tr("The angle between the slanted face and the centre line."), tr("°"));
    form.addHeading(tr("Long end"));
    add("long_end_half_width", tr("Width"), tr("From corner to corner of the long end, before rounding."));
    add("long_slope", tr("Slope"), tr("The angle between the slanted face and the centre line."), tr("°"));
    form.addHeading(tr("Fillets"));
    add("corner_radius", tr("At the ends"), tr("The radius between an end and its slanted face."));
    add("shoulder_radius", tr("At the side"), tr("The radius between the long side and a slanted face."));
}

} // namespace platecrack
