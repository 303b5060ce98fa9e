// The views that sum up a study: its plots against one key, and its map of crack probability.
#pragma once

#include <QWidget>

class QComboBox;

namespace platecrack {

class RunPlot;
class StudyController;
class ViewedStudy;

class StudyPlotsView : public QWidget {
    Q_OBJECT

public:
    explicit StudyPlotsView(const StudyController& controller);

signals:
    void chosen(std::size_t run);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();

    const ViewedStudy& study_;
    QComboBox* key_;
    std::array<RunPlot*, 3> plots_{};
};

QWidget* newProbabilityView(const StudyController& controller, const char* name);

} // namespace platecrack
