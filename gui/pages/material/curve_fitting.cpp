#include "gui/pages/material/curve_fitting.h"

#include "gui/common/translation/shown_texts.h"
#include "gui/common/widgets/labels.h"
#include "gui/pages/material/lab_job.h"
#include "gui/pages/material/test_form.h"

#include <QBoxLayout>
#include <QPushButton>

namespace platecrack {

CurveFitting::CurveFitting(EditedMaterial& edited, const TestForm& form, QWidget* parent)
    : QWidget(parent), edited_(edited), form_(form), fit_(new QPushButton(tr("Fit to the curve"))),
      use_(new QPushButton(tr("Use these values"))), report_(paragraphLabel()) {
    fit_->setObjectName("fitCurve");
    use_->setObjectName("useFit");
    use_->setToolTip(plainTip(tr("Puts them into the material, at the temperature of the test. Undo takes it back.")));
    report_->setObjectName("curveFitReport");
    connect(fit_, &QPushButton::clicked, this, &CurveFitting::fit);
    connect(use_, &QPushButton::clicked, this, [this] {
        calibrate(this, edited_, tr("Use a fitted curve"), result_.use, [this](const QString& text, bool hasFailed) {
            take(hasFailed ? Result{text, true, result_.curve, result_.use} : Result{text});
        });
    });
    auto* buttons = new QVBoxLayout;
    buttons->addWidget(fit_);
    buttons->addWidget(use_);
    buttons->addStretch();
    auto* line = new QHBoxLayout(this);
    line->setContentsMargins({});
    line->addWidget(report_, 1);
    line->addLayout(buttons);
}

Tree CurveFitting::subject() const {
    return Tree::list({form_.curveId(), edited_.tree()});
}

void CurveFitting::take(Result result) {
    result_ = std::move(result);
    subject_ = subject();
    emit changed();
}

void CurveFitting::fit() {
    if (const Problem* problem = edited_.problemOfValues())
        return take({shownText(problem->message), true});
    const auto work = [this, id = form_.curveId(), curve = *form_.curve(),
                       lab = edited_.lab()](const Errand& errand, const LabJob::Post& /*post*/) -> LabJob::Call {
        Result result;
        FitText text;
        if (isNotched(curve.setup.kind)) {
            const FractureFit found = fitFractureCurve(curve, lab.material().poissonRatio, errand);
            text = describe(found, lab.material(), curve.setup);
            result.curve = found.fits.at(found.best).curve;
            result.use = [id, found](Calibration& calibration, const Errand& next) {
                calibration.use(id, found, next);
            };
            if (const Text objection = objectionTo(found, lab.material(), curve.setup); !objection.empty()) {
                text = {{}, {objection}};
                result.use = {};
            }
        } else {
            const ViscosityFit found = fitViscosity(lab, curve, errand);
            text = describe(found);
            result.curve = found.curve;
            if (found.objection.empty())
                result.use = [id, found](Calibration& calibration, const Errand&) { calibration.use(id, found); };
        }
        text.findings.insert(text.findings.end(), text.doubts.begin(), text.doubts.end());
        result.text = shownText(joined(text.findings, "\n"));
        result.isDoubtful = !text.doubts.empty();
        return [this, result] { take(result); };
    };
    runWithProgress(this, tr("Fitting the model to the curve…"), work, [this](const QString& message) {
        take({message, true});
    });
}

void CurveFitting::refresh() {
    if (subject() != subject_)
        result_ = {};
    const LabTest kind = form_.kind();
    setVisible(isNotched(kind) || measuresViscosity(kind));
    fit_->setEnabled(form_.curve() != nullptr);
    use_->setEnabled(static_cast<bool>(result_.use));
    const QString offer =
        isNotched(kind) ? tr("A measured curve gives the tensile strength, the fracture energy and the softening.")
                        : tr("A measured curve gives the viscosity, if this flow law can follow it.");
    report_->setText(
        !result_.text.isEmpty()    ? result_.text
        : form_.curve() == nullptr ? offer + ' ' + tr("Import one on the left.")
        : !form_.curve()->fits.empty()
            ? tr("This curve is fitted, and its values are in use. The model has the stiffness of the fit.")
            : offer + ' ' + tr("Set the test on the left as it was made, and fit."));
    tint(report_, result_.isDoubtful ? Tint::Doubt : Tint::Note);
}

} // namespace platecrack
