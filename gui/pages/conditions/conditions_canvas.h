// The plate with its conditions and its throttling path, on which edges are picked.
#pragma once

#include "gui/common/drawing/plan_view.h"
#include "solver/case/edits/condition_edits.h"

namespace platecrack {

class Document;
class StressPreview;

/// By keyboard, Page Up and Page Down go round the edges, and Space picks one.
class ConditionsCanvas : public PlanView {
    Q_OBJECT

public:
    ConditionsCanvas(const Document& document, const StressPreview& stress, QWidget* parent = nullptr);

    /// Indices of the outline's curves.
    void setHighlight(std::vector<int> curves);
    void setSuggestion(std::optional<LikelyStart> suggestion);

signals:
    void edgeClicked(int curve);
    /// By a double click on a loop, or a box round them.
    void edgesGathered(const std::vector<int>& curves);
    void strokeDragged(double directionDegrees, double stroke);
    void dragEnded();
    void backedOut();

protected:
    Box subject() const override;
    void paintScene(const Sheet& sheet) override;
    void paintOverlay(const Sheet& sheet) override;
    void backOut() override { emit backedOut(); }
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    const Outline& outline() const;
    int curveAt(QPointF pixel) const;

    const Document& document_;
    const StressPreview& stress_;
    std::vector<int> highlight_;
    std::optional<LikelyStart> suggestion_;
    std::optional<SweptArea> path_;
    Box fittedTo_;
    int hovered_ = -1;
    bool draggingStroke_ = false;
    std::optional<QRectF> band_;
};

} // namespace platecrack
