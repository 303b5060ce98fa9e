// The side panel in which a study or an assessment is planned and started.
#pragma once

#include "solver/study/study_runner.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QSpinBox;
class QTabBar;
class QVBoxLayout;

namespace platecrack {

class ComputingForm;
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
    /// Turns to the assessment, and starts it unless something stands in its way.
    void assess();

signals:
    void startRequested(const platecrack::StudyPlan& plan);

private:
    QWidget* varyingForm();
    QWidget* assessingForm();
    bool isAssessing() const;
    QString obstacle() const;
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
    QSpinBox* plates_;
    QTabBar* kind_;
    QWidget* varying_;
    QWidget* assessing_;
    ComputingForm* computing_;
    QLabel* tally_;
    QPushButton* start_;
};

} // namespace platecrack
