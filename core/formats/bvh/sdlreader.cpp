// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/bvh/bvh.h"
#include "core/formats/bvh/sdlcurve.h"
#include "core/formats/bvh/sdltokens.h"
#include "core/formats/companions.h"
#include "core/formats/textreader.h"

#include <QFileInfo>

#include <map>

namespace takeline::bvh {

namespace {

// In the order of a joint's columns here: its position, and then Rz Ry Rx.
const QStringList sdlChannels{u"x translate"_s, u"y translate"_s, u"z translate"_s,
                              u"z rotate"_s,    u"y rotate"_s,    u"x rotate"_s};
constexpr double usualSdlRate = 30;

class SdlReader : private TextReader
{
public:
    SdlReader(QByteArrayView bytes, const Clip& skeleton) : TextReader(bytes), m_tokens(m_text)
    {
        m_clip = skeleton;
        m_subject = m_clip.subjects.takeFirst();
        m_children.resize(layout().joints.size() + 1);
        for (JointIndex index = 0; index < layout().joints.size(); ++index) {
            Joint& joint = layout().joints[index];
            joint.dofs = {Dof::PositionX, Dof::PositionY, Dof::PositionZ,
                          Dof::RotationZ, Dof::RotationY, Dof::RotationX};
            joint.firstColumn = layout().takeColumns(joint.columns());
            m_children[joint.parent + 1].push_back(index);
        }
        setRate(missing, usualSdlRate);
    }

    Result<Clip> read()
    {
        const Result<> done = m_tokens.expect("DEFINITION")
                                  .and_then([&] { return definitions(); })
                                  .and_then([&] { return hierarchy(); })
                                  .and_then([&] { return sample(); });
        if (!done)
            return fail(done);
        warn(Tr::tr("SDL is read by its manual alone. It is assumed that angles are degrees with X first, and that "
                    "translations add to the ASK's offsets."));
        m_passedOver.removeDuplicates();
        if (!m_passedOver.isEmpty())
            warn(Tr::tr("These channels were passed over: %1.").arg(m_passedOver.join(u", "_s)));
        return finish();
    }

private:
    /// An object between its braces.
    struct Open {
        /// None for one that the skeleton lacks.
        std::optional<JointIndex> joint;
        size_t children = 0;
    };

    Result<> definitions()
    {
        while (!m_tokens.accept("HIERARCHY")) {
            Result<> done;
            if (m_tokens.peek().empty() || m_tokens.peek() == "MODEL")
                return m_text.error(Tr::tr("there is no HIERARCHY section; this is a scene, or is cut short"));
            if (m_tokens.accept("parameter_curve") || m_tokens.accept("pc"))
                done = curve();
            else if (m_tokens.accept("scalar"))
                scalar();
            else
                m_tokens.take();
            if (!done)
                return done;
        }
        return {};
    }

    void scalar()
    {
        const std::string_view name = m_tokens.take();
        if (const Result<double> value = m_tokens.expect("(").and_then([&] { return m_tokens.number(); });
            value && m_tokens.accept(")"))
            m_curves[name] = {.keys = {{.time = missing, .value = *value}}};
    }

    Result<> curve()
    {
        const std::string_view name = m_tokens.take();
        SdlCurve read;
        while (!m_tokens.accept(";")) {
            const std::string_view word = m_tokens.take();
            if (word.empty())
                return m_text.expected(u";"_s);
            if (word.starts_with("PRE_") || word.starts_with("POST_")) {
                const auto* found = std::ranges::find(beyondNames, word.substr(word.find('_') + 1));
                if (found == beyondNames.end())
                    m_passedOver.append(toName(word));
                else
                    (word.starts_with("PRE_") ? read.before : read.after) =
                        SdlCurve::Beyond(found - beyondNames.begin());
            } else if (sameWord(word, "parameter_vertex") || sameWord(word, "pv")) {
                if (Result<> done = vertex(read); !done)
                    return done;
            }
        }
        if (!read.keys.isEmpty())
            m_curves[name] = read;
        return {};
    }

    Result<> vertex(SdlCurve& owner)
    {
        const Result<double> time = m_tokens.expect("(").and_then([&] { return m_tokens.number(); });
        const Result<double> value = time ? m_tokens.number() : time;
        if (!value)
            return fail(value);
        if (!owner.keys.isEmpty() && *time <= owner.keys.last().time)
            return m_text.error(Tr::tr("the keys of a curve must follow one another in time"));
        SdlCurve::Key& key = owner.keys.emplace_back(SdlCurve::Key{*time, *value});
        return side(key.in).and_then([&] { return side(key.out); }).and_then([&] { return m_tokens.expect(")"); });
    }

    /// ", TAN_FIXED, (1, 0.5)", of which the direction or all may be absent.
    Result<> side(SdlCurve::Side& read)
    {
        m_tokens.accept(",");
        if (!m_tokens.peek().starts_with("TAN_"))
            return {};
        const auto* found = std::ranges::find(tangentNames, m_tokens.take().substr(4));
        read.tangent =
            found == tangentNames.end() ? SdlCurve::Tangent::Smooth : SdlCurve::Tangent(found - tangentNames.begin());
        m_tokens.accept(",");
        if (!m_tokens.accept("("))
            return {};
        const Result<double> along = m_tokens.number();
        const Result<double> up = along ? m_tokens.number() : along;
        if (!up)
            return fail(up);
        read.slope = *along == 0 ? 0 : *up / *along;
        return m_tokens.expect(")");
    }

