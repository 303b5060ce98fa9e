// Loads the translations for the user's language, for the window and for the solver's messages.
#pragma once

namespace platecrack {

/// Call once, after the application is made and before any run.
void installTranslations();

} // namespace platecrack
