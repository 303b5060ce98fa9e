// Where the other plate's bore stands at each moment, and what the steel then touches.
#pragma once

#include "solver/case/model/throttling_path.h"

namespace platecrack {

struct GateStand {
    Point centre; ///< Of the other bore.
    double radius = 0;
    bool hasSteel = false;
    bool isOpen = false;
    /// W/(m² K) of the steel in this plate's bore, and on its sliding face within the other bore. Zero if it is dry.
    double boreFilm = 0;
    double faceFilm = 0;
    Point drag{}; ///< kN on the whole plate.
};

class GateMotion {
public:
    /// Nothing if the case has no gate or no throttling path.
    static std::optional<GateMotion> of(const Case& plate, const Outline& outline);

    /// A moment at which something changes belongs to what came before, as the step that ends there does.
    GateStand at(double time) const;
    /// The share of this bore's diameter that is open, in per cent.
    double openingAt(double time) const;
    /// The moments at which the gate starts, stops, opens or shuts, and enough between them to follow its way.
    std::vector<double> landings() const;
    /// All of the sliding face that steel can wet. Nothing if the other bore never leaves this one.
    std::optional<SweptArea> wettedArea() const;
    /// In mm: how far the gate must slide for the bores to part, and the farthest that its openings need.
    double closingWay() const { return path_.radius + otherRadius_; }
    double neededStroke() const { return neededStroke_; }

private:
    GateMotion(const Case& plate, const SweptArea& path);
    double offsetFor(double opening) const { return closingWay() - opening / 50 * path_.radius; }
    void follow(const Span& span, const Table& openings, std::vector<Table::Row>& way);

    Gate gate_;
    Service service_;
    SweptArea path_;
    Point direction_;
    double stroke_;
    double otherRadius_;
    double neededStroke_ = 0;
    Table offsets_; ///< The mm between the bores' centres, against time.
};

/// Whether any phase of the service has steel in the gate.
bool castsSteel(const Case& plate);

} // namespace platecrack
