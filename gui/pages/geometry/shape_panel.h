// The properties of the selection with the constraints that it can take, or else the form of a slide gate plate.
#pragma once

#include "gui/common/forms/shifting_form.h"
#include "gui/pages/geometry/sketch_editor.h"

namespace platecrack {

class ShapePanel : public ShiftingForm {
    Q_OBJECT

public:
    explicit ShapePanel(SketchEditor& editor);

private:
    std::vector<std::string> signature() const;
    void build(KeyForm& form);
    void addCoordinates(KeyForm& form, const std::string& point, const QString& title);
    void addEdge(KeyForm& form, const std::string& id);
    /// That of the selection, if it has one.
    void addDimension(KeyForm& form);
    void addConstraintButtons(KeyForm& form);

    SketchEditor& editor_;
};

} // namespace platecrack
