// The window's last line: how far a run has come, or else what the window has to say.
#pragma once

#include "solver/engine/simulation/forecast.h"

#include <QElapsedTimer>
#include <QStatusBar>

class QLabel;
class QProgressBar;

namespace platecrack {

class RunController;
struct IterationReport;

class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(const RunController& runner, QWidget* parent = nullptr);

    void say(const QString& sentence);
    void beginRun(const Case& plate);

private:
    void showIteration(const IterationReport& report);

    QLabel* sentence_;
    QProgressBar* progress_;
    std::optional<Forecast> forecast_;
    QElapsedTimer running_; ///< Since the last iteration or pause.
    double seconds_ = 0;
};

} // namespace platecrack
