#include "solver/results/store/checkpoint_file.h"

#include "solver/case/model/levels.h"
#include "solver/engine/mesh/soundness.h"
#include "solver/engine/physics/state_fields.h"
#include "solver/support/text.h"

#include <bit>
#include <cstring>
#include <libdeflate.h>

namespace platecrack {
namespace {

static_assert(std::endian::native == std::endian::little);

constexpr std::string_view signature = "PlateCrack checkpoint\n";

class Damaged : public std::exception {};

template <class Value, class Kind>
constexpr bool is = std::is_same_v<std::remove_const_t<Value>, Kind>;

template <class Archive, class Owner>
void fieldsOf(Archive& parts, Owner& owner, int format) {
    forEachField(owner, [&]<class Field>(Field, auto& value) {
        static_assert(Field::since <= checkpointFormat, "A new field needs a new format of checkpoints.");
        if (Field::since == format)
            parts(value);
    });
}

/// Hands the parts of a value to the archive. This is the format, for writing and reading alike.
template <class Archive, class Value>
void partsOf(Archive& parts, Value& v) {
    if constexpr (is<Value, Point>)
        parts(v.x, v.y);
    else if constexpr (is<Value, Tensor>)
        parts(v.xx, v.yy, v.xy, v.zz);
    else if constexpr (is<Value, Breaking>)
        parts(v.time, v.order);
    else if constexpr (is<Value, Crack>)
        parts(v.path, v.openings, v.openingHistory);
    else if constexpr (is<Value, Joining>)
        parts(v.time, v.crack);
    else if constexpr (is<Value, CrackBand>)
        parts(v.slack, v.confinement);
    else if constexpr (is<Value, State> || is<Value, MaterialPoint> || is<Value, PlasticState> || is<Value, LayerState>)
        fieldsOf(parts, v, 1);
    else if constexpr (is<Value, Topology>)
        parts(v.nodes, v.triangles, v.neighbours, v.nodeParents, v.triangleParents);
    else if constexpr (is<Value, Checkpoint>)
        parts(v.state, v.pace.step, v.pace.runningStep, v.pace.bracket, v.hasStalled);
    else
        for (auto& item : v)
            parts(item);
}

/// Each later format appends what it added to the one before.
template <class Archive, class Run>
void laterPartsOf(Archive& parts, Run& run, int lastFormat) {
    for (int format = 2; format <= lastFormat; ++format) {
        fieldsOf(parts, run.state, format);
        if (format == 2)
            parts(run.cracks);
        if (format == 4)
            for (auto& crack : run.cracks)
                parts(crack.onset, crack.origin, crack.joinings);
        for (auto& point : run.state.points)
            fieldsOf(parts, point, format);
        for (auto& point : run.state.plastic)
            fieldsOf(parts, point, format);
    }
}

template <class Value>
concept Resizable = requires(Value value) {
    value.resize(0);
};

struct Packer {
    std::string bytes;

    template <class... Values>
    void operator()(const Values&... values) {
        (put(values), ...);
    }

    template <class Value>
    void put(const Value& value) {
        if constexpr (Resizable<Value>)
            put(std::uint64_t{value.size()});
        if constexpr (std::is_arithmetic_v<Value>)
            bytes.append(std::bit_cast<std::array<char, sizeof(Value)>>(value).data(), sizeof(Value));
        else
            partsOf(*this, value);
    }
};

struct Unpacker {
    std::string_view rest;

    template <class... Values>
    void operator()(Values&... values) {
        (take(values), ...);
    }

    void take(bool& flag) {
        std::uint8_t byte = 0;
        take(byte);
        flag = byte != 0;
    }

