// The legends of a view's one or two fields.
#pragma once

#include "gui/output/picture/field_scene.h"

#include <QWidget>

namespace platecrack {

class ColourBar : public QWidget {
    Q_OBJECT

public:
    explicit ColourBar(QWidget* parent = nullptr);

    void setLayers(std::vector<FieldLayer> layers);
    const std::vector<FieldLayer>& layers() const { return layers_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<FieldLayer> layers_;
};

} // namespace platecrack
