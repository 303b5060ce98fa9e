// What the page calls the values of a material, and how it explains them.
#pragma once

#include "solver/case/file/toml_tree.h"
#include "solver/case/model/quantity.h"
#include "solver/case/model/settings.h"
#include "solver/lab/yield_parameters.h"

#include <QCoreApplication>

namespace platecrack {

struct MaterialField {
    KeyPath key; ///< Within the material.
    QString label;
    QString unit;
    QString help;
};

class MaterialTexts {
    Q_DECLARE_TR_FUNCTIONS(MaterialTexts)

public:
    /// The label is a symbol, short enough for the head of a column.
    static MaterialField property(Quantity quantity);
    static MaterialField yield(YieldParameter parameter);
    /// χ, δ, η0, pref and τ.
    static std::vector<MaterialField> flow();
    /// ν, ρ and T0.
    static std::vector<MaterialField> constants();
    /// Its key is from the root of the case.
    static MaterialField lengthScale();
    static QString modelName(DamageModel model);
    /// In the order of StrengthTest.
    static QStringList strengthTests();
};

} // namespace platecrack
