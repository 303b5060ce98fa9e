// The words for the virtual tests: their names, settings, axes and outcomes.
#pragma once

#include "gui/common/translation/material_texts.h"
#include "solver/lab/virtual_test.h"

namespace platecrack {

class TestTexts {
    Q_DECLARE_TR_FUNCTIONS(TestTexts)

public:
    static QString name(LabTest test);
    /// Of all tests, each once. The key is "test" and that of the case.
    static std::vector<MaterialField> settings();
    /// For one of wedgeDirections: horizontal, and vertical.
    static QStringList directions(const WedgeDirection& direction);
    /// The titles of x and y, with their units.
    static std::array<QString, 2> axes(const TestSetup& setup);
    static QString summary(const Case& plate, const TestSetup& setup, const VirtualCurve& curve);
    /// Of a specimen that has cracked.
    static QString summary(const TestSetup& setup, const std::vector<Point>& curve);
};

} // namespace platecrack
