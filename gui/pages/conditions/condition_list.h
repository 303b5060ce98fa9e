// The list of a case's conditions, and of the other things that the Conditions page edits.
#pragma once

#include "solver/case/file/toml_tree.h"

#include <QListWidget>

namespace platecrack {

class Document;

/// An entry is the key of its table in the case.
inline const KeyPath pathEntry{"throttling_path"};
inline const KeyPath bandEntry{"band"};
inline const KeyPath gateEntry{"gate"};
inline const KeyPath serviceEntry{"service"};

/// For those four, and for "regions".
QIcon entryIcon(const std::string& table);

class ConditionList : public QListWidget {
    Q_OBJECT

public:
    explicit ConditionList(QWidget* parent = nullptr);

    void follow(const Document& document, const KeyPath& current);
    const std::vector<KeyPath>& entries() const { return entries_; }

signals:
    void chosen(const KeyPath& entry);

private:
    void add(const KeyPath& entry, QIcon icon, const QString& title);

    std::vector<KeyPath> entries_;
};

} // namespace platecrack
