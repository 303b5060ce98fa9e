// One varied key of a study, with its list, range or sampled interval.
#pragma once

#include "solver/study/plan/plan.h"

#include <QFrame>

class QComboBox;
class QLineEdit;
class QSpinBox;

namespace platecrack {

class Document;

class VariationEditor : public QFrame {
    Q_OBJECT

public:
    VariationEditor(const Document& document, const Variation& variation);

    std::string key() const;
    bool isSampled() const;
    /// For a search, which takes two ends and nothing else.
    void setEndsOnly(bool endsOnly);
    /// Throws InputError.
    Variation variation() const;

signals:
    void changed();
    void removalRequested();

private:
    void layOut();
    void listKeys(const std::string& chosen);
    void showValues(const Variation& variation);
    Variation::Kind kind() const;
    void showKind();

    const Document& document_;
    QComboBox* key_;
    QComboBox* kind_;
    QLineEdit* list_;
    QWidget* ends_;
    QLineEdit* from_;
    QLineEdit* to_;
    QSpinBox* count_;
    bool endsOnly_ = false;
};

} // namespace platecrack
