// A horizontal legend for a colour map, with round numbers below it.
#pragma once

#include "gui/widgets/colour_map.h"

#include <QWidget>

namespace platecrack {

class ColourBar : public QWidget {
    Q_OBJECT

public:
    explicit ColourBar(const ColourMap& map, QWidget* parent = nullptr);

    /// The high end must be above the low one.
    void setRange(double low, double high);
    double high() const { return high_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    ColourMap map_;
    double low_ = 0;
    double high_ = 1;
};

} // namespace platecrack
