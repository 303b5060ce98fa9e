// The drawing area of the sketcher. It turns the pointer and typed text into picks for the present tool.
#pragma once

#include "gui/common/drawing/annotations.h"
#include "gui/common/drawing/plan_view.h"
#include "gui/pages/geometry/tool.h"
#include "solver/engine/mesh/triangulation.h"

class QLineEdit;

namespace platecrack {

class StressPreview;

class SketchCanvas : public PlanView {
    Q_OBJECT

public:
    SketchCanvas(SketchEditor& editor, const StressPreview& stress, QWidget* parent = nullptr);

    void setTool(ToolKind kind);
    QString prompt() const { return tool_->prompt(); }
    void setSnapping(bool snapping) { snapping_ = snapping; }
    /// Null hides it.
    void setMesh(std::shared_ptr<const Triangulation> mesh);
    /// Takes typed coordinates or a size. Returns false, and says why, if it cannot.
    bool enter(const QString& text);
    std::vector<Annotation> annotations() const;
    /// In a field on the label. A name is offered to be typed over.
    void editValue(const Annotation& annotation, const std::string& name = {});

signals:
    void toolChanged(platecrack::ToolKind kind);
    /// The user has done something, so that an earlier refusal is out of date.
    void acted();
    void promptChanged();
    void pointerMoved(platecrack::Point place);
    void typingStarted(const QString& text);

protected:
    Box subject() const override;
    void paintScene(const Sheet& sheet) override;
    void paintOverlay(const Sheet& sheet) override;
    void backOut() override;
    void rightClick(QPointF pixel) override;
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    Pick pickAt(Point place, double within) const;
    Pick pickAt(QPointF pixel, Qt::KeyboardModifiers keys) const;
    const Annotation* annotationAt(QPointF pixel) const;

    SketchEditor& editor_;
    const StressPreview& stress_;
    ToolKind kind_ = ToolKind::Select;
    std::unique_ptr<Tool> tool_;
    bool snapping_ = true;
    bool acting_ = false; ///< Whether a change of the document comes from the tool.
    std::optional<Pick> pointer_;
    std::vector<Annotation> shown_;
    std::shared_ptr<const Triangulation> mesh_;
    QLineEdit* valueEdit_;
    KeyPath editedKey_;
};

} // namespace platecrack
