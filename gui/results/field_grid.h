// Damage, plastic strain and temperature side by side, each with its colour bar. A fourth cell holds any widget.
#pragma once

#include "gui/results/linked_camera.h"
#include "solver/io/summary.h"
#include "solver/model/case.h"
#include "solver/simulation/frame.h"

#include <QWidget>

namespace platecrack {

class ColourBar;
class FieldView;

class FieldGrid : public QWidget {
    Q_OBJECT

public:
    explicit FieldGrid(QWidget* fourthCell, QWidget* parent = nullptr);

    void setPlate(const Case& plate);
    void clear();
    /// The colours span the given ranges, which are those of the whole run.
    void setFrame(const FramePointer& frame, const std::map<std::string, ValueRange>& ranges);
    void showMesh(bool shown);
    void fit() { camera_.fit(); }

private:
    struct Cell {
        std::string field;
        ValueRange leastRange; ///< Shown while the field has no spread.
        ColourBar* bar;
        FieldView* view; ///< Null without OpenGL.
    };

    LinkedCamera camera_;
    std::vector<Cell> cells_;
};

} // namespace platecrack
