// Solves the solid of the shown moment in a thread of its own, whenever a view asks for it.
#pragma once

#include <QTimer>
#include <thread>

namespace platecrack {

class ResultsModel;

class SolidWorker : public QObject {
    Q_OBJECT

public:
    explicit SolidWorker(ResultsModel& model);

private:
    void start();

    ResultsModel& model_;
    QTimer resting_; ///< It waits until the user has stopped at a moment.
    std::jthread worker_;
};

} // namespace platecrack
