#include "solver/case/model/gate_motion.h"

namespace platecrack {
namespace {

/// In s. It is far shorter than any step, and far longer than the rounding of a time.
constexpr double instant = 1e-6;
/// In a step, the other bore moves by no more than this share of its radius. So each place on its way is wetted in
/// six steps or more.
constexpr double longestSlide = 1.0 / 3;

/// Extends a way up to the target's end. The gate chases the target at its speed, and then keeps up with it if it can.
void chase(std::vector<Table::Row>& way, Table::Row from, Table::Row to, double speed) {
    const double slope = (to.y - from.y) / (to.x - from.x);
    const double lag = from.y - way.back().y;
    const double closing = speed - (lag < 0 ? -slope : slope);
    const double met = lag == 0 ? from.x : closing > 0 ? from.x + std::abs(lag) / closing : infinity;
    if (met >= to.x)
        return way.push_back({to.x, way.back().y + std::copysign(speed, lag) * (to.x - from.x)});
    if (met > from.x)
        way.push_back({met, from.y + slope * (met - from.x)});
    way.push_back({to.x, std::abs(slope) <= speed ? to.y : way.back().y + std::copysign(speed, slope) * (to.x - met)});
}

} // namespace

std::optional<GateMotion> GateMotion::of(const Case& plate, const Outline& outline) {
    const std::optional<SweptArea> path = plate.gate ? throttlingArea(plate, outline) : std::nullopt;
    return path ? std::optional(GateMotion(plate, *path)) : std::nullopt;
}

GateMotion::GateMotion(const Case& plate, const SweptArea& path)
    : gate_(plate.gate.value_or(Gate())), service_(plate.service), path_(path),
      direction_(towards(std::atan2(path.to.y - path.from.y, path.to.x - path.from.x))),
      stroke_(norm(path.to - path.from)), otherRadius_(gate_.otherBore.value_or(2 * path.radius) / 2) {
    std::vector<Table::Row> way;
    for (Span span : service_.spans) {
        if (span.end == service_.spans.back().end)
            span.end = std::max(span.end, plate.time.end);
        if (const std::optional<TimeFunction>& opening = service_.phases.at(span.phase).gateOpening)
            follow(span, opening->traced(), way);
    }
    offsets_ = Table(way);
}

void GateMotion::follow(const Span& span, const Table& openings, std::vector<Table::Row>& way) {
    if (way.empty())
        way.push_back({span.start, openings.at(0) > 0 ? offsetFor(openings.at(0)) : stroke_});
    else if (way.back().x < span.start)
        way.push_back({span.start, way.back().y});
    std::vector<Table::Row> rows{{span.start, openings.at(0)}};
    for (const auto [time, opening] : openings.rows())
        if (span.start + time > rows.back().x && span.start + time < span.end)
            rows.push_back({span.start + time, opening});
    rows.push_back({span.end, openings.at(span.end - span.start)});
    for (std::size_t i = 1; i < rows.size(); ++i) {
        const bool isShut = rows[i - 1].y <= 0 && rows[i].y <= 0;
        const auto target = [&](Table::Row row) { return Table::Row{row.x, isShut ? stroke_ : offsetFor(row.y)}; };
        neededStroke_ = std::max(neededStroke_, offsetFor(std::min(rows[i - 1].y, rows[i].y)));
        chase(way, target(rows[i - 1]), target(rows[i]), gate_.speed);
    }
}

GateStand GateMotion::at(double time) const {
    const double offset = offsets_.at(time);
    const double before = offsets_.at(time - instant);
    GateStand stand{path_.from + direction_ * offset, otherRadius_};
    stand.hasSteel = !service_.spans.empty() && service_.phases.at(service_.spanAt(time).phase).gateOpening;
    stand.isOpen = before < closingWay() * (1 - 1e-12);
    if (stand.hasSteel && stand.isOpen) {
        stand.boreFilm = gate_.boreFilm;
        stand.faceFilm = gate_.faceFilm.value_or(gate_.boreFilm);
    } else if (stand.hasSteel) {
        (gate_.isUpper ? stand.boreFilm : stand.faceFilm) = gate_.standingFilm;
    }
    if (const double earlier = offsets_.at(time - 2 * instant); before != earlier)
        stand.drag = direction_ * std::copysign(gate_.friction * gate_.faceForce, before - earlier);
    return stand;
}

double GateMotion::openingAt(double time) const {
    return std::clamp(50 * (closingWay() - offsets_.at(time)) / path_.radius, 0.0, 100.0);
}

std::vector<double> GateMotion::landings() const {
    std::vector<double> times;
    const std::vector<Table::Row>& rows = offsets_.rows();
    for (std::size_t i = 1; i < rows.size(); ++i) {
        const auto [start, from] = rows[i - 1];
        const auto [end, to] = rows[i];
        if (from == to)
            continue;
        std::vector<double> shares{0, 1};
        if (const double parting = (closingWay() - from) / (to - from); parting > 1e-6 && parting < 1 - 1e-6)
            shares = {0, parting, 1};
        for (std::size_t part = 1; part < shares.size(); ++part) {
            const double way = (shares[part] - shares[part - 1]) * std::abs(to - from);
            const double count = std::ceil(way / (longestSlide * std::max(otherRadius_, path_.radius / 4)));
            for (int k = 0; k < count; ++k)
                times.push_back(std::lerp(start, end, std::lerp(shares[part - 1], shares[part], k / count)));
        }
        times.push_back(end);
    }
    return times;
}

std::optional<SweptArea> GateMotion::wettedArea() const {
    if (offsets_.rows().empty())
        return std::nullopt;
    const auto [nearest, farthest] = std::ranges::minmax(offsets_.rows(), {}, &Table::Row::y);
    const double last = gate_.isUpper ? std::min(farthest.y, closingWay()) : farthest.y;
    if (last < nearest.y || last + otherRadius_ <= path_.radius * (1 + 1e-9))
        return std::nullopt;
    return SweptArea{path_.from + direction_ * nearest.y, path_.from + direction_ * last, otherRadius_};
}

bool castsSteel(const Case& plate) {
    return plate.gate && std::ranges::any_of(plate.service.order, [&](const std::string& phase) {
               return plate.service.phases.at(phase).gateOpening.has_value();
           });
}

} // namespace platecrack
