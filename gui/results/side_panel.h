// The narrow panel: what the case is, what cracked, and what went wrong.
#pragma once

#include "solver/model/case.h"

#include <QScrollArea>

class QFormLayout;
class QLabel;

namespace platecrack {

class CrackTable;

class SidePanel : public QScrollArea {
    Q_OBJECT

public:
    explicit SidePanel(QWidget* parent = nullptr);

    /// Without a plate, shows the name alone. Clears the cracks and the messages.
    void showCase(const QString& name, const Case* plate);
    void addMessage(const QString& message, bool isProblem);
    CrackTable& cracks() const { return *cracks_; }

private:
    void addFact(const QString& name, const QString& value, const QString& help);
    void addFractureFacts(const Case& plate);

    QLabel* title_;
    QLabel* notes_;
    QFormLayout* facts_;
    QLabel* cracksHeading_;
    CrackTable* cracks_;
    QLabel* messagesHeading_;
    QLabel* messages_;
};

} // namespace platecrack
