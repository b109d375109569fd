// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/bvh/bvh.h"
#include "core/formats/bvh/keywords.h"
#include "core/formats/textreader.h"
#include "core/motion/pose.h"
#include "core/motion/size.h"

#include <set>

namespace takeline::bvh {
namespace {

/// Position channels replace the offset in nearly all files, but MakeHuman writes displacements from it.
bool positionsAreDisplacements(const Subject& subject)
{
    QList<Joint> voters = subject.layout.joints;
    voters.removeIf([](const Joint& joint) {
        return joint.parent == noParent || joint.offset == Vec3(0) || std::ranges::none_of(joint.dofs, isPosition);
    });
    // Some programs begin with a row of zeros, which says nothing unless all are so.
    const auto isBlank = [&](Frame frame) {
        const Table::Row row = subject.table().row(frame);
        return std::ranges::all_of(voters, [&](const Joint& joint) { return storedPosition(joint, row) == Vec3(0); });
    };
    Frame frame = 0;
    while (!voters.isEmpty() && frame + 1 < subject.frames() && isBlank(frame))
        ++frame;
    int balance = 0;
    for (const Joint& joint : std::as_const(voters)) {
        const Vec3 position = storedPosition(joint, subject.table().row(frame));
        balance += glm::length(position) < glm::distance(position, joint.offset) ? 1 : -1;
    }
    return balance > 0;
}

void addOffsets(Subject& subject)
{
    Table& table = subject.tracks[0].table;
    for (const Joint& joint : std::as_const(subject.layout.joints)) {
        for (qsizetype index = 0; index < joint.dofs.size(); ++index) {
            const Column column = joint.firstColumn + index;
            const double offset = joint.offset[indexOf(axisOf(joint.dofs[index]))];
            for (Frame frame = 0; isPosition(joint.dofs[index]) && frame < table.rows(); ++frame) {
                const double whole = table.row(frame)[column] + offset;
                table.edit(frame, column + 1).set(column, whole);
            }
        }
    }
}

/// An ASK gives every offset from the origin.
void makeOffsetsLocal(QList<Joint>& joints)
{
    for (JointIndex index = joints.size() - 1; index >= 0; --index) {
        Joint& joint = joints[index];
        if (joint.tip)
            *joint.tip -= joint.offset;
        if (joint.parent != noParent)
            joint.offset -= joints[joint.parent].offset;
    }
}

/// A line's numbers, up to any comment.
Result<> readRow(TextScanner& text, std::vector<double>& values)
{
    Result<> parsed = text.numbers(values);
    return !parsed && isComment(text.rest()) ? Result<>() : parsed;
}

class BvhReader : private TextReader
{
public:
    explicit BvhReader(QByteArrayView bytes) : TextReader(bytes) {}

    Result<Clip> read(bool isAsk)
    {
        if (!keyword("HIERARCHY") && !isAsk && !startsWith("ROOT"))
            return m_text.expected(u"HIERARCHY"_s);
        while (keyword("ROOT") || (layout().joints.isEmpty() && keyword("JOINT"))) {
            if (const auto done = tree(); !done)
                return fail(done);
        }
        if (layout().joints.isEmpty())
            return m_text.expected(u"ROOT"_s);
        if (isAsk) {
            makeOffsetsLocal(layout().joints);
        } else if (!skipComments(m_text)) {
            warn(Tr::tr("The file holds a skeleton and no motion."));
        } else if (const auto done = motion(); !done) {
            return fail(done);
        }
        if (positionsAreDisplacements(m_subject)) {
            addOffsets(m_subject);
            warn(Tr::tr("The position channels hold displacements, so the offsets were added."));
        }
        m_passedOver.removeDuplicates();
        if (!m_passedOver.isEmpty())
            warn(Tr::tr("These channels were passed over: %1.").arg(m_passedOver.mid(0, 9).join(u", "_s)));
        m_clip.convention = guessUnitOfSkeleton(m_subject);
        m_clip.unitIsGuessed = m_clip.upIsGuessed = true;
        return finish();
    }

private:
    enum class Repair { Spelling, Offset, Count, Rows };

