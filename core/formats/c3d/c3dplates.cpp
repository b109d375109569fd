// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/c3d/c3dplates.h"

#include "core/formats/c3d/c3doriginal.h"

#include <QRegularExpression>

namespace takeline::c3d {

namespace {

constexpr qsizetype firstMoment = 3;
constexpr qsizetype plateValues = 6;

/// The length in a unit such as "N.mm", or in "mm" itself.
std::optional<LengthUnit> lengthIn(QString unit)
{
    static const QRegularExpression newtons(uR"(^N\W?)"_s, QRegularExpression::CaseInsensitiveOption);
    return lengthUnitNamed(unit.remove(newtons));
}

qsizetype channelsPerPlate(const Parameters& parameters)
{
    const Parameter* channels = parameters.find("FORCE_PLATFORM:CHANNEL");
    return channels ? channels->dimensions.value(0) : 0;
}

template <typename Change>
void changeNumbers(Parameters& parameters, const QByteArray& name, Change change)
{
    if (const Parameter* parameter = parameters.find(name); parameter && parameter->type != ValueType::Text) {
        QList<double> values = parameter->numbers();
        change(values);
        parameters.setArray(name, parameter->type, QList(parameter->dimensions), values);
    }
}

void declareNoPlates(Parameters& parameters)
{
    parameters.setInteger("FORCE_PLATFORM:USED", 0);
    parameters.setArray("FORCE_PLATFORM:TYPE", ValueType::Integer, {0}, {});
    parameters.setArray("FORCE_PLATFORM:ZERO", ValueType::Integer, {2}, {1, 0});
    parameters.setArray("FORCE_PLATFORM:CORNERS", ValueType::Real, {3, 4, 0}, {});
    parameters.setArray("FORCE_PLATFORM:ORIGIN", ValueType::Real, {3, 0}, {});
    parameters.setArray("FORCE_PLATFORM:CHANNEL", ValueType::Integer, {6, 0}, {});
}

/// Other programs take moments to be in the unit of the points, so those have to follow it. The samples stay as they
/// are, and their scale changes.
void rescaleMoments(const WriteJob& job, const QList<qsizetype>& channels, double factor, Parameters& parameters)
{
    QList<double> scales = parameters.numbers("ANALOG:SCALE").mid(0, channels.size());
    QStringList units = parameters.texts("ANALOG:UNITS");
    units.resize(channels.size());
    for (const ForcePlate& plate : job.clip.forcePlates) {
        if (plate.type != ForcePlate::CentreOfPressure && plate.type != ForcePlate::ForcesAndMoments)
            continue;
        for (qsizetype index = firstMoment; index < std::min(plateValues, plate.channels.size()); ++index) {
            const qsizetype channel = channels.indexOf(plate.channels[index]);
            const bool isPlace = plate.type == ForcePlate::CentreOfPressure && index < plateValues - 1;
            if (channel >= 0) {
                scales[channel] *= plate.momentScale * factor;
                units[channel] = (isPlace ? QString() : u"N"_s) + symbolOf(job.target.unit);
            }
        }
    }
    parameters.setList("ANALOG:SCALE", ValueType::Real, scales);
    parameters.setList("ANALOG:UNITS", units);
    changeNumbers(parameters, "FORCE_PLATFORM:CAL_MATRIX", [&](QList<double>& values) {
        for (qsizetype index = 0; index < values.size(); ++index)
            values[index] *= index % plateValues >= firstMoment ? factor : 1;
    });
}

} // namespace

QList<ForcePlate> readPlates(const Parameters& parameters)
{
    const QList<double> types = parameters.numbers("FORCE_PLATFORM:TYPE");
    const QList<double> corners = parameters.numbers("FORCE_PLATFORM:CORNERS");
    const QList<double> origins = parameters.numbers("FORCE_PLATFORM:ORIGIN");
    const QList<double> channels = parameters.numbers("FORCE_PLATFORM:CHANNEL");
    const QList<double> matrices = parameters.numbers("FORCE_PLATFORM:CAL_MATRIX");
    const QStringList units = parameters.texts("ANALOG:UNITS");
    const qsizetype stride = channelsPerPlate(parameters);
    const qint64 count = std::min<qint64>(
        {parameters.count("FORCE_PLATFORM:USED").value_or(0), corners.size() / 12, Parameters::longestList});
    const auto vectorAt = [](const QList<double>& values, qsizetype first) {
        return Vec3(values.value(first), values.value(first + 1), values.value(first + 2));
    };
    const auto whole = [](double value) { return std::abs(value) <= largestWord ? int(value) : 0; };
    QList<ForcePlate> plates;
    for (qsizetype index = 0; index < count; ++index) {
        ForcePlate plate{.type = whole(types.value(index)),
                         .origin = vectorAt(origins, 3 * index),
                         .calibration = matrices.mid(36 * index, 36)};
        for (qsizetype corner = 0; corner < 4; ++corner)
            plate.corners[corner] = vectorAt(corners, 12 * index + 3 * corner);
        for (const double number : channels.mid(
                 stride * index, std::min<qsizetype>(stride, plate.type == ForcePlate::FourSensors ? 8 : plateValues)))
            plate.channels.append(whole(number) - 1);
        if (plate.type <= ForcePlate::ForcesAndMoments)
            plate.momentLabel = lengthIn(units.value(plate.channels.value(firstMoment, -1)));
        if (!isMissing(plate.axes()[2]))
            plates.append(plate);
    }
    return plates;
}

std::optional<Axis> upAxisOf(const QList<ForcePlate>& plates)
{
    for (const Axis axis : {Axis::X, Axis::Y, Axis::Z}) {
        const auto isLevel = [&](const ForcePlate& plate) { return std::abs(plate.axes()[2][indexOf(axis)]) > 0.99; };
        if (!plates.isEmpty() && std::ranges::all_of(plates, isLevel))
            return axis;
    }
    return std::nullopt;
}

Facts writePlates(const WriteJob& job, const QList<qsizetype>& channels, Parameters& parameters)
{
    if (parameters.count("FORCE_PLATFORM:USED").value_or(0) == 0) {
        if (!parameters.find("FORCE_PLATFORM:USED"))
            declareNoPlates(parameters);
        return {};
    }
    const auto originals = static_cast<const Original&>(*job.clip.details).calibrations.size();
    if (size_t(channels.size()) != originals) {
        bool lacksChannel = false;
        changeNumbers(parameters, "FORCE_PLATFORM:CHANNEL", [&](QList<double>& numbers) {
            for (double& number : numbers) {
                const bool wasThere = number >= 1 && number <= double(originals);
                number = wasThere ? channels.indexOf(qsizetype(number) - 1) + 1 : 0;
                lacksChannel = lacksChannel || (wasThere && number == 0);
            }
        });
        if (lacksChannel) {
            declareNoPlates(parameters);
            return {FACT("c3d-plates-left-out",
                         "The force plates were left out, as their channels belong to another subject.")};
        }
    }
    const Conversion conversion = job.conversion();
    const double factor = job.clip.convention.metres() / job.target.metres();
    changeNumbers(parameters, "FORCE_PLATFORM:CORNERS", [&](QList<double>& values) {
        for (qsizetype first = 0; first + 3 <= values.size(); first += 3) {
            const Vec3 corner = conversion.position({values[first], values[first + 1], values[first + 2]});
            std::copy_n(&corner.x, 3, values.begin() + first);
        }
    });
    changeNumbers(parameters, "FORCE_PLATFORM:ORIGIN", [&](QList<double>& values) {
        for (double& value : values)
            value *= factor;
    });
    if (factor != 1)
        rescaleMoments(job, channels, factor, parameters);
    // These count from the first frame that is stored.
    if (const QList<double> zero = parameters.numbers("FORCE_PLATFORM:ZERO");
        job.framesAreMoved && zero.value(1) > 0 && zero.value(0) <= zero.value(1)) {
        parameters.setArray("FORCE_PLATFORM:ZERO", ValueType::Integer, {2}, {0, 0});
        return {FACT("c3d-zero-frames-gone",
                     "The frames on which the force plates were zeroed are no longer there, so none are named.")};
    }
    return {};
}

} // namespace takeline::c3d
