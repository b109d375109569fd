// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/xsens/character.h"

namespace takeline::xsens {
namespace {

constexpr qsizetype mostMarkers = 1024;
constexpr qsizetype mostChannels = 4096;

QString objectName(int number)
{
    return u"Object%1"_s.arg(number);
}

QString markerName(quint32 pointId, bool isRevisionE, const Notes& notes)
{
    const quint32 key =
        isRevisionE && !notes.pointNames.contains(pointId) ? pointId / 100 * 256 + pointId % 100 : pointId;
    const QString known = notes.pointNames.value(key);
    return known.isEmpty() ? u"Point%1"_s.arg(pointId) : known;
}

} // namespace

Character::Character(QString host, QString anonymousKey, int number)
    : m_host(std::move(host)), m_anonymousKey(std::move(anonymousKey)), m_number(number),
      m_info(std::make_shared<SubjectInfo>())
{
    m_info->layout.space = JointSpace::Global;
    relabel();
}

void Character::update(const Notes& newer)
{
    m_notes.update(newer);
    relabel();
}

void Character::revertTo(const Notes& earlier)
{
    m_notes = {};
    update(earlier);
}

void Character::borrow(const Notes& notes)
{
    if (notes.messages.empty() && m_borrowed.messages.empty())
        return;
    m_borrowed = notes;
    relabel();
}

void Character::relabel()
{
    Notes notes = m_borrowed;
    notes.update(m_notes);
    const int objects = m_shape ? m_shape->objects : 0;
    const bool isNamed = !notes.name.isEmpty();
    m_info->name = isNamed ? notes.name : objects > 0 ? objectName(m_number) : u"Actor%1"_s.arg(m_number);
    m_info->layout.colour = notes.colour;
    const QString kin = m_host + u'\n' + QString::number(objects) + u'\n';
    m_info->identityIfUnnamed = kin + u'\n' + m_anonymousKey;
    m_info->identity = isNamed ? kin + notes.name : m_info->identityIfUnnamed;
    if (m_shape)
        relabelJoints(*m_shape, notes);
    for (auto point = m_markerOfPoint.cbegin(); point != m_markerOfPoint.cend(); ++point)
        m_info->layout.markers[point.value()].name = markerName(point.key(), m_isRevisionE, notes);
}

void Character::relabelJoints(const Shape& shape, const Notes& notes)
{
    // A T-pose with another number of segments is still right about a body's first 23.
    const QList<RestSegment>& rest = notes.segments;
    const qsizetype described = rest.size() == shape.items()                        ? rest.size()
                                : shape.objects == 0 && rest.size() >= bodySegments ? bodySegments
                                                                                    : 0;
    QHash<JointIndex, Vec3> origins;
    for (int item = 0; item < shape.items(); ++item) {
        Joint& joint = m_info->layout.joints[m_jointOfItem[item]];
        const bool isBodyProp = shape.objects == 0 && isProp(shape.slotOf(item));
        if (item < described) {
            origins.insert(m_jointOfItem[item], rest[item].origin);
            joint.offset = rest[item].origin - origins.value(joint.parent, Vec3(0));
            if ((isBodyProp || shape.objects > 0) && !rest[item].name.isEmpty())
                joint.name = rest[item].name;
        }
        if (isBodyProp && notes.propNames.size() <= shape.props &&
            !notes.propNames.value(item - bodySegments).isEmpty())
            joint.name = notes.propNames[item - bodySegments];
    }
}

/// When a prop is added or removed the others move up or down, so each is known by where it last was.
std::vector<Slot> Character::propSlotsFor(const WirePose& pose) const
{
    constexpr double sameProp = 0.25;
    constexpr int mostPropSlots = 255;
    std::map<Slot, Vec3> unclaimed = m_propPlaces;
    int used = int(std::ranges::count_if(m_jointOfSlot, [](const auto& each) { return isProp(each.first); }));
    const bool isFull = used + pose.shape.props > mostPropSlots;
    std::vector<Slot> chosen;
    for (int prop = 0; prop < pose.shape.props; ++prop) {
        const auto distance = [&](const auto& each) {
            return glm::distance(each.second, pose.segments[bodySegments + prop].position);
        };
        const auto nearest = std::ranges::min_element(unclaimed, {}, distance);
        if (!isFull && nearest != unclaimed.end() && distance(*nearest) < sameProp)
            chosen.push_back(unclaimed.extract(nearest).key());
        else
            chosen.push_back(propSlot(isFull ? prop : used++));
    }
    return chosen;
}

void Character::reshape(const WirePose& pose)
{
    const Shape& shape = pose.shape;
    m_propSlots = propSlotsFor(pose);

    // Segments that are no longer sent keep their columns and go missing.
    Layout& layout = m_info->layout;
    m_shape = shape;
    m_jointOfItem.clear();
    for (int item = 0; item < shape.items(); ++item) {
        const int prop = item - bodySegments;
        const Slot slot = prop >= 0 && prop < shape.props ? m_propSlots[prop] : shape.slotOf(item);
        const auto [place, isNew] = m_jointOfSlot.try_emplace(slot, layout.joints.size());
        m_jointOfItem.push_back(place->second);
        if (!isNew)
            continue;
        const Segment segment = shape.objects > 0 ? Segment{objectName(item + 1)} : bodySegment(place->first);
        layout.joints.append({.name = segment.name,
                              .parent = segment.parent ? m_jointOfSlot.at(*segment.parent) : noParent,
                              .tip = segment.tip,
                              .dofs = freeDofs,
                              .firstColumn = layout.takeColumns(freeColumns)});
    }
    relabel();
}

void Character::addPose(const WirePose& pose, std::vector<Cell>& cells)
{
    if (m_shape != pose.shape)
        reshape(pose);
    if (pose.absent > 0)
        m_info->doubtThat(FACT("xsens-segments-absent", "poses left out some segments, which are missing there."));
    for (int prop = 0; prop < pose.shape.props; ++prop) {
        if (const Vec3& place = pose.segments[bodySegments + prop].position; !isMissing(place))
            m_propPlaces[m_propSlots[prop]] = place;
    }
    cells.resize(pose.segments.size() * freeColumns);
    Cell* cell = cells.data();
    for (size_t item = 0; item < pose.segments.size(); ++item) {
        const auto& [position, rotation] = pose.segments[item];
        Column column = m_info->layout.joints.at(m_jointOfItem[item]).firstColumn;
        const auto put = [&](auto... values) { ((*cell++ = {column++, static_cast<float>(values)}), ...); };
        put(position.x, position.y, position.z, rotation.w, rotation.x, rotation.y, rotation.z);
    }
}

Result<Column> Character::markerColumn(quint32 pointId, bool isRevisionE)
{
    Layout& layout = m_info->layout;
    if (!m_markerOfPoint.contains(pointId)) {
        if (layout.markers.size() == mostMarkers)
            return fail(
                FACT("xsens-marker-limit", "the character has more markers than the limit of %1").arg(mostMarkers));
        m_isRevisionE = isRevisionE;
        m_markerOfPoint.insert(pointId, layout.markers.size());
        const Notes& notes = m_notes.pointNames.isEmpty() ? m_borrowed : m_notes;
        layout.markers.append({markerName(pointId, isRevisionE, notes), layout.takeColumns(3)});
    }
    return layout.markers.at(m_markerOfPoint.value(pointId)).firstColumn;
}

Result<Column> Character::channelColumns(quint64 key, const std::function<QList<Channel>()>& describe)
{
    if (const auto known = m_channelColumns.constFind(key); known != m_channelColumns.cend())
        return *known;
    Layout& layout = m_info->layout;
    const QList<Channel> channels = describe();
    if (layout.channels.size() + channels.size() > mostChannels)
        return fail(
            FACT("xsens-channel-limit", "the character has more channels than the limit of %1").arg(mostChannels));
    const Column first = *m_channelColumns.insert(key, layout.width);
    for (const Channel& channel : channels)
        layout.channels.emplace_back(channel).column = layout.takeColumns(1);
    return first;
}

QString Character::segmentName(qint32 id, const Header& header) const
{
    const Shape announced{.objects = header.bodySegments == bodySegments ? 0 : header.bodySegments,
                          .props = header.props,
                          .fingers = header.fingerSegments == fingerSegments};
    const Shape shape = header.bodySegments != 0 ? announced : m_shape.value_or(announced);
    if (id < 1 || id > shape.items())
        return u"Segment%1"_s.arg(id);
    return shape.objects > 0 ? objectName(id) : bodySegment(shape.slotOf(id - 1)).name;
}

} // namespace takeline::xsens
