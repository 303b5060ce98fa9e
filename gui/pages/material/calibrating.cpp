#include "gui/pages/material/calibrating.h"

#include "gui/common/translation/shown_texts.h"
#include "gui/pages/material/lab_job.h"
#include "gui/pages/material/source_dialog.h"

namespace platecrack {
namespace {

void askForSource(QWidget* parent, EditedMaterial& edited, const QString& name, const CalibrationWork& work,
                  const CalibrationReport& report, const Disagreement& disagreement) {
    auto* dialog = new SourceDialog(disagreement, parent);
    QObject::connect(dialog, &QDialog::finished, parent, [=, &edited](int answer) {
        if (answer != QDialog::Accepted)
            return report(shownText(disagreement.problems().front().message), true);
        const auto withChoice = [work, property = disagreement.property(),
                                 source = dialog->chosen()](Calibration& calibration, const Errand& errand) {
            calibration.choose(property, source);
            work(calibration, errand);
        };
        calibrate(parent, edited, name, withChoice, report);
    });
    dialog->open();
}

} // namespace

void calibrate(QWidget* parent, EditedMaterial& edited, const QString& name, const CalibrationWork& work,
               const CalibrationReport& report) {
    if (const Problem* problem = edited.problemOfValues())
        return report(shownText(problem->message), true);
    const auto inWorker = [parent, &edited, name, work, report, start = Calibration(edited.plate(), edited.tree())](
                              const Errand& errand, const LabJob::Post& /*post*/) -> LabJob::Call {
        Calibration calibration = start;
        try {
            work(calibration, errand);
        } catch (const Disagreement& disagreement) {
            return [=, &edited] { askForSource(parent, edited, name, work, report, disagreement); };
        }
        return [&edited, name, report, calibration] {
            Tree root = edited.document().tree();
            calibration.writeInto(root, edited.path());
            edited.document().change(name, root);
            report(shownText(joined(calibration.findings(), "\n")), false);
        };
    };
    runWithProgress(parent, LabJob::tr("Simulating the tests…"), inWorker,
                    [report](const QString& message) { report(message, true); });
}

} // namespace platecrack
