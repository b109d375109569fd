// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "core/formats/csv/csv.h"
#include "core/formats/textreader.h"

#include <QRegularExpression>

namespace takeline::csv {

namespace {

class CsvReader : private TextReader
{
public:
    explicit CsvReader(QByteArrayView bytes) : TextReader(bytes) {}

    Result<Clip> read()
    {
        if (!m_text.nextLine())
            return m_text.expected(Tr::tr("the headings"));
        describe(decodeText(QByteArrayView(m_text.rest().data(), m_text.rest().size())));
        while (m_text.nextLine()) {
            if (const Result<> done = row(); !done)
                return fail(done);
        }
        return finish();
    }

private:
    void describe(const QString& line)
    {
        static const QRegularExpression heading(uR"((?:^|,)("(?:[^"]|"")*"|[^,]*))"_s);
        static const QRegularExpression unitAtEnd(uR"re(( \([^()]*\))?"?$)re"_s);
        QStringList names;
        for (const QRegularExpressionMatch& match : heading.globalMatch(line))
            names.append(match.captured(1).remove(unitAtEnd));
        layout().space = JointSpace::Global;
        for (const QString& name : std::as_const(names)) {
            const Column column = layout().takeColumns(1);
            layout().channels.append({.name = name, .column = column});
            if (name.endsWith(u".x") && names.value(column + 3).endsWith(u".qw"))
                layout().joints.append({.name = name.chopped(2), .dofs = freeDofs, .firstColumn = column});
            else if (name.endsWith(u".x"))
                layout().markers.append({name.chopped(2), column});
        }
    }

    Result<> row()
    {
        Result<Table::EditableRow> cells = rowAt(frames());
        if (!cells)
            return fail(cells);
        std::string_view rest = m_text.rest();
        if (std::ranges::count(rest, ',') != layout().width - 1)
            return m_text.error(Tr::tr("the row has not as many fields as the headings"));
        for (Column column = 0; column < layout().width; ++column) {
            const std::string_view cell = rest.substr(0, rest.find(','));
            rest.remove_prefix(std::min(cell.size() + 1, rest.size()));
            m_text.enter(cell);
            const Result<double> value = cell.empty() ? missing : m_text.number();
            if (!value)
                return fail(value);
            cells->set(column, *value);
        }
        return {};
    }
};

} // namespace

Result<Clip> readBack(QByteArrayView bytes)
{
    return CsvReader(bytes).read();
}

} // namespace takeline::csv
