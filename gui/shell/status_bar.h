// The window's last line: how far a run has come, or else what the window has to say.
#pragma once

#include <QStatusBar>

class QLabel;
class QProgressBar;

namespace platecrack {

class RunController;

class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    explicit StatusBar(const RunController& runner, QWidget* parent = nullptr);

    void say(const QString& sentence);
    void beginRun(double endTime);

private:
    QLabel* sentence_;
    QProgressBar* progress_;
    double endTime_ = 1;
};

} // namespace platecrack
