// The choices of an import, and what they lead to.
#pragma once

#include "gui/pages/geometry/import/import_worker.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QLabel;
class QListWidget;
class QMenu;
class QPushButton;

namespace platecrack {

class ImportPanel : public QWidget {
    Q_OBJECT

public:
    /// The other panel stands below the choices that settle a problem.
    explicit ImportPanel(QWidget* revision);

    const ImportChoices& choices() const { return choices_; }
    void present(const ImportOutcome& outcome);
    /// Asks what the loop within reach is. If there is none, it takes the smallest part whose box holds the point.
    void chooseAt(Point point, double reach);
    /// For a drawing that has changed. The unit stays.
    void forgetChoices();

signals:
    void chosen();

private:
    void connectControls();
    void presentUnit(const ImportOutcome& outcome);
    void presentParts(const ImportedPlate& plate);
    void presentLoops(const ImportedPlate& plate);
    void addRoles(QMenu& menu, std::size_t loop);
    void presentLayers(const ImportOutcome& outcome);
    void presentProblems(const ImportedPlate& plate);
    /// After a choice that changes which parts there are.
    void chooseAfresh();

    ImportChoices choices_;
    std::vector<PartSummary> parts_;
    std::vector<DrawnLoop> loops_;
    double widestGap_ = 0;
    QLabel* size_;
    QLabel* problems_;
    QPushButton* closeGaps_;
    QCheckBox* skipOpen_;
    QCheckBox* join_;
    QCheckBox* skipUnread_;
    QCheckBox* flatSide_;
    QLabel* scaleDoubt_;
    QCheckBox* toScale_;
    QLabel* loopHint_;
    QPushButton* loopList_;
    QComboBox* unit_;
    QLabel* unitDoubt_;
    QComboBox* part_;
    QLabel* partHint_;
    QListWidget* layers_;
    QLabel* layerDoubt_;
    QLabel* notes_;
    QWidget* unitSection_ = nullptr;
    QWidget* loopSection_ = nullptr;
    QWidget* partSection_ = nullptr;
    QWidget* layerSection_ = nullptr;
    QWidget* noteSection_ = nullptr;
};

} // namespace platecrack
