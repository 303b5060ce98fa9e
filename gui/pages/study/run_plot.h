// A plot whose points are runs, and can be clicked.
#pragma once

#include "gui/common/widgets/labels.h"
#include "gui/output/plots/study_plots.h"

#include <QMouseEvent>

namespace platecrack {

class RunPlot : public PlotView {
public:
    RunPlot(const ViewedStudy& study, std::function<void(std::size_t)> choose)
        : study_(study), choose_(std::move(choose)) {
        setMouseTracking(true);
    }

    void showRuns(const StudyPlot& plot) {
        points_ = plot.points;
        setPlot(plot.data);
    }

protected:
    void mouseMoveEvent(QMouseEvent* event) override {
        const std::optional<std::size_t> run = runAt(event->pos());
        viewport()->setCursor(run ? Qt::PointingHandCursor : Qt::ArrowCursor);
        setToolTip(run ? plainTip(study_.description(*run)) : QString());
    }

    void mousePressEvent(QMouseEvent* event) override {
        if (const std::optional<std::size_t> run = runAt(event->pos()); run && event->button() == Qt::LeftButton)
            choose_(*run);
    }

private:
    std::optional<std::size_t> runAt(QPoint pixel) const {
        const auto gap = [&](const auto& entry) { return QLineF(pixelAt(entry.second), pixel).length(); };
        const auto nearest = std::ranges::min_element(points_, {}, gap);
        return nearest != points_.end() && gap(*nearest) < 10 ? std::optional(nearest->first) : std::nullopt;
    }

    const ViewedStudy& study_;
    std::function<void(std::size_t)> choose_;
    std::map<std::size_t, Point> points_;
};

} // namespace platecrack
