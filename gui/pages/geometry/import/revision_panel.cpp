#include "gui/pages/geometry/import/revision_panel.h"

#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/labels.h"

#include <QBoxLayout>
#include <QCheckBox>

namespace platecrack {

RevisionPanel::RevisionPanel(std::optional<double> thickness)
    : oldThickness_(thickness), keep_(new QCheckBox(tr("Keep what is set up on the plate"))),
      thickness_(new QCheckBox), notes_{paragraphLabel(), paragraphLabel(), paragraphLabel()} {
    keep_->setObjectName("keepSetUp");
    keep_->setToolTip(plainTip(tr("Conditions, regions, mesh zones and the throttling path go to the edges that match "
                                  "their old ones. The old plate is dashed in the picture, and lost edges are red.")));
    thickness_->setObjectName("takeThickness");
    thickness_->setChecked(true);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 6, 0, 0);
    column->addWidget(headingLabel(tr("In the case")));
    column->addWidget(thickness_);
    column->addWidget(keep_);
    constexpr std::array names{"lost", "moved", "kept"};
    for (std::size_t kind = 0; kind < notes_.size(); ++kind) {
        notes_[kind]->setObjectName(names[kind]);
        tint(notes_[kind], std::array{Tint::Problem, Tint::Doubt, Tint::Note}[kind]);
        column->addWidget(notes_[kind]);
    }
    connect(keep_, &QCheckBox::clicked, this, [this](bool keeps) {
        keeps_ = keeps;
        emit chosen();
    });
}

bool RevisionPanel::takesThickness() const {
    return thickness_->isChecked();
}

void RevisionPanel::present(const ImportOutcome& outcome) {
    const Revision& revision = outcome.revision;
    const std::optional<double> thickness = outcome.plate.thickness;
    keep_->setVisible(revision.couldKeep);
    keep_->setChecked(revision.keeps);
    thickness_->setVisible(thickness.has_value());
    const QString shown = shownNumber(thickness.value_or(0));
    thickness_->setText(oldThickness_ && oldThickness_ != thickness
                            ? tr("Thickness: %1 mm, in place of %2").arg(shown, shownNumber(*oldThickness_))
                            : tr("Thickness: %1 mm").arg(shown));
    std::array<QStringList, 3> lines;
    for (const RevisionNote& note : revision.notes)
        lines.at(static_cast<std::size_t>(note.kind)) << shownText(note.text);
    for (std::size_t kind = 0; kind < notes_.size(); ++kind) {
        notes_[kind]->setText(lines[kind].join('\n'));
        notes_[kind]->setVisible(!lines[kind].isEmpty());
    }
    setVisible(outcome.hasPlate() && (thickness || !revision.notes.empty()));
}

} // namespace platecrack