    template <class Value>
    void take(Value& value) {
        if constexpr (Resizable<Value>) {
            std::uint64_t count = 0;
            take(count);
            if (count > rest.size() / std::max<std::size_t>(1, sizeof(typename Value::value_type) / 8))
                throw Damaged();
            value.resize(count);
        }
        if constexpr (std::is_arithmetic_v<Value>) {
            if (rest.size() < sizeof(Value))
                throw Damaged();
            std::memcpy(&value, rest.data(), sizeof(Value));
            rest.remove_prefix(sizeof(Value));
            if (std::isnan(static_cast<double>(value)))
                throw Damaged();
        } else {
            partsOf(*this, value);
        }
    }
};

bool fitsLevels(const State& state, std::size_t levels) {
    for (std::size_t t = 0; t < state.points.size(); ++t) {
        const MaterialPoint& point = state.points[t];
        if (!(point.thickness > 0) || point.levels > levels || (levels > 0 && point.levels < 2) ||
            (!state.layers[t].empty() && state.layers[t].size() != point.levels))
            return false;
    }
    return state.levelTemperature.size() == levels * state.mesh->nodes.size();
}

bool fits(const Checkpoint& run, const Case& plate) {
    const State& s = run.state;
    const std::size_t materials = plate.usedMaterials().size();
    const auto pushers =
        std::ranges::count_if(plate.conditions, [](const auto& entry) { return entry.second.onlyPushes(); });
    const double shortest = 1e-9 * std::max(1e-3, 1e-6 * s.time);
    return hasSizedFields(s) && fitsLevels(s, levelDepths(plate).size()) &&
           std::ranges::all_of(run.cracks,
                               [&](const Crack& crack) {
                                   return crack.openings.size() == crack.path.size() && !crack.path.empty() &&
                                          std::ranges::all_of(crack.joinings, [&](Joining joining) {
                                              return joining.crack < run.cracks.size();
                                          });
                               }) &&
           (s.clampSeats.empty() || std::ssize(s.clampSeats) == pushers) &&
           std::ranges::all_of(s.points, [&](const MaterialPoint& point) { return point.material < materials; }) &&
           std::ranges::all_of(s.plastic, [](const PlasticState& point) { return point.overstressTime >= 0; }) &&
           std::ranges::all_of(s.damage, [](double damage) { return damage >= 0 && damage <= 1; }) && s.time >= 0 &&
           s.time < 1e15 && run.pace.step >= shortest && run.pace.runningStep >= plate.time.crackResolution &&
           run.pace.bracket > s.time;
}

/// Before format 4, rubble had no normal. It takes that of its opening, or gets one when it next opens.
void orientRubble(State& state) {
    for (MaterialPoint& point : state.points) {
        const Tensor& strain = point.crackStrain;
        point.isRubble = point.isRubble && strain.xx + strain.yy > 0;
        if (point.isRubble)
            point.normal = halfway({strain.xx - strain.yy, 2 * strain.xy});
    }
}

std::uint32_t checksumOf(std::string_view bytes) {
    return libdeflate_crc32(0, bytes.data(), bytes.size());
}

} // namespace

void sealCheckpoint(std::string& bytes) {
    Packer end;
    end(checksumOf(bytes));
    bytes += end.bytes;
}

std::string packCheckpoint(const Checkpoint& run, const std::string& summary, std::uint64_t historyBytes) {
    constexpr std::size_t bytesPerTriangle = 400;
    Packer packer{std::string(signature)};
    packer.bytes.reserve(summary.size() + bytesPerTriangle * run.state.mesh->triangles.size());
    const Topology& first = *run.startingMesh;
    const Topology& last = *run.state.mesh;
    packer(std::uint64_t{checkpointFormat}, historyBytes, summary, first, last, run);
    laterPartsOf(packer, run, checkpointFormat);
    sealCheckpoint(packer.bytes);
    return std::move(packer.bytes);
}

StoredCheckpoint unpackCheckpoint(std::string_view bytes, const Case& plate, const std::string& name) {
    try {
        std::uint64_t format = 0;
        std::uint32_t checksum = 0;
        if (!bytes.starts_with(signature) || bytes.size() < signature.size() + sizeof format + sizeof checksum)
            throw Damaged();
        Unpacker{bytes.substr(bytes.size() - sizeof checksum)}(checksum);
        bytes.remove_suffix(sizeof checksum);
        if (checksum != checksumOf(bytes))
            throw Damaged();
        Unpacker unpacker{bytes.substr(signature.size())};
        unpacker(format);
        if (format > checkpointFormat)
            throw InputError({},
                             Text::tr("The results have format %1, and this program reads up to %2. Update PlateCrack.")
                                 .with(format, checkpointFormat),
                             name);
        StoredCheckpoint stored;
        stored.format = static_cast<int>(format);
        Topology first;
        Topology last;
        unpacker(stored.historyBytes, stored.summary, first, last, stored.run);
        laterPartsOf(unpacker, stored.run, stored.format);
        const Outline outline = buildOutline(plate.sketch);
        if (!isSound(first, outline) || !isSound(last, outline) || !descendsFrom(last, first))
            throw Damaged();
        const bool isRefined = last.nodeCount() > first.nodeCount();
        stored.run.startingMesh = std::make_shared<const Mesh>(std::move(first));
        stored.run.state.mesh = isRefined ? std::make_shared<const Mesh>(std::move(last)) : stored.run.startingMesh;
        sizeFields(stored.run.state, stored.format);
        if (stored.format < 4)
            orientRubble(stored.run.state);
        if (!fits(stored.run, plate))
            throw Damaged();
        return stored;
    } catch (const Damaged&) {
        throw InputError({}, Text::tr("The checkpoint is damaged. Run the case again from its start."), name);
    }
}

} // namespace platecrack
