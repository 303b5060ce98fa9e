// A report on a run, fit to send to a customer.
#pragma once

#include "gui/output/picture/field_picture.h"
#include "gui/output/report/report_text.h"

namespace platecrack {

struct ReportOptions {
    QString title; ///< The run's, if this is empty.
    QString author;
    QString notes;
    QImage logo;
    std::optional<FieldPicture> view; ///< One of the user's own.
    std::optional<QSize> viewShape;

    /// The author, the date and the program.
    QString byline() const;
};

/// Throws InputError.
QImage readLogo(const std::filesystem::path& path);

/// On the first run, with a section that compares it with the second, if there is one. Throws InputError.
ReportText reportOn(const ViewedRuns& runs, const ReportOptions& options);

} // namespace platecrack
