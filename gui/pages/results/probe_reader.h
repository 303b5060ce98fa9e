// Reads the values at the probes from all frames, in a thread of its own.
#pragma once

#include "gui/output/plots/field_plots.h"

#include <QObject>
#include <thread>

namespace platecrack {

class ResultsModel;

class ProbeReader : public QObject {
    Q_OBJECT

public:
    explicit ProbeReader(ResultsModel& model);

    /// Nothing until the field has been read once at the model's probes. It reads on if there are new frames.
    const ProbeSeries* seriesOf(const std::string& field);

signals:
    void read();

private:
    void start();

    ResultsModel& model_;
    ProbeSeries series_;
    bool isKnown_ = false;
    bool hasFailed_ = false;
    std::jthread worker_;
};

} // namespace platecrack