    /// Objects are matched with joints by their place, not by name.
    Result<> hierarchy()
    {
        std::vector<Open> open{{noParent}};
        while (!m_tokens.peek().empty()) {
            if (m_tokens.accept("{")) {
                Open& parent = open.back();
                const size_t place = parent.children++;
                const bool isJoint = parent.joint && place < m_children[*parent.joint + 1].size();
                open.push_back({isJoint ? std::optional(m_children[*parent.joint + 1][place]) : std::nullopt});
            } else if (m_tokens.peek() == "}") {
                if (open.size() == 1)
                    return m_text.expected(u"{"_s);
                m_tokens.take();
                open.pop_back();
            } else if (!m_tokens.accept("channel")) {
                m_tokens.skipStatement();
            } else if (Result<> done = channel(open.back().joint.value_or(noParent)); !done) {
                return done;
            }
        }
        return open.size() == 1 ? Result<>() : m_text.expected(u"}"_s);
    }

    Result<> channel(JointIndex joint)
    {
        const QString name = toName(m_tokens.take()).remove(u'"');
        if (Result<> done = m_tokens.expect("("); !done)
            return done;
        const std::string_view used = m_tokens.take();
        const qsizetype place = sdlChannels.indexOf(name.toLower());
        if (place >= 0 && !m_tokens.accept(")"))
            return m_text.error(Tr::tr("channel \"%1\" chains several curves, which cannot be read").arg(name));
        const auto found = m_curves.find(used);
        if (place < 0) {
            const auto isOne = [](const SdlCurve::Key& key) { return key.value == 1; };
            if (found == m_curves.end() || !std::ranges::all_of(found->second.keys, isOne))
                m_passedOver.append(name);
        } else if (found == m_curves.end()) {
            return m_text.error(Tr::tr("channel \"%1\" uses \"%2\", which is not defined").arg(name, toName(used)));
        } else if (joint == noParent) {
            return m_text.error(Tr::tr("this object has no joint in its place in the skeleton; is it the right ASK?"));
        } else {
            m_columns[layout().joints.at(joint).firstColumn + place] = &found->second;
        }
        m_tokens.skipStatement();
        return {};
    }

    /// A frame for each whole number from the first key to the last.
    Result<> sample()
    {
        double first = missing;
        double last = missing;
        for (const auto& [column, used] : m_columns) {
            first = std::fmin(first, std::floor(used->keys.first().time));
            last = std::fmax(last, std::ceil(used->keys.last().time));
        }
        if (isMissing(first))
            first = last = 1;
        if (const auto room = rowAt(Frame(last - first)); !room)
            return fail(room);
        m_clip.firstFrameNumber = Frame(first);
        for (Frame frame = 0; frame <= Frame(last - first); ++frame) {
            Table::EditableRow row = rowAt(frame).value();
            for (const Joint& joint : std::as_const(layout().joints)) {
                for (Column place = 0; place < joint.columns(); ++place) {
                    const auto used = m_columns.find(joint.firstColumn + place);
                    row.set(joint.firstColumn + place,
                            (place < 3 ? joint.offset[int(place)] : 0) +
                                (used == m_columns.end() ? 0 : used->second->valueAt(first + double(frame))));
                }
            }
        }
        return {};
    }

    // In the order of SdlCurve's own.
    static constexpr std::array<std::string_view, 4> beyondNames{"CONSTANT", "LINEAR", "CYCLE", "OSCILLATE"};
    static constexpr std::array<std::string_view, 5> tangentNames{"SMOOTH", "LINEAR", "FLAT", "STEP", "FIXED"};

    SdlTokens m_tokens;
    /// Of no joint, which are the roots, and then of each.
    std::vector<std::vector<JointIndex>> m_children;
    std::map<std::string_view, SdlCurve> m_curves;
    std::map<Column, const SdlCurve*> m_columns;
    QStringList m_passedOver;
};

} // namespace

bool recognisesSdl(QByteArrayView start)
{
    TextScanner text(start);
    return SdlTokens(text).accept("DEFINITION");
}

Result<Clip> readSdl(const ReadJob& job)
{
    return readWithSkeleton(job, u"ask"_s, [&](QByteArrayView bytes, const QString& path) -> Result<Clip> {
        const Result<Clip> skeleton = readAskAlone(bytes);
        return skeleton ? SdlReader(job.bytes, *skeleton).read() : failAt(path, skeleton);
    });
}

Result<Clip> readAsk(const ReadJob& job)
{
    Result<Clip> skeleton = readAskAlone(job.bytes);
    const std::optional<QString> path = namesakeOf(job.path, u"sdl"_s);
    if (skeleton && !path)
        skeleton->warnings.append(Tr::tr(
            "An ASK file holds a skeleton in one pose. No SDL file of the same name, with its motion, is beside it."));
    if (!skeleton || !path)
        return skeleton;
    Result<Clip> moving =
        readBytes(*path).and_then([&](const QByteArray& bytes) { return SdlReader(bytes, *skeleton).read(); });
    if (moving)
        return moving;
    skeleton->warnings.append(
        Tr::tr("Only the skeleton was read. %1: %2").arg(QFileInfo(*path).fileName(), moving.error().message));
    return skeleton;
}

} // namespace takeline::bvh
