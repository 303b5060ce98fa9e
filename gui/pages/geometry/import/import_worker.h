// Reads a drawing and looks for its plate off the window's thread.
#pragma once

#include "solver/case/edits/revision.h"
#include "solver/exchange/drawings/plate_import.h"

#include <QObject>
#include <thread>

namespace platecrack {

/// The case that the drawing is to go into.
struct ImportTarget {
    Tree root;
    Case plate;
};

struct ImportRequest {
    ImportChoices choices{}; ///< If they have no roles, those of a boss and its bore are guessed.
    std::optional<bool> keeps{};
};

struct ImportOutcome {
    std::shared_ptr<const Drawing> drawing{}; ///< Null if it could not be read.
    ImportedPlate plate{};                    ///< A failure is among its problems.
    LoopRoles roles{};                        ///< As chosen, or as guessed.
    Revision revision{};                      ///< If there is a plate.

    bool hasPlate() const { return plate.problems.empty() && !plate.parts.empty(); }
};

class ImportWorker : public QObject {
    Q_OBJECT

public:
    using Reader = std::function<Drawing(const std::stop_token&)>;

    ImportWorker(ImportTarget target, QObject* parent) : QObject(parent), target_(std::move(target)) {}

    /// Each request replaces those before it. Only the last one is answered.
    void read(Reader reader, const ImportRequest& request);
    /// Does not read the drawing again.
    void choose(const ImportRequest& request);

signals:
    void finished(const platecrack::ImportOutcome& outcome);

private:
    void start();

    const ImportTarget target_;
    Reader reader_;
    std::shared_ptr<const Drawing> drawing_;
    ImportRequest request_;
    std::jthread thread_;
};

} // namespace platecrack
