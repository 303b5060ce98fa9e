// Gets a run ready to go on, with the question and the messages that go with that.
#pragma once

#include <QCoreApplication>
#include <filesystem>

class QWidget;

namespace platecrack {

class Document;

struct Continuing {
    enum class From { Nowhere, Start, Checkpoint };

    /// If the run has reached the document's end, this asks for a later one and puts it into the document.
    static From prepare(QWidget& window, Document& document, const std::filesystem::path& folder);

private:
    static bool extend(QWidget& window, Document& document, double reached);

    Q_DECLARE_TR_FUNCTIONS(platecrack::Continuing)
};

} // namespace platecrack
