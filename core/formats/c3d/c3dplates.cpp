// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/c3d/c3dplates.h"

#include <QRegularExpression>

namespace takeline::c3d {

namespace {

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

/// It is in the unit of the points. A program that changed that unit may have left it in millimetres, which its size
/// shows.
QList<double> correctionOf(ForcePlate plate, const Parameters& parameters, const Convention& convention)
{
    plate.correction = parameters.numbers("FORCE_PLATFORM:FPCOPPOLY").mid(12 * plate.placeInFile, 12);
    const auto isNumber = [](double value) { return !isMissing(value); };
    if (plate.givesMoments() || plate.correction.size() < 12 || !std::ranges::all_of(plate.correction, isNumber))
        return {};
    const bool isInMillimetres = std::abs(plate.correction[1]) + std::abs(plate.correction[7]) < 1e-8;
    return plate.correctionScaledBy(isInMillimetres ? 0.001 / convention.metres() : 1);
}

QString whyNoForce(const ForcePlate& plate, qsizetype channels)
{
    if (plate.inputs() == 0)
        return Tr::tr("its type, %1, is not one of 1 to 7").arg(plate.type);
    const auto isThere = [&](qsizetype channel) { return channel >= 0 && channel < channels; };
    if (std::ranges::count_if(plate.channels, isThere) < plate.inputs())
        return Tr::tr("FORCE_PLATFORM:CHANNEL does not name %1 channels that the file has").arg(plate.inputs());
    if (plate.needsCalibration() && plate.calibration.isEmpty())
        return Tr::tr("its type needs a FORCE_PLATFORM:CAL_MATRIX of %1 by %2")
            .arg(plate.outputs())
            .arg(plate.inputs());
    return {};
}

/// Returns false if somebody is on the plate in those frames: taking that off would falsify every other.
bool takeBaseline(ForcePlate& plate, const Clip& clip, std::pair<Frame, Frame> frames)
{
    constexpr double largestOffset = 150;
    constexpr double largestChange = 40;
    constexpr Frame mostFrames = 2000;
    const auto hasChannels = [](const Subject& each) { return each.tracks.size() > 1; };
    const Subject& subject = *std::ranges::find_if(clip.subjects, hasChannels);
    const Timing& timing = subject.tracks[1].timing;
    const Frame samples = std::llround(timing.rate / subject.timing().rate);
    const Frame count = std::min(frames.second - frames.first + 1, mostFrames);
    std::vector<double> mean(plate.inputs());
    std::vector<double> loads;
    for (Frame frame = frames.first; frame < frames.first + count; ++frame) {
        std::vector<double> ofFrame(mean.size());
        for (Frame sample = frame * samples; sample < (frame + 1) * samples; ++sample) {
            const std::vector<double> values = clip.readingsOf(plate, timing.timeOf(sample));
            for (size_t index = 0; index < mean.size(); ++index) {
                ofFrame[index] += values[index] / double(samples);
                mean[index] += values[index] / double(samples * count);
            }
        }
        loads.push_back(glm::dot(plate.reactionFrom(ofFrame).force, plate.axes()[2]));
    }
    if (std::ranges::any_of(mean, [](double value) { return isMissing(value); }))
        return true;
    const auto [least, most] = std::ranges::minmax(loads);
    if (std::max(-least, most) > largestOffset || most - least > largestChange)
        return false;
    // With no load, a centre of pressure is only noise.
    if (plate.type == ForcePlate::CentreOfPressure)
        mean[firstMoment] = mean[firstMoment + 1] = 0;
    plate.baseline = {mean.begin(), mean.end()};
    return true;
}

} // namespace

QList<qsizetype> matrixPlacesOf(const ForcePlate& plate, const Parameters& parameters)
{
    const Parameter* matrices = parameters.find("FORCE_PLATFORM:CAL_MATRIX");
    if (!matrices || !plate.needsCalibration())
        return {};
    // Among plates of several types, each has a corner of the largest matrix.
    const qsizetype size = plate.inputs() * plate.outputs();
    const QList<qsizetype>& shape = matrices->dimensions;
    const bool isCorner = shape.value(0) >= plate.outputs() && shape.value(1) >= plate.inputs();
    const qsizetype rows = isCorner ? shape[0] : plate.outputs();
    const qsizetype each = isCorner ? shape[0] * shape[1] : size;
    QList<qsizetype> places;
    for (qsizetype index = 0; index < size; ++index)
        places.append(each * plate.placeInFile + index / plate.outputs() * rows + index % plate.outputs());
    const bool fits = isCorner || shape.size() < 2 || shape[0] == size || shape[0] * shape[1] == size;
    return fits && places.last() < matrices->numbers().size() ? places : QList<qsizetype>();
}

QList<ForcePlate> readPlates(const Parameters& parameters, const Convention& convention, Facts& warnings)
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
        ForcePlate plate{
            .type = whole(types.value(index)), .origin = vectorAt(origins, 3 * index), .placeInFile = index};
        for (const qsizetype place : matrixPlacesOf(plate, parameters))
            plate.calibration.append(matrices[place]);
        if (plate.calibration.count(0) == plate.calibration.size())
            plate.calibration.clear();
        plate.correction = correctionOf(plate, parameters, convention);
        for (qsizetype corner = 0; corner < 4; ++corner)
            plate.corners[corner] = vectorAt(corners, 12 * index + 3 * corner);
        for (const double number : channels.mid(stride * index, std::min<qsizetype>(stride, plate.inputs())))
            plate.channels.append(whole(number) - 1);
        if (plate.type <= ForcePlate::ForcesAndMoments)
            plate.momentLabel = lengthIn(units.value(plate.channels.value(firstMoment, -1)));
        if (!isMissing(plate.axes()[2]))
            plates.append(plate);
        else
            warnings.append(
                Tr::tr("Force plate %1 gives no force: %2.").arg(index + 1).arg(Tr::tr("its corners span no area")));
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

std::optional<std::pair<Frame, Frame>> zeroFramesOf(const Clip& clip, const Parameters& parameters)
{
    const Frame first = std::max<Frame>(parameters.count("FORCE_PLATFORM:ZERO").value_or(0), 1);
    const Frame last = parameters.count("FORCE_PLATFORM:ZERO", 1).value_or(0);
    const Frame frames = clip.longest()->frames();
    // Most programs leave "1, 10" in a file that begins later, and mean the first ten that are stored.
    const Frame number = first >= clip.firstFrameNumber ? std::max<Frame>(clip.firstFrameNumber, 1) : 1;
    if (last < first || first - number >= frames)
        return std::nullopt;
    return std::pair(first - number, std::min(last - number, frames - 1));
}

void settlePlates(Clip& clip, const Parameters& parameters)
{
    qsizetype channels = 0;
    for (const Subject& subject : std::as_const(clip.subjects))
        channels += subject.layout.channels.size();
    const auto zeroFrames = zeroFramesOf(clip, parameters);
    QStringList loaded;
    for (ForcePlate& plate : clip.forcePlates) {
        if (const QString why = whyNoForce(plate, channels); !why.isEmpty())
            clip.warnings.append(Tr::tr("Force plate %1 gives no force: %2.").arg(plate.placeInFile + 1).arg(why));
        else if (zeroFrames && !takeBaseline(plate, clip, *zeroFrames))
            loaded.append(QString::number(plate.placeInFile + 1));
    }
    if (!loaded.isEmpty())
        clip.warnings.append(Tr::tr("These force plates are loaded in the frames that FORCE_PLATFORM:ZERO names, so no "
                                    "baseline was taken off: %1.")
                                 .arg(loaded.join(u", "_s)));
    clip.settleMomentUnits();
}

} // namespace takeline::c3d
