#include "gui/pages/material/yield_tab.h"

#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/panels.h"
#include "gui/output/plots/material_plots.h"
#include "gui/pages/material/material_form.h"
#include "gui/pages/material/surface_view.h"
#include "solver/lab/material_edits.h"
#include "solver/lab/strengths.h"
#include "solver/lab/yield_sections.h"

#include <QGridLayout>
#include <QScrollArea>

namespace platecrack {

YieldTab::YieldTab(EditedMaterial& edited, QWidget* parent)
    : MaterialView(edited, parent), plots_{new PlotView, new PlotView, new PlotView}, note_(paragraphLabel()) {
    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(0, 0, 4, 0);
    column->addWidget(makeForm());
    column->addWidget(note_);
    column->addStretch();
    tint(note_, Tint::Note);
    QScrollArea* panel = scrollingPanel(side);
    panel->setFixedWidth(std::max(20 * fontMetrics().height(), side->minimumSizeHint().width() + 16));

    auto* grid = new QGridLayout(this);
    grid->setSpacing(4);
    grid->addWidget(panel, 0, 0, 2, 1);
    const std::array names{"meridian", "deviatoric", "planeStress"};
    for (int i = 0; i < 3; ++i) {
        plots_[i]->setObjectName(names[i]);
        grid->addWidget(plots_[i], i / 2, 1 + i % 2);
    }
    grid->addWidget(makeSurfacePanel(), 1, 2);
    for (const int i : {0, 1}) {
        grid->setRowStretch(i, 1);
        grid->setColumnStretch(i + 1, 1);
    }
}

void YieldTab::addCrushingPressure(MaterialForm& form) {
    const auto get = [this]() -> Tree {
        const Tree& property = edited().tree()["pc_MPa"];
        const double temperature = edited().condition().temperature;
        for (const Tree& row : property.items())
            if (row.items().size() == 2 && valueOf(row.items()[0], edited().plate().parameters) == temperature)
                return row.items()[1];
        const Table& table = edited().material().crushingPressure;
        return !property.isList()     ? property
               : table.rows().empty() ? Tree()
                                      : roundedToDigits(table.at(temperature), 5);
    };
    const auto set = [this](const QString& name, const Tree& value, const QString& gesture) {
        edited().set(name, {"pc_MPa"},
                     withValueAt(edited().tree()["pc_MPa"], edited().condition().temperature, value,
                                 edited().plate().parameters),
                     gesture);
    };
    form.addField(MaterialTexts::yield(YieldParameter::Pc), MaterialForm::Scale{10, 2000, true}, get, set);
}

MaterialForm* YieldTab::makeForm() {
    using Scale = MaterialForm::Scale;
    auto* form = new MaterialForm(edited());
    form->addHeading(tr("Bigoni-Piccolroaz yield surface"));
    addCrushingPressure(*form);
    // The sliders of c, M and m cover what refractories need, and those of α, β and γ all that is valid.
    const std::array<double, 7> sliderEnds{0, 50, 4, 10, infinity, infinity, infinity};
    for (std::size_t i = 1; i < yieldParameters.size(); ++i)
        form->addField(MaterialTexts::yield(static_cast<YieldParameter>(i)),
                       Scale{yieldParameters[i].low, std::min(sliderEnds[i], yieldParameters[i].high)});
    const std::vector<MaterialField> flow = MaterialTexts::flow();
    const std::array scales{Scale{0, 100}, Scale{0, 2000}, Scale{1e3, 1e10, true}, Scale{10, 2000, true}, Scale{0, 1}};
    for (std::size_t i = 0; i < flow.size(); ++i) {
        if (i == 0 || i == 2)
            form->addHeading(i == 0 ? tr("Hardening") : tr("Viscosity"));
        form->addField(flow[i], scales.at(i));
    }
    form->addHeading(tr("View"));
    form->addSetting(
        {{"shown.strain"},
         tr("Plastic strain"),
         tr("%"),
         tr("Shows the material after it has hardened by this much flow. It does not change the case.")},
        {0, 100}, [this] { return roundedToDigits(100 * edited().condition().plasticStrain, 12); },
        [this](double value) {
            edited().setCondition({edited().condition().temperature, value / 100});
        });
    return form;
}

QWidget* YieldTab::makeSurfacePanel() {
    auto* panel = new QWidget;
    panel->setBackgroundRole(QPalette::Base);
    panel->setAutoFillBackground(true);
    panel->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* column = new QVBoxLayout(panel);
    column->setContentsMargins(4, 4, 4, 4);
    column->addWidget(headingLabel(tr("The surface in 3D")), 0, Qt::AlignHCenter);
    if (VtkWidget::isAvailable()) {
        column->addWidget(surface_ = new SurfaceView, 1);
    } else {
        QLabel* excuse = paragraphLabel(tr("This view needs OpenGL 3.2. Install your graphics driver or the package "
                                           "libgl1-mesa-dri. The three sections show the same surface."));
        excuse->setAlignment(Qt::AlignCenter);
        column->addWidget(excuse, 1);
    }
    return panel;
}

void YieldTab::redraw() {
    const Material& material = edited().material();
    const MaterialCondition condition = edited().condition();
    plots_[0]->setPlot(meridianPlot(material, condition));
    plots_[1]->setPlot(deviatoricPlot(material, condition));
    plots_[2]->setPlot(planeStressPlot(material, condition));
    const double pc = crushingPressureAt(material, condition);
    if (surface_ != nullptr)
        surface_->setRings(hasYieldSurface(material) ? YieldSections(material.yield, pc).rings()
                                                     : std::vector<std::vector<Principal>>());
    QStringList notes;
    if (hasYieldSurface(material))
        notes << tr("Drawn at %1 °C and a plastic strain of %2 %, where pc is %3 MPa. Choose the temperature on the "
                    "right.")
                     .arg(shownNumber(condition.temperature), shownNumber(100 * condition.plasticStrain),
                          shownNumber(pc));
    if (!edited().plate().flows())
        notes << tr("Plasticity is off in this case, so a run does not use these values.");
    note_->setText(notes.join(' '));
    note_->setVisible(!notes.isEmpty());
}

} // namespace platecrack
