// The goal, the limits and the budget of a search.
#pragma once

#include "gui/common/forms/key_form.h"
#include "solver/study/plan/plan.h"

class QComboBox;
class QLineEdit;
class QSpinBox;

namespace platecrack {

class SearchForm : public KeyForm {
    Q_OBJECT

public:
    explicit SearchForm(Document& document);

    /// Without its variations. Throws InputError.
    StudyPlan plan() const;
    void setPlan(const StudyPlan& plan);

signals:
    void changed();

protected:
    void showEvent(QShowEvent* event) override;

private:
    const Document& document_;
    QComboBox* goal_;
    std::vector<QLineEdit*> limits_; ///< In the order of their names.
    QSpinBox* budget_;
    QSpinBox* seeds_;
};

} // namespace platecrack
