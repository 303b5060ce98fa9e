// The frames of one run: the views and the timeline. Only the newest frame is held; the others are read from disk.
#pragma once

#include "solver/io/summary.h"
#include "solver/model/case.h"
#include "solver/simulation/frame.h"

#include <QTimer>
#include <QWidget>

namespace platecrack {

class FieldGrid;
class Timeline;

class FrameBrowser : public QWidget {
    Q_OBJECT

public:
    explicit FrameBrowser(QWidget* fourthCell, QWidget* parent = nullptr);

    /// Forgets the frames, and shows a frame that belongs to no run, if any.
    void showStill(FramePointer frame);
    void beginRun(const std::filesystem::path& folder);
    void append(FramePointer frame);
    void showResults(const std::filesystem::path& folder, const Summary& summary);

    FieldGrid& grid() const { return *grid_; }
    Timeline& timeline() const { return *timeline_; }

signals:
    void unreadable(const QString& message);

private:
    void scheduleDrawing();
    void draw();

    FieldGrid* grid_;
    Timeline* timeline_;
    std::filesystem::path folder_;
    std::map<std::string, ValueRange> ranges_;
    FramePointer newest_;
    FramePointer stored_;
    int storedIndex_ = -1;
    QTimer drawing_;
};

} // namespace platecrack
