// The case that is being edited. Every change goes through its one undo stack, and is checked as a file would be.
#pragma once

#include "solver/case/file/case_file.h"
#include "solver/case/file/toml_tree.h"

#include <QObject>
#include <QUndoStack>

namespace platecrack {

class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    /// The case as the user wrote it, with its expressions.
    const Tree& tree() const { return tree_; }
    /// The text that was opened, with the changes written in.
    std::string text() const;
    /// The case as the solver reads it. Where there are problems, parts of it are missing or have their defaults.
    const Case& plate() const { return check_.plate; }
    const CaseCheck& check() const { return check_; }
    GroupedSketch drawing() const { return {plate().sketch, plate().edgeGroups}; }
    bool canRun() const { return tree_.exists() && check_.problems.empty(); }
    /// A copy for a run, which later edits leave alone.
    CaseFile toRun() const;

    /// One undo step. Changes that follow each other with the same gesture, such as a drag of a slider, share a step.
    void change(const QString& name, const Tree& next, const QString& gesture = {});
    void set(const QString& name, const KeyPath& path, const Tree& value, const QString& gesture = {});
    void endGesture() { ++gestureCount_; }
    QUndoStack& undoStack() { return undoStack_; }

    /// Starts afresh. Throws InputError, and then leaves the document as it was.
    void reset(const std::string& text, const std::filesystem::path& path);
    void open(const std::filesystem::path& path);
    /// The copy has no file yet.
    void openCopy(const std::filesystem::path& path);
    /// Throws RunError, and then leaves the old file whole and the document modified.
    void save(const std::filesystem::path& path);
    /// Empty until the case has a file.
    const std::filesystem::path& path() const { return path_; }
    bool isModified() const { return !undoStack_.isClean(); }

signals:
    void changed();
    /// Another case has taken the place of the last. It follows changed().
    void replaced();
    void saved();

private:
    class Change;

    void adopt(const Tree& tree);
    void start(const std::string& text, const std::string& name, const std::filesystem::path& path);

    std::string openedText_;
    Tree openedTree_;
    Tree tree_;
    CaseCheck check_;
    std::filesystem::path path_;
    QUndoStack undoStack_;
    int gestureCount_ = 0;
};

} // namespace platecrack
