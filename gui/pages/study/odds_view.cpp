#include "gui/pages/study/odds_view.h"

#include "gui/common/widgets/labels.h"
#include "gui/output/picture/verdict_colour.h"
#include "gui/output/picture/viewed_run.h"
#include "gui/output/plots/crack_painting.h"
#include "gui/pages/study/study_controller.h"
#include "gui/pages/study/summary_views.h"
#include "solver/study/assessment_text.h"
#include "solver/support/text.h"

#include <QAbstractButton>
#include <QVBoxLayout>

namespace platecrack {

/// The thumbnail of a run, with the button's text below it.
class PlateButton : public QAbstractButton {
public:
    PlateButton(const ViewedStudy& study, const char* name, const QString& text) : study_(study) {
        setObjectName(name);
        setText(text);
        setCursor(Qt::PointingHandCursor);
        setAttribute(Qt::WA_Hover);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    }

    std::size_t run() const { return run_; }

    void setRun(std::optional<std::size_t> run) {
        run_ = run.value_or(0);
        setVisible(run.has_value());
        setToolTip(run ? plainTip(study_.description(*run)) : QString());
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        if (hasFocus() || underMouse())
            painter.fillRect(rect(), palette().highlight());
        paintThumbnail(painter, QRectF(rect()).adjusted(2.5, 2.5, -2.5, -2.5), study_, run_, palette(), text());
    }

private:
    const ViewedStudy& study_;
    std::size_t run_ = 0;
};

OddsView::OddsView(const StudyController& controller)
    : study_(controller.viewed()), headline_(paragraphLabel()), details_(paragraphLabel()),
      typical_(new PlateButton(study_, "typicalPlate", tr("A typical plate"))),
      worst_(new PlateButton(study_, "worstPlate", tr("The worst plate"))) {
    QFont large = font();
    large.setBold(true);
    large.setPointSizeF(1.2 * fontInfo().pointSizeF());
    headline_->setFont(large);
    headline_->setObjectName("oddsHeadline");
    details_->setObjectName("oddsDetails");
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
    column->addWidget(headline_);
    column->addWidget(details_);
    column->addLayout(pictures, 1);
    connect(&controller, &StudyController::replaced, this, &OddsView::refresh);
    connect(&controller, &StudyController::rowChanged, this, &OddsView::refresh);
}

void OddsView::refresh() {
    const Assessment assessment = study_.isAssessment() ? assess(study_.rows()) : Assessment();
    headline_->setText(QString::fromStdString(oddsHeadline(assessment)));
    details_->setText(QString::fromStdString(joined(oddsDetails(assessment, localNumber), " ")));
    details_->setVisible(!details_->text().isEmpty());
    const QColor tint = tintOf(assessment);
    for (QLabel* label : {headline_, details_})
        label->setStyleSheet(QString("QLabel { background: rgba(%1, %2, %3, 50); padding: 5px; }")
                                 .arg(tint.red())
                                 .arg(tint.green())
                                 .arg(tint.blue()));
    typical_->setRun(assessment.typical);
    worst_->setRun(assessment.worst);
}

} // namespace platecrack
