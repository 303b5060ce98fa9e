// A study as a table, with a row for each run.
#pragma once

#include "solver/exchange/tables/grid.h"
#include "solver/study/study_row.h"

namespace platecrack {

/// The header has the names of the keys and of summary.json. Nothing in it depends on where or when the runs were
/// done, so two tables of one study are equal.
Grid studyGrid(const Study& study, const StudyRows& rows);
GridRow studyGridRow(const Study& study, std::size_t run, const StudyRow& row);

/// table.csv and table.xlsx, and the file of an assessment. Throws RunError.
void writeStudyTables(const Study& study, const StudyRows& rows);

/// In a few words, such as "Path clear" or "Failed".
std::string outcomeWords(const StudyRow& row);
/// "18 of 20 runs finished, 2 failed."
std::string tallyOf(const StudyRows& rows);

} // namespace platecrack
