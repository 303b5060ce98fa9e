// Views of the plate set out as one picture, with a title, the time, legends and scale bars.
#pragma once

#include "gui/output/picture/display.h"
#include "gui/output/picture/figure.h"

namespace platecrack {

struct FieldPicture {
    std::vector<FieldScene> scenes;
    Box region; ///< Of the plate, which each scene fits into its room.
    QString title{};
    QString time{};
    int columns = 0; ///< Zero takes the number that makes the plate largest.
    int textSize = 12;

    /// Which makes it a Figure.
    void operator()(QPainter& painter, QSizeF size, double density) const;
};

/// Of the whole plate, unless a region is given. Throws InputError.
FieldPicture pictureAt(const ViewedRuns& runs, const Moment& moment, const Display& display,
                       const std::optional<Box>& region = {});

} // namespace platecrack
