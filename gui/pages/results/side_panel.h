// The narrow panel: the verdict, the cracks, what went wrong, and what the case is.
#pragma once

#include "solver/case/model/case.h"

#include <QScrollArea>

class QFormLayout;
class QLabel;

namespace platecrack {

class ResultsModel;
struct Summary;

class SidePanel : public QScrollArea {
    Q_OBJECT

public:
    explicit SidePanel(ResultsModel& model, QWidget* parent = nullptr);

    /// Without a plate, shows the name alone. Clears the messages.
    void showCase(const QString& name, const Case* plate);
    void addMessage(const QString& message, bool isProblem);

private:
    void wash(QLabel& label, const Summary& summary) const;
    void showVerdict();
    void addFact(const QString& name, const QString& value, const QString& help);
    void addFractureFacts(const Case& plate);

    const ResultsModel& model_;
    QLabel* title_;
    QLabel* headline_;
    QLabel* otherHeadline_; ///< Of a compared run.
    QLabel* details_;
    QLabel* notes_;
    QFormLayout* facts_;
    QLabel* cracksHeading_;
    QLabel* messagesHeading_;
    QLabel* messages_;
};

} // namespace platecrack
