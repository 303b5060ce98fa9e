#include "gui/material/material_page.h"

#include "gui/material/fit_tab.h"
#include "gui/material/lab_tab.h"
#include "gui/material/library_tab.h"
#include "gui/material/material_form.h"
#include "gui/material/summary_panel.h"
#include "gui/material/table_files.h"
#include "gui/material/tables_tab.h"
#include "gui/material/yield_tab.h"
#include "gui/widgets/panels.h"
#include "solver/support/text.h"

#include <QBoxLayout>
#include <QTabWidget>

namespace platecrack {

MaterialPage::MaterialPage(Document& document, QWidget* parent)
    : Page(parent), edited_(new EditedMaterial(document)), tables_(new TablesTab(*edited_)), fit_(new FitTab(*edited_)),
      lab_(new LabTab(*edited_)), summary_(new SummaryPanel(*edited_)), library_(new LibraryTab(*edited_)) {
    auto* tabs = new QTabWidget;
    tabs->setObjectName("materialTabs");
    tabs->addTab(tables_, tr("Tables"));
    tabs->addTab(new YieldTab(*edited_), tr("Yield surface"));
    tabs->addTab(fit_, tr("Fit to strengths"));
    tabs->addTab(lab_, tr("Virtual tests"));
    tabs->addTab(library_, tr("Library"));
    auto* both = new QHBoxLayout(this);
    both->setContentsMargins(6, 6, 0, 4);
    both->setSpacing(0);
    both->addWidget(tabs, 1);
    both->addWidget(summary_);
    edited_->setParent(this); // Last, so that it outlives the widgets that refer to it.
}

bool MaterialPage::takes(const std::filesystem::path& path) {
    return isTableFile(path);
}

void MaterialPage::importFile(const std::filesystem::path& path) {
    bringIntoView(tables_);
    if (const std::optional<Workbook> book = workbookInFile(this, path))
        tables_->previewImport(*book);
}

bool MaterialPage::reveal(const Problem& problem) {
    const std::string start = joined(edited_->path(), ".") + ".";
    const std::string key = problem.key.starts_with(start) ? problem.key.substr(start.size()) : "";
    const std::string strengths = "measured.strengths.";
    const auto revealsIt = [&](MaterialForm* form) { return form->reveal(problem.key); };
    if (problem.key == "fracture" || problem.key == "fracture.length_scale_mm" || !key.empty())
        if (tables_->reveal(key) || std::ranges::any_of(findChildren<MaterialForm*>(), revealsIt))
            return true;
    if (key.starts_with(strengths))
        fit_->reveal(key.substr(strengths.size()));
    else if (key.starts_with("measured."))
        lab_->reveal(key.substr(key.find('.') + 1));
    else if (!key.empty() || problem.key == "materials" ||
             (problem.key == "plate.material" && edited_->plate().materials.empty()))
        bringIntoView(library_);
    else if (problem.key == "plate.material" || problem.key.starts_with("materials."))
        summary_->revealChoice();
    else
        return false;
    return true;
}

} // namespace platecrack
