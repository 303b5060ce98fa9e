// The form that says where the runs of a study are done.
#pragma once

#include "gui/common/forms/key_form.h"
#include "solver/study/running/study_runner.h"

class QCheckBox;
class QLineEdit;
class QSpinBox;

namespace platecrack {

QSpinBox* countBox(const char* name, int least, int most, int value);

class ComputingForm : public KeyForm {
    Q_OBJECT

public:
    explicit ComputingForm(Document& document);

    StudyOptions options() const;

private:
    QSpinBox* jobs_;
    QCheckBox* lastFrame_;
    QCheckBox* slurm_;
    QLineEdit* slurmOptions_;
};

} // namespace platecrack
