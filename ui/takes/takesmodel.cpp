// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/takes/takesmodel.h"

#include "ui/theme.h"
#include "ui/widgets.h"

namespace takeline {

namespace {

QString stateTextOf(const TakeEntry& take)
{
    if (take.state == TakeEntry::State::Recording)
        return Tr::tr("recording");
    if (take.state == TakeEntry::State::Checking || !take.log.verdict)
        return Tr::tr("checking…");
    const Verdict& verdict = *take.log.verdict;
    return verdict.reasons.isEmpty() ? verdict.headline()
                                     : u"%1 · %2"_s.arg(verdict.outcomeText(), verdict.reasons.first().text());
}

QString lengthTextOf(const TakeLog& log)
{
    if (!log.verdict)
        return {};
    const Seconds length = log.verdict->length;
    if (!log.in && !log.out)
        return clockText(length, 1);
    return Tr::tr("%1 of %2")
        .arg(clockText(std::max(std::min(log.out.value_or(length), length) - log.in.value_or(0s), Seconds(0)), 1),
             clockText(length, 1));
}

QStringList textsOf(const TakeEntry& take)
{
    const TakeLog& log = take.log;
    return {log.session.isEmpty() ? take.name() : Tr::tr("%1 (fallback)").arg(take.name()),
            log.verdict.value_or(Verdict()).timecode,
            lengthTextOf(log),
            textOf(log.rating),
            stateTextOf(take),
            (log.cancellation + u' ' + log.slate.notes).simplified()};
}

QVariant sortKeyOf(const TakeEntry& take, int field)
{
    const Verdict verdict = take.log.verdict.value_or(Verdict());
    switch (field) {
    case TakesModel::Timecode:
        return take.log.started;
    case TakesModel::Length:
        return verdict.length.count();
    case TakesModel::RatingField:
        return (static_cast<int>(take.log.rating) + 3) % 4;
    case TakesModel::VerdictField:
        return 2 * static_cast<int>(verdict.outcome) + (verdict.toCheck > 0 ? 1 : 0);
    default:
        return textsOf(take).at(field).toCaseFolded();
    }
}

} // namespace

TakesModel::TakesModel(const Session& session, QObject* parent) : QAbstractTableModel(parent), m_session(session)
{
    connect(&session, &Session::changed, this, &TakesModel::refresh);
    refresh();
}

void TakesModel::refresh()
{
    const QList<TakeEntry>& now = m_session.takes();
    for (int row = 0; row < m_takes.size() && m_takes.size() > now.size(); ++row) {
        if (m_session.find(m_takes[row].path))
            continue;
        beginRemoveRows({}, row, row);
        m_takes.removeAt(row--);
        endRemoveRows();
    }
    for (int row = 0; row < m_takes.size(); ++row) {
        const TakeEntry before = std::exchange(m_takes[row], now[row]);
        if (before.path != now[row].path || before.state != now[row].state || before.log != now[row].log)
            emit dataChanged(index(row, 0), index(row, FieldCount - 1));
    }
    if (now.size() > m_takes.size()) {
        beginInsertRows({}, int(m_takes.size()), int(now.size()) - 1);
        m_takes = now;
        endInsertRows();
    }
}

QString TakesModel::detailsOf(const TakeEntry& take)
{
    if (take.state != TakeEntry::State::Done || !take.log.verdict)
        return stateTextOf(take);
    const Verdict& verdict = *take.log.verdict;
    QStringList lines = QStringList{verdict.summary()} + verdict.checksText(5) + verdict.talliesText();
    for (const ExportResult& file : verdict.exports) {
        lines.append(file.error.isEmpty()
                         ? Tr::tr("%1 was read back, and matches the take").arg(take.name() + file.suffix)
                         : file.error.text());
    }
    const QStringList warnings = verdict.furtherWarnings(take.name()).texts();
    return (lines + (warnings.isEmpty() ? warnings : QStringList{QString()} + warnings)).join(u'\n');
}

QVariant TakesModel::data(const QModelIndex& index, int role) const
{
    const TakeEntry& take = m_takes[index.row()];
    const bool isJudged = take.state == TakeEntry::State::Done && take.log.verdict;
    if (role == Qt::DisplayRole)
        return textsOf(take).at(index.column());
    if (role == SortRole)
        return sortKeyOf(take, index.column());
    if (role == SearchRole)
        return (textsOf(take) + QStringList{take.log.slate.scene, take.log.slate.performers}).join(u'\n');
    // A tooltip takes its text for markup.
    if (role == Qt::ToolTipRole && index.column() == VerdictField)
        return asTooltip(detailsOf(take).section(u"\n\n"_s, 0, 0));
    if (role == Qt::ForegroundRole && index.column() == VerdictField && isJudged)
        return std::array{colours().axes[1], colours().attention,
                          colours().axes[0]}[static_cast<size_t>(take.log.verdict->outcome)];
    return {};
}

QVariant TakesModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    return QStringList{Tr::tr("Take"),   Tr::tr("Timecode"), Tr::tr("Length"),
                       Tr::tr("Rating"), Tr::tr("Verdict"),  Tr::tr("Notes")}
        .value(section);
}

} // namespace takeline
