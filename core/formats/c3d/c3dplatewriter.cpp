// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/c3d/c3doriginal.h"
#include "core/formats/c3d/c3dplates.h"

namespace takeline::c3d {

namespace {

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
        for (qsizetype index = firstMoment; index < plate.channels.size(); ++index) {
            const qsizetype channel = channels.indexOf(plate.channels[index]);
            const bool isPlace = plate.type == ForcePlate::CentreOfPressure && index < plate.inputs() - 1;
            if (channel >= 0) {
                scales[channel] *= plate.momentScale * factor;
                units[channel] = (isPlace ? QString() : u"N"_s) + symbolOf(job.target.unit);
            }
        }
    }
    parameters.setList("ANALOG:SCALE", ValueType::Real, scales);
    parameters.setList("ANALOG:UNITS", units);
    changeNumbers(parameters, "FORCE_PLATFORM:CAL_MATRIX", [&](QList<double>& values) {
        for (const ForcePlate& plate : job.clip.forcePlates) {
            // The other matrices turn forces into forces.
            const QList<qsizetype> places =
                plate.givesMoments() ? matrixPlacesOf(plate, parameters) : QList<qsizetype>();
            for (qsizetype index = 0; index < places.size(); ++index)
                values[places[index]] *= index % plate.outputs() >= firstMoment ? factor : 1;
        }
    });
    changeNumbers(parameters, "FORCE_PLATFORM:FPCOPPOLY", [&](QList<double>& values) {
        for (const ForcePlate& plate : job.clip.forcePlates)
            std::ranges::copy(plate.correctionScaledBy(factor),
                              values.begin() + std::min(12 * plate.placeInFile, values.size()));
    });
}

/// Returns false if the frames that FORCE_PLATFORM:ZERO names are not among those written.
bool renumberZeroFrames(const WriteJob& job, const Original& original, Parameters& parameters)
{
    if (!original.zeroFrames)
        return true;
    const double cut = (job.clip.firstTime - original.firstTime).count() * job.rate();
    const double ratio = job.rate() / original.header.rate;
    const double first = std::ceil(double(original.zeroFrames->first) * ratio - cut - 0.01);
    const double last = std::floor(double(original.zeroFrames->second) * ratio - cut + 0.01);
    const double number = std::max<double>(double(job.clip.firstFrameNumber), 1);
    const bool areThere = first >= 0 && last >= first && last < double(job.frames()) && number + last <= largestWord;
    if (!areThere || std::abs(cut) > 0.5 || std::abs(ratio - 1) > 1e-4)
        parameters.setArray("FORCE_PLATFORM:ZERO", ValueType::Integer, {2},
                            {areThere ? number + first : 0, areThere ? number + last : 0});
    return areThere;
}

} // namespace

Facts writePlates(const WriteJob& job, const QList<qsizetype>& channels, Parameters& parameters)
{
    if (parameters.count("FORCE_PLATFORM:USED").value_or(0) == 0) {
        if (!parameters.find("FORCE_PLATFORM:USED"))
            declareNoPlates(parameters);
        return {};
    }
    const auto& original = static_cast<const Original&>(*job.clip.details);
    const auto originals = original.calibrations.size();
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
    if (!renumberZeroFrames(job, original, parameters)) {
        return {FACT("c3d-zero-frames-gone",
                     "The frames on which the force plates were zeroed are no longer there, so none are named.")};
    }
    return {};
}

} // namespace takeline::c3d
