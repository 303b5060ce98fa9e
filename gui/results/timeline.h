// The slider that chooses a frame, with its time.
#pragma once

#include "solver/io/summary.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QSlider;
class QToolButton;

namespace platecrack {

/// While the slider is at its end, it follows new frames.
class Timeline : public QWidget {
    Q_OBJECT

public:
    explicit Timeline(QWidget* parent = nullptr);

    void setFrames(std::vector<FrameEntry> frames);
    void append(FrameEntry frame);
    /// Goes to the first accepted step at or after the time.
    void goTo(double time);

    const std::vector<FrameEntry>& frames() const { return frames_; }
    int current() const;

signals:
    void currentChanged();

private:
    void refresh();
    void play(bool playing);

    std::vector<FrameEntry> frames_;
    QToolButton* play_;
    QSlider* slider_;
    QLabel* time_;
    QTimer player_;
};

} // namespace platecrack
