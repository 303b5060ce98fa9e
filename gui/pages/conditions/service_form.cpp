#include "gui/pages/conditions/service_form.h"

#include "gui/common/document/document.h"
#include "gui/common/forms/key_form.h"
#include "gui/common/widgets/labels.h"
#include "solver/case/edits/service_edits.h"

#include <QBoxLayout>
#include <QCheckBox>

namespace platecrack {

void ServiceForm::addBand(KeyForm& form) {
    form.addWidget(
        paragraphLabel(tr("A steel band, shrunk round the plate, squeezes it. It takes the temperature of the "
                          "edge, and loosens as it warms.")));
    const auto addProperty = [&](const char* key, const QString& label, const QString& help, const QString& unit) {
        const QString overTemperature =
            tr("For a value that changes, type temperatures and values as 20: 200; 600: 150.");
        form.addNumber({{"band", key}, label, help + " " + overTemperature, unit});
    };
    form.addNumber({{"band", "thickness_mm"},
                    tr("Thickness"),
                    tr("Outward from the edge. The band is as high as the plate is thick."),
                    tr("mm")});
    addProperty("young_modulus_GPa", tr("Young's modulus"), tr("The stiffness of the steel."), tr("GPa"));
    addProperty("thermal_expansion_per_K", tr("Expansion"), tr("The mean coefficient from 20 °C."), tr("1/K"));
    addProperty("yield_stress_MPa", tr("Yield stress"), tr("At this stress the band stretches for good."), tr("MPa"));
    form.addHeading(tr("Fit: fill in one of the two"));
    form.addNumber({{"band", "mounting_temperature_C"},
                    tr("Mounted at"),
                    tr("The temperature at which the band just slips over the cold plate."),
                    tr("°C")});
    form.addNumber({{"band", "interference_mm"},
                    tr("Interference"),
                    tr("How much shorter the cold band is than the way round the plate."),
                    tr("mm")});
}

void ServiceForm::addRegion(KeyForm& form, const Document& document, const std::string& id) {
    form.addWidget(
        paragraphLabel(tr("A part of another material or thickness, bonded to the plate. Edit its material on the "
                          "Material page, and its shape on the Geometry page.")));
    const KeyPath material{"regions", id, "material"};
    KeyForm::Choices materials{{"", tr("That round it")}};
    for (const std::string& name : document.tree()["materials"].keys())
        materials.emplace_back(name, QString::fromStdString(name));
    form.addChoice(
        {material, tr("Material"), tr("One of the materials of this case.")}, materials, [] { return std::string(); },
        [material](Tree& root, const std::string& name) { root.set(material, name.empty() ? Tree() : name); });
    form.addNumber({{"regions", id, "thickness_mm"},
                    tr("Thickness"),
                    tr("From the sliding face. More than the plate's makes a boss on the back, and less a recess."),
                    tr("mm")},
                   tr("that round it"));
}

void ServiceForm::addGate(KeyForm& form) {
    form.addWidget(paragraphLabel(tr("The other plate slides over this one along the throttling path. Steel heats the "
                                     "bore, and the sliding face within the other bore. The table of service says "
                                     "how far the gate is open.")));
    const Gate usual;
    const auto add = [&](const char* key, const QString& label, const QString& help, const QString& unit,
                         const QString& placeholder) {
        form.addNumber({{"gate", key}, label, help, unit}, placeholder);
    };
    const QString film = tr("W/(m² K)");
    form.addChoice(
        {{"gate", "plate"},
         tr("This plate"),
         tr("In a closed gate, steel stands in the bore of the upper plate, and on the face of the lower one.")},
        {{"lower", tr("Lower plate")}, {"upper", tr("Upper plate")}});
    add("steel_temperature_C", tr("Steel"), tr("The temperature of the molten steel."), tr("°C"),
        shownNumber(usual.steelTemperature));
    add("other_bore_mm", tr("Other bore"), tr("The diameter of the other plate's bore."), tr("mm"), tr("the same"));
    form.addNumber(
        {{"plate", "thickness_mm"}, tr("Plate thickness"), tr("From the sliding face to the back."), tr("mm")});
    form.addHeading(tr("Film coefficients"));
    add("film_coefficient_W_m2K", tr("In the bore"), tr("Of flowing steel."), film, shownNumber(usual.boreFilm));
    add("face_film_W_m2K", tr("On the face"), tr("Of flowing steel."), film, tr("the same"));
    add("standing_film_W_m2K", tr("Gate closed"), tr("Of steel at rest. The usual value is illustrative."), film,
        shownNumber(usual.standingFilm));
    form.addHeading(tr("Sliding"));
    add("speed_mm_s", tr("Speed"), tr("At which the gate moves from one opening to the next."), tr("mm/s"),
        shownNumber(usual.speed));
    add("face_force_kN", tr("Face force"),
        tr("It presses the two plates together, so that the moving gate drags this one."), tr("kN"),
        shownNumber(usual.faceForce));
    add("friction", tr("Friction"), tr("Between the two plates. The usual value is illustrative."), {},
        shownNumber(usual.friction));
}

void ServiceForm::addPhaseChoice(KeyForm& form, Document& document, const std::string& condition) {
    const KeyPath key{"conditions", condition, "phases"};
    const std::vector<std::string> all = document.tree()["phases"].keys();
    if (all.empty())
        return;
    const auto chosen = [&document, key, all] {
        return document.tree().at(key).exists() ? textsOf(document.tree().at(key)) : all;
    };
    auto* boxes = new QWidget;
    auto* column = new QVBoxLayout(boxes);
    column->setContentsMargins({});
    column->setSpacing(0);
    for (const std::string& phase : all) {
        auto* box = new QCheckBox(QString::fromStdString(phase).replace('&', "&&"));
        box->setObjectName(QString::fromStdString("actsIn." + phase));
        column->addWidget(box);
        const auto show = [box, chosen, phase] { box->setChecked(std::ranges::count(chosen(), phase) > 0); };
        show();
        QObject::connect(&document, &Document::changed, box, show);
        QObject::connect(box, &QCheckBox::clicked, box, [&document, key, all, chosen, phase](bool checked) {
            std::vector<std::string> names = chosen();
            std::erase(names, phase);
            if (checked)
                names.push_back(phase);
            document.set(tr("Choose phases"), key, names.size() == all.size() ? Tree() : Tree::texts(names));
        });
    }
    form.addRow({{}, tr("Acts in"), tr("If it acts in some phases only, the time of its values starts anew in each.")},
                boxes);
}

} // namespace platecrack
