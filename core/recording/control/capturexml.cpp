// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/control/capturexml.h"

#include "core/base/names.h"

#include <QCoreApplication>
#include <QRandomGenerator>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace takeline::capturexml {

namespace {

/// Scripts paste names and notes into their XML as they are, or leave out a value with its quotes.
QString withValuesEscaped(const QString& text)
{
    static const QRegularExpression value(uR"re(VALUE=(?:"(.*?)")?(?=\s*/?>))re"_s,
                                          QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression controls(uR"([\x01-\x08\x0B\x0C\x0E-\x1F])"_s);
    QString mended;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : value.globalMatch(text)) {
        const QString escaped = match.captured(1).replace(u'<', u"&lt;"_s).replace(u'"', u"&quot;"_s).remove(controls);
        mended += text.sliced(done, match.capturedStart() - done) + u"VALUE=\"%1\""_s.arg(escaped);
        done = match.capturedEnd();
    }
    return mended + text.sliced(done);
}

struct Document {
    QString root;
    /// The root's attributes and each child's VALUE or text, by their names in lower case. Also each child's
    /// attributes, such as "duration.frames".
    QHash<QString, QString> fields;

    static Result<Document> parse(const QByteArray& bytes)
    {
        // Motive's sample sends four bytes past its text.
        QByteArray own = bytes.constData();
        if (const qsizetype end = own.indexOf('>', std::max<qsizetype>(own.lastIndexOf("</"), 0));
            own.contains("</") && end > 0)
            own.truncate(end + 1);
        static const QRegularExpression bareAmpersand(u"&(?!(amp|lt|gt|quot|apos|#[0-9]+|#x[0-9a-fA-F]+);)"_s);
        const QString text = decodeText(own).replace(bareAmpersand, u"&amp;"_s).trimmed();
        // Mending takes quadratic time at worst.
        constexpr qsizetype longestMended = 4096;
        const Result<Document> document = parseStrictly(text);
        return document || text.size() > longestMended ? document : parseStrictly(withValuesEscaped(text));
    }

    static Result<Document> parseStrictly(const QString& text)
    {
        QXmlStreamReader xml(text);
        Document document;
        while (!xml.atEnd() && !xml.isStartElement()) {
            if (xml.readNext() == QXmlStreamReader::DTD)
                return fail(Tr::tr("XML with a document type is not read"));
        }
        document.root = xml.name().toString();
        for (const QXmlStreamAttribute& attribute : xml.attributes())
            document.fields.insert(attribute.name().toString().toLower(), attribute.value().toString());

        while (xml.readNextStartElement()) {
            const QString name = xml.name().toString().toLower();
            const QXmlStreamAttributes attributes = xml.attributes();
            for (const QXmlStreamAttribute& attribute : attributes)
                document.fields.insert(name + u'.' + attribute.name().toString().toLower(),
                                       attribute.value().toString());
            const QString content = xml.readElementText(QXmlStreamReader::SkipChildElements);
            document.fields.insert(name, attributes.isEmpty()                  ? content
                                         : attributes.hasAttribute(u"VALUE"_s) ? attributes.value(u"VALUE"_s).toString()
                                                                               : attributes.first().value().toString());
        }
        if (xml.hasError())
            return fail(Tr::tr("not XML: %1").arg(xml.errorString()));
        return document;
    }

