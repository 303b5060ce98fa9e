#include "solver/verdict/verdict_text.h"

#include "solver/support/text.h"

#include <fmt/format.h>

namespace platecrack {

std::string draftCaveat() {
    return Text::tr("This is a draft run. It finds the first crack, but not the whole pattern.");
}

VerdictText::VerdictText(const Summary& summary, NumberWriter writer)
    : summary_(summary), verdict_(summary.verdict.value_or(Verdict())), number_(std::move(writer)) {
    verdict_.cracks.resize(summary.cracks.size());
    if (!number_)
        number_ = [](double value, int digits) { return fmt::format("{:.{}g}", value, digits); };
}

std::string VerdictText::millimetres(double length) const {
    return number_(std::round(length * 10) / 10 + 0.0, 5);
}

std::string VerdictText::place(Point point) const {
    return Text::tr("%1; %2").with(millimetres(point.x), millimetres(point.y));
}

std::string VerdictText::headline() const {
    switch (verdict_.outcome) {
    case Verdict::Outcome::NoCrack:
        return Text::tr("No crack up to %1 s.").with(number_(summary_.endTime, 4));
    case Verdict::Outcome::Cracked:
        return Text::tr("The plate cracks at %1 s.").with(number_(verdict_.firstCrack.value_or(0), 4));
    case Verdict::Outcome::PathClear:
        return Text::tr("The plate cracks, but the throttling path stays clear.");
    case Verdict::Outcome::PathCracked:
        return Text::tr("A crack reaches the throttling path.");
    case Verdict::Outcome::PathLinked:
        return Text::tr("A crack links the throttling path to the outer edge.");
    case Verdict::Outcome::NotJudged:
        break;
    }
    return Text::tr("Cracking was not computed in this run.");
}

std::vector<std::string> VerdictText::withoutCracks() const {
    if (!verdict_.closest)
        return {};
    const ClosestCall& closest = *verdict_.closest;
    if (!(closest.load > 0))
        return {Text::tr("Nothing pulls the plate apart.")};
    std::vector<std::string> sentences{
        Text::tr("The plate came closest at (%1) mm and %2 s, with %3 % of its breaking strain.")
            .with(place(closest.place), number_(closest.time, 4), std::round(100 * closest.load))};
    if (closest.load >= 0.995)
        sentences.push_back(Text::tr("It has begun to break there, but over too short a way to count as a crack."));
    if (!closest.fixture.empty())
        sentences.push_back(
            Text::tr("That is at the fixture \"%1\", where the model overstates the stress.").with(closest.fixture));
    return sentences;
}

std::vector<std::string> VerdictText::details() const {
    std::vector<std::string> sentences;
    if (summary_.cracks.empty()) {
        sentences = withoutCracks();
    } else {
        const Crack& first = *std::ranges::min_element(summary_.cracks, {}, &Crack::onset);
        sentences.push_back(
            Text::tr("The first crack starts at %1 s, at (%2) mm.").with(number_(first.onset, 4), place(first.origin)));
        if (!verdict_.pathClearance)
            sentences.push_back(Text::tr("The case has no throttling path to judge."));
        else if (*verdict_.pathClearance > 0)
            sentences.push_back(
                Text::tr("The nearest crack stays %1 mm from the path.").with(millimetres(*verdict_.pathClearance)));
        else if (verdict_.lengthInPath >= 0.05)
            sentences.push_back(Text::tr("By %1 s, %2 mm of crack lie in the path.")
                                    .with(number_(summary_.endTime, 4), millimetres(*verdict_.lengthInPath)));
        else
            sentences.push_back(Text::tr("A crack touches the rim of the path."));
        if (verdict_.outcome == Verdict::Outcome::PathLinked)
            sentences.push_back(Text::tr("Air could be drawn in along the link."));
        if (verdict_.outcome == Verdict::Outcome::PathCracked)
            sentences.push_back(Text::tr("No crack links it to the outer edge."));
    }
    if (verdict_.isDraft)
        sentences.push_back(draftCaveat());
    if (summary_.status != RunStatus::Finished && verdict_.outcome != Verdict::Outcome::NotJudged)
        sentences.push_back(Text::tr("The run has not reached its end, so this holds only up to %1 s.")
                                .with(number_(summary_.endTime, 4)));
    return sentences;
}

std::string VerdictText::reach(std::size_t crack) const {
    const CrackFinding& finding = verdict_.cracks.at(crack);
    std::vector<std::string> parts;
    if (finding.reachesOuterEdge)
        parts.push_back(Text::tr("outer edge"));
    if (finding.reachesBore)
        parts.push_back(Text::tr("bore"));
    if (finding.reachesOpening)
        parts.push_back(Text::tr("hole or slit"));
    for (const std::string& fixture : finding.fixtures)
        parts.push_back(Text::tr("fixture \"%1\"").with(fixture));
    return parts.empty() ? Text::tr("no edge") : joined(parts);
}

std::string VerdictText::path(std::size_t crack) const {
    const CrackFinding& finding = verdict_.cracks.at(crack);
    if (!finding.pathClearance)
        return {};
    const std::string state =
        *finding.pathClearance > 0     ? Text::tr("%1 mm clear").with(millimetres(*finding.pathClearance))
        : finding.lengthInPath >= 0.05 ? Text::tr("%1 mm inside").with(millimetres(*finding.lengthInPath))
                                       : Text::tr("touched");
    return finding.linksPathToEdge ? Text::tr("%1, linked to the edge").with(state) : state;
}

} // namespace platecrack
