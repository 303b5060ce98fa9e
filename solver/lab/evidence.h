// What tests of several kinds say of one property, and the table that comes of them.
#pragma once

#include "solver/case/model/quantity.h"
#include "solver/support/errors.h"

namespace platecrack {

/// A kind of test. The last is only a choice.
enum class ValueSource { Curves, Tension, Bending, Table, Mean };
inline constexpr std::array valueSourceKeys{"curves", "tension", "bending", "table", "mean"};

Text nameOf(ValueSource source);
bool sourcesAgree(const std::map<ValueSource, double>& values);

/// The user must choose among the sources. The message has them side by side.
class Disagreement : public InputError {
public:
    /// The value of each source, by temperature.
    using Values = std::map<double, std::map<ValueSource, double>>;

    Disagreement(Quantity property, Values values);
    Quantity property() const { return property_; }
    /// Of all temperatures, also those at which the sources agree.
    const Values& values() const { return values_; }
    /// With the mean.
    std::vector<ValueSource> choices() const;

private:
    Quantity property_;
    Values values_;
};

class Evidence {
public:
    struct Entry {
        ValueSource source;
        double temperature;
        double value;
        std::string test; ///< As a note of origin names it.
        std::string file{};
    };
    struct Outcome {
        Table table;
        OriginNote note{OriginNote::Kind::Derived};
        Texts findings{};
    };

    explicit Evidence(Quantity property) : property_(property) {}

    void add(Entry entry) { entries_.push_back(std::move(entry)); }
    bool isEmpty() const { return entries_.empty(); }
    bool covers(double temperature) const;
    /// The chosen source holds wherever it has a value, and elsewhere the mean of the others. Without a choice, sources
    /// that agree are averaged. Throws Disagreement.
    Outcome weigh(std::optional<ValueSource> chosen) const;

private:
    Disagreement::Values byTemperature(std::vector<double>& temperatureOfEntry) const;

    Quantity property_;
    std::vector<Entry> entries_;
};

} // namespace platecrack
