// Keeps the buttons of a toolbar in sight in a narrow window.
#pragma once

#include <QList>

class QAction;
class QToolBar;

namespace platecrack {

/// While the bar is too narrow, these buttons drop their words, one after the other. If none are named, all do at once.
void dropWordsWhenNarrow(QToolBar* bar, const QList<QAction*>& order = {});

} // namespace platecrack
