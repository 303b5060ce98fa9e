// A study as a table, with a row for each run.
#pragma once

#include "solver/exchange/tables/grid.h"
#include "solver/study/store/time_covered.h"

namespace platecrack {

/// The header has the names of the keys and of summary.json. Nothing in it depends on where or when the runs were
/// done, so two tables of one study are equal.
Grid studyGrid(const Study& study, const StudyRows& rows);
GridRow studyGridRow(const Study& study, std::size_t run, const StudyRow& row);

/// table.csv and table.xlsx, and the file of an assessment. Throws RunError.
void writeStudyTables(const Study& study, const StudyRows& rows);

/// In a few words, such as "Path clear" or "Failed".
Text outcomeWords(const StudyRow& row);
/// "18 of 20 runs finished, 2 failed." A study that has no headline of its own, as an assessment and a search have,
/// also gets the time that it covers.
Text tallyOf(const Study& study, const StudyRows& rows);

} // namespace platecrack