    void noteOnce(Repair repair, const QString& text)
    {
        if (m_repairs.insert(repair).second)
            warn(m_text.located(text));
    }

    bool startsWith(std::string_view word)
    {
        return skipComments(m_text) && sameWord(m_text.rest().substr(0, word.size()), word);
    }
    std::string_view nextWord() const { return m_text.rest().substr(0, m_text.rest().find_first_of(" \t{}")); }

    bool keyword(std::string_view word)
    {
        if (!skipComments(m_text))
            return false;
        if (word.size() < 5 || sameWord(nextWord(), word) || !isSpeltLike(nextWord(), word))
            return m_text.accept(word);
        const QString found = toName(m_text.take(nextWord().size()));
        noteOnce(Repair::Spelling, Tr::tr("\"%1\" was read as %2.").arg(found, toName(word)));
        return true;
    }

    /// A loop and not recursion, so that deep nesting cannot overflow the stack.
    Result<> tree()
    {
        QList<Joint>& joints = m_subject.layout.joints;
        Result<> done = joint(noParent);
        for (JointIndex open = joints.size() - 1; done && open != noParent;) {
            if (keyword("}")) {
                open = joints[open].parent;
            } else if (keyword("JOINT") || keyword("ROOT")) {
                done = joint(open);
                open = joints.size() - 1;
            } else if (keyword("End")) {
                done = endSite(joints[open]);
            } else {
                return m_text.expected(Tr::tr("JOINT, End Site or }"));
            }
        }
        return done;
    }

    /// A name may hold a "#", but not one that stands alone.
    QString name()
    {
        const std::string_view line = m_text.rest();
        return toName(m_text.take(
            std::min({line.find('{'), line.find(" //"), line.find(" /*"), line.find(" # "), line.find("\t#")})));
    }

    /// From the brace that opens it to its children.
    Result<> body(Joint& result, bool isEndSite)
    {
        if (!keyword("{"))
            return m_text.expected(u"{"_s);
        const bool channelsAreFirst = keyword("CHANNELS");
        if (Result<> done = channelsAreFirst ? channels(result, isEndSite) : Result<>(); !done)
            return done;
        if (!keyword("OFFSET"))
            return m_text.expected(u"OFFSET"_s);
        for (int axis = 0; axis < 3; ++axis) {
            m_text.skipToText();
            const auto value = m_text.number();
            if (!value)
                return fail(value);
            if (isMissing(Table::toCell(*value)))
                return m_text.error(Tr::tr("an offset is not a finite number"));
            result.offset[axis] = *value;
        }
        while (m_text.isAtNumber() && m_text.number())
            noteOnce(Repair::Offset, Tr::tr("an offset has more than three numbers; the others were passed over."));
        return !channelsAreFirst && keyword("CHANNELS") ? channels(result, isEndSite) : Result<>();
    }

    /// The names count, and not the number before them, as in Blender.
    Result<> channels(Joint& owner, bool isEndSite)
    {
        const double count = m_text.isAtNumber() ? m_text.number().value_or(missing) : missing;
        size_t found = 0;
        for (; (count > double(found) || !m_text.rest().empty()) && skipComments(m_text); ++found) {
            const std::string_view word = nextWord();
            if (word.empty() ||
                std::ranges::any_of(std::array{"JOINT", "ROOT", "OFFSET"},
                                    [&](const char* each) { return isSpeltLike(word, each); }) ||
                startsWith("End"))
                break;
            const auto isIt = [&](const char* each) {
                return isSpeltLike(word, each) || sameWord(word, std::string_view(each, 4));
            };
            const auto known = std::ranges::find_if(channelNames, isIt);
            const QString text = toName(word);
            // One that turns or moves the joint cannot be left out without harm.
            const bool matters =
                text.contains(u"rot", Qt::CaseInsensitive) || text.contains(u"pos", Qt::CaseInsensitive) ||
                text.contains(u"tra", Qt::CaseInsensitive) || text.contains(u"quat", Qt::CaseInsensitive);
            if ((known == channelNames.end() && matters) || m_text.isAtNumber() || found == mostChannels)
                return m_text.expected(Tr::tr("a channel such as Xposition or Zrotation"));
            m_text.take(word.size());
            m_isUsed.push_back(known != channelNames.end() && !isEndSite);
            if (m_isUsed.back())
                owner.dofs.append(static_cast<Dof>(known - channelNames.begin()));
            else
                m_passedOver.append(isEndSite ? u"End Site "_s + text : text);
            if (m_isUsed.back() && !sameWord(word, *known))
                noteOnce(Repair::Spelling, Tr::tr("\"%1\" was read as %2.").arg(text, QLatin1StringView(*known)));
        }
        if (count != double(found))
            noteOnce(Repair::Count, Tr::tr("the joint before this names %n channel(s), which is not what it counts.",
                                           nullptr, int(found)));
        return {};
    }

