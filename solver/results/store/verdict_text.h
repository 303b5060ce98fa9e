// The verdict in words, the same in the terminal, the window and the report.
#pragma once

#include "solver/results/store/summary.h"

namespace platecrack {

/// With so many significant digits, and a decimal point.
std::string plainNumber(double value, int digits);
std::string draftCaveat();
/// In a few words, such as "Path clear, near miss".
std::string briefVerdict(const Verdict& verdict);

class VerdictText {
public:
    /// The summary must outlive this.
    explicit VerdictText(const Summary& summary, NumberWriter writer = plainNumber);

    std::string headline() const;
    /// The basis is what the run rests on: an illustrative material, short tables, a draft's quality and the scatter.
    std::vector<std::string> details(bool withBasis = true) const;
    /// Of one crack, such as "outer edge, bore" and "12 mm clear".
    std::string reach(std::size_t crack) const;
    std::string path(std::size_t crack) const;
    /// In mm, without the unit. Empty if it is not known.
    std::string opening(std::size_t crack) const;
    std::string place(Point point) const;

private:
    std::string millimetres(double length) const;
    std::string finding() const;
    std::string ending() const;
    std::string noCrack() const;
    void addClosestCall(std::vector<std::string>& sentences) const;
    void addPath(std::vector<std::string>& sentences) const;
    void addNearMisses(std::vector<std::string>& sentences) const;
    void addOpenings(std::vector<std::string>& sentences) const;
    void addCrazing(std::vector<std::string>& sentences) const;
    void addCaveats(std::vector<std::string>& sentences, bool withBasis) const;

    const Summary& summary_;
    Verdict verdict_;
    NumberWriter number_;
};

} // namespace platecrack
