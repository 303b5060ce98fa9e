#include "gui/pages/results/view_bar.h"

#include "gui/common/widgets/labels.h"
#include "gui/common/widgets/narrow_bar.h"
#include "gui/common/widgets/vtk_widget.h"
#include "gui/pages/results/number_dialog.h"
#include "gui/pages/results/photo_menu.h"

#include <QActionGroup>
#include <QEvent>
#include <QLabel>
#include <QMenu>
#include <QSpinBox>
#include <QToolButton>

namespace platecrack {

ViewBar::ViewBar(ResultsModel& model, QMenu* exports, QWidget* parent)
    : QToolBar(parent), model_(model), hint_(new QLabel) {
    setStyleSheet("QToolBar { border: none; padding: 0; }");
    addViewCounts();
    plots_ = addAction(tr("Plots"));
    plots_->setObjectName("showPlots");
    plots_->setToolTip(tr("Show or hide the plots"));
    plots_->setCheckable(true);
    plots_->setChecked(true);
    addSeparator();
    addSolidView();
    addOverlays();
    addProbeTool();
    addLineTool();
    addMenuButton(new PhotoMenu(model, this));
    hint_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    hint_->setMinimumWidth(1);
    hint_->setIndent(10);
    addWidget(hint_);
    addMenuButton(exports);
    dropWordsWhenNarrow(this);
    hint_->setWordWrap(true);
    hint_->setFixedHeight(2 * fontMetrics().height());
    hint_->installEventFilter(this);
    connect(&model, &ResultsModel::toolChanged, this, [this] { setKey(key_); });
}

void ViewBar::setKey(const QString& key) {
    key_ = key;
    const QString text = model_.tool() == ResultsModel::Tool::Probe
                             ? tr("Click the plate to pin a probe, or a probe to remove it.")
                         : model_.tool() == ResultsModel::Tool::Line ? tr("Drag across a view to plot along that line.")
                                                                     : key;
    // What does not fit gets two lines of smaller letters.
    const int room = hint_->width() - 8;
    QFont letters = font();
    if (fontMetrics().horizontalAdvance(text) > room)
        letters.setPixelSize(QFontInfo(letters).pixelSize() * 5 / 6);
    hint_->setFont(letters);
    hint_->setText(QFontMetrics(letters).elidedText(text, Qt::ElideRight, std::max(2 * room - 70, room)));
    hint_->setToolTip(plainTip(text));
}

bool ViewBar::eventFilter(QObject* /*target*/, QEvent* event) {
    if (event->type() == QEvent::Resize)
        setKey(key_);
    return false;
}

void ViewBar::addMenuButton(QMenu* menu) {
    auto* button = new QToolButton;
    button->setText(withoutMnemonic(menu->title()) + "  "); // Room for the arrow.
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    menu->setToolTipsVisible(true);
    addWidget(button);
}

void ViewBar::addViewCounts() {
    addWidget(new QLabel(tr("Views") + ' '));
    auto* group = new QActionGroup(this);
    for (std::size_t count = 1; count <= mostViews; ++count) {
        QAction* action = addAction(QString(" %1 ").arg(count), this, [this, count] {
            model_.change([count](Display& display) {
                for (const char* field : {plateView.c_str(), "damage", "plastic_strain", "temperature"})
                    if (std::ranges::count(display.views, ViewFields{field}) == 0)
                        display.views.push_back({field});
                display.views.resize(count);
            });
        });
        action->setObjectName(QString("views%1").arg(count));
        action->setToolTip(tr("Views of the plate side by side: %1").arg(count));
        action->setCheckable(true);
        group->addAction(action);
    }
    const auto follow = [this, group] {
        group->actions().at(std::ssize(model_.display().views) - 1)->setChecked(true);
    };
    connect(&model_, &ResultsModel::displayChanged, this, follow);
    follow();
}

void ViewBar::addSolidView() {
    QAction* solid = addAction(tr("3D"), this, [this](bool on) {
        model_.change([on](Display& display) {
            display.eye = on ? std::optional(Eye()) : std::nullopt;
            if (on && display.views.front().front() == photoView)
                display.views.front() = {plateView};
        });
    });
    solid->setObjectName("show3d");
    solid->setToolTip(
        tr("Show the first view at the plate's thickness. Drag to turn it, and drag with Shift to move it."));
    solid->setCheckable(true);
    QAction* cut = addAction(tr("Section"), this, [this](bool on) {
        model_.change([on](Display& display) {
            if (display.eye)
                display.eye->isCut = on;
        });
    });
    cut->setObjectName("cutAlongPath");
    cut->setToolTip(tr("Cut the plate open along the throttling path, to see through its thickness."));
    cut->setCheckable(true);
    auto* factor = new QSpinBox;
    factor->setObjectName("openingFactor");
    factor->setAccessibleName(tr("Cracks opened by"));
    factor->setToolTip(tr("How many times wider the cracks are drawn. All movements of the plate grow with them."));
    factor->setPrefix("× ");
    factor->setRange(1, 9999);
    factor->setStepType(QSpinBox::AdaptiveDecimalStepType);
    factor->setKeyboardTracking(false);
    QAction* shown = addWidget(factor);
    connect(factor, &QSpinBox::valueChanged, this,
            [this](int value) { model_.change([value](Display& display) { display.exaggeration = value; }); });
    const auto follow = [this, solid, cut, factor, shown] {
        const QSignalBlocker quiet(factor);
        solid->setChecked(model_.display().eye.has_value());
        shown->setVisible(solid->isChecked());
        cut->setVisible(solid->isChecked());
        cut->setChecked(model_.display().eye.value_or(Eye()).isCut);
        if (const int value = qRound(std::min(exaggerationOf(model_.runs(), model_.display()), 1e6));
            value != factor->value())
            factor->setValue(value);
    };
    for (const auto signal : {&ResultsModel::displayChanged, &ResultsModel::outcomeChanged})
        connect(&model_, signal, this, follow);
    follow();
}

void ViewBar::addOverlays() {
    auto* menu = new QMenu(tr("Show"), this);
    const auto addSwitch = [menu](const char* name, const QString& text, const QString& help, bool on) {
        QAction* action = menu->addAction(text);
        action->setObjectName(name);
        action->setToolTip(help);
        action->setCheckable(true);
        action->setChecked(on);
        return action;
    };
    const auto addOverlay = [&](bool Overlays::*flag, const char* name, const QString& text, const QString& help) {
        connect(addSwitch(name, text, help, model_.display().overlays.*flag), &QAction::toggled, this,
                [this, flag](bool on) { model_.change([=](Display& display) { display.overlays.*flag = on; }); });
    };
    addOverlay(&Overlays::path, "showPath", tr("&Throttling path"),
               tr("The area that the bore sweeps as the gate slides, and where the other bore stands"));
    addOverlay(&Overlays::crackNumbers, "showNumbers", tr("Crack &numbers"), tr("As in the list of cracks"));
    addOverlay(&Overlays::isotherms, "showIsotherms", tr("&Isotherms"), tr("Lines of equal temperature"));
    addOverlay(&Overlays::directions, "showDirections", tr("&Principal directions"),
               tr("Of the stress. A crack tends to run across the white lines of tension."));
    menu->addSeparator();
    QAction* deformed =
        addSwitch("showDeformed", tr("&Deformed shape"), tr("Exaggerated, within the outline at rest"), false);
    connect(deformed, &QAction::toggled, this,
            [this](bool on) { model_.change([on](Display& display) { display.deformed = on; }); });
    menu->addAction(tr("&Exaggeration…"), this, [this, deformed] {
        const auto check = [](const std::vector<double>& factor) {
            return factor[0] >= 0 ? QString() : tr("The factor cannot be negative.");
        };
        if (const auto factor =
                askForNumbers(this, tr("Deformed shape"),
                              {{tr("Factor; 0 chooses one"), model_.display().exaggeration.value_or(0)}}, check)) {
            model_.change([&](Display& display) {
                display.exaggeration = factor->front() > 0 ? std::optional(factor->front()) : std::nullopt;
            });
            deformed->setChecked(true);
        }
    });
    menu->addSeparator();
    QAction* openGl =
        addSwitch("useOpenGl", tr("Draw with &OpenGL"),
                  tr("It needs OpenGL 3.2. Switch it off if the views flicker or stay empty."), model_.usesOpenGl());
    openGl->setEnabled(model_.usesOpenGl() || VtkWidget::isAvailable());
    connect(openGl, &QAction::toggled, &model_, &ResultsModel::useOpenGl);
    addMenuButton(menu);
}

QMenu* ViewBar::addTool(ResultsModel::Tool tool, const char* name, const QString& text, const QString& help) {
    QAction* action =
        addAction(text, this, [this, tool](bool on) { model_.setTool(on ? tool : ResultsModel::Tool::Pan); });
    action->setObjectName(name);
    action->setToolTip(help);
    action->setCheckable(true);
    connect(&model_, &ResultsModel::toolChanged, action,
            [this, action, tool] { action->setChecked(model_.tool() == tool); });
    auto* button = static_cast<QToolButton*>(widgetForAction(action));
    button->setMenu(new QMenu(this));
    button->setPopupMode(QToolButton::MenuButtonPopup);
    return button->menu();
}

void ViewBar::addProbeTool() {
    QMenu* menu =
        addTool(ResultsModel::Tool::Probe, "probeTool", tr("Probe"), tr("Plot a field at points against time"));
    menu->addAction(tr("&Pin at coordinates…"), this, [this] {
        if (const auto at = askForNumbers(this, tr("Pin a probe"), {{tr("x (mm)")}, {tr("y (mm)")}}))
            model_.change([&](Display& display) { display.overlays.probes.push_back({at->at(0), at->at(1)}); });
    });
    menu->addAction(tr("&Remove all probes"), this,
                    [this] { model_.change([](Display& display) { display.overlays.probes.clear(); }); });
}

void ViewBar::addLineTool() {
    QMenu* menu = addTool(ResultsModel::Tool::Line, "lineTool", tr("Line"), tr("Plot a field along a line"));
    menu->addAction(tr("&Enter its ends…"), this, [this] {
        const auto [from, to] = model_.display().overlays.line.value_or(std::array<Point, 2>());
        const auto check = [](const std::vector<double>& at) {
            return at[0] != at[2] || at[1] != at[3] ? QString() : tr("The two ends must differ.");
        };
        const auto tidy = [](double value) { return std::round(value * 1e6) / 1e6; };
        if (const auto at = askForNumbers(this, tr("Plot along a line"),
                                          {{tr("From x (mm)"), tidy(from.x)},
                                           {tr("From y (mm)"), tidy(from.y)},
                                           {tr("To x (mm)"), tidy(to.x)},
                                           {tr("To y (mm)"), tidy(to.y)}},
                                          check))
            model_.change([&](Display& display) {
                display.overlays.line = {{{at->at(0), at->at(1)}, {at->at(2), at->at(3)}}};
            });
    });
    menu->addAction(tr("&Remove the line"), this,
                    [this] { model_.change([](Display& display) { display.overlays.line.reset(); }); });
}

} // namespace platecrack