    Result<> joint(JointIndex parent)
    {
        Joint result{.name = name(), .parent = parent};
        return body(result, false).and_then([&] { return addJoint(result); });
    }

    Result<> endSite(Joint& owner)
    {
        name();
        Joint site;
        if (Result<> done = body(site, true); !done)
            return done;
        owner.tip = site.offset;
        return keyword("}") ? Result<>() : m_text.expected(u"}"_s);
    }

    /// Its two lines are spelt in many ways, and either may be absent.
    Result<> motion()
    {
        while (keyword("}")) {
        }
        if (!keyword("MOTION") && !startsWith("Frame"))
            return m_text.expected(u"MOTION"_s);
        setRate(missing);
        for (int line = 0; line < 2 && skipComments(m_text) && !m_text.isAtNumber(); ++line) {
            const std::string_view rest = m_text.rest();
            const QString key = toName(rest.substr(0, rest.find_first_of("0123456789.+-"))).toLower();
            if (!key.contains(u"fra") && !key.contains(u"time"))
                return m_text.expected(line == 0 ? u"Frames:"_s : u"Frame Time:"_s);
            m_text.take(rest.find_first_of("0123456789.+-"));
            const Result<double> value = m_text.skipToText() ? m_text.number() : m_text.expected(Tr::tr("a number"));
            if (!value)
                return fail(value);
            // As in "0.04 sec".
            if (m_text.rest().find_first_of("0123456789") == std::string_view::npos && !isComment(m_text.rest()))
                m_text.enter({});
            if (key.contains(u"rate"))
                setRate(*value);
            else if (key.contains(u"tim") || (m_declaredFrames && line == 1))
                setRate(rateOfFrameTime(*value));
            else
                m_declaredFrames = *value;
        }
        if (m_clip.rateIsGuessed && !skipComments(m_text) && m_declaredFrames > 0)
            return m_text.expected(u"Frame Time:"_s);
        return rows();
    }

    /// What the lines that are left have in common, when one of them is not one frame.
    struct Lines {
        /// They hold the frames that the header counts, broken at other places.
        bool areWrapped = false;
        /// Each ends in the same one or two further numbers.
        size_t surplus = 0;
    };

    /// `first` holds the numbers of the line that was just read.
    Lines surveyLines(const std::vector<double>& first) const
    {
        const size_t width = m_isUsed.size();
        const size_t surplus = first.size() - std::min(width, first.size());
        bool isPadded = frames() == 0 && surplus > 0 && surplus < 3;
        // A frame's number, its time or a constant before its channels would shift them all.
        bool isNumbered = first[0] == 0 || first[0] == 1;
        bool isLed = first[0] != 0;
        bool framesEndLines = true;
        size_t total = 0;
        Frame lines = 0;
        TextScanner text = m_text;
        for (std::vector<double> values = first; !values.empty(); ++lines) {
            isPadded = isPadded && values.size() == first.size() &&
                       std::equal(first.end() - qsizetype(surplus), first.end(), values.end() - qsizetype(surplus));
            const double counted = first[0] + double(lines);
            isNumbered =
                isNumbered && (values[0] == counted || std::abs(values[0] * m_subject.timing().rate - counted) < 0.1);
            isLed = isLed && values[0] == first[0];
            framesEndLines = framesEndLines && total % width + values.size() <= width;
            total += values.size();
            if (!skipComments(text) || !readRow(text, values))
                values.clear();
        }
        const double left = m_declaredFrames.value_or(missing) - double(frames());
        const bool isAsCounted = double(total) == left * double(width);
        return {double(lines) != left &&
                    (isAsCounted || (framesEndLines && frames() == 0 && total >= width && double(lines) > left)),
                isPadded && !((isNumbered || isLed) && lines > 1) ? surplus : 0};
    }

