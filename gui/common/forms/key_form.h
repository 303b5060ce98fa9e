// A form whose rows edit keys of the document, follow its changes, and show its problems where they arise.
#pragma once

#include "solver/case/file/toml_tree.h"

#include <QWidget>
#include <functional>

class QGridLayout;
class QLabel;

namespace platecrack {

class Document;
class NumberEdit;

/// The object name of each field is its dotted key.
class KeyForm : public QWidget {
    Q_OBJECT

public:
    struct Row {
        KeyPath path;
        QString label;
        QString help; ///< In a user's words.
        QString unit{};
        bool isDoubled = false; ///< The field asks for a diameter or a width, and the key holds half of it.
    };
    using Choices = std::vector<std::pair<std::string, QString>>;

    explicit KeyForm(Document& document, QWidget* parent = nullptr);

    void addHeading(const QString& text);
    /// An empty field removes the key. The placeholder says what then applies.
    NumberEdit* addNumber(const Row& row, const QString& placeholder = {});
    /// For a field that the caller has laid out, and whose edits it carries out. Its problems are shown in this form.
    void adoptNumber(const Row& row, NumberEdit* edit, std::function<void(const Tree&)> show);
    /// For a key that holds [x, y].
    void addPoint(const Row& row);
    void addFlag(const Row& row, bool byDefault);
    /// The first choice is the default.
    void addChoice(const Row& row, const Choices& choices);
    /// For a choice that changes other keys with its own, in one undo step.
    void addChoice(const Row& row, const Choices& choices, const std::function<std::string()>& byDefault,
                   const std::function<void(Tree& root, const std::string& value)>& choose);
    void addText(const Row& row);
    /// A field that the caller looks after. The row's path is not used.
    void addRow(const Row& row, QWidget* widget);
    /// In the place of the last field's unit.
    void addBeside(QWidget* widget);
    /// Across the whole form.
    void addWidget(QWidget* widget);
    /// A form within this one, folded away.
    KeyForm* addFold(const QString& title);

    /// Goes to the field of a dotted key in any form below the widget. Returns false if there is none.
    static bool reveal(const QWidget& root, const std::string& key);

private:
    struct Field {
        KeyPath path;
        std::string key;
        QWidget* widget;
        QLabel* message;
        std::function<void(const Tree&)> show;
    };

    void addField(const Row& row, QWidget* widget, std::function<void(const Tree&)> show);
    void refresh(const Field& field) const;
    void commit(const Row& row, const Tree& value, const QString& gesture = {});

    Document& document_;
    QGridLayout* grid_;
    int lastLine_ = 0;
    std::vector<Field> fields_;
};

} // namespace platecrack
