// The manual, in a window of its own.
#pragma once

#include <QMainWindow>

namespace platecrack {

class ManualView;

class ManualWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent = nullptr);

    /// Such as "results.md#the-verdict".
    void showTopic(const QString& topic);

private:
    ManualView* view_;
};

} // namespace platecrack
