// Simulations of specimens and fits, off the window's thread.
#pragma once

#include "solver/lab/errand.h"

#include <QObject>
#include <thread>

namespace platecrack {

/// One piece of work at a time. A new one stops the last, whose calls are then dropped.
class LabJob : public QObject {
    Q_OBJECT

public:
    using Call = std::function<void()>;
    /// Hands a call to the window's thread.
    using Post = std::function<void(Call)>;
    /// Runs in the worker, and returns what the window is to do with the result.
    using Work = std::function<Call(const Errand&, const Post&)>;
    using Failure = std::function<void(const QString& message)>;

    using QObject::QObject;

    void start(Work work, Failure failure);
    void stop();

signals:
    void progressed(double share);
    /// Before the result is handed over, and not after stop().
    void ended();

private:
    void launch();

    Work waiting_;
    Failure failure_;
    std::jthread worker_;
};

/// Keeps the user from editing meanwhile, with a progress bar and Cancel. Returns at once.
void runWithProgress(QWidget* parent, const QString& text, LabJob::Work work, LabJob::Failure failure);

} // namespace platecrack
