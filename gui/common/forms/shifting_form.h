// A form whose rows depend on the document or on a selection.
#pragma once

#include <QWidget>
#include <functional>

namespace platecrack {

class Document;
class KeyForm;

class ShiftingForm : public QWidget {
public:
    /// The form is built anew whenever its signature changes, and not otherwise, so that its fields keep the focus.
    ShiftingForm(Document& document, std::function<std::vector<std::string>()> signature,
                 std::function<void(KeyForm&)> build);

    /// Also happens after each change of the document.
    void refresh();

private:
    Document& document_;
    std::function<std::vector<std::string>()> signature_;
    std::function<void(KeyForm&)> build_;
    std::vector<std::string> built_;
    KeyForm* form_ = nullptr;
};

} // namespace platecrack
