// Reads a drawing and looks for its plate off the window's thread.
#pragma once

#include "solver/exchange/drawings/plate_import.h"

#include <QObject>
#include <thread>

namespace platecrack {

struct ImportOutcome {
    std::shared_ptr<const Drawing> drawing{}; ///< Null if it could not be read.
    ImportedPlate plate{};                    ///< A failure is among its problems.

    bool hasPlate() const { return plate.problems.empty() && !plate.parts.empty(); }
};

class ImportWorker : public QObject {
    Q_OBJECT

public:
    using Reader = std::function<Drawing(const std::stop_token&)>;

    using QObject::QObject;

    /// Each request replaces those before it. Only the last one is answered.
    void read(Reader reader, const ImportChoices& choices);
    /// Does not read the drawing again.
    void choose(const ImportChoices& choices);

signals:
    void finished(const platecrack::ImportOutcome& outcome);

private:
    void start();

    Reader reader_;
    std::shared_ptr<const Drawing> drawing_;
    ImportChoices choices_;
    std::jthread thread_;
};

} // namespace platecrack
