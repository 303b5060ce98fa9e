// Fits the model to the measured curve of a virtual test, and puts what it finds into the material when asked to.
#pragma once

#include "gui/pages/material/calibrating.h"
#include "solver/lab/fit_text.h"

class QLabel;
class QPushButton;

namespace platecrack {

class TestForm;

class CurveFitting : public QWidget {
    Q_OBJECT

public:
    CurveFitting(EditedMaterial& edited, const TestForm& form, QWidget* parent = nullptr);

    /// Drops a result that is not of the present curve and material.
    void refresh();
    /// Empty unless a fit waits to be used.
    const std::vector<Point>& curve() const { return result_.curve; }

signals:
    void changed();

private:
    struct Result {
        QString text{};
        bool isDoubtful = false;
        std::vector<Point> curve{};
        CalibrationWork use{};
    };

    Tree subject() const;
    void fit();
    void take(Result result);

    EditedMaterial& edited_;
    const TestForm& form_;
    QPushButton* fit_;
    QPushButton* use_;
    QLabel* report_;
    Result result_;
    Tree subject_; ///< For which the result holds.
};

} // namespace platecrack
