// Estimates the stress in the document's plate off the window's thread, again after each change.
#pragma once

#include "solver/engine/simulation/stress_estimate.h"

#include <QObject>
#include <chrono>
#include <thread>

namespace platecrack {

class Document;

class StressPreview : public QObject {
    Q_OBJECT

public:
    explicit StressPreview(const Document& document, QObject* parent = nullptr);

    /// The user's choice.
    void setOn(bool on);
    bool isOn() const { return isOn_; }
    /// It rests while no page shows it.
    void hold(bool held);
    /// A sketch in the middle of a drag stands in for the document's, until this is called with none.
    void follow(const Sketch* trial);

    /// Null if there is none. While a newer one is being made, this is the last.
    const StressEstimate* estimate() const { return estimate_.get(); }
    bool isCurrent() const { return answered_ == asked_; }
    /// What the estimate says, or why there is none.
    QString caption() const;

signals:
    void changed();

private:
    QString obstacle() const;
    void request();
    void start();

    const Document& document_;
    std::optional<Sketch> trial_;
    std::shared_ptr<const StressEstimate> estimate_;
    bool hasFailed_ = false;
    bool isOn_ = true;
    bool held_ = false;
    int asked_ = 0;
    int answered_ = 0;
    std::chrono::steady_clock::time_point started_;
    std::jthread worker_;
};

} // namespace platecrack
