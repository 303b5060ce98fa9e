// The frames that forms stand in.
#pragma once

class QScrollArea;
class QString;
class QWidget;

namespace platecrack {

/// Scrolls up and down only.
QScrollArea* scrollingPanel(QWidget* content);

/// A heading that shows and hides the content, which starts hidden.
QWidget* foldedPanel(const QString& title, QWidget* content);

/// Fills a page with a narrow panel on the left and the work on the right.
void layOutBeside(QWidget& page, QWidget* panel, QWidget* work);

/// Opens the folds and the tabs round a widget, scrolls to it and gives it the focus.
void bringIntoView(QWidget* widget);

} // namespace platecrack
