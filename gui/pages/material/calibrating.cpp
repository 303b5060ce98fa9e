#include "gui/pages/material/calibrating.h"

#include "gui/pages/material/lab_job.h"

namespace platecrack {

void calibrate(QWidget* parent, EditedMaterial& edited, const QString& name, const CalibrationWork& work,
               const CalibrationReport& report) {
    if (const Problem* problem = edited.problemOfValues())
        return report(QString::fromStdString(problem->message), true);
    const auto inWorker = [&edited, name, work, report, start = Calibration(edited.plate(), edited.tree())](
                              const Errand& errand, const LabJob::Post& /*post*/) -> LabJob::Call {
        Calibration calibration = start;
        work(calibration, errand);
        return [&edited, name, report, calibration] {
            Tree root = edited.document().tree();
            calibration.writeInto(root, edited.path());
            edited.document().change(name, root);
            report(shownFindings(calibration.findings()), false);
        };
    };
    runWithProgress(parent, LabJob::tr("Simulating the tests…"), inWorker,
                    [report](const QString& message) { report(message, true); });
}

} // namespace platecrack
