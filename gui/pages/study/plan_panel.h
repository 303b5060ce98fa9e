// The side panel in which a study is planned and started.
#pragma once

#include "solver/study/study_runner.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;
class QVBoxLayout;

namespace platecrack {

class Document;
class KeyForm;
class ShiftingForm;
class VariationEditor;

class PlanPanel : public QWidget {
    Q_OBJECT

public:
    explicit PlanPanel(Document& document);

    void setPlan(const StudyPlan& plan);
    StudyOptions options() const;
    /// No study can be started while one is under way.
    void setBusy(bool busy);

signals:
    void startRequested(const platecrack::StudyPlan& plan);

private:
    void addRepetition(QVBoxLayout& column);
    QWidget* computingForm();
    void addVariation(const Variation& variation);
    void addUnusedKey();
    /// Throws InputError.
    StudyPlan plan() const;
    void refresh();

    Document& document_;
    std::vector<VariationEditor*> editors_;
    bool busy_ = false;
    std::uint32_t sampleSeed_ = 1;
    QVBoxLayout* variations_;
    QPushButton* add_;
    KeyForm* sampling_;
    ShiftingForm* scatter_;
    QSpinBox* samples_;
    QSpinBox* seeds_;
    QSpinBox* jobs_;
    QCheckBox* lastFrame_;
    QCheckBox* slurm_;
    QLineEdit* slurmOptions_;
    QLabel* tally_;
    QPushButton* start_;
};

} // namespace platecrack
