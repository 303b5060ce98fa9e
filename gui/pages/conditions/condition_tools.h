// The buttons that add things on the Conditions page.
#pragma once

#include "solver/case/file/toml_tree.h"

#include <QWidget>
#include <functional>

class QToolBar;

namespace platecrack {

class Document;

class ConditionTools : public QWidget {
    Q_OBJECT

public:
    explicit ConditionTools(Document& document, QWidget* parent = nullptr);

signals:
    /// With the key of what was added, or was there already.
    void chosen(const KeyPath& entry);

private:
    struct Tool {
        const char* name;
        QIcon icon;
        QString text;
        QString help;
    };

    QAction* add(QToolBar& bar, const Tool& tool, const std::function<KeyPath(Tree&)>& edit);
    void addConditions(QToolBar& bar);
    void addAssembly(QToolBar& bar);

    Document& document_;
};

} // namespace platecrack
