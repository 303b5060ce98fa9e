// Rows of a label, a slider, a field and a unit, for the keys of whichever material the plate has.
#pragma once

#include "gui/common/translation/material_texts.h"
#include "gui/pages/material/edited_material.h"

class QGridLayout;
class QLabel;
class QSlider;

namespace platecrack {

class NumberEdit;

/// The object name of a field is its dotted key within the material, and that of its slider ends in ".slider".
class MaterialForm : public QWidget {
    Q_OBJECT

public:
    /// The reach of a slider. The field takes any value.
    struct Scale {
        double low = 0;
        double high = 1;
        bool logarithmic = false;
    };
    using Getter = std::function<Tree()>;
    using Setter = std::function<void(const QString& name, const Tree& value, const QString& gesture)>;

    explicit MaterialForm(EditedMaterial& edited, QWidget* parent = nullptr);

    void addHeading(const QString& text);
    NumberEdit* addField(const MaterialField& field, std::optional<Scale> scale = {});
    /// For a value that is not simply a key of the material.
    NumberEdit* addField(const MaterialField& field, std::optional<Scale> scale, Getter get, Setter set);
    /// For a number that belongs to the view and not to the case. One beyond the limits is refused on the spot.
    NumberEdit* addSetting(const MaterialField& field, Scale limits, const std::function<double()>& get,
                           const std::function<void(double)>& set);
    /// Across the whole form.
    void addWidget(QWidget* widget);
    void showRow(const NumberEdit* edit, bool shown);
    void refresh();

    /// Goes to the field of a dotted key of the case. A table's key goes to its first field.
    bool reveal(const std::string& key);

private:
    struct Row {
        KeyPath key;
        NumberEdit* edit;
        QSlider* slider;
        Scale scale;
        QLabel* message;
        Getter get;
        std::vector<QWidget*> widgets;
    };

    QSlider* makeSlider(const MaterialField& field, Scale scale, const Setter& set);
    std::string caseKeyOf(const Row& row) const;

    EditedMaterial& edited_;
    QGridLayout* grid_;
    std::vector<Row> rows_;
};

} // namespace platecrack
