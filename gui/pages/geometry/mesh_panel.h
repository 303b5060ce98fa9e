// The sizes of the mesh, and the counts that they give.
#pragma once

#include "gui/common/forms/shifting_form.h"

namespace platecrack {

class MeshPreview;

class MeshPanel : public ShiftingForm {
    Q_OBJECT

public:
    MeshPanel(Document& document, const MeshPreview& preview);

private:
    static void addSizes(KeyForm& form, const MeshPreview& preview);
    static void addZones(KeyForm& form, Document& document);
};

} // namespace platecrack
