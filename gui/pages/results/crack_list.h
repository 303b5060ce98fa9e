// The cracks of the shown run, or with none the place where it came closest. A click goes to the place and the time.
#pragma once

#include <QListWidget>

namespace platecrack {

class ResultsModel;

class CrackList : public QListWidget {
    Q_OBJECT

public:
    explicit CrackList(ResultsModel& model, QWidget* parent = nullptr);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void fitHeight();
    void goTo(std::size_t crack);

    ResultsModel& model_;
};

} // namespace platecrack
