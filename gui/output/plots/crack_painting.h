// Paints the cracks of a study: one run as a thumbnail, and many seeds as a map of probability.
#pragma once

#include "gui/output/plots/viewed_study.h"
#include "solver/study/assessment/crack_probability.h"

#include <QPainter>
#include <QPalette>

namespace platecrack {

/// The height that suits a width, with the plate and its caption.
double thumbnailHeight(const ViewedStudy& study, double width, const QFont& font);

/// Both in the painter's font. All thumbnails of one size have one scale. A caption stands in for the run's values.
void paintThumbnail(QPainter& painter, const QRectF& area, const ViewedStudy& study, std::size_t run,
                    const QPalette& palette, const QString& caption = {});
void paintProbability(QPainter& painter, const QRectF& area, const CrackProbability& map, const QString& subject,
                      const QPalette& palette);

/// The values that a group of seeds has in common; empty if only the seed is varied.
QString subjectOf(const ViewedStudy& study, const std::vector<std::size_t>& group);

/// A tint for the outcome, to lay over the background.
QColor washOf(const StudyRow& row);

} // namespace platecrack