    QString operator[](const QString& name) const { return decodeName(fields.value(name).toUtf8()); }
};

QString fieldElement(const QString& name, const QString& value)
{
    // Control characters are not allowed in XML, and every datagram has to stay under 1,400 bytes.
    QString plain = decodeName(value.toUtf8());
    while (plain.toHtmlEscaped().toUtf8().size() > 300)
        plain.chop(plain.back().isLowSurrogate() ? 2 : 1);
    return u"<%1 VALUE=\"%2\"/>"_s.arg(name, plain.toHtmlEscaped());
}

/// Empty for what senders with no timecode put there: nothing, words, zeros, or the numbers in the sample of Motive's
/// SDK, which clients have copied.
QString timecodeIn(const Document& document)
{
    static const QRegularExpression filler(uR"(^([^1-9]*|0+ 0+ 0+ 0+( \d+)*|12 13 14 1[45] 0 0 1 1)$)"_s);
    const QString text = document[u"timecode"_s].simplified();
    return filler.match(text).hasMatch() ? QString() : text;
}

void takeDuration(const Document& document, Cue& cue)
{
    const QString frames = document[u"duration.frames"_s].trimmed();
    bool isNumber = frames.isEmpty();
    const qint64 count = isNumber ? 0 : frames.toLongLong(&isNumber);
    const double period = document[u"duration.period"_s].toDouble();
    cue.frames = isNumber ? count : -1;
    cue.frameRate = period > 0 ? document[u"duration.ticks"_s].toDouble() / period : -1;
}

class XmlReader : public CueReader
{
public:
    Result<Reading> read(const Datagram& datagram) override
    {
        const Result<Document> parsed = Document::parse(datagram.bytes);
        if (!parsed)
            return fail(parsed);
        const Document& document = *parsed;
        if (document.root == u"CaptureComplete")
            return Reading{{Cue{.kind = Cue::Kind::Stop, .name = document[u"name"_s], .isAfterword = true}}};
        if (document.root != u"CaptureStart" && document.root != u"CaptureStop")
            return {};
        constexpr double longestDelay = 86'400'000;
        const double delay = document[u"delay"_s].toDouble();
        Cue cue{.kind = document.root == u"CaptureStart" ? Cue::Kind::Start : Cue::Kind::Stop,
                .name = document[u"name"_s],
                .delay = std::chrono::milliseconds(delay > 0 ? qint64(std::min(delay, longestDelay)) : 0),
                .timecode = timecodeIn(document)};
        takeDuration(document, cue);
        if (const QString result = document[u"result"_s].toUpper(); result == u"CANCEL" || result == u"FAIL")
            cue.cancellation = u"Stopped by its sender with "_s + result;

        // Another Takeline says here what the name is made of.
        static const QRegularExpression slate(u"^(.+), take ([0-9]{1,9})$"_s);
        const QRegularExpressionMatch own = slate.match(document[u"description"_s]);
        const QString folder = document[u"databasepath"_s];
        QStringList notes{document.fields.value(u"notes"_s).left(2000).trimmed(),
                          own.hasMatch() ? QString() : document[u"description"_s],
                          folder.isEmpty() ? QString() : u"Sender's folder: "_s + folder};
        notes.removeAll(QString());
        cue.slate = {own.hasMatch() ? own.captured(1) : cue.name, own.captured(2).toInt(), document[u"assets"_s],
                     notes.join(u'\n')};
        return Reading{{cue}};
    }
};

class XmlWriter : public CueWriter
{
public:
    QByteArrayList write(const Cue& cue, const Endpoint& /*own*/) override
    {
        const bool isStart = cue.kind == Cue::Kind::Start;
        QString text =
            uR"(<?xml version="1.0" encoding="UTF-8" standalone="no"?>)"_s +
            (isStart ? u"<CaptureStart>"_s
                     : uR"(<CaptureStop RESULT="%1">)"_s.arg(cue.cancellation.isEmpty() ? u"SUCCESS"_s : u"CANCEL"_s)) +
            fieldElement(u"Name"_s, cue.name);
        if (isStart) {
            text += fieldElement(u"Notes"_s, cue.slate.notes) +
                    fieldElement(u"Description"_s, cue.slate.take > 0
                                                       ? u"%1, take %2"_s.arg(cutToBytes(cue.slate.scene, 150),
                                                                              QString::number(cue.slate.take))
                                                       : QString());
        }
        text += fieldElement(u"DatabasePath"_s, {}) + fieldElement(u"Delay"_s, u"0"_s) +
                fieldElement(u"PacketID"_s, QString::number(++m_packet)) +
                (isStart ? u"</CaptureStart>"_s : u"</CaptureStop>"_s);
        return {text.toUtf8() + '\0'};
    }

private:
    /// Receivers drop a number that they have seen, also from an earlier run.
    int m_packet = QRandomGenerator::global()->bounded(1 << 30);
};

class MvnWriter : public CueWriter
{
public:
    QByteArrayList write(const Cue& cue, const Endpoint& /*own*/) override
    {
        if (cue.kind == Cue::Kind::Stop)
            return {"<CaptureStop></CaptureStop>"};
        const QString take = cue.slate.take > 0
                                 ? fieldElement(u"Take"_s, QString::number(cue.slate.take).rightJustified(3, u'0'))
                                 : QString();
        // MVN makes a file of the name.
        return {u"<CaptureName>%1%2</CaptureName>"_s.arg(fieldElement(u"Name"_s, fileNameFrom(cue.slate.scene)), take)
                    .toUtf8(),
                "<CaptureStart></CaptureStart>"};
    }

    bool expectsConfirmation() const override { return true; }

    Result<bool> confirms(const QByteArray& answer, Cue::Kind kind) const override
    {
        const Document document = Document::parse(answer).value_or(Document());
        for (const QString& key : {u"result"_s, u"success"_s}) {
            if (document[key].compare(u"false", Qt::CaseInsensitive) == 0)
                return fail(
                    Tr::tr("MVN refused, with %1").arg((document.root + u' ' + document[u"reason"_s]).trimmed()));
        }
        return document.root == (kind == Cue::Kind::Start ? u"CaptureStartAck"_s : u"CaptureStopAck"_s);
    }
};

} // namespace

std::unique_ptr<CueReader> makeReader()
{
    return std::make_unique<XmlReader>();
}

std::unique_ptr<CueWriter> makeWriter()
{
    return std::make_unique<XmlWriter>();
}

std::unique_ptr<CueWriter> makeMvnWriter()
{
    return std::make_unique<MvnWriter>();
}

} // namespace takeline::capturexml