    Result<> rows()
    {
        const size_t width = m_isUsed.size();
        std::optional<Lines> lines;
        std::vector<double> values;
        while (skipComments(m_text)) {
            // Such as "END", after all the frames.
            if (double(frames()) == m_declaredFrames && !m_text.isAtNumber() && m_text.isLastLine())
                break;
            const Result<> parsed = readRow(m_text, values);
            if (parsed && values.size() != width && width > 0 && !lines) {
                lines = surveyLines(values);
                if (lines->areWrapped)
                    return wrappedRows(values);
                if (lines->surplus > 0)
                    noteOnce(Repair::Rows,
                             Tr::tr("every row ends in the same %n further number(s), which no channel takes.", nullptr,
                                    int(lines->surplus)));
            }
            const bool isShort =
                parsed ? values.size() < width && (frames() > 0 || m_text.stopsInLine()) : m_text.stopsInLine();
            if (values.size() <= width && (isShort || mayHaveLostDigits()) && m_text.isLastLine()) {
                leaveOutLastRow();
                break;
            }
            if (!parsed)
                return parsed;
            if (values.size() != width + (lines ? lines->surplus : 0))
                return m_text.error(
                    Tr::tr("the row has %1 numbers but the joints declare %2 channels").arg(values.size()).arg(width));
            if (Result<> stored = store(values.data()); !stored)
                return stored;
        }
        return {};
    }

    Result<> wrappedRows(std::vector<double> waiting)
    {
        noteOnce(Repair::Rows, Tr::tr("the frames are not one to a line, and were told apart by counting."));
        const size_t width = m_isUsed.size();
        for (std::vector<double> values;; waiting.insert(waiting.end(), values.begin(), values.end())) {
            size_t used = 0;
            for (; used + width <= waiting.size(); used += width) {
                if (Result<> stored = store(waiting.data() + used); !stored)
                    return stored;
            }
            waiting.erase(waiting.begin(), waiting.begin() + qsizetype(used));
            if (!skipComments(m_text))
                break;
            if (Result<> parsed = readRow(m_text, values); !parsed)
                return parsed;
        }
        if (!waiting.empty())
            leaveOutLastRow();
        return {};
    }

    Result<> store(const double* values)
    {
        Result<Table::EditableRow> row = rowAt(frames());
        Column column = 0;
        for (size_t index = 0; row && index < m_isUsed.size(); ++index) {
            if (m_isUsed[index] != 0)
                row->set(column++, values[index]);
        }
        return row.map([](const auto&) {});
    }

    static constexpr size_t mostChannels = 24;
    /// For each number of a row, whether a joint takes it.
    std::vector<quint8> m_isUsed;
    QStringList m_passedOver;
    std::set<Repair> m_repairs;
};

} // namespace

bool recognises(QByteArrayView start)
{
    TextScanner text(start);
    return skipComments(text) && (text.accept("HIERARCHY") || isSpeltLike(text.word(), "HIERARCHY"));
}

bool recognisesAsk(QByteArrayView start)
{
    TextScanner text(start);
    if (!skipComments(text) || !(text.accept("HIERARCHY") || sameWord(text.word(), "ROOT")))
        return false;
    while (text.skipToText()) {
        if (const std::string_view word = text.word(); sameWord(word, "CHANNELS") || sameWord(word, "MOTION"))
            return false;
    }
    return true;
}

Result<Clip> read(const ReadJob& job)
{
    return BvhReader(job.bytes).read(false);
}

Result<Clip> readAskAlone(QByteArrayView bytes)
{
    return BvhReader(bytes).read(true);
}

} // namespace takeline::bvh
