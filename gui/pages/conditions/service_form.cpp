#include "gui/pages/conditions/service_form.h"

#include "gui/common/document/document.h"
#include "gui/common/forms/key_form.h"
#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/labels.h"
#include "solver/case/edits/service_edits.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QPushButton>
#include <QToolButton>
#include <QToolTip>

namespace platecrack {
namespace {

const KeyPath orderKey{"service", "phases"};

void edit(Document& document, const QString& name, const std::function<void(Tree&)>& change) {
    Tree next = document.tree();
    change(next);
    document.change(name, next);
}

} // namespace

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
        paragraphLabel(tr("A part of another material, bonded to the plate. It starts with a copy of the plate's "
                          "material: edit that on the Material page, and its shape on the Geometry page.")));
    KeyForm::Choices materials;
    for (const std::string& name : document.tree()["materials"].keys())
        materials.emplace_back(name, QString::fromStdString(name));
    form.addChoice({{"regions", id, "material"}, tr("Material"), tr("One of the materials of this case.")}, materials);
}

QWidget* ServiceForm::phaseHeading(Document& document, std::size_t place) {
    const std::vector<std::string> order = textsOf(document.tree().at(orderKey));
    const std::string& id = order[place];
    auto* heading = new QWidget;
    auto* row = new QHBoxLayout(heading);
    row->setContentsMargins(0, 6, 0, 0);
    row->setSpacing(2);
    auto* name = new QLineEdit(QString::fromStdString(id));
    name->setObjectName("phase." + name->text());
    name->setAccessibleName(tr("Name of the phase"));
    name->setToolTip(name->accessibleName());
    QFont bold = name->font();
    bold.setBold(true);
    name->setFont(bold);
    row->addWidget(name, 1);
    QObject::connect(name, &QLineEdit::editingFinished, name, [&document, name, id] {
        if (!name->isModified())
            return;
        name->setModified(false);
        try {
            edit(document, tr("Rename a phase"),
                 [&](Tree& root) { renamePhase(root, id, name->text().trimmed().toStdString()); });
        } catch (const InputError& error) {
            name->setText(QString::fromStdString(id));
            QToolTip::showText(name->mapToGlobal(QPoint()), plainTip(shownText(error.problems().front().message)));
        }
    });
    const auto addButton = [&](const QString& sign, const QString& text, const std::function<void(Tree&)>& change) {
        auto* button = new QToolButton;
        button->setText(sign);
        button->setToolTip(text);
        button->setAccessibleName(text);
        QObject::connect(button, &QToolButton::clicked, button,
                         [&document, text, change] { edit(document, text, change); });
        row->addWidget(button);
        return button;
    };
    addButton("↑", tr("Move the phase earlier"), [order, place](Tree& root) {
        std::vector<std::string> moved = order;
        std::swap(moved[place], moved[place - 1]);
        root.set(orderKey, Tree::texts(moved));
    })->setEnabled(place > 0);
    addButton("✕", tr("Delete the phase, and the conditions that act in no other"),
              [id](Tree& root) { removePhase(root, id); });
    return heading;
}

void ServiceForm::addPhases(KeyForm& form, Document& document) {
    form.addNumber({{"service", "heats"},
                    tr("Heats"),
                    tr("How many times the phases follow each other. Cracks and crushing carry on.")},
                   "1");
    const std::vector<std::string> order = textsOf(document.tree().at(orderKey));
    for (std::size_t place = 0; place < order.size(); ++place) {
        form.addWidget(phaseHeading(document, place));
        form.addNumber(
            {{"phases", order[place], "duration_s"}, tr("Duration"), tr("Of this phase in each heat."), tr("s")});
        form.addNumber({{"phases", order[place], "max_step_s"},
                        tr("Longest step"),
                        tr("If this is empty, it is that of the Run page, or else a twentieth of the phase."),
                        tr("s")},
                       tr("automatic"));
    }
    auto* add = new QPushButton(tr("Add a phase"));
    QObject::connect(add, &QPushButton::clicked, add,
                     [&document, text = add->text()] { edit(document, text, addPhase); });
    form.addWidget(add);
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
