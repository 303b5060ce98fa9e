#include "gui/pages/study/odds_view.h"

#include "gui/common/widgets/labels.h"
#include "gui/output/picture/verdict_colour.h"
#include "gui/output/picture/viewed_run.h"
#include "gui/output/plots/crack_painting.h"
#include "gui/pages/study/finding_box.h"
#include "gui/pages/study/plate_button.h"
#include "gui/pages/study/study_controller.h"
#include "gui/pages/study/summary_views.h"
#include "solver/study/assessment/assessment_text.h"

#include <QAbstractButton>
#include <QVBoxLayout>

namespace platecrack {

OddsView::OddsView(const StudyController& controller)
    : study_(controller.viewed()), finding_(new FindingBox("odds")),
      typical_(new PlateButton(study_, "typicalPlate", tr("A typical plate"))),
      worst_(new PlateButton(study_, "worstPlate", tr("The worst plate"))) {
    auto* plates = new QVBoxLayout;
    for (PlateButton* button : {typical_, worst_}) {
        plates->addWidget(button);
        connect(button, &QAbstractButton::clicked, this, [this, button] { emit chosen(button->run()); });
    }
    auto* pictures = new QHBoxLayout;
    pictures->addWidget(newProbabilityView(controller, "oddsMap"), 5);
    pictures->addLayout(plates, 2);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(0);
    column->addWidget(finding_);
    column->addLayout(pictures, 1);
    connect(&controller, &StudyController::replaced, this, &OddsView::refresh);
    connect(&controller, &StudyController::rowChanged, this, &OddsView::refresh);
}

void OddsView::refresh() {
    const Assessment assessment = study_.isAssessment() ? assess(study_.rows()) : Assessment();
    finding_->present(oddsHeadline(assessment), oddsDetails(assessment), tintOf(assessment));
    typical_->setRun(assessment.typical);
    worst_->setRun(assessment.worst);
}

} // namespace platecrack
