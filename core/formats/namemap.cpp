// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/namemap.h"

#include "core/formats/format.h"
#include "core/formats/textscanner.h"

#include <QSet>

namespace takeline {

Result<NameMap> readNameMap(const QString& path)
{
    const auto bytes = readBytes(path);
    if (!bytes)
        return fail(bytes);
    NameMap map;
    for (TextScanner text(*bytes); text.nextLine();) {
        if (text.accept("#") || text.accept(";") || text.accept("//"))
            continue;
        text.enter(text.rest().substr(0, text.rest().find(" # ")));
        const size_t equals = text.rest().find('=');
        const bool hasEquals = equals != std::string_view::npos;
        const QString left = toName(hasEquals ? text.take(equals) : text.word());
        const QString right = toName(text.accept("=") ? text.take(text.rest().size()) : text.word());
        if (!left.isEmpty() && !right.isEmpty() && text.rest().empty())
            map.append({left, right});
    }
    if (map.isEmpty())
        return fail(Tr::tr("%1: no line has the form \"OldName = NewName\"").arg(path));
    return map;
}

QStringList rename(Clip& clip, const NameMap& map)
{
    if (map.isEmpty())
        return {};
    QList<QString*> names;
    for (Subject& subject : clip.subjects) {
        for (Joint& joint : subject.layout.joints)
            names.append(&joint.name);
        for (Marker& marker : subject.layout.markers)
            names.append(&marker.name);
    }
    QSet<QString> present;
    for (const QString* name : std::as_const(names))
        present.insert(*name);
    int leftLead = 0;
    for (const auto& [left, right] : map)
        leftLead += int(present.contains(left)) - int(present.contains(right));

    QHash<QString, QString> replacements;
    QStringList unmatched;
    for (auto [from, to] : map) {
        if (leftLead < 0)
            std::swap(from, to);
        replacements.insert(from, to);
        if (!present.contains(from))
            unmatched.append(from);
    }
    for (QString* name : std::as_const(names)) {
        const QString renamed = replacements.value(*name, *name);
        // Without its prefix, a marker would leave its subject.
        const bool losesPrefix = clip.labelsNameSubjects && clip.subjects.size() > 1 && !renamed.contains(u':');
        *name = (losesPrefix ? name->left(name->lastIndexOf(u':') + 1) : QString()) + renamed;
    }
    if (unmatched.isEmpty())
        return {};
    return {Tr::tr("These names of the map matched nothing: %1.").arg(unmatched.join(u", "_s))};
}

} // namespace takeline
