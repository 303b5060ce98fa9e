#include "gui/pages/results/field_choice.h"

#include "gui/common/widgets/wheel_guard.h"
#include "solver/engine/simulation/depth_fields.h"

namespace platecrack {

FieldChoice::FieldChoice(bool isForAView, QWidget* parent) : QComboBox(parent), isForAView_(isForAView) {
    setAccessibleName(tr("Field"));
    setMaxVisibleItems(26);
    setSizeAdjustPolicy(AdjustToContents);
    ignoreStrayWheel(this);
    connect(this, &QComboBox::currentIndexChanged, this,
            [this] { setToolTip(currentData(Qt::ToolTipRole).toString()); });
    offer({});
}

void FieldChoice::offer(const ViewedRuns& runs, bool withPhotograph) {
    std::vector<ViewFields> views;
    for (const FieldInfo& field : knownFields())
        if (!QStringList{"opening", "spalled", "crazed_depth", faceTemperature.c_str()}.contains(field.id.c_str()) ||
            std::ranges::any_of(runs, [&](const ViewedRun& run) { return run.summary.ranges.contains(field.id); }))
            views.push_back({field.id});
    for (const ViewedRun& run : runs)
        for (const auto& range : run.summary.ranges)
            if (std::ranges::count(views, ViewFields{range.first}) == 0 && !splitAtDepth(range.first))
                views.push_back({range.first});
    for (const FieldInfo& field : fieldsOfTheSolid())
        if (isForAView_ && std::ranges::any_of(runs, &ViewedRun::hasSolid))
            views.push_back({field.id});
    if (isForAView_ && !runs.empty() && runs.front().shape()->placements.size() > 1)
        views.insert(views.begin() + 3, paperFields);
    if (withPhotograph)
        views.insert(views.begin(), {photoView});
    if (isForAView_)
        views.insert(views.begin(), {plateView});
    if (views == offered_)
        return;
    const ViewFields chosen = fields();
    clear();
    offered_ = views;
    for (const ViewFields& view : views) {
        const FieldInfo first = infoOfField(view.front());
        addItem(view.size() == 1 ? first.title() : tr("%1 | %2").arg(first.name, infoOfField(view.back()).name));
        setItemData(count() - 1,
                    view.size() == 1 ? first.help
                                     : tr("One field on the computed half, and the other on its mirror image."),
                    Qt::ToolTipRole);
    }
    select(chosen);
}

void FieldChoice::select(const ViewFields& fields) {
    auto found = std::ranges::find(offered_, fields);
    if (found == offered_.end())
        found = std::ranges::find(offered_, ViewFields{fields.front()});
    setCurrentIndex(found == offered_.end() ? 0 : static_cast<int>(found - offered_.begin()));
    setToolTip(currentData(Qt::ToolTipRole).toString());
}

} // namespace platecrack
