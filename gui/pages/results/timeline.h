// Plays, steps and scrubs through the moments of the model.
#pragma once

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QToolButton;

namespace platecrack {

class ResultsModel;
class TimeSlider;

class Timeline : public QWidget {
    Q_OBJECT

public:
    explicit Timeline(ResultsModel& model, QWidget* parent = nullptr);

private:
    QToolButton* addButton(const char* name, const QString& help, const QIcon& icon);
    void refresh();
    void play(bool playing);
    void advance();

    ResultsModel& model_;
    TimeSlider* slider_;
    QLabel* time_;
    QComboBox* speed_;
    QToolButton* play_ = nullptr;
    QToolButton* loop_ = nullptr;
    QTimer player_;
    QElapsedTimer clock_;
    double place_ = 0; ///< Of the playing, which passes between the moments.
};

} // namespace platecrack
