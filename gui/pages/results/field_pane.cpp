#include "gui/pages/results/field_pane.h"

#include "gui/common/widgets/labels.h"
#include "gui/pages/results/colour_bar.h"
#include "gui/pages/results/field_choice.h"
#include "gui/pages/results/field_view.h"
#include "gui/pages/results/number_dialog.h"
#include "gui/pages/results/results_model.h"
#include "solver/case/model/quantity.h"

#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace platecrack {
namespace {

ColourLimits::Span spanOfField(const Display& display, const std::string& field) {
    return display.limits.contains(field) ? display.limits.at(field).span : ColourLimits::Span::Run;
}

} // namespace

FieldPane::FieldPane(ResultsModel& model, QWidget* parent)
    : QWidget(parent), model_(model), choice_(new FieldChoice(true)), limits_(new QToolButton),
      caption_(headingLabel({})), view_(new FieldView(model)), bar_(new ColourBar) {
    limits_->setObjectName("limits");
    limits_->setAutoRaise(true);
    limits_->setPopupMode(QToolButton::InstantPopup);
    limits_->setToolTip(tr("Which values the ends of the colours stand for"));
    limits_->setMenu(new QMenu(this));
    caption_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* head = new QHBoxLayout;
    head->addWidget(choice_);
    head->addStretch();
    head->addWidget(limits_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(caption_);
    column->addLayout(head);
    column->addWidget(view_, 1);
    column->addWidget(bar_);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(choice_, &QComboBox::activated, this, [this] {
        model_.change([this](Display& display) {
            if (index_ < display.views.size())
                display.views[index_] = choice_->fields();
        });
    });
    connect(limits_->menu(), &QMenu::aboutToShow, this, [this] { offerLimits(*limits_->menu()); });
}

void FieldPane::setScene(std::size_t view, const FieldScene& scene) {
    index_ = view;
    const ViewFields& fields = model_.display().views.at(view);
    choice_->offer(model_.runs(), model_.display().photograph != nullptr);
    choice_->select(fields);
    const std::array spans{tr("Colours: run"), tr("Colours: frame"), tr("Colours: fixed")};
    limits_->setText(spans.at(static_cast<std::size_t>(spanOfField(model_.display(), fields.front()))) + "  ");
    limits_->setVisible(fields.front() != plateView && fields.front() != photoView);
    caption_->setText(scene.caption);
    caption_->setVisible(!scene.caption.isEmpty());
    view_->setObjectName(fields.front());
    view_->setAccessibleName(choice_->currentText());
    view_->setScene(scene);
    bar_->setObjectName(fields.front());
    bar_->setLayers(scene.layers);
    bar_->setVisible(!scene.photograph);
}

void FieldPane::offerLimits(QMenu& menu) {
    menu.clear();
    for (const FieldLayer& layer : bar_->layers()) {
        if (bar_->layers().size() > 1)
            menu.addSection(layer.field.name);
        for (const auto& [span, text] : {std::pair(ColourLimits::Span::Run, tr("Span the whole &run")),
                                         {ColourLimits::Span::Frame, tr("Span this &frame")},
                                         {ColourLimits::Span::Fixed, tr("Set by &hand…")}}) {
            QAction* action = menu.addAction(text, this, [this, layer, chosen = span] {
                if (chosen == ColourLimits::Span::Fixed)
                    return askForLimits(layer);
                model_.change([&](Display& display) { display.limits[layer.field.id].span = chosen; });
            });
            action->setCheckable(true);
            action->setChecked(span == spanOfField(model_.display(), layer.field.id));
        }
    }
}

void FieldPane::askForLimits(const FieldLayer& layer) {
    const auto check = [](const std::vector<double>& ends) {
        return ends[1] - ends[0] > 1e-9 * std::abs(ends[1]) + 1e-30 ? QString()
                                                                    : tr("The high end must be above the low end.");
    };
    const auto labelled = [&](const QString& name) { return FieldInfo{{}, name, layer.field.unit}.title(); };
    if (const auto ends = askForNumbers(this, tr("Colour limits: %1").arg(layer.field.name),
                                        {{labelled(tr("Low end")), roundedToDigits(layer.range.low, 6)},
                                         {labelled(tr("High end")), roundedToDigits(layer.range.high, 6)}},
                                        check))
        model_.change([&](Display& display) {
            display.limits[layer.field.id] = {ColourLimits::Span::Fixed, {ends->at(0), ends->at(1)}};
        });
}

} // namespace platecrack
