<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>at</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>beginning-elsewhere</name>
    <message>
        <source>its beginning is on a disk that failed</source>
        <translation>der Anfang liegt auf einem ausgefallenen Datenträger</translation>
    </message>
</context>
<context>
    <name>between-frames</name>
    <message>
        <source>samples lie between frames, and each frame has the nearest, which is up to %1 frames away.</source>
        <translation>Samples liegen zwischen den Frames, und jeder Frame erhält das nächste, das bis zu %1 Frames entfernt ist.</translation>
    </message>
</context>
<context>
    <name>blend-shape-limit</name>
    <message>
        <source>the limit of %1 blend shapes is reached</source>
        <translation>das Limit von %1 Blendshapes ist erreicht</translation>
    </message>
</context>
<context>
    <name>bvh-positions-below-root</name>
    <message>
        <source>Joints below the root have position channels. three.js and its like add those to the offsets, and would be out by about %1 cm; for them, export with rotations only (--rotations-only).</source>
        <translation>Gelenke unter der Wurzel haben Positionskanäle. three.js und ähnliche Programme addieren diese zu den Offsets und lägen um etwa %1 cm daneben; exportieren Sie für sie nur Rotationen (--rotations-only).</translation>
    </message>
</context>
<context>
    <name>c3d-channel-gaps</name>
    <message>
        <source>C3D has no mark for a gap in a channel, so those samples are NaN.</source>
        <translation>C3D kann Lücken in einem Kanal nicht kennzeichnen, daher sind diese Samples NaN.</translation>
    </message>
</context>
<context>
    <name>c3d-channel-limit</name>
    <message numerus="yes">
        <source>%n channel(s) left out: too many for one C3D file. Export one subject at a time.</source>
        <translation>
            <numerusform>%n Kanal ausgelassen: zu viele für eine C3D-Datei. Die Subjekte einzeln exportieren.</numerusform>
            <numerusform>%n Kanäle ausgelassen: zu viele für eine C3D-Datei. Die Subjekte einzeln exportieren.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>c3d-event-limit</name>
    <message numerus="yes">
        <source>The last %n event(s) left out: C3D holds %1.</source>
        <translation>
            <numerusform>%n Ereignis am Ende ausgelassen: C3D fasst %1.</numerusform>
            <numerusform>Die letzten %n Ereignisse ausgelassen: C3D fasst %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>c3d-nothing-to-write</name>
    <message>
        <source>there is nothing that C3D can hold</source>
        <translation>es gibt nichts, was C3D speichern kann</translation>
    </message>
</context>
<context>
    <name>c3d-plates-left-out</name>
    <message>
        <source>The force plates were left out, as their channels belong to another subject.</source>
        <translation>Die Kraftmessplatten wurden ausgelassen, da ihre Kanäle zu einem anderen Subjekt gehören.</translation>
    </message>
</context>
<context>
    <name>c3d-point-limit</name>
    <message>
        <source>%1 points do not fit one C3D file; export one subject at a time</source>
        <translation>%1 Punkte passen nicht in eine C3D-Datei; die Subjekte einzeln exportieren</translation>
    </message>
</context>
<context>
    <name>c3d-renumbered</name>
    <message>
        <source>The frames are numbered from 1 instead of 0, which other programs misread.</source>
        <translation>Die Frames sind ab 1 nummeriert, da andere Programme eine Nummerierung ab 0 falsch lesen.</translation>
    </message>
</context>
<context>
    <name>c3d-rotations-limit</name>
    <message>
        <source>The joints&apos; rotations were left out, as other programs cannot find them in a C3D this large; BVH, HTR and CSV hold them.</source>
        <translation>Die Rotationen der Gelenke wurden weggelassen, da andere Programme sie in einer so großen C3D nicht finden; BVH, HTR und CSV enthalten sie.</translation>
    </message>
</context>
<context>
    <name>c3d-unseen-coordinates</name>
    <message>
        <source>Every point is marked as not seen in every frame, yet has coordinates; see --keep-unseen.</source>
        <translation>Jeder Punkt ist in jedem Frame als nicht gesehen markiert, hat aber Koordinaten; siehe --keep-unseen.</translation>
    </message>
</context>
<context>
    <name>c3d-vendor-units</name>
    <message>
        <source>Vendor parameters, and points that are no positions, keep their unit and axes.</source>
        <translation>Herstellerparameter und Punkte, die keine Positionen sind, behalten ihre Einheit und Achsen.</translation>
    </message>
</context>
<context>
    <name>c3d-zero-frames-gone</name>
    <message>
        <source>The frames on which the force plates were zeroed are no longer there, so none are named.</source>
        <translation>Die Frames für den Nullabgleich der Kraftmessplatten sind nicht mehr enthalten, daher werden keine angegeben.</translation>
    </message>
</context>
<context>
    <name>cancelled</name>
    <message>
        <source>cancelled</source>
        <translation>abgebrochen</translation>
    </message>
</context>
<context>
    <name>cannot-be-read</name>
    <message>
        <source>%1: cannot be read: %2</source>
        <translation>%1: Lesen nicht möglich: %2</translation>
    </message>
</context>
<context>
    <name>cannot-be-written</name>
    <message>
        <source>%1: cannot be written: %2</source>
        <translation>%1: Schreiben nicht möglich: %2</translation>
    </message>
</context>
<context>
    <name>channels-left-out</name>
    <message numerus="yes">
        <source>%1: %n channel(s) left out; C3D and CSV hold channels.</source>
        <translation>
            <numerusform>%1: %n Kanal ausgelassen; C3D und CSV speichern Kanäle.</numerusform>
            <numerusform>%1: %n Kanäle ausgelassen; C3D und CSV speichern Kanäle.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>channels-resampled</name>
    <message>
        <source>Channels were resampled from %1 Hz to %2 Hz.</source>
        <translation>Kanäle wurden von %1 Hz auf %2 Hz umgerechnet.</translation>
    </message>
</context>
<context>
    <name>clock-ahead</name>
    <message>
        <source>%1: the sender&apos;s clock ran ahead of real time, so by its end it is %2 s late against other senders.</source>
        <translation>%1: Die Uhr des Senders lief der Echtzeit voraus, daher liegt das Subjekt am Ende gegenüber anderen Sendern %2 s zu spät.</translation>
    </message>
</context>
<context>
    <name>clock-behind</name>
    <message>
        <source>%1: the sender&apos;s clock fell %2 s behind, as in a pause. That time is not in the frames, so what follows is early against other senders.</source>
        <translation>%1: Die Uhr des Senders fiel um %2 s zurück, wie bei einer Pause. Diese Zeit fehlt in den Frames, daher liegt das Folgende gegenüber anderen Sendern zu früh.</translation>
    </message>
</context>
<context>
    <name>clock-coarse</name>
    <message>
        <source>%1: the sender&apos;s clock counts in steps of %2 ms, so the loss of single samples cannot be seen.</source>
        <translation>%1: Die Uhr des Senders zählt in Schritten von %2 ms, daher ist der Verlust einzelner Samples nicht erkennbar.</translation>
    </message>
</context>
<context>
    <name>collapsed</name>
    <message>
        <source>%1: all joints in one place for %2 s, from %3 s on</source>
        <translation>%1: alle Gelenke an einem Ort, %2 s lang ab %3 s</translation>
    </message>
</context>
<context>
    <name>copy-with-journal</name>
    <message>
        <source>%1; copy this interrupted take and its -wal file to a folder that can be written</source>
        <translation>%1; diesen unterbrochenen Take und seine -wal-Datei in einen beschreibbaren Ordner kopieren</translation>
    </message>
</context>
<context>
    <name>counter-stride</name>
    <message>
        <source>%1: the counter steps by %2, which is taken as a stream rate of %3 Hz and not as loss.</source>
        <translation>%1: Der Zähler steigt in Schritten von %2; das gilt als Streamrate von %3 Hz und nicht als Verlust.</translation>
    </message>
</context>
<context>
    <name>csv-channel-rate</name>
    <message>
        <source>Channels have one value a frame. Convert with --rate %1 for a row to each sample up to the last frame.</source>
        <translation>Kanäle haben einen Wert pro Frame. Mit --rate %1 konvertieren, um bis zum letzten Frame eine Zeile pro Sample zu erhalten.</translation>
    </message>
</context>
<context>
    <name>democap-bone-limit</name>
    <message>
        <source>a layout with %1 bones, beyond the limit of %2</source>
        <translation>ein Layout mit %1 Knochen, über dem Limit von %2</translation>
    </message>
</context>
<context>
    <name>democap-datagram-cut</name>
    <message>
        <source>a reliable datagram that is cut short</source>
        <translation>ein abgeschnittenes gesichertes Datagramm</translation>
    </message>
</context>
<context>
    <name>democap-empty-message</name>
    <message>
        <source>a message with nothing in it</source>
        <translation>eine Nachricht ohne Inhalt</translation>
    </message>
</context>
<context>
    <name>democap-far-ahead</name>
    <message>
        <source>reliable datagram %1 is far ahead of %2, which is due</source>
        <translation>das gesicherte Datagramm %1 ist dem erwarteten (%2) weit voraus</translation>
    </message>
</context>
<context>
    <name>democap-frame-short</name>
    <message>
        <source>a frame of %1 bytes is too short for its layout</source>
        <translation>ein Frame mit %1 Bytes ist zu kurz für sein Layout</translation>
    </message>
</context>
<context>
    <name>democap-frames-left-out</name>
    <message numerus="yes">
        <source>DEMoCap: %n frame(s) left out, for coming ahead of their layout or after the next.</source>
        <translation>
            <numerusform>DEMoCap: %n Frame ausgelassen, da er vor seinem Layout oder nach dem nächsten ankam.</numerusform>
            <numerusform>DEMoCap: %n Frames ausgelassen, da sie vor ihrem Layout oder nach dem nächsten ankamen.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>democap-layout-cut</name>
    <message>
        <source>a layout that is cut short</source>
        <translation>ein abgeschnittenes Layout</translation>
    </message>
</context>
<context>
    <name>democap-message-limit</name>
    <message>
        <source>a message beyond the limit of %1 bytes or %2 parts</source>
        <translation>eine Nachricht über dem Limit von %1 Bytes oder %2 Teilen</translation>
    </message>
</context>
<context>
    <name>democap-no-number</name>
    <message>
        <source>a reliable datagram with no valid number</source>
        <translation>ein gesichertes Datagramm ohne gültige Nummer</translation>
    </message>
</context>
<context>
    <name>democap-no-parent</name>
    <message>
        <source>a layout in which the parent of %1 does not exist</source>
        <translation>ein Layout, in dem der Elternknochen von %1 nicht existiert</translation>
    </message>
</context>
<context>
    <name>democap-out-of-sequence</name>
    <message>
        <source>frame number %1 was out of sequence</source>
        <translation>Framenummer %1 passte nicht in die Reihenfolge</translation>
    </message>
</context>
<context>
    <name>democap-own-ancestor</name>
    <message>
        <source>a layout in which %1 is its own ancestor</source>
        <translation>ein Layout, in dem %1 sein eigener Vorfahr ist</translation>
    </message>
</context>
<context>
    <name>democap-record-state</name>
    <message>
        <source>an update of the record state that cannot be read</source>
        <translation>eine unlesbare Aktualisierung des Aufnahmestatus</translation>
    </message>
</context>
<context>
    <name>democap-rest-pose</name>
    <message>
        <source>the rest pose of %1 is unusable, and is taken as that of its parent.</source>
        <translation>die Ruhepose von %1 ist unbrauchbar; stattdessen gilt die des Elternknochens.</translation>
    </message>
</context>
<context>
    <name>democap-set-limit</name>
    <message>
        <source>a layout with %1 vertex position sets, beyond the limit of %2</source>
        <translation>ein Layout mit %1 Vertex Position Sets, über dem Limit von %2</translation>
    </message>
</context>
<context>
    <name>democap-signature</name>
    <message>
        <source>the other side is not DEMoCap: its signature is wrong</source>
        <translation>die Gegenstelle ist nicht DEMoCap: ihre Signatur ist falsch</translation>
    </message>
</context>
<context>
    <name>democap-start-missing</name>
    <message>
        <source>a part of a long message whose start is missing</source>
        <translation>ein Teil einer langen Nachricht, deren Anfang fehlt</translation>
    </message>
</context>
<context>
    <name>democap-unusable-bones</name>
    <message numerus="yes">
        <source>unusable numbers in %n bone(s), marked as missing</source>
        <translation>
            <numerusform>unbrauchbare Zahlen in %n Knochen, als fehlend gekennzeichnet</numerusform>
            <numerusform>unbrauchbare Zahlen in %n Knochen, als fehlend gekennzeichnet</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>disk-fell-behind</name>
    <message>
        <source>the disk fell too far behind</source>
        <translation>der Datenträger geriet zu weit in Rückstand</translation>
    </message>
</context>
<context>
    <name>disk-silent</name>
    <message>
        <source>%1: the take is on the disk, but that no longer answers</source>
        <translation>%1: der Take liegt auf dem Datenträger, doch dieser antwortet nicht mehr</translation>
    </message>
</context>
<context>
    <name>disk-too-slow</name>
    <message>
        <source>%1: the disk does not keep up</source>
        <translation>%1: der Datenträger kommt nicht nach</translation>
    </message>
</context>
<context>
    <name>empty-datagram</name>
    <message>
        <source>an empty datagram</source>
        <translation>ein leeres Datagramm</translation>
    </message>
</context>
<context>
    <name>empty-file</name>
    <message>
        <source>%1: the file is empty</source>
        <translation>%1: die Datei ist leer</translation>
    </message>
</context>
<context>
    <name>empty-message</name>
    <message>
        <source>an empty message</source>
        <translation>eine leere Nachricht</translation>
    </message>
</context>
<context>
    <name>ends-before-others</name>
    <message>
        <source>%1 ends %2 s before the last subject.</source>
        <translation>%1 endet %2 s vor dem letzten Subjekt.</translation>
    </message>
</context>
<context>
    <name>ends-early</name>
    <message>
        <source>%1: nothing for the last %2 s</source>
        <translation>%1: keine Daten in den letzten %2 s</translation>
    </message>
</context>
<context>
    <name>events-left-out</name>
    <message numerus="yes">
        <source>%n event(s) left out; C3D holds events.</source>
        <translation>
            <numerusform>%n Ereignis ausgelassen; C3D speichert Ereignisse.</numerusform>
            <numerusform>%n Ereignisse ausgelassen; C3D speichert Ereignisse.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>export-drifts</name>
    <message>
        <source>%1 drifts by %2 ms against the take. Convert with --rate for files that line up.</source>
        <translation>%1 driftet um %2 ms gegenüber dem Take. Für synchrone Dateien mit --rate konvertieren.</translation>
    </message>
</context>
<context>
    <name>export-starts-late</name>
    <message>
        <source>%1 starts %2 s after the first subject. Convert with --rate for files that line up.</source>
        <translation>%1 beginnt %2 s nach dem ersten Subjekt. Für synchrone Dateien mit --rate konvertieren.</translation>
    </message>
</context>
<context>
    <name>fallback-fails-too</name>
    <message>
        <source>%1; nor does the fallback work: %2</source>
        <translation>%1; auch der Ausweichordner funktioniert nicht: %2</translation>
    </message>
</context>
<context>
    <name>file-damaged</name>
    <message>
        <source>the file is damaged</source>
        <translation>die Datei ist beschädigt</translation>
    </message>
</context>
<context>
    <name>file-disappeared</name>
    <message>
        <source>%1: the file has disappeared. The whole take will be put back there; if its folder was moved, what went along is only the beginning</source>
        <translation>%1: die Datei ist verschwunden. Der ganze Take wird wieder dort abgelegt; falls sein Ordner verschoben wurde, enthält die mitverschobene Datei nur den Anfang</translation>
    </message>
</context>
<context>
    <name>file-empty</name>
    <message>
        <source>nothing is in the file; if it had a -wal file, put that beside it</source>
        <translation>die Datei enthält nichts; falls sie eine -wal-Datei hatte, diese daneben ablegen</translation>
    </message>
</context>
<context>
    <name>file-size-limit</name>
    <message>
        <source>%2: the file is larger than the limit of %1 GiB</source>
        <translation>%2: die Datei überschreitet das Limit von %1 GiB</translation>
    </message>
</context>
<context>
    <name>folder-not-created</name>
    <message>
        <source>%1: the folder cannot be created</source>
        <translation>%1: der Ordner kann nicht angelegt werden</translation>
    </message>
</context>
<context>
    <name>foreign-triggers</name>
    <message>
        <source>the take holds SQL triggers from another program, so it is not changed</source>
        <translation>der Take enthält SQL-Trigger eines anderen Programms und wird daher nicht geändert</translation>
    </message>
</context>
<context>
    <name>format-unknown</name>
    <message>
        <source>this release cannot export to %1</source>
        <translation>diese Version kann nicht als %1 exportieren</translation>
    </message>
</context>
<context>
    <name>frame-limit</name>
    <message>
        <source>that would be more frames than the limit of %1</source>
        <translation>das würde das Limit von %1 Frames überschreiten</translation>
    </message>
</context>
<context>
    <name>frames-not-shot</name>
    <message numerus="yes">
        <source>%n frame(s) of the move did not come.</source>
        <translation>
            <numerusform>%n Frame der Fahrt kam nicht an.</numerusform>
            <numerusform>%n Frames der Fahrt kamen nicht an.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frames-off-the-move</name>
    <message numerus="yes">
        <source>%n frame(s) left out for lying apart from frames %1 to %2.</source>
        <translation>
            <numerusform>%n Frame ausgelassen, weil er abseits der Frames %1 bis %2 liegt.</numerusform>
            <numerusform>%n Frames ausgelassen, weil sie abseits der Frames %1 bis %2 liegen.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>freed-stray-bytes</name>
    <message numerus="yes">
        <source>%n byte(s) in no D1 packet with the right checksum</source>
        <translation>
            <numerusform>%n Byte außerhalb eines D1-Pakets mit richtiger Prüfsumme</numerusform>
            <numerusform>%n Bytes außerhalb eines D1-Pakets mit richtiger Prüfsumme</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>freed-swapped-angles</name>
    <message>
        <source>FreeD: a camera tilts far past the vertical, which suggests that pan and tilt are swapped: see the setting angles.</source>
        <translation>FreeD: Eine Kamera neigt sich weit über die Senkrechte hinaus. Vermutlich sind Pan und Tilt vertauscht: siehe die Einstellung „Winkel“ (angles).</translation>
    </message>
</context>
<context>
    <name>freed-two-readings</name>
    <message>
        <source>its first bytes could be read in two ways, and the likelier was taken. If this subject ends when the camera moves, it was the wrong one.</source>
        <translation>die ersten Bytes ließen zwei Lesarten zu; gewählt wurde die wahrscheinlichere. Endet dieses Subjekt, sobald sich die Kamera bewegt, war es die falsche.</translation>
    </message>
</context>
<context>
    <name>freed-wrong-checksums</name>
    <message>
        <source>FreeD: packet after packet has a wrong checksum or none. checksum=ignore would read them.</source>
        <translation>FreeD: Paket um Paket hat eine falsche oder keine Prüfsumme. Mit checksum=ignore würden sie gelesen.</translation>
    </message>
</context>
<context>
    <name>from-sender</name>
    <message>
        <source>from %1: %2</source>
        <translation>von %1: %2</translation>
    </message>
</context>
<context>
    <name>frozen</name>
    <message>
        <source>%1: frozen for %2 s, from %3 s on</source>
        <translation>%1: eingefroren, %2 s lang ab %3 s</translation>
    </message>
</context>
<context>
    <name>gaps-interpolated</name>
    <message numerus="yes">
        <source>%1: missing data in %n frame(s) was interpolated, or held at either end.</source>
        <translation>
            <numerusform>%1: Fehlende Daten in %n Frame wurden interpoliert oder an Anfang und Ende konstant gehalten.</numerusform>
            <numerusform>%1: Fehlende Daten in %n Frames wurden interpoliert oder an Anfang und Ende konstant gehalten.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>goes-on-elsewhere</name>
    <message>
        <source>its disk failed; the take goes on in %1</source>
        <translation>der Datenträger ist ausgefallen; der Take läuft in %1 weiter</translation>
    </message>
</context>
<context>
    <name>interrupted</name>
    <message>
        <source>the recording was interrupted</source>
        <translation>die Aufnahme wurde unterbrochen</translation>
    </message>
</context>
<context>
    <name>joint-limit</name>
    <message>
        <source>there are more than %1 joints; export one subject at a time</source>
        <translation>es gibt mehr als %1 Gelenke; die Subjekte einzeln exportieren</translation>
    </message>
</context>
<context>
    <name>joint-names-changed</name>
    <message numerus="yes">
        <source>%n joint name(s) changed to be unique and free of spaces and brackets.</source>
        <translation>
            <numerusform>%n Gelenkname geändert, damit er eindeutig und frei von Leerzeichen und Klammern ist.</numerusform>
            <numerusform>%n Gelenknamen geändert, damit sie eindeutig und frei von Leerzeichen und Klammern sind.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>joints-as-points</name>
    <message>
        <source>Joints are written as points; BVH, HTR and CSV hold their rotations.</source>
        <translation>Gelenke werden als Punkte geschrieben; BVH, HTR und CSV speichern ihre Rotationen.</translation>
    </message>
</context>
<context>
    <name>journal-deleted</name>
    <message>
        <source>%1: its -wal file was deleted. Nothing is lost.</source>
        <translation>%1: seine -wal-Datei wurde gelöscht. Nichts ist verloren.</translation>
    </message>
</context>
<context>
    <name>keep-journal</name>
    <message>
        <source>Keep the -wal file beside the take until its session has been recovered.</source>
        <translation>Die -wal-Datei neben dem Take lassen, bis seine Session wiederhergestellt ist.</translation>
    </message>
</context>
<context>
    <name>kuper-axes-differ</name>
    <message>
        <source>a line with %1 axes where the others have %2</source>
        <translation>eine Zeile mit Achsenzahl %1, während die anderen %2 haben</translation>
    </message>
</context>
<context>
    <name>kuper-axis-limit</name>
    <message>
        <source>a line with more than the limit of %1 axes</source>
        <translation>eine Zeile über dem Limit von %1 Achsen</translation>
    </message>
</context>
<context>
    <name>kuper-bad-name</name>
    <message>
        <source>a name that is empty or not text</source>
        <translation>ein Name, der leer oder kein Text ist</translation>
    </message>
</context>
<context>
    <name>kuper-binary-in-text</name>
    <message>
        <source>a binary command in a stream that is set to be text</source>
        <translation>ein binärer Befehl in einem Stream, der auf Text eingestellt ist</translation>
    </message>
</context>
<context>
    <name>kuper-command-size</name>
    <message numerus="yes">
        <source>command 0x%1 cannot have %n data byte(s)</source>
        <translation>
            <numerusform>Befehl 0x%1 kann nicht %n Datenbyte haben</numerusform>
            <numerusform>Befehl 0x%1 kann nicht %n Datenbytes haben</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>kuper-counts-rounded</name>
    <message>
        <source>counts beyond 16,777,216 are rounded to about seven digits.</source>
        <translation>Zählerwerte über 16 777 216 werden auf etwa sieben Stellen gerundet.</translation>
    </message>
</context>
<context>
    <name>kuper-endless-line</name>
    <message>
        <source>a line with no end</source>
        <translation>eine Zeile ohne Ende</translation>
    </message>
</context>
<context>
    <name>kuper-frame-number</name>
    <message>
        <source>a frame number that cannot be right</source>
        <translation>eine Framenummer, die nicht stimmen kann</translation>
    </message>
</context>
<context>
    <name>kuper-held</name>
    <message>
        <source>it was not always sent, and then holds its last position.</source>
        <translation>das Objekt wurde nicht immer gesendet und hält dann seine letzte Position.</translation>
    </message>
</context>
<context>
    <name>kuper-length-changed</name>
    <message>
        <source>its messages changed in length. Unless the rig leaves out coordinates at times, bytes were lost or added, and some values are wrong.</source>
        <translation>die Länge der Nachrichten hat sich geändert. Sofern das Rig nicht zeitweise Koordinaten auslässt, gingen Bytes verloren oder kamen hinzu, und einige Werte sind falsch.</translation>
    </message>
</context>
<context>
    <name>kuper-position-length</name>
    <message>
        <source>a position of an unusual length, followed by bytes that make no sense</source>
        <translation>eine Position ungewöhnlicher Länge, gefolgt von sinnlosen Bytes</translation>
    </message>
</context>
<context>
    <name>kuper-renamed</name>
    <message>
        <source>it was named %1 before. If its handle went to another object, the frames until then are that one&apos;s.</source>
        <translation>das Objekt hieß zuvor %1. Falls sein Handle an ein anderes Objekt überging, gehören die Frames bis dahin zum früheren.</translation>
    </message>
</context>
<context>
    <name>kuper-short-message</name>
    <message>
        <source>a short message amid bytes that make no sense</source>
        <translation>eine kurze Nachricht inmitten sinnloser Bytes</translation>
    </message>
</context>
<context>
    <name>kuper-sign</name>
    <message>
        <source>Kuper: a coordinate came to tens of thousands at once, where sign=%1 would make it small. Check that setting.</source>
        <translation>Kuper: Eine Koordinate sprang schlagartig auf Zehntausende; mit sign=%1 wäre sie klein. Diese Einstellung prüfen.</translation>
    </message>
</context>
<context>
    <name>kuper-stop-motion</name>
    <message>
        <source>Kuper: frames come slowly and unevenly, as in stop motion. clock=frame would place them by their numbers.</source>
        <translation>Kuper: Frames kommen langsam und ungleichmäßig, wie bei Stop-Motion. Mit clock=frame würden sie nach ihren Nummern eingeordnet.</translation>
    </message>
</context>
<context>
    <name>kuper-stray-bytes</name>
    <message numerus="yes">
        <source>%n byte(s) that follow no command and are no line of text</source>
        <translation>
            <numerusform>%n Byte, das auf keinen Befehl folgt und keine Textzeile ist</numerusform>
            <numerusform>%n Bytes, die auf keinen Befehl folgen und keine Textzeile sind</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>labels-changed</name>
    <message numerus="yes">
        <source>%n label(s) changed to be unique and short enough.</source>
        <translation>
            <numerusform>%n Bezeichnung geändert, damit sie eindeutig und kurz genug ist.</numerusform>
            <numerusform>%n Bezeichnungen geändert, damit sie eindeutig und kurz genug sind.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>later-part</name>
    <message>
        <source>This is a later part of a take whose disk failed; recovering the session joins them.</source>
        <translation>Dies ist ein späterer Teil eines Takes, dessen Datenträger ausfiel; das Wiederherstellen der Session fügt die Teile zusammen.</translation>
    </message>
</context>
<context>
    <name>malformed-messages</name>
    <message numerus="yes">
        <source>%n malformed message(s); the last %1.</source>
        <translation>
            <numerusform>%n ungültige Nachricht %1.</numerusform>
            <numerusform>%n ungültige Nachrichten; die letzte %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>marker-limit</name>
    <message>
        <source>there are more than %1 markers; export one subject at a time</source>
        <translation>es gibt mehr als %1 Marker; die Subjekte einzeln exportieren</translation>
    </message>
</context>
<context>
    <name>markers-as-joints</name>
    <message>
        <source>%1 has no skeleton: its markers became joints that only move.</source>
        <translation>%1 hat kein Skelett: Aus den Markern wurden Gelenke, die sich nur verschieben.</translation>
    </message>
</context>
<context>
    <name>markers-left-out</name>
    <message numerus="yes">
        <source>%1: %n marker(s) left out; C3D, TRC and CSV hold markers.</source>
        <translation>
            <numerusform>%1: %n Marker ausgelassen; C3D, TRC und CSV speichern Marker.</numerusform>
            <numerusform>%1: %n Marker ausgelassen; C3D, TRC und CSV speichern Marker.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>memory-needed</name>
    <message>
        <source>%1: exporting and checking it needs about %2 MB of free memory</source>
        <translation>%1: Export und Prüfung brauchen etwa %2 MB freien Arbeitsspeicher</translation>
    </message>
</context>
<context>
    <name>messages-not-kept</name>
    <message numerus="yes">
        <source>%1: %n message(s) could not be kept</source>
        <translation>
            <numerusform>%1: %n Nachricht konnte nicht gespeichert werden</numerusform>
            <numerusform>%1: %n Nachrichten konnten nicht gespeichert werden</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>messages-not-written</name>
    <message numerus="yes">
        <source>%1: %n message(s) arrived but could not be written.</source>
        <translation>
            <numerusform>%1: %n Nachricht kam an, konnte aber nicht geschrieben werden.</numerusform>
            <numerusform>%1: %n Nachrichten kamen an, konnten aber nicht geschrieben werden.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>motion-missing</name>
    <message>
        <source>%1: missing for %2 s, from %3 s on</source>
        <translation>%1: fehlt %2 s lang ab %3 s</translation>
    </message>
</context>
<context>
    <name>name-limit</name>
    <message>
        <source>the limit of %1 names is reached</source>
        <translation>das Limit von %1 Namen ist erreicht</translation>
    </message>
</context>
<context>
    <name>newer-format</name>
    <message>
        <source>the take has format version %1; open it with a newer Takeline</source>
        <translation>der Take hat die Formatversion %1; mit einem neueren Takeline öffnen</translation>
    </message>
</context>
<context>
    <name>no-frame-in-range</name>
    <message>
        <source>no frame lies in that range; the motion runs from %1 s to %2 s</source>
        <translation>in diesem Bereich liegt kein Frame; die Bewegung reicht von %1 s bis %2 s</translation>
    </message>
</context>
<context>
    <name>no-frame-number</name>
    <message numerus="yes">
        <source>%n sample(s) left out for having no frame number; clock=arrival would keep them.</source>
        <translation>
            <numerusform>%n Sample ohne Framenummer ausgelassen; mit clock=arrival bliebe es erhalten.</numerusform>
            <numerusform>%n Samples ohne Framenummer ausgelassen; mit clock=arrival blieben sie erhalten.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>no-frames-to-write</name>
    <message>
        <source>there are no frames to write</source>
        <translation>es gibt keine Frames zum Schreiben</translation>
    </message>
</context>
<context>
    <name>no-memory-to-read</name>
    <message>
        <source>%1: there is not enough free memory to read it</source>
        <translation>%1: zum Lesen ist nicht genug Arbeitsspeicher frei</translation>
    </message>
</context>
<context>
    <name>no-motion</name>
    <message>
        <source>%1: no motion arrived</source>
        <translation>%1: keine Bewegungsdaten angekommen</translation>
    </message>
</context>
<context>
    <name>no-motion-to-write</name>
    <message>
        <source>there is no motion to write</source>
        <translation>es gibt keine Bewegung zum Schreiben</translation>
    </message>
</context>
<context>
    <name>no-points-to-write</name>
    <message>
        <source>there are no joints or markers to write; C3D and CSV hold channels alone</source>
        <translation>es gibt keine Gelenke oder Marker zum Schreiben; C3D und CSV können auch Kanäle allein speichern</translation>
    </message>
</context>
<context>
    <name>no-source</name>
    <message>
        <source>no source was recorded</source>
        <translation>es wurde keine Quelle aufgenommen</translation>
    </message>
</context>
<context>
    <name>no-such-take</name>
    <message>
        <source>there is no such take</source>
        <translation>diesen Take gibt es nicht</translation>
    </message>
</context>
<context>
    <name>not-a-regular-file</name>
    <message>
        <source>%1: this is not a regular file</source>
        <translation>%1: dies ist keine reguläre Datei</translation>
    </message>
</context>
<context>
    <name>not-a-take</name>
    <message>
        <source>this is an SQLite database but not a take</source>
        <translation>dies ist eine SQLite-Datenbank, aber kein Take</translation>
    </message>
</context>
<context>
    <name>not-carried-over</name>
    <message>
        <source>Not carried over: %1.</source>
        <translation>Nicht übernommen: %1.</translation>
    </message>
</context>
<context>
    <name>not-in-take</name>
    <message>
        <source>on the slate but not in the take: %1</source>
        <translation>auf der Klappe, aber nicht im Take: %1</translation>
    </message>
</context>
<context>
    <name>not-osc</name>
    <message>
        <source>not an OSC message</source>
        <translation>keine OSC-Nachricht</translation>
    </message>
</context>
<context>
    <name>not-readable-as-take</name>
    <message>
        <source>cannot be read as a take: %1</source>
        <translation>nicht als Take lesbar: %1</translation>
    </message>
</context>
<context>
    <name>object-limit</name>
    <message>
        <source>the limit of %1 objects is reached</source>
        <translation>das Limit von %1 Objekten ist erreicht</translation>
    </message>
</context>
<context>
    <name>offsets-out</name>
    <message>
        <source>%1: with rotations only, a joint&apos;s offset from its parent is out by up to %2 mm.</source>
        <translation>%1: Nur mit Rotationen weicht der Offset eines Gelenks zu seinem Elterngelenk um bis zu %2 mm ab.</translation>
    </message>
</context>
<context>
    <name>only-channels</name>
    <message>
        <source>No %1 was written, as the take holds only channels.</source>
        <translation>Es wurde keine %1-Datei geschrieben, da der Take nur Kanäle enthält.</translation>
    </message>
</context>
<context>
    <name>osc-bad-bundle</name>
    <message>
        <source>an OSC bundle that is cut short or nested too deep</source>
        <translation>ein abgeschnittenes oder zu tief verschachteltes OSC-Bundle</translation>
    </message>
</context>
<context>
    <name>other-points-left-out</name>
    <message numerus="yes">
        <source>%n point(s) left out that are angles, forces or the like.</source>
        <translation>
            <numerusform>%n Punkt ausgelassen, der ein Winkel, eine Kraft oder Ähnliches ist.</numerusform>
            <numerusform>%n Punkte ausgelassen, die Winkel, Kräfte oder Ähnliches sind.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>output-is-input</name>
    <message>
        <source>%1: this is the input file; choose another name</source>
        <translation>%1: dies ist die Eingabedatei; einen anderen Namen wählen</translation>
    </message>
</context>
<context>
    <name>part-file-missing</name>
    <message>
        <source>The take is in several files, and one is missing. Keep its .part files beside it.</source>
        <translation>Der Take besteht aus mehreren Dateien, und eine fehlt. Seine .part-Dateien müssen neben ihm liegen.</translation>
    </message>
</context>
<context>
    <name>part-missing</name>
    <message>
        <source>one of its parts is not beside it</source>
        <translation>einer seiner Teile liegt nicht daneben</translation>
    </message>
</context>
<context>
    <name>rate-guessed</name>
    <message>
        <source>%1: nothing in the stream tells the rate; %2 Hz is a guess.</source>
        <translation>%1: Aus dem Stream geht die Rate nicht hervor; %2 Hz ist geschätzt.</translation>
    </message>
</context>
<context>
    <name>read-as-interrupted</name>
    <message>
        <source>The recording was interrupted. This is what had reached the disk.</source>
        <translation>Die Aufnahme wurde unterbrochen. Dies ist, was bis dahin auf dem Datenträger angekommen war.</translation>
    </message>
</context>
<context>
    <name>read-back-differs</name>
    <message>
        <source>%1: %2 differs from the take at frame %3</source>
        <translation>%1: %2 weicht bei Frame %3 vom Take ab</translation>
    </message>
</context>
<context>
    <name>read-back-frames</name>
    <message>
        <source>%1: it reads back with %2 frames instead of %3</source>
        <translation>%1: das Zurücklesen ergibt %2 statt %3 Frames</translation>
    </message>
</context>
<context>
    <name>read-back-rate</name>
    <message>
        <source>%1: it reads back at %2 Hz instead of %3 Hz</source>
        <translation>%1: das Zurücklesen ergibt %2 Hz statt %3 Hz</translation>
    </message>
</context>
<context>
    <name>read-only-as-far</name>
    <message>
        <source>The take is damaged and was read only as far as row %1: %2.</source>
        <translation>Der Take ist beschädigt und wurde nur bis Zeile %1 gelesen: %2.</translation>
    </message>
</context>
<context>
    <name>reference-added</name>
    <message>
        <source>Other programs read one tree only, so all stands under a still joint named Reference.</source>
        <translation>Andere Programme lesen nur eine Hierarchie, daher hängt alles an einem unbewegten Gelenk namens Reference.</translation>
    </message>
</context>
<context>
    <name>resampled-for-drift</name>
    <message>
        <source>%1 was resampled, as its clock drifts by %2 ms against the others.</source>
        <translation>%1 wurde umgerechnet, da die zugehörige Uhr um %2 ms gegenüber den anderen driftet.</translation>
    </message>
</context>
<context>
    <name>resampled-to-even</name>
    <message>
        <source>%1 was resampled to an even %2 Hz.</source>
        <translation>%1 wurde auf gleichmäßige %2 Hz umgerechnet.</translation>
    </message>
</context>
<context>
    <name>residuals-lost</name>
    <message>
        <source>Points between the original frames have no residuals or cameras.</source>
        <translation>Punkte zwischen den ursprünglichen Frames haben keine Residuen oder Kameraangaben.</translation>
    </message>
</context>
<context>
    <name>rows-out-of-order</name>
    <message>
        <source>its rows are out of order</source>
        <translation>seine Zeilen stehen in falscher Reihenfolge</translation>
    </message>
</context>
<context>
    <name>rows-unreadable</name>
    <message>
        <source>The take is damaged: rows %1 to %2 could not be read: %3.</source>
        <translation>Der Take ist beschädigt: Die Zeilen %1 bis %2 konnten nicht gelesen werden: %3.</translation>
    </message>
</context>
<context>
    <name>samples-lost</name>
    <message numerus="yes">
        <source>%1: %n sample(s) lost.</source>
        <translation>
            <numerusform>%1: %n Sample verloren.</numerusform>
            <numerusform>%1: %n Samples verloren.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>samples-missing</name>
    <message numerus="yes">
        <source>%1: %2 of %n sample(s) missing</source>
        <translation>
            <numerusform>%1: %2 von %n Sample fehlt</numerusform>
            <numerusform>%1: %2 von %n Samples fehlend</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sender-limit</name>
    <message>
        <source>the limit of %1 senders is reached</source>
        <translation>das Limit von %1 Sendern ist erreicht</translation>
    </message>
</context>
<context>
    <name>sender-restarted</name>
    <message numerus="yes">
        <source>%1: the sender paused or restarted %n time(s); what follows is placed by its arrival.</source>
        <translation>
            <numerusform>%1: Der Sender hat %n-mal pausiert oder neu gestartet; das Folgende ist nach Ankunftszeit eingeordnet.</numerusform>
            <numerusform>%1: Der Sender hat %n-mal pausiert oder neu gestartet; das Folgende ist nach Ankunftszeit eingeordnet.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>source-not-decoded</name>
    <message>
        <source>A source was not decoded. %1.</source>
        <translation>Eine Quelle wurde nicht dekodiert. %1.</translation>
    </message>
</context>
<context>
    <name>source-without-motion</name>
    <message>
        <source>%1: no motion arrived.</source>
        <translation>%1: keine Bewegungsdaten angekommen.</translation>
    </message>
</context>
<context>
    <name>spaces-replaced</name>
    <message numerus="yes">
        <source>Spaces in %n name(s) became underscores, as some programs split names there.</source>
        <translation>
            <numerusform>Leerzeichen in %n Namen wurden zu Unterstrichen, da manche Programme Namen dort trennen.</numerusform>
            <numerusform>Leerzeichen in %n Namen wurden zu Unterstrichen, da manche Programme Namen dort trennen.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>starts-late</name>
    <message>
        <source>%1: nothing for the first %2 s</source>
        <translation>%1: keine Daten in den ersten %2 s</translation>
    </message>
</context>
<context>
    <name>still-recording</name>
    <message>
        <source>the take is still being recorded; open it once it has stopped</source>
        <translation>der Take wird noch aufgenommen; erst nach dem Stopp öffnen</translation>
    </message>
</context>
<context>
    <name>strays-left-out</name>
    <message numerus="yes">
        <source>%n sample(s) left out: the counter or time fitted neither the stream nor a restart.</source>
        <translation>
            <numerusform>%n Sample ausgelassen: Zähler oder Zeit passten weder zum Stream noch zu einem Neustart.</numerusform>
            <numerusform>%n Samples ausgelassen: Zähler oder Zeit passten weder zum Stream noch zu einem Neustart.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>subjects-in-one-file</name>
    <message>
        <source>All %1 subjects are in this one file; choose a subject to export it alone.</source>
        <translation>Alle %1 Subjekte stehen in dieser einen Datei; ein Subjekt wählen, um es einzeln zu exportieren.</translation>
    </message>
</context>
<context>
    <name>tables-missing</name>
    <message>
        <source>the take is damaged: its tables are not all there</source>
        <translation>der Take ist beschädigt: nicht alle seine Tabellen sind vorhanden</translation>
    </message>
</context>
<context>
    <name>take-damaged</name>
    <message>
        <source>the take is damaged: %1</source>
        <translation>der Take ist beschädigt: %1</translation>
    </message>
</context>
<context>
    <name>take-incomplete</name>
    <message numerus="yes">
        <source>the take is incomplete, with %n message(s) not written: %1</source>
        <translation>
            <numerusform>der Take ist unvollständig, %n Nachricht wurde nicht geschrieben: %1</numerusform>
            <numerusform>der Take ist unvollständig, %n Nachrichten wurden nicht geschrieben: %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>takeline::Tr</name>
    <message>
        <source>the value is empty</source>
        <translation>der Wert ist leer</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number from %2 to %3</source>
        <translation>„%1“ ist keine ganze Zahl von %2 bis %3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from %2 to %3</source>
        <translation>„%1“ ist keine Zahl von %2 bis %3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2</source>
        <translation>„%1“ ist keiner dieser Werte: %2</translation>
    </message>
    <message>
        <source>A take, or a file in one of: %1</source>
        <translation>Ein Take oder eine Datei in einem dieser Formate: %1</translation>
    </message>
    <message>
        <source>The input&apos;s unit, where it is guessed or stated wrongly</source>
        <translation>Einheit der Eingabe, falls sie geschätzt oder falsch angegeben ist</translation>
    </message>
    <message>
        <source>The input&apos;s up axis, likewise</source>
        <translation>Hochachse der Eingabe, ebenso</translation>
    </message>
    <message>
        <source>The input&apos;s rate, likewise; its frames stay as they are</source>
        <translation>Rate der Eingabe, ebenso; ihre Frames bleiben unverändert</translation>
    </message>
    <message>
        <source>Rename joints and markers by this map</source>
        <translation>Gelenke und Marker nach dieser Namenstabelle umbenennen</translation>
    </message>
    <message>
        <source>Take a marker at exactly 0, 0, 0 for one that was not seen</source>
        <translation>Marker bei genau 0, 0, 0 als nicht gesehen werten</translation>
    </message>
    <message>
        <source>The quaternions of a BRD are x, y, z, w</source>
        <translation>Die Quaternionen einer BRD-Datei sind x, y, z, w</translation>
    </message>
    <message>
        <source>Decode a take with this setting of a source; may be repeated</source>
        <translation>Take mit dieser Einstellung einer Quelle dekodieren; mehrfach möglich</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s) could not be converted</source>
        <translation>
            <numerusform>%n Datei konnte nicht konvertiert werden</numerusform>
            <numerusform>%n Dateien konnten nicht konvertiert werden</numerusform>
        </translation>
    </message>
    <message>
        <source>to convert several files, give a folder as OUT and name the format with --format</source>
        <translation>zum Konvertieren mehrerer Dateien einen Ordner als OUT und das Format mit --format angeben</translation>
    </message>
    <message>
        <source>%1; or for a folder, name the format with --format</source>
        <translation>%1; oder für einen Ordner das Format mit --format angeben</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>%1: x y z in %2, then rotation w x y z</source>
        <translation>%1: x y z in %2, dann Rotation w x y z</translation>
    </message>
    <message numerus="yes">
        <source>%1: there is no frame %2; the file has %n frame(s), counted from 0</source>
        <translation>
            <numerusform>%1: Frame %2 gibt es nicht; die Datei hat %n Frame, gezählt ab 0</numerusform>
            <numerusform>%1: Frame %2 gibt es nicht; die Datei hat %n Frames, gezählt ab 0</numerusform>
        </translation>
    </message>
    <message>
        <source>The input states no unit; %1 is a guess.</source>
        <translation>Die Eingabe nennt keine Einheit; %1 ist geschätzt.</translation>
    </message>
    <message>
        <source>the file&apos;s unit</source>
        <translation>der Einheit der Datei</translation>
    </message>
    <message>
        <source>%1 (a guess)</source>
        <translation>%1 (geschätzt)</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Hochachse</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>Plates</source>
        <translation>Platten</translation>
    </message>
    <message>
        <source>Slate</source>
        <translation>Klappe</translation>
    </message>
    <message>
        <source>%1, take %2</source>
        <translation>%1, Take %2</translation>
    </message>
    <message>
        <source>Cast</source>
        <translation>Besetzung</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Timecode</source>
        <translation>Timecode</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Komplett</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>recorded as %1</source>
        <translation>aufgenommen als %1</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Subjekt</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>%1 s: %2</source>
        <translation>%1 s: %2</translation>
    </message>
    <message>
        <source>A source to record; may be repeated</source>
        <translation>Aufzunehmende Quelle; mehrfach möglich</translation>
    </message>
    <message>
        <source>The folder for the takes and their exports</source>
        <translation>Ordner für die Takes und ihre Exporte</translation>
    </message>
    <message>
        <source>Takes are named NAME_001.take and so on (default: %1)</source>
        <translation>Takes heißen NAME_001.take usw. (Standard: %1)</translation>
    </message>
    <message>
        <source>The first take&apos;s number, if that is free</source>
        <translation>Nummer des ersten Takes, sofern sie frei ist</translation>
    </message>
    <message>
        <source>For the slate</source>
        <translation>Für die Klappe</translation>
    </message>
    <message>
        <source>Name takes by these tokens: %1</source>
        <translation>Takes mit diesen Platzhaltern benennen: %1</translation>
    </message>
    <message>
        <source>The rate of the timecode (default: 30)</source>
        <translation>Rate des Timecodes (Standard: 30)</translation>
    </message>
    <message>
        <source>End after this long</source>
        <translation>Nach dieser Dauer beenden</translation>
    </message>
    <message>
        <source>Export each take when it ends</source>
        <translation>Jeden Take exportieren, sobald er endet</translation>
    </message>
    <message>
        <source>Where a take goes on if the session&apos;s disk fails</source>
        <translation>Wo ein Take weiterläuft, wenn der Datenträger der Session ausfällt</translation>
    </message>
    <message>
        <source>Also keep this much from before each start</source>
        <translation>Auch diese Zeitspanne vor jedem Start behalten</translation>
    </message>
    <message>
        <source>Wait for starts and stops at this URL, take after take</source>
        <translation>An dieser URL auf Start- und Stoppbefehle warten, Take für Take</translation>
    </message>
    <message>
        <source>Roll while Kuper or DEMoCap is recording, take after take</source>
        <translation>Aufnehmen, solange Kuper oder DEMoCap aufnimmt, Take für Take</translation>
    </message>
    <message>
        <source>Start and stop the recorder at this URL too</source>
        <translation>Auch den Rekorder an dieser URL starten und stoppen</translation>
    </message>
    <message>
        <source>For --trigger, with ?from=SENDER,SENDER to obey only those:</source>
        <translation>Für --trigger, mit ?from=SENDER,SENDER, um nur diesen zu folgen:</translation>
    </message>
    <message>
        <source>For --send:</source>
        <translation>Für --send:</translation>
    </message>
    <message>
        <source>The session&apos;s folder</source>
        <translation>Ordner der Session</translation>
    </message>
    <message>
        <source>Also look for its takes here</source>
        <translation>Auch hier nach ihren Takes suchen</translation>
    </message>
    <message>
        <source>In place of the formats that each take was recorded with</source>
        <translation>Anstelle der Formate, die bei der Aufnahme des jeweiligen Takes eingestellt waren</translation>
    </message>
    <message>
        <source>A source to watch; may be repeated</source>
        <translation>Zu überwachende Quelle; mehrfach möglich</translation>
    </message>
    <message>
        <source>Stop after this long</source>
        <translation>Nach dieser Dauer stoppen</translation>
    </message>
    <message>
        <source>Print JSON: a line each second, or with --duration one at the end</source>
        <translation>JSON ausgeben: jede Sekunde eine Zeile, mit --duration nur eine am Ende</translation>
    </message>
    <message>
        <source>The source that should receive it</source>
        <translation>Quelle, die es empfangen soll</translation>
    </message>
    <message>
        <source>Replay this take, or send this file&apos;s motion</source>
        <translation>Diesen Take erneut senden oder die Bewegung dieser Datei senden</translation>
    </message>
    <message>
        <source>Only this subject of the file</source>
        <translation>Nur dieses Subjekt der Datei</translation>
    </message>
    <message>
        <source>Frames a second (default: 60, or the file&apos;s)</source>
        <translation>Frames pro Sekunde (Standard: 60 oder die Rate der Datei)</translation>
    </message>
    <message>
        <source>Replay only this source of the take, counted from 1</source>
        <translation>Nur diese Quelle des Takes erneut senden, gezählt ab 1</translation>
    </message>
    <message>
        <source>Repeat the file until stopped</source>
        <translation>Datei bis zum Stopp wiederholen</translation>
    </message>
    <message>
        <source>How many walkers or cameras (default: 1)</source>
        <translation>Anzahl der gehenden Figuren oder Kameras (Standard: 1)</translation>
    </message>
    <message>
        <source>Stop after this long; a file loops</source>
        <translation>Nach dieser Dauer stoppen; eine Datei läuft in Schleife</translation>
    </message>
    <message>
        <source>Leave out this share of the messages, such as 0.05</source>
        <translation>Diesen Anteil der Nachrichten auslassen, etwa 0.05</translation>
    </message>
    <message>
        <source>Send this share after the next message</source>
        <translation>Diesen Anteil erst nach der nächsten Nachricht senden</translation>
    </message>
    <message>
        <source>Send random bytes before this share</source>
        <translation>Vor diesem Anteil zufällige Bytes senden</translation>
    </message>
    <message>
        <source>The same seed gives the same faults (default: 1)</source>
        <translation>Derselbe Startwert ergibt dieselben Fehler (Standard: 1)</translation>
    </message>
    <message>
        <source>List a C3D&apos;s parameters too, which may hold personal details</source>
        <translation>Auch die Parameter einer C3D-Datei auflisten, die persönliche Daten enthalten können</translation>
    </message>
    <message>
        <source>Print JSON</source>
        <translation>JSON ausgeben</translation>
    </message>
    <message>
        <source>The frame, counted from 0</source>
        <translation>Der Frame, gezählt ab 0</translation>
    </message>
    <message>
        <source>Keep the file&apos;s own unit and axes</source>
        <translation>Einheit und Achsen der Datei beibehalten</translation>
    </message>
    <message>
        <source>A take or file, and the output, whose extension names its format. With --format, any number of files or folders, and the folder for the outputs</source>
        <translation>Ein Take oder eine Datei und die Ausgabe, deren Endung das Format bestimmt. Mit --format beliebig viele Dateien oder Ordner und der Ordner für die Ausgaben</translation>
    </message>
    <message>
        <source>Convert all inputs to this</source>
        <translation>Alle Eingaben in dieses Format konvertieren</translation>
    </message>
    <message>
        <source>How many files at once (default: one for each core)</source>
        <translation>Anzahl gleichzeitig bearbeiteter Dateien (Standard: eine pro Kern)</translation>
    </message>
    <message>
        <source>Only this subject</source>
        <translation>Nur dieses Subjekt</translation>
    </message>
    <message>
        <source>Resample to this rate</source>
        <translation>Auf diese Rate umrechnen</translation>
    </message>
    <message>
        <source>The output&apos;s unit</source>
        <translation>Einheit der Ausgabe</translation>
    </message>
    <message>
        <source>The output&apos;s up axis</source>
        <translation>Hochachse der Ausgabe</translation>
    </message>
    <message>
        <source>Start this many seconds after the first frame</source>
        <translation>So viele Sekunden nach dem ersten Frame beginnen</translation>
    </message>
    <message>
        <source>End this many seconds after the first frame</source>
        <translation>So viele Sekunden nach dem ersten Frame enden</translation>
    </message>
    <message>
        <source>Fixed bone lengths, for retargeting (BVH and HTR)</source>
        <translation>Feste Knochenlängen, für Retargeting (BVH und HTR)</translation>
    </message>
    <message>
        <source>The take</source>
        <translation>Der Take</translation>
    </message>
    <message>
        <source>The right value of a setting; may be repeated. SOURCE is a scheme, or a number from 1</source>
        <translation>Der richtige Wert einer Einstellung; mehrfach möglich. SOURCE ist ein Schema oder eine Nummer ab 1</translation>
    </message>
    <message>
        <source>Records, inspects and converts motion capture without a window.</source>
        <translation>Motion Capture ohne Fenster aufnehmen, analysieren und konvertieren.</translation>
    </message>
    <message>
        <source>Record a take, until --duration, Ctrl+C or SIGTERM</source>
        <translation>Einen Take aufnehmen, bis --duration, Strg+C oder SIGTERM</translation>
    </message>
    <message>
        <source>Check and export a session&apos;s interrupted takes</source>
        <translation>Unterbrochene Takes einer Session prüfen und exportieren</translation>
    </message>
    <message>
        <source>Write a session&apos;s report, as CSV and HTML</source>
        <translation>Bericht einer Session als CSV und HTML schreiben</translation>
    </message>
    <message>
        <source>Show the health of live sources</source>
        <translation>Zustand von Live-Quellen anzeigen</translation>
    </message>
    <message>
        <source>Send a body, a face or a camera, as the real sender would</source>
        <translation>Körper, Gesicht oder Kamera senden wie der echte Sender</translation>
    </message>
    <message>
        <source>Describe a take or file</source>
        <translation>Einen Take oder eine Datei beschreiben</translation>
    </message>
    <message>
        <source>Print one frame, in global metres with Y up</source>
        <translation>Einen Frame ausgeben, global in Metern mit Y nach oben</translation>
    </message>
    <message>
        <source>Export a take, or convert one file or many</source>
        <translation>Einen Take exportieren oder eine oder mehrere Dateien konvertieren</translation>
    </message>
    <message>
        <source>Correct a source&apos;s settings in a take; its messages stay as they are</source>
        <translation>Einstellungen einer Quelle in einem Take korrigieren; seine Nachrichten bleiben unverändert</translation>
    </message>
    <message>
        <source>the result could not be written to standard output</source>
        <translation>das Ergebnis konnte nicht in die Standardausgabe geschrieben werden</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Sender</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>Subjekte</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>Malformed</source>
        <translation>Ungültig</translation>
    </message>
    <message>
        <source>Facts</source>
        <translation>Angaben</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Recording %1 (Ctrl+C stops)</source>
        <translation>Aufnahme von %1 läuft (Strg+C stoppt)</translation>
    </message>
    <message>
        <source>Recovered %1: %2</source>
        <translation>%1 wiederhergestellt: %2</translation>
    </message>
    <message>
        <source>%1: the session folder cannot be created</source>
        <translation>%1: der Ordner der Session kann nicht angelegt werden</translation>
    </message>
    <message>
        <source>Waiting for a start (Ctrl+C ends)</source>
        <translation>Warten auf einen Startbefehl (Strg+C beendet)</translation>
    </message>
    <message>
        <source>%1: no motion is arriving; %2.</source>
        <translation>%1: es kommen keine Bewegungsdaten an; %2.</translation>
    </message>
    <message>
        <source>%1: motion is arriving.</source>
        <translation>%1: Bewegungsdaten kommen an.</translation>
    </message>
    <message>
        <source>No data for %1.</source>
        <translation>Keine Daten für %1.</translation>
    </message>
    <message>
        <source>the session&apos;s disk failed, so the take is in %1; recover the session once it works again</source>
        <translation>der Datenträger der Session ist ausgefallen, daher liegt der Take in %1; die Session wiederherstellen, sobald der Datenträger wieder funktioniert</translation>
    </message>
    <message>
        <source>%1 holds a part of the same take.</source>
        <translation>%1 enthält einen Teil desselben Takes.</translation>
    </message>
    <message>
        <source>%1: there is no such folder</source>
        <translation>%1: diesen Ordner gibt es nicht</translation>
    </message>
    <message>
        <source>%1 is still being recorded, and was left alone.</source>
        <translation>%1 wird noch aufgenommen und blieb unberührt.</translation>
    </message>
    <message>
        <source>%1: the file is damaged; if it is a copy, copy it again</source>
        <translation>%1: die Datei ist beschädigt; falls sie eine Kopie ist, erneut kopieren</translation>
    </message>
    <message>
        <source>No take needs recovering.</source>
        <translation>Kein Take muss wiederhergestellt werden.</translation>
    </message>
    <message>
        <source>Waiting for a receiver.</source>
        <translation>Warten auf einen Empfänger.</translation>
    </message>
    <message>
        <source>Of the messages, %1 were left out, %2 sent late and %3 preceded by junk.</source>
        <translation>Nachrichten: %1 ausgelassen, %2 verspätet gesendet, %3 mit Datenmüll davor.</translation>
    </message>
    <message>
        <source>The messages are sent as they are, so the receiver needs %1=%2 as the take has.</source>
        <translation>Die Nachrichten werden unverändert gesendet, daher braucht der Empfänger %1=%2 wie im Take.</translation>
    </message>
    <message>
        <source>Sending the take&apos;s messages from %1 to %2 (Ctrl+C stops)</source>
        <translation>Die Nachrichten des Takes von %1 werden an %2 gesendet (Strg+C stoppt)</translation>
    </message>
    <message numerus="yes">
        <source>Sent %n message(s).</source>
        <translation>
            <numerusform>%n Nachricht gesendet.</numerusform>
            <numerusform>%n Nachrichten gesendet.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is left out: this kind of source cannot carry it as well.</source>
        <translation>%1 wird ausgelassen: Dieser Quellentyp kann das nicht zusätzlich übertragen.</translation>
    </message>
    <message numerus="yes">
        <source>Sending %n subject(s) at %1 Hz to %2 (Ctrl+C stops)</source>
        <translation>
            <numerusform>%n Subjekt wird mit %1 Hz an %2 gesendet (Strg+C stoppt)</numerusform>
            <numerusform>%n Subjekte werden mit %1 Hz an %2 gesendet (Strg+C stoppt)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sent %n frame(s).</source>
        <translation>
            <numerusform>%n Frame gesendet.</numerusform>
            <numerusform>%n Frames gesendet.</numerusform>
        </translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Print this help</source>
        <translation>Diese Hilfe ausgeben</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Aufruf</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Argumente</translation>
    </message>
    <message>
        <source>REQUIRED</source>
        <translation>ERFORDERLICH</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Erfordert</translation>
    </message>
    <message>
        <source>Excludes</source>
        <translation>Nicht mit</translation>
    </message>
    <message>
        <source>Print the version</source>
        <translation>Version ausgeben</translation>
    </message>
    <message>
        <source>Sources, with their settings as ?key=value&amp;key=value (the first value is the default):</source>
        <translation>Quellen, mit ihren Einstellungen als ?key=value&amp;key=value (der erste Wert ist der Standard):</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>Fehler: %1</translation>
    </message>
    <message>
        <source>Watches, records and inspects motion capture.</source>
        <translation>Motion Capture überwachen, aufnehmen und analysieren.</translation>
    </message>
    <message>
        <source>Takes or capture files to open</source>
        <translation>Zu öffnende Takes oder Mocap-Dateien</translation>
    </message>
    <message>
        <source>The folder for takes (default: the last one used)</source>
        <translation>Ordner für Takes (Standard: der zuletzt verwendete)</translation>
    </message>
    <message>
        <source>Show a simulated body, face and camera</source>
        <translation>Simulation von Körper, Gesicht und Kamera anzeigen</translation>
    </message>
    <message>
        <source>there is no display for the window. To record and convert without one, see: %1 --help</source>
        <translation>es gibt kein Display für das Fenster. Zum Aufnehmen und Konvertieren ohne Display siehe: %1 --help</translation>
    </message>
    <message>
        <source>cannot make a pseudo-terminal: %1</source>
        <translation>Pseudoterminal kann nicht angelegt werden: %1</translation>
    </message>
    <message>
        <source>the host %1 is not known; trying again</source>
        <translation>der Host %1 ist unbekannt; neuer Versuch läuft</translation>
    </message>
    <message>
        <source>connecting</source>
        <translation>Verbindung wird aufgebaut</translation>
    </message>
    <message>
        <source>cannot open a socket: %1</source>
        <translation>Socket kann nicht geöffnet werden: %1</translation>
    </message>
    <message>
        <source>the server refuses the connection; trying again</source>
        <translation>der Server lehnt die Verbindung ab; neuer Versuch läuft</translation>
    </message>
    <message>
        <source>DEMoCap closed the connection; trying again</source>
        <translation>DEMoCap hat die Verbindung geschlossen; neuer Versuch läuft</translation>
    </message>
    <message>
        <source>the server closed the connection unasked: is it DEMoCap? Trying again</source>
        <translation>der Server hat die Verbindung unaufgefordert geschlossen: Ist es DEMoCap? Neuer Versuch läuft</translation>
    </message>
    <message>
        <source>no answer: press Listen in DEMoCap&apos;s network settings, with an address there that this machine can reach; trying again</source>
        <translation>keine Antwort: in den Netzwerkeinstellungen von DEMoCap „Listen“ drücken, mit einer Adresse, die dieser Rechner erreichen kann; neuer Versuch läuft</translation>
    </message>
    <message>
        <source>the server answers but does not accept: is it DEMoCap? Trying again</source>
        <translation>der Server antwortet, nimmt die Verbindung aber nicht an: Ist es DEMoCap? Neuer Versuch läuft</translation>
    </message>
    <message>
        <source>DEMoCap no longer answers; connecting again</source>
        <translation>DEMoCap antwortet nicht mehr; Verbindung wird neu aufgebaut</translation>
    </message>
    <message>
        <source>DEMoCap carries one actor</source>
        <translation>DEMoCap überträgt nur einen Darsteller</translation>
    </message>
    <message>
        <source>DEMoCap</source>
        <translation>DEMoCap</translation>
    </message>
    <message>
        <source>datagrams arrive but none parse: check that this port is DEMoCap&apos;s</source>
        <translation>Datagramme kommen an, aber keines ist lesbar: prüfen, ob dies der Port von DEMoCap ist</translation>
    </message>
    <message>
        <source>DEMoCap&apos;s character cannot be used: it sent %1</source>
        <translation>die Figur von DEMoCap ist nicht verwendbar: gesendet wurde %1</translation>
    </message>
    <message>
        <source>connected; waiting for DEMoCap to send its character</source>
        <translation>verbunden; DEMoCap hat seine Figur noch nicht gesendet</translation>
    </message>
    <message>
        <source>connected, but there is no actor: choose a character in DEMoCap and calibrate</source>
        <translation>verbunden, aber es gibt keinen Darsteller: in DEMoCap eine Figur wählen und kalibrieren</translation>
    </message>
    <message>
        <source>connected, but no frames arrive: they are large, so check that the network lets IP fragments through</source>
        <translation>verbunden, aber es kommen keine Frames an: sie sind groß, daher prüfen, ob das Netzwerk IP-Fragmente durchlässt</translation>
    </message>
    <message>
        <source>DEMoCap carries a skeleton; there are only markers</source>
        <translation>DEMoCap überträgt ein Skelett; es gibt nur Marker</translation>
    </message>
    <message>
        <source>%1 has more joints and channels than a DEMoCap frame holds</source>
        <translation>%1 hat mehr Gelenke und Kanäle, als ein DEMoCap-Frame fasst</translation>
    </message>
    <message>
        <source>%1 is not an address to listen on</source>
        <translation>%1 ist keine Adresse, auf der sich empfangen lässt</translation>
    </message>
    <message>
        <source>cannot listen on port %1: %2</source>
        <translation>Empfang auf Port %1 nicht möglich: %2</translation>
    </message>
    <message>
        <source>FreeD cameras (UDP)</source>
        <translation>FreeD-Kameras (UDP)</translation>
    </message>
    <message>
        <source>FreeD cameras (serial)</source>
        <translation>FreeD-Kameras (seriell)</translation>
    </message>
    <message>
        <source>datagrams arrive but none parse: set the sender to FreeD type D1</source>
        <translation>Datagramme kommen an, aber keines ist lesbar: den Sender auf FreeD-Typ D1 stellen</translation>
    </message>
    <message>
        <source>bytes arrive but none parse: check the baud rate and the parity</source>
        <translation>Bytes kommen an, sind aber nicht lesbar: Baudrate und Parität prüfen</translation>
    </message>
    <message>
        <source>FreeD carries cameras; there are only markers</source>
        <translation>FreeD überträgt Kameras; es gibt nur Marker</translation>
    </message>
    <message>
        <source>FreeD carries at most %1 cameras</source>
        <translation>FreeD überträgt höchstens %1 Kameras</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>Achsen</translation>
    </message>
    <message>
        <source>the sent axes that point right, forward and up when pan is zero</source>
        <translation>die gesendeten Achsen, die bei Pan null nach rechts, vorn und oben zeigen</translation>
    </message>
    <message>
        <source>Angles</source>
        <translation>Winkel</translation>
    </message>
    <message>
        <source>the sent angles that turn right, look up and roll clockwise</source>
        <translation>die gesendeten Winkel, die nach rechts schwenken, nach oben neigen und im Uhrzeigersinn rollen</translation>
    </message>
    <message>
        <source>Zero of the lens</source>
        <translation>Nullpunkt des Objektivs</translation>
    </message>
    <message>
        <source>subtracted from zoom and focus</source>
        <translation>wird von Zoom und Fokus abgezogen</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>Framerate</translation>
    </message>
    <message>
        <source>used where the arrival times do not tell the rate</source>
        <translation>gilt, wenn sich die Rate nicht aus den Ankunftszeiten ergibt</translation>
    </message>
    <message>
        <source>the sender has fallen silent: check that it is still streaming, and the cable</source>
        <translation>der Sender ist verstummt: prüfen, ob er noch streamt und das Kabel in Ordnung ist</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
    <message>
        <source>Stalled</source>
        <translation>Stockt</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>%1 Hz, jitter %2 ms</source>
        <translation>%1 Hz, Jitter %2 ms</translation>
    </message>
    <message>
        <source>%1 received, %2 lost, %3 late, %4 malformed</source>
        <translation>%1 empfangen, %2 verloren, %3 verspätet, %4 ungültig</translation>
    </message>
    <message>
        <source>Kuper motion control</source>
        <translation>Kuper Motion Control</translation>
    </message>
    <message>
        <source>auto reads both binary messages and lines of text</source>
        <translation>auto liest sowohl binäre Nachrichten als auch Textzeilen</translation>
    </message>
    <message>
        <source>Negative numbers</source>
        <translation>Negative Zahlen</translation>
    </message>
    <message>
        <source>two&apos;s complement, or a sign bit and a magnitude</source>
        <translation>Zweierkomplement oder Vorzeichenbit und Betrag</translation>
    </message>
    <message>
        <source>the unit of positions</source>
        <translation>die Einheit der Positionen</translation>
    </message>
    <message>
        <source>the sent axes that point right, up and backward</source>
        <translation>die gesendeten Achsen, die nach rechts, oben und hinten zeigen</translation>
    </message>
    <message>
        <source>Unit of angles</source>
        <translation>Einheit der Winkel</translation>
    </message>
    <message>
        <source>the unit of pan, tilt and roll</source>
        <translation>die Einheit von Pan, Tilt und Roll</translation>
    </message>
    <message>
        <source>messages arrive but no positions: switch on streaming in Kuper</source>
        <translation>Nachrichten kommen an, aber keine Positionen: in Kuper das Streaming einschalten</translation>
    </message>
    <message>
        <source>bytes arrive but none parse: check the baud rate</source>
        <translation>Bytes kommen an, sind aber nicht lesbar: Baudrate prüfen</translation>
    </message>
    <message>
        <source>bytes arrive but none parse: check the baud rate and the format</source>
        <translation>Bytes kommen an, sind aber nicht lesbar: Baudrate und Format prüfen</translation>
    </message>
    <message>
        <source>text stream: axes, not a camera pose</source>
        <translation>Text-Stream: Achsen, keine Kamerapose</translation>
    </message>
    <message>
        <source>Kuper carries objects with a position and a rotation; there are only markers</source>
        <translation>Kuper überträgt Objekte mit Position und Rotation; es gibt nur Marker</translation>
    </message>
    <message>
        <source>a Kuper source takes at most %1 objects</source>
        <translation>eine Kuper-Quelle fasst höchstens %1 Objekte</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>connect to the address, or listen on it for the sender</source>
        <translation>mit der Adresse verbinden oder dort auf den Sender warten</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>with 8 data bits, 1 stop bit and no flow control</source>
        <translation>mit 8 Datenbits, 1 Stoppbit und ohne Flusssteuerung</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>Parität</translation>
    </message>
    <message>
        <source>as the sender has it</source>
        <translation>wie am Sender eingestellt</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;; it takes %3</source>
        <translation>%1 kann nicht „%2“ sein; zulässig: %3</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;; choose one of: %3</source>
        <translation>%1 kann nicht „%2“ sein; zur Wahl stehen: %3</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>eine Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>eine ganze Zahl von %1 bis %2</translation>
    </message>
    <message>
        <source>%1 in any order, each with or without a minus</source>
        <translation>%1 in beliebiger Reihenfolge, jeweils mit oder ohne Minus</translation>
    </message>
    <message>
        <source>the host is not known</source>
        <translation>der Host ist unbekannt</translation>
    </message>
    <message>
        <source>cannot send: %1</source>
        <translation>Senden nicht möglich: %1</translation>
    </message>
    <message>
        <source>nothing is listening there: %1</source>
        <translation>dort wartet kein Empfänger: %1</translation>
    </message>
    <message>
        <source>there are no moving joints or markers to send</source>
        <translation>es gibt keine bewegten Gelenke oder Marker zum Senden</translation>
    </message>
    <message>
        <source>%1: a source must begin with one of: %2</source>
        <translation>%1: eine Quelle muss mit einem dieser Schemata beginnen: %2</translation>
    </message>
    <message>
        <source>expected the path of a serial port, as in %1</source>
        <translation>Pfad eines seriellen Ports erwartet, wie in %1</translation>
    </message>
    <message>
        <source>expected an address and a port up to 65535, as in %1</source>
        <translation>Adresse und Port bis 65535 erwartet, wie in %1</translation>
    </message>
    <message>
        <source>there is no setting &quot;%1&quot;; this kind of source has none</source>
        <translation>es gibt keine Einstellung „%1“; dieser Quellentyp hat keine Einstellungen</translation>
    </message>
    <message>
        <source>there is no setting &quot;%1&quot;; the settings are: %2</source>
        <translation>es gibt keine Einstellung „%1“; die Einstellungen sind: %2</translation>
    </message>
    <message>
        <source>%1 received, %2 lost, %3 malformed</source>
        <translation>%1 empfangen, %2 verloren, %3 ungültig</translation>
    </message>
    <message>
        <source>Forward to</source>
        <translation>Weiterleiten an</translation>
    </message>
    <message>
        <source>ADDRESS:PORT,... to which every message is passed on, over UDP</source>
        <translation>ADRESSE:PORT,... wohin jede Nachricht per UDP weitergeleitet wird</translation>
    </message>
    <message>
        <source>numeric addresses with ports, such as 127.0.0.1:9764,192.168.1.20:9763</source>
        <translation>numerische Adressen mit Ports, etwa 127.0.0.1:9764,192.168.1.20:9763</translation>
    </message>
    <message>
        <source>Forwarded messages come back to this source and are ignored. Forward to another port.</source>
        <translation>Weitergeleitete Nachrichten kommen zu dieser Quelle zurück und werden ignoriert. An einen anderen Port weiterleiten.</translation>
    </message>
    <message>
        <source>Cannot forward to %1: %2.</source>
        <translation>Weiterleiten an %1 nicht möglich: %2.</translation>
    </message>
    <message>
        <source>%1 is not there: plug the adapter in, or choose another port</source>
        <translation>%1 ist nicht vorhanden: den Adapter anschließen oder einen anderen Port wählen</translation>
    </message>
    <message>
        <source>no permission to open %1: join the dialout group with &quot;sudo usermod -aG dialout $USER&quot;, then log out and in again</source>
        <translation>keine Berechtigung, %1 zu öffnen: mit „sudo usermod -aG dialout $USER“ der Gruppe dialout beitreten, dann ab- und wieder anmelden</translation>
    </message>
    <message>
        <source>%1 is not a serial port</source>
        <translation>%1 ist kein serieller Port</translation>
    </message>
    <message>
        <source>%1 is in use: close the program that holds it</source>
        <translation>%1 ist belegt: das Programm schließen, das den Port belegt</translation>
    </message>
    <message>
        <source>cannot open %1 at %2 baud: %3</source>
        <translation>%1 kann nicht mit %2 Baud geöffnet werden: %3</translation>
    </message>
    <message>
        <source>%1 was unplugged; waiting for it to come back</source>
        <translation>%1 wurde abgezogen; warten auf erneutes Anschließen</translation>
    </message>
    <message>
        <source>nothing has arrived on %1: check the cable, and that the sender is streaming</source>
        <translation>an %1 ist nichts angekommen: prüfen, ob das Kabel in Ordnung ist und der Sender streamt</translation>
    </message>
    <message>
        <source>no connection (%1): check the address and port, and that the sender is running; trying again</source>
        <translation>keine Verbindung (%1): prüfen, ob Adresse und Port stimmen und der Sender läuft; neuer Versuch läuft</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>keine Antwort</translation>
    </message>
    <message>
        <source>connected, but nothing is sent: start the sender&apos;s stream</source>
        <translation>verbunden, aber es wird nichts gesendet: den Stream des Senders starten</translation>
    </message>
    <message>
        <source>nothing has reached port %1; %2 hears only this machine, so use 0.0.0.0 for a sender on another</source>
        <translation>an Port %1 ist nichts angekommen; %2 empfängt nur von diesem Rechner, für einen Sender auf einem anderen daher 0.0.0.0 verwenden</translation>
    </message>
    <message>
        <source>nothing has reached port %1 at %2</source>
        <translation>an Port %1 auf %2 ist nichts angekommen</translation>
    </message>
    <message>
        <source>nothing has reached port %1; this machine&apos;s addresses are %2</source>
        <translation>an Port %1 ist nichts angekommen; Adressen dieses Rechners: %2</translation>
    </message>
    <message>
        <source>%1 is not an address of this machine; use 0.0.0.0 to listen on all of them</source>
        <translation>%1 ist keine Adresse dieses Rechners; 0.0.0.0 verwenden, um auf allen seinen Adressen zu empfangen</translation>
    </message>
    <message>
        <source>port %1 is already in use; close the program that holds it, or choose another port</source>
        <translation>Port %1 ist bereits belegt; das Programm schließen, das ihn belegt, oder einen anderen Port wählen</translation>
    </message>
    <message>
        <source>VMC performers</source>
        <translation>VMC-Darsteller</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Uhr</translation>
    </message>
    <message>
        <source>sender times the frames by /VMC/Ext/T where that is sent</source>
        <translation>sender nimmt die Zeit der Frames aus /VMC/Ext/T, sofern das gesendet wird</translation>
    </message>
    <message>
        <source>messages arrive with no bones, blend shapes or trackers: start tracking</source>
        <translation>Nachrichten kommen ohne Knochen, Blendshapes oder Tracker an: das Tracking starten</translation>
    </message>
    <message>
        <source>datagrams arrive but none are VMC: check what the sender is set to send</source>
        <translation>Datagramme kommen an, aber keines ist VMC: prüfen, welche Ausgabe am Sender eingestellt ist</translation>
    </message>
    <message>
        <source>the sender has no model: load an avatar there</source>
        <translation>der Sender hat kein Modell: dort einen Avatar laden</translation>
    </message>
    <message>
        <source>timed by its clock</source>
        <translation>Zeit nach Uhr des Senders</translation>
    </message>
    <message>
        <source>timed by arrival</source>
        <translation>Zeit nach Ankunft</translation>
    </message>
    <message>
        <source>VMC carries a skeleton with a joint Hips or Pelvis, cameras and objects; there are none</source>
        <translation>VMC überträgt ein Skelett mit einem Gelenk Hips oder Pelvis, Kameras und Objekte; nichts davon ist vorhanden</translation>
    </message>
    <message>
        <source>a VMC sender carries one avatar</source>
        <translation>ein VMC-Sender überträgt nur einen Avatar</translation>
    </message>
    <message>
        <source>Xsens MVN over UDP</source>
        <translation>Xsens MVN über UDP</translation>
    </message>
    <message>
        <source>Unit of poses</source>
        <translation>Einheit der Posen</translation>
    </message>
    <message>
        <source>auto tells metres from centimetres by the length of the thigh</source>
        <translation>auto unterscheidet Meter und Zentimeter anhand der Oberschenkellänge</translation>
    </message>
    <message>
        <source>Up axis</source>
        <translation>Hochachse</translation>
    </message>
    <message>
        <source>y if MVN is set to send quaternion poses with Y up</source>
        <translation>y, wenn MVN Quaternion-Posen mit Y nach oben sendet</translation>
    </message>
    <message>
        <source>Unit of markers</source>
        <translation>Einheit der Marker</translation>
    </message>
    <message>
        <source>the unit of virtual markers and tags</source>
        <translation>die Einheit der virtuellen Marker und Tags</translation>
    </message>
    <message>
        <source>Xsens MVN over TCP</source>
        <translation>Xsens MVN über TCP</translation>
    </message>
    <message>
        <source>only names are arriving: switch on pose data in MVN</source>
        <translation>es kommen nur Namen an: in MVN die Posendaten einschalten</translation>
    </message>
    <message>
        <source>bytes arrive but none parse: check that it is MVN that sends to this port</source>
        <translation>Bytes kommen an, sind aber nicht lesbar: prüfen, ob wirklich MVN an diesen Port sendet</translation>
    </message>
    <message>
        <source>%1 has no joint named %2; Xsens MVN carries only its own 23 body segments</source>
        <translation>%1 hat kein Gelenk namens %2; Xsens MVN überträgt nur seine eigenen 23 Körpersegmente</translation>
    </message>
    <message>
        <source>Xsens MVN carries at most %1 characters</source>
        <translation>Xsens MVN überträgt höchstens %1 Figuren</translation>
    </message>
    <message>
        <source>Zign Track Pro</source>
        <translation>Zign Track Pro</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>Bytereihenfolge</translation>
    </message>
    <message>
        <source>auto tells it from the times and the size of the numbers</source>
        <translation>auto erkennt sie an den Zeiten und der Größe der Zahlen</translation>
    </message>
    <message>
        <source>the unit of markers</source>
        <translation>die Einheit der Marker</translation>
    </message>
    <message>
        <source>the sent axes that point to the face&apos;s left, up and forward</source>
        <translation>die gesendeten Achsen, die vom Gesicht aus nach links, oben und vorn zeigen</translation>
    </message>
    <message>
        <source>the unit of bone rotations</source>
        <translation>die Einheit der Knochenrotationen</translation>
    </message>
    <message>
        <source>Rotation order</source>
        <translation>Rotationsreihenfolge</translation>
    </message>
    <message>
        <source>as BVH channels: zxy is Rz Rx Ry</source>
        <translation>wie BVH-Kanäle: zxy ist Rz Rx Ry</translation>
    </message>
    <message>
        <source>Rotations</source>
        <translation>Rotationen</translation>
    </message>
    <message>
        <source>local if each bone is sent relative to its parent</source>
        <translation>local, wenn jeder Knochen relativ zu seinem Elternknochen gesendet wird</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skalierung</translation>
    </message>
    <message>
        <source>enlarges the whole face</source>
        <translation>vergrößert das ganze Gesicht</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>lifts the face, in metres</source>
        <translation>hebt das Gesicht an, in Metern</translation>
    </message>
    <message>
        <source>Zign Track Pro carries one face</source>
        <translation>Zign Track Pro überträgt nur ein Gesicht</translation>
    </message>
    <message>
        <source>frames arrive with no markers or bones: start tracking in Zign Track</source>
        <translation>Frames kommen ohne Marker oder Knochen an: in Zign Track das Tracking starten</translation>
    </message>
    <message>
        <source>bytes arrive but none parse: check that this port is Zign Track Pro&apos;s</source>
        <translation>Bytes kommen an, sind aber nicht lesbar: prüfen, ob dies der Port von Zign Track Pro ist</translation>
    </message>
    <message>
        <source>big-endian</source>
        <translation>Big-Endian</translation>
    </message>
    <message>
        <source>little-endian</source>
        <translation>Little-Endian</translation>
    </message>
    <message>
        <source>%1 has more than the %2 markers that Zign Track Pro carries</source>
        <translation>%1 hat mehr als die %2 Marker, die Zign Track Pro überträgt</translation>
    </message>
    <message>
        <source>Zign Track Pro carries markers, and joints such as Neck, Head and Jaw; there are none</source>
        <translation>Zign Track Pro überträgt Marker und Gelenke wie Neck, Head und Jaw; nichts davon ist vorhanden</translation>
    </message>
    <message>
        <source>the last frame is cut short and was left out.</source>
        <translation>der letzte Frame ist abgeschnitten und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>The file holds a skeleton and no motion.</source>
        <translation>Die Datei enthält ein Skelett, aber keine Bewegung.</translation>
    </message>
    <message>
        <source>Some bones change their length; that was left out.</source>
        <translation>Einige Knochen ändern ihre Länge; diese Änderung wurde ausgelassen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no bone of the skeleton; is it the right ASF?</source>
        <translation>„%1“ ist kein Knochen des Skeletts; ist es die richtige ASF-Datei?</translation>
    </message>
    <message>
        <source>a frame number must come before the first bone</source>
        <translation>vor dem ersten Knochen muss eine Framenummer stehen</translation>
    </message>
    <message>
        <source>the two frames before this differ in their bones. A bone with no line is taken as zero.</source>
        <translation>die beiden Frames davor haben unterschiedliche Knochen. Ein Knochen ohne Zeile gilt als null.</translation>
    </message>
    <message>
        <source>%1 has %2 values where the skeleton gives it %3</source>
        <translation>%1 hat %2 Werte, laut Skelett aber %3</translation>
    </message>
    <message>
        <source>%1; the surplus was ignored. Is it the right ASF?</source>
        <translation>%1; die überzähligen wurden ignoriert. Ist es die richtige ASF-Datei?</translation>
    </message>
    <message>
        <source>The skeleton is taken from %1, the only one in the folder.</source>
        <translation>Das Skelett stammt aus %1, dem einzigen im Ordner.</translation>
    </message>
    <message>
        <source>the skeleton holds a value that is not a finite number</source>
        <translation>das Skelett enthält einen Wert, der keine endliche Zahl ist</translation>
    </message>
    <message>
        <source>an order such as XYZ</source>
        <translation>eine Reihenfolge wie XYZ</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no degree of freedom, or is there twice</source>
        <translation>„%1“ ist kein Freiheitsgrad oder kommt doppelt vor</translation>
    </message>
    <message>
        <source>the length unit must be above zero</source>
        <translation>die Längeneinheit muss größer als null sein</translation>
    </message>
    <message>
        <source>expected begin but found &quot;%1&quot;</source>
        <translation>begin erwartet, aber „%1“ gefunden</translation>
    </message>
    <message>
        <source>bone &quot;%1&quot; has no end</source>
        <translation>Knochen „%1“ hat kein end</translation>
    </message>
    <message>
        <source>there are more joints than the limit of %1</source>
        <translation>das Limit von %1 Gelenken ist überschritten</translation>
    </message>
    <message>
        <source>a bone has no name, or that of another: &quot;%1&quot;</source>
        <translation>ein Knochen hat keinen Namen oder den eines anderen: „%1“</translation>
    </message>
    <message>
        <source>the name of a bone</source>
        <translation>der Name eines Knochens</translation>
    </message>
    <message>
        <source>bone &quot;%1&quot; has a second parent</source>
        <translation>Knochen „%1“ hat einen zweiten Elternknochen</translation>
    </message>
    <message>
        <source>bone &quot;%1&quot; is not in the hierarchy</source>
        <translation>Knochen „%1“ steht nicht in der Hierarchie</translation>
    </message>
    <message>
        <source>bone &quot;%1&quot; is its own ancestor</source>
        <translation>Knochen „%1“ ist sein eigener Vorfahr</translation>
    </message>
    <message>
        <source>a version</source>
        <translation>eine Version</translation>
    </message>
    <message>
        <source>expected a version, a name, a rate and a number of frames</source>
        <translation>Version, Name, Rate und Anzahl der Frames erwartet</translation>
    </message>
    <message>
        <source>BAP holds no skeleton. This one is approximate: a default H-Anim body, with assumed axes. The channels hold the file&apos;s own parameters.</source>
        <translation>BAP enthält kein Skelett. Dieses ist eine Näherung: ein H-Anim-Standardkörper mit angenommenen Achsen. Die Kanäle enthalten die Originalparameter der Datei.</translation>
    </message>
    <message>
        <source>Version 3.2 is read as VREng reads it, at 555 units a degree.</source>
        <translation>Version 3.2 wird wie in VREng gelesen, mit 555 Einheiten pro Grad.</translation>
    </message>
    <message>
        <source>expected a mask: the same number of 0s and 1s in every frame, %1 at most</source>
        <translation>Maske erwartet: in jedem Frame dieselbe Anzahl von Ziffern 0 oder 1, höchstens %1</translation>
    </message>
    <message>
        <source>the values of the frame</source>
        <translation>die Werte des Frames</translation>
    </message>
    <message>
        <source>the row has %1 numbers instead of %2</source>
        <translation>die Zeile hat %1 statt %2 Zahlen</translation>
    </message>
    <message numerus="yes">
        <source>Rows are missing at the end for %n segment(s).</source>
        <translation>
            <numerusform>Am Ende fehlen Zeilen für %n Segment.</numerusform>
            <numerusform>Am Ende fehlen Zeilen für %n Segmente.</numerusform>
        </translation>
    </message>
    <message>
        <source>bone lengths</source>
        <translation>Knochenlängen</translation>
    </message>
    <message>
        <source>this segment has another frame time than those before it</source>
        <translation>dieses Segment hat eine andere Framedauer als die vorigen</translation>
    </message>
    <message>
        <source>expected the labels XTRAN, YTRAN and so on</source>
        <translation>Bezeichnungen XTRAN, YTRAN usw. erwartet</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known unit for %2</source>
        <translation>„%1“ ist keine bekannte Einheit für %2</translation>
    </message>
    <message>
        <source>The position channels hold displacements, so the offsets were added.</source>
        <translation>Die Positionskanäle enthalten Verschiebungen, daher wurden die Offsets addiert.</translation>
    </message>
    <message>
        <source>JOINT, End Site or }</source>
        <translation>JOINT, End Site oder }</translation>
    </message>
    <message>
        <source>an offset is not a finite number</source>
        <translation>ein Offset ist keine endliche Zahl</translation>
    </message>
    <message>
        <source>a channel such as Xposition or Zrotation</source>
        <translation>ein Kanal wie Xposition oder Zrotation</translation>
    </message>
    <message>
        <source>the row has %1 numbers but the joints declare %2 channels</source>
        <translation>die Zeile hat %1 Zahlen, die Gelenke deklarieren aber %2 Kanäle</translation>
    </message>
    <message>
        <source>byte 0: this is not the start of a C3D file</source>
        <translation>Byte 0: dies ist nicht der Anfang einer C3D-Datei</translation>
    </message>
    <message>
        <source>byte %1: the file ends before its parameters begin</source>
        <translation>Byte %1: die Datei endet, bevor ihre Parameter beginnen</translation>
    </message>
    <message>
        <source>byte %1: %2 is not a known processor code</source>
        <translation>Byte %1: %2 ist kein bekannter Prozessorcode</translation>
    </message>
    <message>
        <source>byte 2: the file declares no points, channels or rotations</source>
        <translation>Byte 2: die Datei deklariert keine Punkte, Kanäle oder Rotationen</translation>
    </message>
    <message>
        <source>byte 16: the file does not say where its frames begin</source>
        <translation>Byte 16: die Datei gibt nicht an, wo ihre Frames beginnen</translation>
    </message>
    <message>
        <source>byte 12: the file gives no scale for its points</source>
        <translation>Byte 12: die Datei nennt keine Skalierung für ihre Punkte</translation>
    </message>
    <message>
        <source>%1 says %2 but the header says %3; the header was believed.</source>
        <translation>%1 nennt %2, der Header aber %3; es gilt der Header.</translation>
    </message>
    <message>
        <source>The unit &quot;%1&quot; is not known.</source>
        <translation>Die Einheit „%1“ ist unbekannt.</translation>
    </message>
    <message>
        <source>POINT:Y_SCREEN says that %1 is up, but the force plates lie level with %2 up; the plates were believed.</source>
        <translation>Laut POINT:Y_SCREEN zeigt %1 nach oben, die Kraftmessplatten liegen aber mit %2 nach oben waagerecht; es gelten die Platten.</translation>
    </message>
    <message>
        <source>The header says %1 frames but the file holds %2.</source>
        <translation>Der Header nennt %1 Frames, die Datei enthält aber %2.</translation>
    </message>
    <message>
        <source>POINT:FRAMES says %1 but the header says %2; the header was followed.</source>
        <translation>POINT:FRAMES nennt %1, der Header aber %2; es gilt der Header.</translation>
    </message>
    <message>
        <source>byte %1: the file became shorter, or its disk failed</source>
        <translation>Byte %1: die Datei wurde kürzer, oder ihr Datenträger ist ausgefallen</translation>
    </message>
    <message>
        <source>Every point is marked as not seen in every frame.</source>
        <translation>Alle Punkte sind in allen Frames als nicht gesehen gekennzeichnet.</translation>
    </message>
    <message>
        <source>rotations between frames</source>
        <translation>Rotationen zwischen den Frames</translation>
    </message>
    <message>
        <source>the headings</source>
        <translation>die Spaltenüberschriften</translation>
    </message>
    <message>
        <source>the row has not as many fields as the headings</source>
        <translation>die Zeile hat nicht so viele Felder, wie es Spaltenüberschriften gibt</translation>
    </message>
    <message>
        <source>force plate geometry</source>
        <translation>Geometrie der Kraftmessplatten</translation>
    </message>
    <message>
        <source>the first frame&apos;s number (%1)</source>
        <translation>Nummer des ersten Frames (%1)</translation>
    </message>
    <message>
        <source>the first frame&apos;s time (%1 s)</source>
        <translation>Zeit des ersten Frames (%1 s)</translation>
    </message>
    <message>
        <source>any residuals, descriptions and vendor parameters</source>
        <translation>etwaige Residuen, Beschreibungen und Herstellerparameter</translation>
    </message>
    <message>
        <source>%1: a name map holds no motion; open a capture file and rename its joints with it</source>
        <translation>%1: eine Namenstabelle enthält keine Bewegung; eine Mocap-Datei öffnen und deren Gelenke damit umbenennen</translation>
    </message>
    <message>
        <source>%1: this is not a take, nor a file in one of these formats: %2</source>
        <translation>%1: dies ist weder ein Take noch eine Datei in einem dieser Formate: %2</translation>
    </message>
    <message>
        <source>%1: the name must end in one of: .%2</source>
        <translation>%1: der Name muss eine dieser Endungen haben: .%2</translation>
    </message>
    <message>
        <source>%1: there is not enough free memory to read it</source>
        <translation>%1: zum Lesen ist nicht genug Arbeitsspeicher frei</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;</source>
        <translation>%1 kann nicht „%2“ sein</translation>
    </message>
    <message>
        <source>only versions 1 and 2 can be read</source>
        <translation>nur die Versionen 1 und 2 können gelesen werden</translation>
    </message>
    <message>
        <source>segment &quot;%1&quot; is listed twice</source>
        <translation>Segment „%1“ ist doppelt aufgeführt</translation>
    </message>
    <message>
        <source>the base pose holds a value that is not a finite number</source>
        <translation>die Grundpose enthält einen Wert, der keine endliche Zahl ist</translation>
    </message>
    <message>
        <source>segment &quot;%1&quot; has no row under [BasePosition]</source>
        <translation>Segment „%1“ hat keine Zeile unter [BasePosition]</translation>
    </message>
    <message>
        <source>segment &quot;%1&quot; has a second block of rows</source>
        <translation>Segment „%1“ hat einen zweiten Zeilenblock</translation>
    </message>
    <message>
        <source>this row, with %1 numbers, fits no segment of the frame</source>
        <translation>diese Zeile mit %1 Zahlen passt zu keinem Segment des Frames</translation>
    </message>
    <message>
        <source>segment &quot;%1&quot; must be listed once, with its parent</source>
        <translation>Segment „%1“ muss genau einmal aufgeführt sein, mit seinem Elternsegment</translation>
    </message>
    <message>
        <source>segment &quot;%1&quot; has the unknown parent &quot;%2&quot;</source>
        <translation>Segment „%1“ hat das unbekannte Elternsegment „%2“</translation>
    </message>
    <message>
        <source>segment &quot;%1&quot; is not in the hierarchy</source>
        <translation>Segment „%1“ steht nicht in der Hierarchie</translation>
    </message>
    <message>
        <source>the file lists no segments</source>
        <translation>die Datei führt keine Segmente auf</translation>
    </message>
    <message>
        <source>segment &quot;%1&quot; is its own ancestor</source>
        <translation>Segment „%1“ ist sein eigener Vorfahr</translation>
    </message>
    <message>
        <source>The file states no rotation order; ZYX is a guess.</source>
        <translation>Die Datei nennt keine Rotationsreihenfolge; ZYX ist geschätzt.</translation>
    </message>
    <message numerus="yes">
        <source>Rows are missing for %n segment(s).</source>
        <translation>
            <numerusform>Für %n Segment fehlen Zeilen.</numerusform>
            <numerusform>Für %n Segmente fehlen Zeilen.</numerusform>
        </translation>
    </message>
    <message>
        <source>The base pose is marked as missing, so rotations cannot be known.</source>
        <translation>Die Grundpose ist als fehlend gekennzeichnet, daher lassen sich die Rotationen nicht bestimmen.</translation>
    </message>
    <message>
        <source>The performer stands along %1, so that is taken as up instead of %2.</source>
        <translation>Der Darsteller steht entlang %1, daher gilt dies statt %2 als Hochachse.</translation>
    </message>
    <message>
        <source>The performer seems to stand along %1, but %2 is taken as up; see --input-up.</source>
        <translation>Der Darsteller scheint entlang %1 zu stehen, als Hochachse gilt aber %2; siehe --input-up.</translation>
    </message>
    <message>
        <source>The file states no usable rate; %1 Hz is a guess.</source>
        <translation>Die Datei nennt keine brauchbare Rate; %1 Hz ist geschätzt.</translation>
    </message>
    <message>
        <source>nummarkers must be a whole number from 1 to the limit of %1</source>
        <translation>nummarkers muss eine ganze Zahl von 1 bis zum Limit von %1 sein</translation>
    </message>
    <message>
        <source>the file ends before its first frame is whole</source>
        <translation>die Datei endet, bevor ihr erster Frame vollständig ist</translation>
    </message>
    <message>
        <source>a time stamp is two numbers: seconds and microseconds</source>
        <translation>ein Zeitstempel besteht aus zwei Zahlen: Sekunden und Mikrosekunden</translation>
    </message>
    <message>
        <source>a sample</source>
        <translation>ein Sample</translation>
    </message>
    <message>
        <source>sample and sensor must be whole numbers from 0, below the limits of %1 and %2</source>
        <translation>Sample und Sensor müssen ganze Zahlen ab 0 sein, unter den Limits von %1 und %2</translation>
    </message>
    <message>
        <source>The file names markers and holds no frames.</source>
        <translation>Die Datei nennt Marker, enthält aber keine Frames.</translation>
    </message>
    <message>
        <source>$Order must name the markers before $Points</source>
        <translation>$Order muss die Marker vor $Points nennen</translation>
    </message>
    <message>
        <source>%1 stands where a frame should begin; the frame before it does not have the %2 markers that $Order names</source>
        <translation>%1 steht dort, wo ein Frame beginnen sollte; der Frame davor hat nicht die %2 Marker, die $Order nennt</translation>
    </message>
    <message>
        <source>the file names no markers and holds none</source>
        <translation>die Datei nennt keine Marker und enthält auch keine</translation>
    </message>
    <message numerus="yes">
        <source>Rows go on past the named markers. Their %n unlabelled point(s) need not follow one marker each.</source>
        <translation>
            <numerusform>Die Zeilen reichen über die benannten Marker hinaus. %n unbenannter Punkt darin folgt nicht unbedingt immer demselben Marker.</numerusform>
            <numerusform>Die Zeilen reichen über die benannten Marker hinaus. Ihre %n unbenannten Punkte folgen nicht unbedingt jeweils demselben Marker.</numerusform>
        </translation>
    </message>
    <message>
        <source>the values of the header</source>
        <translation>die Werte des Headers</translation>
    </message>
    <message>
        <source>The header says %1 markers but the file names %2.</source>
        <translation>Der Header gibt %1 Marker an, die Datei benennt aber %2.</translation>
    </message>
    <message>
        <source>the row has %1 numbers instead of %2, and no tabs to show which markers are missing</source>
        <translation>die Zeile hat %1 statt %2 Zahlen und keine Tabulatoren, die zeigen, welche Marker fehlen</translation>
    </message>
    <message>
        <source>a frame number and a time</source>
        <translation>eine Framenummer und eine Zeit</translation>
    </message>
    <message>
        <source>the row&apos;s %1 numbers do not make whole markers</source>
        <translation>die %1 Zahlen der Zeile ergeben keine vollständigen Marker</translation>
    </message>
    <message>
        <source>the file stops in a number that may have lost digits.</source>
        <translation>die Datei endet in einer Zahl, der Ziffern fehlen könnten.</translation>
    </message>
    <message>
        <source>The header gives no usable rate; %1 Hz is taken from the times.</source>
        <translation>Der Header nennt keine brauchbare Rate; %1 Hz ist aus den Zeiten abgeleitet.</translation>
    </message>
    <message>
        <source>%1: no line has the form &quot;OldName = NewName&quot;</source>
        <translation>%1: keine Zeile hat die Form „AlterName = NeuerName“</translation>
    </message>
    <message>
        <source>These names of the map matched nothing: %1.</source>
        <translation>Zu diesen Namen der Namenstabelle passte nichts: %1.</translation>
    </message>
    <message>
        <source>the joints are nested deeper than the limit of %1</source>
        <translation>die Gelenke sind tiefer verschachtelt als das Limit von %1 Ebenen</translation>
    </message>
    <message>
        <source>there are more markers than the limit of %1</source>
        <translation>das Limit von %1 Markern ist überschritten</translation>
    </message>
    <message>
        <source>there are more frames than the limit of %1</source>
        <translation>das Limit von %1 Frames ist überschritten</translation>
    </message>
    <message>
        <source>the file declares far more values than it holds</source>
        <translation>die Datei deklariert weit mehr Werte, als sie enthält</translation>
    </message>
    <message>
        <source>the last row is cut short and was left out.</source>
        <translation>die letzte Zeile ist abgeschnitten und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>the comma in &quot;%1&quot; could mark decimals or thousands; remove or replace it</source>
        <translation>das Komma in „%1“ könnte Dezimalstellen oder Tausender trennen; das Komma entfernen oder ersetzen</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>expected %1 but found &quot;%2&quot;</source>
        <translation>%1 erwartet, aber „%2“ gefunden</translation>
    </message>
    <message>
        <source>expected %1 but the file ends</source>
        <translation>%1 erwartet, aber die Datei endet</translation>
    </message>
    <message>
        <source>expected %1 but the line ends</source>
        <translation>%1 erwartet, aber die Zeile endet</translation>
    </message>
    <message>
        <source>Commas were read as decimal points, first in line %1.</source>
        <translation>Kommas wurden als Dezimalzeichen gelesen, erstmals in Zeile %1.</translation>
    </message>
    <message>
        <source>Numbers that ran together were split at the sign, first in line %1.</source>
        <translation>Aneinanderhängende Zahlen wurden am Vorzeichen getrennt, erstmals in Zeile %1.</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n frame(s) at %2 Hz; %3, %4, %5</source>
        <translation>
            <numerusform>%1: %n Frame mit %2 Hz; %3, %4, %5</numerusform>
            <numerusform>%1: %n Frames mit %2 Hz; %3, %4, %5</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n joint(s)</source>
        <translation>
            <numerusform>%n Gelenk</numerusform>
            <numerusform>%n Gelenke</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n marker(s)</source>
        <translation>
            <numerusform>%n Marker</numerusform>
            <numerusform>%n Marker</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n channel(s)</source>
        <translation>
            <numerusform>%n Kanal</numerusform>
            <numerusform>%n Kanäle</numerusform>
        </translation>
    </message>
    <message>
        <source>there is no subject named &quot;%1&quot;; the subjects are: %2</source>
        <translation>es gibt kein Subjekt namens „%1“; die Subjekte sind: %2</translation>
    </message>
    <message>
        <source>The machine cannot be kept from sleeping: %1</source>
        <translation>Der Ruhezustand des Rechners lässt sich nicht verhindern: %1</translation>
    </message>
    <message>
        <source>%1: there are no takes or capture files in it</source>
        <translation>%1: darin liegen keine Takes oder Mocap-Dateien</translation>
    </message>
    <message>
        <source>%1: the folder cannot be made</source>
        <translation>%1: der Ordner kann nicht angelegt werden</translation>
    </message>
    <message>
        <source>%1: its output %2 is one of the inputs; choose another folder</source>
        <translation>%1: die Ausgabe %2 ist eine der Eingaben; einen anderen Ordner wählen</translation>
    </message>
    <message>
        <source>%1: only a take has source settings; for a file, correct its unit and up axis</source>
        <translation>%1: nur ein Take hat Quelleneinstellungen; bei einer Datei Einheit und Hochachse korrigieren</translation>
    </message>
    <message>
        <source>XML with a document type is not read</source>
        <translation>XML mit Dokumenttyp wird nicht gelesen</translation>
    </message>
    <message>
        <source>not XML: %1</source>
        <translation>kein XML: %1</translation>
    </message>
    <message>
        <source>MVN refused, with %1</source>
        <translation>MVN hat abgelehnt, mit %1</translation>
    </message>
    <message>
        <source>%1 is no address, and no known host</source>
        <translation>%1 ist weder eine Adresse noch ein bekannter Host</translation>
    </message>
    <message>
        <source>only root may listen on port %1; set the sender to a port from 1024 up</source>
        <translation>nur root darf auf Port %1 empfangen; den Sender auf einen Port ab 1024 stellen</translation>
    </message>
    <message>
        <source>cannot be reached: %1</source>
        <translation>nicht erreichbar: %1</translation>
    </message>
    <message>
        <source>Vicon (port 30), Motive (1512), Qualisys (8989)</source>
        <translation>Vicon (Port 30), Motive (1512), Qualisys (8989)</translation>
    </message>
    <message>
        <source>Live Link Face, Switchboard</source>
        <translation>Live Link Face, Switchboard</translation>
    </message>
    <message>
        <source>Xsens MVN&apos;s own recording</source>
        <translation>Eigene Aufnahme von Xsens MVN</translation>
    </message>
    <message>
        <source>%1: expected one of: %2</source>
        <translation>%1: eine dieser Formen erwartet: %2</translation>
    </message>
    <message>
        <source>%1: expected an address and a port up to 65535, as in %2</source>
        <translation>%1: Adresse und Port bis 65535 erwartet, wie in %2</translation>
    </message>
    <message>
        <source>%1: ignored %2, which is not a named sender</source>
        <translation>%1: %2 ignoriert, da nicht unter den angegebenen Sendern</translation>
    </message>
    <message>
        <source>%1: a message from %2 was ignored: %3</source>
        <translation>%1: eine Nachricht von %2 wurde ignoriert: %3</translation>
    </message>
    <message>
        <source>the start was not confirmed, so it may not be recording</source>
        <translation>der Start wurde nicht bestätigt, daher läuft dort vielleicht keine Aufnahme</translation>
    </message>
    <message>
        <source>the stop was not confirmed</source>
        <translation>der Stopp wurde nicht bestätigt</translation>
    </message>
    <message>
        <source>cannot be reached, so it was not told</source>
        <translation>nicht erreichbar, daher wurde der Befehl nicht übermittelt</translation>
    </message>
    <message>
        <source>%1 was ended by a stop that named %2.</source>
        <translation>%1 wurde durch einen Stoppbefehl für %2 beendet.</translation>
    </message>
    <message>
        <source>The take goes on in %1.</source>
        <translation>Der Take läuft in %1 weiter.</translation>
    </message>
    <message>
        <source>%1 free on the disk</source>
        <translation>%1 Speicherplatz frei</translation>
    </message>
    <message>
        <source>%1 h left on the disk</source>
        <translation>Speicherplatz für %1 h</translation>
    </message>
    <message>
        <source>%1 h %2 min left on the disk</source>
        <translation>Speicherplatz für %1 h %2 min</translation>
    </message>
    <message>
        <source>%1 min left on the disk</source>
        <translation>Speicherplatz für %1 min</translation>
    </message>
    <message>
        <source>%1 s left on the disk</source>
        <translation>Speicherplatz für %1 s</translation>
    </message>
    <message>
        <source>%1: only %2.</source>
        <translation>%1: nur noch %2.</translation>
    </message>
    <message>
        <source>%1: the folder cannot be created</source>
        <translation>%1: der Ordner kann nicht angelegt werden</translation>
    </message>
    <message>
        <source>%1 is not one of: %2</source>
        <translation>%1 ist keiner dieser Platzhalter: %2</translation>
    </message>
    <message>
        <source>a name needs {take}, and can have each token once</source>
        <translation>ein Name braucht {take} und darf jeden Platzhalter nur einmal enthalten</translation>
    </message>
    <message>
        <source>between its tokens a name can have a few letters, digits, dots, dashes and underscores</source>
        <translation>zwischen seinen Platzhaltern darf ein Name einige Buchstaben, Ziffern, Punkte, Binde- und Unterstriche enthalten</translation>
    </message>
    <message numerus="yes">
        <source>%n mark(s)</source>
        <translation>
            <numerusform>%n Marke</numerusform>
            <numerusform>%n Marken</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n take(s): %1 clean, %2 with gaps, %3 failed.</source>
        <translation>
            <numerusform>%n Take: %1 sauber, %2 lückenhaft, %3 fehlgeschlagen.</numerusform>
            <numerusform>%n Takes: %1 sauber, %2 lückenhaft, %3 fehlgeschlagen.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: wait until it has been recorded and checked</source>
        <translation>%1: warten, bis der Take aufgenommen und geprüft ist</translation>
    </message>
    <message>
        <source>%1: its -wal file cannot be folded into it, so keep the two together: %2</source>
        <translation>%1: die -wal-Datei lässt sich nicht einarbeiten, daher beide Dateien zusammen aufbewahren: %2</translation>
    </message>
    <message>
        <source>%1: that name is taken</source>
        <translation>%1: dieser Name ist vergeben</translation>
    </message>
    <message>
        <source>%1: cannot be renamed: %2</source>
        <translation>%1: Umbenennen nicht möglich: %2</translation>
    </message>
    <message>
        <source>%1: cannot be moved to the trash, and was kept: %2</source>
        <translation>%1: lässt sich nicht in den Papierkorb verschieben und bleibt erhalten: %2</translation>
    </message>
    <message>
        <source>there is no source &quot;%1&quot;; the sources are: %2</source>
        <translation>es gibt keine Quelle „%1“; die Quellen sind: %2</translation>
    </message>
    <message>
        <source>no source has a setting &quot;%1&quot;; the sources are: %2</source>
        <translation>keine Quelle hat eine Einstellung „%1“; die Quellen sind: %2</translation>
    </message>
    <message>
        <source>several sources have the setting &quot;%1&quot;; choose one, as in %2:%1=%3. The sources are: %4</source>
        <translation>mehrere Quellen haben die Einstellung „%1“; eine davon wählen, wie in %2:%1=%3. Die Quellen sind: %4</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form unit=cm or kuper:unit=cm</source>
        <translation>„%1“ hat nicht die Form unit=cm oder kuper:unit=cm</translation>
    </message>
    <message>
        <source>%1 says how the bytes were received, which cannot be changed afterwards</source>
        <translation>%1 gibt an, wie die Bytes empfangen wurden; das lässt sich nachträglich nicht ändern</translation>
    </message>
    <message>
        <source>%1: cannot be changed: %2</source>
        <translation>%1: Ändern nicht möglich: %2</translation>
    </message>
    <message>
        <source>%1: the take has no message of that source</source>
        <translation>%1: der Take enthält keine Nachricht dieser Quelle</translation>
    </message>
    <message>
        <source>the take is damaged after message %1: %2</source>
        <translation>der Take ist nach Nachricht %1 beschädigt: %2</translation>
    </message>
    <message>
        <source>%1: only a take has sources</source>
        <translation>%1: nur ein Take hat Quellen</translation>
    </message>
    <message>
        <source>%1: there is no source %2 of the kind and settings of %3; the sources are: %4</source>
        <translation>%1: es gibt keine Quelle %2 mit dem Typ und den Einstellungen von %3; die Quellen sind: %4</translation>
    </message>
    <message>
        <source>good</source>
        <translation>gut</translation>
    </message>
    <message>
        <source>hold</source>
        <translation>Reserve</translation>
    </message>
    <message>
        <source>bad</source>
        <translation>schlecht</translation>
    </message>
    <message>
        <source>clean</source>
        <translation>sauber</translation>
    </message>
    <message>
        <source>has gaps</source>
        <translation>lückenhaft</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>fehlgeschlagen</translation>
    </message>
    <message>
        <source>%1: %2 expected, %3 received, %4 lost, longest gap %5 s</source>
        <translation>%1: %2 erwartet, %3 empfangen, %4 verloren, längste Lücke %5 s</translation>
    </message>
    <message>
        <source>%1, %2 long</source>
        <translation>%1, Länge %2</translation>
    </message>
    <message>
        <source>A take</source>
        <translation>Take</translation>
    </message>
    <message>
        <source>Started %1</source>
        <translation>Beginn %1</translation>
    </message>
    <message>
        <source>Timecode %1 at %2</source>
        <translation>Timecode %1 bei %2</translation>
    </message>
    <message>
        <source>Frame 0 here is the file&apos;s frame %1, at %2 s</source>
        <translation>Frame 0 ist hier Frame %1 der Datei, bei %2 s</translation>
    </message>
    <message numerus="yes">
        <source>%n force plate(s)</source>
        <translation>
            <numerusform>%n Kraftmessplatte</numerusform>
            <numerusform>%n Kraftmessplatten</numerusform>
        </translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>The axis that points up in the file</source>
        <translation>Die Achse, die in der Datei nach oben zeigt</translation>
    </message>
    <message>
        <source>The file&apos;s frames in a second</source>
        <translation>Frames pro Sekunde der Datei</translation>
    </message>
    <message>
        <source>A marker at 0, 0, 0 is a gap</source>
        <translation>Marker bei 0, 0, 0 ist Lücke</translation>
    </message>
    <message>
        <source>Quaternions are x, y, z, w</source>
        <translation>Quaternionen: x, y, z, w</translation>
    </message>
    <message>
        <source> Hz</source>
        <translation> Hz</translation>
    </message>
    <message>
        <source>Facts and warnings</source>
        <translation>Angaben und Warnungen</translation>
    </message>
    <message>
        <source>Open or drop a file to see its facts and warnings.</source>
        <translation>Eine Datei öffnen oder hierher ziehen, um ihre Angaben und Warnungen zu sehen.</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n weiterer</numerusform>
            <numerusform>%n weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>Search parameters</source>
        <translation>Parameter suchen</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Open a C3D file to see its parameters.</source>
        <translation>Eine C3D-Datei öffnen, um ihre Parameter zu sehen.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>%1 mm</source>
        <translation>%1 mm</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Lücke</translation>
    </message>
    <message numerus="yes">
        <source>%n frame(s)</source>
        <translation>
            <numerusform>%n Frame</numerusform>
            <numerusform>%n Frames</numerusform>
        </translation>
    </message>
    <message>
        <source>Sudden jump</source>
        <translation>Plötzlicher Sprung</translation>
    </message>
    <message>
        <source>Sudden flip</source>
        <translation>Plötzlicher Flip</translation>
    </message>
    <message>
        <source>%1 degrees</source>
        <translation>%1 Grad</translation>
    </message>
    <message>
        <source>Bone changes length</source>
        <translation>Knochen ändert Länge</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Filter by kind or name</source>
        <translation>Nach Art oder Name filtern</translation>
    </message>
    <message>
        <source>Only the first %1 of each subject are listed.</source>
        <translation>Pro Subjekt sind nur die ersten %1 aufgeführt.</translation>
    </message>
    <message>
        <source>Open a take or file to look for gaps, jumps and flips in it.</source>
        <translation>Einen Take oder eine Datei öffnen, um darin Lücken, Sprünge und Flips zu suchen.</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>Suche läuft…</translation>
    </message>
    <message>
        <source>Nothing matches the filter.</source>
        <translation>Nichts passt zum Filter.</translation>
    </message>
    <message>
        <source>Search joints, markers, channels</source>
        <translation>Gelenke, Marker, Kanäle suchen</translation>
    </message>
    <message>
        <source>Performers appear here once a source sends them, or a file is open.</source>
        <translation>Darsteller erscheinen hier, sobald eine Quelle sie sendet oder eine Datei geöffnet ist.</translation>
    </message>
    <message>
        <source>Markers (%1)</source>
        <translation>Marker (%1)</translation>
    </message>
    <message>
        <source>Channels (%1)</source>
        <translation>Kanäle (%1)</translation>
    </message>
    <message>
        <source>Events (%1)</source>
        <translation>Ereignisse (%1)</translation>
    </message>
    <message>
        <source>%1 (no data)</source>
        <translation>%1 (keine Daten)</translation>
    </message>
    <message>
        <source>The unit and axes of values and curves</source>
        <translation>Einheit und Achsen der Werte und Kurven</translation>
    </message>
    <message>
        <source>Its own unit and axes</source>
        <translation>Eigene Einheit und Achsen</translation>
    </message>
    <message>
        <source>Metres, Y up</source>
        <translation>Meter, Y nach oben</translation>
    </message>
    <message numerus="yes">
        <source>%n sample(s) lost</source>
        <translation>
            <numerusform>%n Sample verloren</numerusform>
            <numerusform>%n Samples verloren</numerusform>
        </translation>
    </message>
    <message>
        <source>X, Y, Z in %1</source>
        <translation>X, Y, Z in %1</translation>
    </message>
    <message>
        <source>X, Y, Z in degrees; order %1</source>
        <translation>X, Y, Z in Grad; Reihenfolge %1</translation>
    </message>
    <message>
        <source>Select something to see its values.</source>
        <translation>Für Werte etwas auswählen.</translation>
    </message>
    <message>
        <source>S&amp;ources</source>
        <translation>&amp;Quellen</translation>
    </message>
    <message>
        <source>&amp;Record</source>
        <translation>&amp;Aufnahme</translation>
    </message>
    <message>
        <source>P&amp;lay</source>
        <translation>&amp;Wiedergabe</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>A&amp;nsicht</translation>
    </message>
    <message>
        <source>&amp;Window</source>
        <translation>&amp;Fenster</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>Takes</translation>
    </message>
    <message>
        <source>Write the day&apos;s &amp;report</source>
        <translation>Tages&amp;bericht schreiben</translation>
    </message>
    <message>
        <source>S&amp;ettings…</source>
        <translation>&amp;Einstellungen…</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Quellen</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Hinzufügen…</translation>
    </message>
    <message>
        <source>Watch the &amp;demo</source>
        <translation>&amp;Demo ansehen</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation>&amp;Helles Design</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>%1 wird geschrieben</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 geschrieben</translation>
    </message>
    <message>
        <source>%1 was not written</source>
        <translation>%1 wurde nicht geschrieben</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Abgebrochen</translation>
    </message>
    <message>
        <source>%1: byte %2: %3. Until it is mended or deleted, the session&apos;s set-up is not remembered.</source>
        <translation>%1: Byte %2: %3. Bis die Datei repariert oder gelöscht ist, wird die Einrichtung der Session nicht gespeichert.</translation>
    </message>
    <message>
        <source>%1 was left unfinished, and has now been checked: %2</source>
        <translation>%1 war nicht abgeschlossen und wurde jetzt geprüft: %2</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 wird geöffnet</translation>
    </message>
    <message>
        <source>%1 · speed</source>
        <translation>%1 · Geschwindigkeit</translation>
    </message>
    <message>
        <source>%1 · position</source>
        <translation>%1 · Position</translation>
    </message>
    <message>
        <source>%1 · rotation, order %2</source>
        <translation>%1 · Rotation, Reihenfolge %2</translation>
    </message>
    <message>
        <source>degrees</source>
        <translation>Grad</translation>
    </message>
    <message>
        <source>What to plot of joints and markers</source>
        <translation>Was die Kurven von Gelenken und Markern zeigen</translation>
    </message>
    <message>
        <source>A row for each curve</source>
        <translation>Eine Zeile pro Kurve</translation>
    </message>
    <message>
        <source>Freeze the live curves, to scroll back</source>
        <translation>Live-Kurven einfrieren, um zurückzublättern</translation>
    </message>
    <message>
        <source>Save the curves as PNG, PDF or CSV…</source>
        <translation>Kurven als PNG, PDF oder CSV speichern…</translation>
    </message>
    <message>
        <source>Select a joint, marker or channel to plot it. Hold Ctrl to select several.</source>
        <translation>Gelenk, Marker oder Kanal auswählen, um die Kurve zu sehen. Für mehrere Strg gedrückt halten.</translation>
    </message>
    <message>
        <source>Only the last %1 are shown</source>
        <translation>Nur die letzten %1 werden angezeigt</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Rotation</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Geschwindigkeit</translation>
    </message>
    <message>
        <source>Show the whole length</source>
        <translation>Ganze Länge anzeigen</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>seconds before it was frozen</source>
        <translation>Sekunden vor dem Einfrieren</translation>
    </message>
    <message>
        <source>seconds before the newest sample</source>
        <translation>Sekunden vor dem neuesten Sample</translation>
    </message>
    <message>
        <source>Save the curves</source>
        <translation>Kurven speichern</translation>
    </message>
    <message>
        <source>Errors and warnings are listed here. There are none.</source>
        <translation>Hier erscheinen Fehler und Warnungen. Es gibt keine.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>%1 (%2 times)</source>
        <translation>%1 (%2-mal)</translation>
    </message>
    <message>
        <source>Part of a take is only in memory, as no disk will take it. Quitting loses that part.</source>
        <translation>Ein Teil eines Takes liegt nur im Arbeitsspeicher, da er sich auf keinen Datenträger schreiben lässt. Beim Beenden geht dieser Teil verloren.</translation>
    </message>
    <message>
        <source>A take is being recorded.</source>
        <translation>Ein Take wird gerade aufgenommen.</translation>
    </message>
    <message>
        <source>Keep trying</source>
        <translation>Weiter versuchen</translation>
    </message>
    <message>
        <source>Keep recording</source>
        <translation>Weiter aufnehmen</translation>
    </message>
    <message>
        <source>Quit and lose it</source>
        <translation>Beenden und Teil verlieren</translation>
    </message>
    <message>
        <source>Stop, save and quit</source>
        <translation>Stoppen, speichern und beenden</translation>
    </message>
    <message>
        <source>Only from the &amp;in point to the out point</source>
        <translation>Nur vom &amp;In-Punkt bis zum Out-Punkt</translation>
    </message>
    <message>
        <source>R&amp;otations only, for retargeting</source>
        <translation>&amp;Nur Rotationen, für Retargeting</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>As usual for the format</source>
        <translation>Wie im Format üblich</translation>
    </message>
    <message>
        <source>All subjects</source>
        <translation>Alle Subjekte</translation>
    </message>
    <message>
        <source>As captured</source>
        <translation>Wie aufgenommen</translation>
    </message>
    <message>
        <source>0 keeps every sample as it is</source>
        <translation>0 lässt jedes Sample unverändert</translation>
    </message>
    <message>
        <source>Bones get fixed lengths, so joints may be some millimetres from where they were captured</source>
        <translation>Knochen erhalten feste Längen, daher können Gelenke einige Millimeter von ihrer aufgenommenen Position abweichen</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>&amp;Subject</source>
        <translation>&amp;Subjekt</translation>
    </message>
    <message>
        <source>&amp;Rate</source>
        <translation>&amp;Rate</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>&amp;Einheit</translation>
    </message>
    <message>
        <source>Up &amp;axis</source>
        <translation>&amp;Hochachse</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open or start a &amp;session…</source>
        <translation>&amp;Session öffnen oder anlegen…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Rename by a name &amp;map…</source>
        <translation>Nach &amp;Namenstabelle umbenennen…</translation>
    </message>
    <message>
        <source>&amp;Correct a source&apos;s settings</source>
        <translation>Einstellungen einer Quelle &amp;korrigieren</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Takes and capture files (%1)</source>
        <translation>Takes und Mocap-Dateien (%1)</translation>
    </message>
    <message>
        <source>The skeleton for %1</source>
        <translation>Skelett für %1</translation>
    </message>
    <message>
        <source>Name map</source>
        <translation>Namenstabelle</translation>
    </message>
    <message>
        <source>Name maps (*.mnm)</source>
        <translation>Namenstabellen (*.mnm)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Keys and mouse</source>
        <translation>Tasten und &amp;Maus</translation>
    </message>
    <message>
        <source>&amp;About Takeline</source>
        <translation>Über &amp;Takeline</translation>
    </message>
    <message>
        <source>About Takeline</source>
        <translation>Über Takeline</translation>
    </message>
    <message>
        <source>Takeline %1
Free software under the GNU GPL, version 3 or later.</source>
        <translation>Takeline %1
Freie Software unter der GNU GPL, Version 3 oder später.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>In the list of %1</source>
        <translation>In der Liste „%1“</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>Maus</translation>
    </message>
    <message>
        <source>Select; select more</source>
        <translation>Auswählen; Auswahl erweitern</translation>
    </message>
    <message>
        <source>Click; Ctrl+click</source>
        <translation>Klick; Strg+Klick</translation>
    </message>
    <message>
        <source>Orbit the view</source>
        <translation>Ansicht drehen</translation>
    </message>
    <message>
        <source>Left-drag</source>
        <translation>Ziehen mit linker Taste</translation>
    </message>
    <message>
        <source>Pan the view or the curves</source>
        <translation>Ansicht oder Kurven verschieben</translation>
    </message>
    <message>
        <source>Middle- or right-drag</source>
        <translation>Ziehen mit mittlerer oder rechter Taste</translation>
    </message>
    <message>
        <source>Zoom the view or the curves</source>
        <translation>Ansicht oder Kurven zoomen</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Mausrad</translation>
    </message>
    <message>
        <source>Move the playhead</source>
        <translation>Abspielposition verschieben</translation>
    </message>
    <message>
        <source>Left-drag on the curves or the strip</source>
        <translation>Linksziehen auf Kurven oder Zeitleiste</translation>
    </message>
    <message>
        <source>See the whole of the curves</source>
        <translation>Kurven in ganzer Länge anzeigen</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>Doppelklick</translation>
    </message>
    <message>
        <source>Keys and mouse</source>
        <translation>Tasten und Maus</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Monitor</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Ctrl+%1</source>
        <translation>Ctrl+%1</translation>
    </message>
    <message>
        <source>&amp;Reset this layout</source>
        <translation>Dieses Layout &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>Wrote %1 and %2</source>
        <translation>%1 und %2 geschrieben</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Cancel what is being opened or written</source>
        <translation>Laufendes Öffnen oder Schreiben abbrechen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Obeys remote starts</source>
        <translation>Fernstart aktiv</translation>
    </message>
    <message>
        <source>A remote port is NOT open</source>
        <translation>Ein Fernstart-Port ist NICHT offen</translation>
    </message>
    <message>
        <source>Takes go to %1</source>
        <translation>Takes gehen nach %1</translation>
    </message>
    <message>
        <source>Armed</source>
        <translation>Scharf</translation>
    </message>
    <message>
        <source>Not armed</source>
        <translation>Nicht scharf</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Von %1</translation>
    </message>
    <message>
        <source>Add a source</source>
        <translation>Quelle hinzufügen</translation>
    </message>
    <message>
        <source>The sender&apos;s machine; or to listen, 0.0.0.0 for every network of this one</source>
        <translation>Der Rechner des Senders; oder zum Empfangen 0.0.0.0 für alle Netzwerke dieses Rechners</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Typ</translation>
    </message>
    <message>
        <source>A&amp;ddress</source>
        <translation>A&amp;dresse</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>&amp;Port</translation>
    </message>
    <message>
        <source>&amp;Serial port</source>
        <translation>&amp;Serieller Port</translation>
    </message>
    <message>
        <source>Change a source</source>
        <translation>Quelle ändern</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Correct the take&apos;s settings</source>
        <translation>Einstellungen des Takes korrigieren</translation>
    </message>
    <message>
        <source>Correct the take</source>
        <translation>Take korrigieren</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Add a source to watch or record it.</source>
        <translation>Eine Quelle hinzufügen, um sie zu überwachen oder aufzunehmen.</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Neu…</translation>
    </message>
    <message>
        <source>Demo (simulated)</source>
        <translation>Demo (simuliert)</translation>
    </message>
    <message>
        <source>%1: malformed message %2</source>
        <translation>%1: ungültige Nachricht %2</translation>
    </message>
    <message>
        <source>%1 FAILED: %2</source>
        <translation>%1 FEHLGESCHLAGEN: %2</translation>
    </message>
    <message>
        <source>THE SESSION&apos;S DISK FAILED: the last take is %1</source>
        <translation>DATENTRÄGER DER SESSION AUSGEFALLEN: Der letzte Take liegt unter %1</translation>
    </message>
    <message numerus="yes">
        <source>LOST: %n message(s) could not be kept</source>
        <translation>
            <numerusform>VERLOREN: %n Nachricht konnte nicht gespeichert werden</numerusform>
            <numerusform>VERLOREN: %n Nachrichten konnten nicht gespeichert werden</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>CANNOT WRITE TO DISK: %n message(s) in memory. Free some space, or choose a fallback folder.</source>
        <translation>
            <numerusform>DATENTRÄGER NICHT BESCHREIBBAR: %n Nachricht im Arbeitsspeicher. Platz schaffen oder Ausweichordner wählen.</numerusform>
            <numerusform>DATENTRÄGER NICHT BESCHREIBBAR: %n Nachrichten im Arbeitsspeicher. Platz schaffen oder Ausweichordner wählen.</numerusform>
        </translation>
    </message>
    <message>
        <source>THE SESSION&apos;S DISK FAILED: recording to %1</source>
        <translation>DATENTRÄGER DER SESSION AUSGEFALLEN: Aufnahme läuft in %1</translation>
    </message>
    <message>
        <source>NO SOURCE IS BEING RECORDED</source>
        <translation>ES WIRD KEINE QUELLE AUFGENOMMEN</translation>
    </message>
    <message>
        <source>NO MOTION FROM %1</source>
        <translation>KEINE BEWEGUNGSDATEN VON %1</translation>
    </message>
    <message>
        <source>NO DATA FOR %1</source>
        <translation>KEINE DATEN FÜR %1</translation>
    </message>
    <message>
        <source>Armed, but sending no motion: %1</source>
        <translation>Scharf, aber ohne Bewegungsdaten: %1</translation>
    </message>
    <message>
        <source>No longer sent: %1</source>
        <translation>Nicht mehr gesendet: %1</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Nur noch %1</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>Marke</translation>
    </message>
    <message>
        <source>Review last take</source>
        <translation>Letzten Take ansehen</translation>
    </message>
    <message>
        <source>If this number is taken, the next free one is used</source>
        <translation>Ist diese Nummer vergeben, wird die nächste freie verwendet</translation>
    </message>
    <message>
        <source>How much of the take has reached the disk</source>
        <translation>Wie viel vom Take auf dem Datenträger angekommen ist</translation>
    </message>
    <message>
        <source>Drop a mark (M)</source>
        <translation>Marke setzen (M)</translation>
    </message>
    <message>
        <source>&amp;Scene</source>
        <translation>&amp;Szene</translation>
    </message>
    <message>
        <source>&amp;Take</source>
        <translation>&amp;Take</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Wird gespeichert…</translation>
    </message>
    <message>
        <source>Saved %1; checking…</source>
        <translation>%1 gespeichert; wird geprüft…</translation>
    </message>
    <message>
        <source>&amp;Start or stop a take</source>
        <translation>Take &amp;starten oder stoppen</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Drop a &amp;mark</source>
        <translation>&amp;Marke setzen</translation>
    </message>
    <message>
        <source>M</source>
        <translation>M</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Start or stop a take (F9)</source>
        <translation>Take starten oder stoppen (F9)</translation>
    </message>
    <message>
        <source>Add or arm a source first</source>
        <translation>Zuerst eine Quelle hinzufügen oder scharf schalten</translation>
    </message>
    <message>
        <source>Timecode at %1</source>
        <translation>Timecode bei %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 · %n message(s) on disk</source>
        <translation>
            <numerusform>%1 · %n Nachricht gespeichert</numerusform>
            <numerusform>%1 · %n Nachrichten gespeichert</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Fallback folder</source>
        <translation>Aus&amp;weichordner</translation>
    </message>
    <message>
        <source>Roll while &amp;Kuper or DEMoCap is recording</source>
        <translation>Aufnehmen, solange &amp;Kuper oder DEMoCap aufnimmt</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source> s</source>
        <translation> s</translation>
    </message>
    <message>
        <source>Where a take goes on if the session&apos;s disk fails. Best on another disk</source>
        <translation>Wo ein Take weiterläuft, wenn der Datenträger der Session ausfällt. Am besten auf einem anderen Datenträger</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Fallback folder</source>
        <translation>Ausweichordner</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>Tokens: %1</source>
        <translation>Platzhalter: %1</translation>
    </message>
    <message>
        <source>&amp;Pre-roll</source>
        <translation>&amp;Pre-Roll</translation>
    </message>
    <message>
        <source>&amp;Timecode</source>
        <translation>&amp;Timecode</translation>
    </message>
    <message>
        <source>Export to</source>
        <translation>Exportieren als</translation>
    </message>
    <message>
        <source>Anyone; or addresses, subnets and host names</source>
        <translation>Alle; oder Adressen, Subnetze und Hostnamen</translation>
    </message>
    <message>
        <source>The rest of the stage</source>
        <translation>Andere Systeme am Set</translation>
    </message>
    <message>
        <source>Obey starts and stops from:</source>
        <translation>Start und Stopp annehmen von:</translation>
    </message>
    <message>
        <source>&amp;Only from these senders</source>
        <translation>Nur von &amp;diesen Sendern</translation>
    </message>
    <message>
        <source>Start and stop these too:</source>
        <translation>Diese ebenfalls starten und stoppen:</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>From the next start. Files are always in English.</source>
        <translation>Ab dem nächsten Programmstart. Dateien sind immer auf Englisch.</translation>
    </message>
    <message>
        <source>%1: give its address</source>
        <translation>%1: Adresse angeben</translation>
    </message>
    <message>
        <source>● REC</source>
        <translation>● REC</translation>
    </message>
    <message>
        <source>READY</source>
        <translation>BEREIT</translation>
    </message>
    <message>
        <source>NOT READY</source>
        <translation>NICHT BEREIT</translation>
    </message>
    <message>
        <source>%1 · take %2</source>
        <translation>%1 · Take %2</translation>
    </message>
    <message>
        <source>&amp;Previous shot</source>
        <translation>&amp;Vorheriger Shot</translation>
    </message>
    <message>
        <source>&amp;Next shot</source>
        <translation>&amp;Nächster Shot</translation>
    </message>
    <message>
        <source>Shot &amp;list…</source>
        <translation>Shot&amp;liste…</translation>
    </message>
    <message>
        <source>List…</source>
        <translation>Liste…</translation>
    </message>
    <message>
        <source>Who performs in the take</source>
        <translation>Wer im Take mitwirkt</translation>
    </message>
    <message>
        <source>Notes that are kept with the take</source>
        <translation>Notizen, die mit dem Take gespeichert werden</translation>
    </message>
    <message>
        <source>No shot</source>
        <translation>Kein Shot</translation>
    </message>
    <message>
        <source>Shot</source>
        <translation>Shot</translation>
    </message>
    <message>
        <source>&amp;Performers</source>
        <translation>Da&amp;rsteller</translation>
    </message>
    <message>
        <source>&amp;Notes</source>
        <translation>N&amp;otizen</translation>
    </message>
    <message>
        <source>%1 of %2: %3</source>
        <translation>%1 von %2: %3</translation>
    </message>
    <message>
        <source>Shot list</source>
        <translation>Shotliste</translation>
    </message>
    <message>
        <source>A scene on each line. From a spreadsheet, paste its columns
of scene, performers and notes.</source>
        <translation>Eine Szene pro Zeile. Aus einer Tabelle die Spalten
Szene, Darsteller und Notizen einfügen.</translation>
    </message>
    <message>
        <source>In point</source>
        <translation>In-Punkt</translation>
    </message>
    <message>
        <source>Out point</source>
        <translation>Out-Punkt</translation>
    </message>
    <message>
        <source>N&amp;otes</source>
        <translation>N&amp;otizen</translation>
    </message>
    <message>
        <source>In and out</source>
        <translation>In und Out</translation>
    </message>
    <message>
        <source>recording</source>
        <translation>Aufnahme läuft</translation>
    </message>
    <message>
        <source>checking…</source>
        <translation>wird geprüft…</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1 (fallback)</source>
        <translation>%1 (Ausweichordner)</translation>
    </message>
    <message>
        <source>%1 was read back, and matches the take</source>
        <translation>%1 wurde zurückgelesen und stimmt mit dem Take überein</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Take</translation>
    </message>
    <message>
        <source>No takes to show. Arm a source and press Record, or F9.</source>
        <translation>Keine Takes anzuzeigen. Eine Quelle scharf schalten und „Aufnahme“ oder F9 drücken.</translation>
    </message>
    <message>
        <source>Filter by name, rating, verdict or notes</source>
        <translation>Nach Name, Bewertung, Befund oder Notizen filtern</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>Gut</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Reserve</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Schlecht</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>Details…</translation>
    </message>
    <message>
        <source>Export again</source>
        <translation>Neu exportieren</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Löschen…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Move %1 and its exports to the trash?</source>
        <translation>%1 samt Exporten in den Papierkorb verschieben?</translation>
    </message>
    <message>
        <source>Move %1 takes and their exports to the trash?</source>
        <translation>%1 Takes samt Exporten in den Papierkorb verschieben?</translation>
    </message>
    <message>
        <source>Move to the trash</source>
        <translation>In den Papierkorb</translation>
    </message>
    <message>
        <source>How times are shown</source>
        <translation>Format der Zeitanzeige</translation>
    </message>
    <message>
        <source>Speed of playback</source>
        <translation>Wiedergabegeschwindigkeit</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>Go to the &amp;start</source>
        <translation>Zum &amp;Anfang</translation>
    </message>
    <message>
        <source>A frame &amp;back</source>
        <translation>Einen Frame &amp;zurück</translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation>&amp;Wiedergabe oder Pause</translation>
    </message>
    <message>
        <source>A frame &amp;forward</source>
        <translation>Einen Frame &amp;vor</translation>
    </message>
    <message>
        <source>Go to the &amp;end</source>
        <translation>Zum &amp;Ende</translation>
    </message>
    <message>
        <source>Ten frames back</source>
        <translation>Zehn Frames zurück</translation>
    </message>
    <message>
        <source>Ten frames forward</source>
        <translation>Zehn Frames vor</translation>
    </message>
    <message>
        <source>Previous mark or event</source>
        <translation>Zurück zu Marke oder Ereignis</translation>
    </message>
    <message>
        <source>Next mark or event</source>
        <translation>Vor zu Marke oder Ereignis</translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation>&amp;Schleife</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>Set the &amp;in point</source>
        <translation>&amp;In-Punkt setzen</translation>
    </message>
    <message>
        <source>I</source>
        <translation>I</translation>
    </message>
    <message>
        <source>Set the &amp;out point</source>
        <translation>&amp;Out-Punkt setzen</translation>
    </message>
    <message>
        <source>O</source>
        <translation>O</translation>
    </message>
    <message>
        <source>&amp;Clear both points</source>
        <translation>Beide Punkte &amp;löschen</translation>
    </message>
    <message>
        <source>U</source>
        <translation>U</translation>
    </message>
    <message>
        <source>%1
A break in the bar is a gap; a thin bar, some markers or joints missing.</source>
        <translation>%1
Eine Unterbrechung im Balken ist eine Lücke; bei dünnem Balken fehlen einige Marker oder Gelenke.</translation>
    </message>
    <message>
        <source>Overlay &amp;all open files</source>
        <translation>Alle &amp;offenen Dateien überlagern</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>C&amp;lose this file</source>
        <translation>Diese Datei s&amp;chließen</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>Live sources and open files</source>
        <translation>Live-Quellen und offene Dateien</translation>
    </message>
    <message>
        <source>The file does not state these. Click to change them</source>
        <translation>Die Datei gibt diese Werte nicht an. Zum Ändern klicken</translation>
    </message>
    <message>
        <source>Watch live motion capture, record takes and inspect files.</source>
        <translation>Motion Capture live überwachen, Takes aufnehmen und Dateien analysieren.</translation>
    </message>
    <message>
        <source>Add a live source…</source>
        <translation>Live-Quelle hinzufügen…</translation>
    </message>
    <message>
        <source>Open a take or file…</source>
        <translation>Take oder Datei öffnen…</translation>
    </message>
    <message>
        <source>Watch the demo</source>
        <translation>Demo ansehen</translation>
    </message>
    <message>
        <source>Or drop files on this window.</source>
        <translation>Oder Dateien in dieses Fenster ziehen.</translation>
    </message>
    <message>
        <source>Only the beginning: the rest is being read</source>
        <translation>Nur der Anfang: Der Rest wird noch gelesen</translation>
    </message>
    <message>
        <source>No motion has arrived yet</source>
        <translation>Noch keine Bewegungsdaten angekommen</translation>
    </message>
    <message>
        <source>This take holds no motion</source>
        <translation>Dieser Take enthält keine Bewegung</translation>
    </message>
    <message>
        <source>%1 up</source>
        <translation>%1 nach oben</translation>
    </message>
    <message>
        <source>Guessed: %1</source>
        <translation>Geschätzt: %1</translation>
    </message>
    <message>
        <source>Grid %1 cm</source>
        <translation>Raster %1 cm</translation>
    </message>
    <message>
        <source>Grid %1 m</source>
        <translation>Raster %1 m</translation>
    </message>
    <message>
        <source>3D view</source>
        <translation>3D-Ansicht</translation>
    </message>
    <message>
        <source>The 3D view needs OpenGL 3.2, which this display lacks.
Everything else works, recording included.</source>
        <translation>Die 3D-Ansicht braucht OpenGL 3.2, das dieses Display nicht bietet.
Alles andere funktioniert, auch die Aufnahme.</translation>
    </message>
    <message>
        <source>&amp;Frame the selection</source>
        <translation>Auswahl &amp;einpassen</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>Frame &amp;everything</source>
        <translation>&amp;Alles einpassen</translation>
    </message>
    <message>
        <source>Shift+F</source>
        <translation>Shift+F</translation>
    </message>
    <message>
        <source>Follo&amp;w the selected subject</source>
        <translation>Ausgewähltem Subjekt &amp;folgen</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>Look through the tracked &amp;camera</source>
        <translation>Durch die getrackte &amp;Kamera sehen</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>&amp;Perspective view</source>
        <translation>&amp;Perspektive</translation>
    </message>
    <message>
        <source>Alt+0</source>
        <translation>Alt+0</translation>
    </message>
    <message>
        <source>Fr&amp;ont view</source>
        <translation>&amp;Vorderansicht</translation>
    </message>
    <message>
        <source>Alt+1</source>
        <translation>Alt+1</translation>
    </message>
    <message>
        <source>&amp;Side view</source>
        <translation>&amp;Seitenansicht</translation>
    </message>
    <message>
        <source>Alt+2</source>
        <translation>Alt+2</translation>
    </message>
    <message>
        <source>&amp;Top view</source>
        <translation>&amp;Draufsicht</translation>
    </message>
    <message>
        <source>Alt+3</source>
        <translation>Alt+3</translation>
    </message>
    <message>
        <source>&amp;Names</source>
        <translation>&amp;Namen</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Joint a&amp;xes</source>
        <translation>&amp;Gelenkachsen</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>T&amp;rails of the selection</source>
        <translation>Sp&amp;uren der Auswahl</translation>
    </message>
    <message>
        <source>T</source>
        <translation>T</translation>
    </message>
    <message>
        <source>Stic&amp;ks between markers</source>
        <translation>&amp;Linien zwischen Markern</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>Save a p&amp;icture…</source>
        <translation>&amp;Bild speichern…</translation>
    </message>
    <message>
        <source>Save a picture</source>
        <translation>Bild speichern</translation>
    </message>
    <message>
        <source>End the take that is rolling in a session, and wait until it is saved</source>
        <translation>Den laufenden Take einer Session beenden und warten, bis er gespeichert ist</translation>
    </message>
    <message>
        <source>this command is for the window&apos;s own use</source>
        <translation>dieser Befehl ist nur für das Fenster selbst bestimmt</translation>
    </message>
    <message>
        <source>the take was told to stop, but has not been saved</source>
        <translation>der Take sollte stoppen, ist aber nicht gespeichert</translation>
    </message>
    <message>
        <source>%1 is being recorded by another user or machine; stop it there</source>
        <translation>%1 wird von einem anderen Benutzer oder Rechner aufgenommen; bitte dort stoppen</translation>
    </message>
    <message>
        <source>%1: no take is rolling</source>
        <translation>%1: es läuft kein Take</translation>
    </message>
    <message>
        <source>%1 is open in a window already, which has been told.</source>
        <translation>%1 ist bereits in einem Fenster geöffnet; dieses übernimmt.</translation>
    </message>
    <message>
        <source>the window of %1 does not answer. If you kill it, a rolling take goes on</source>
        <translation>das Fenster von %1 antwortet nicht. Wird es abgeschossen, läuft ein laufender Take weiter</translation>
    </message>
    <message>
        <source>Takeline died while it was starting, so the layouts have been reset.</source>
        <translation>Takeline ist beim Start abgestürzt; die Layouts wurden deshalb zurückgesetzt.</translation>
    </message>
    <message>
        <source>It has died several times, so this start leaves the session&apos;s sources, triggers and unfinished takes alone. The next will try them again.</source>
        <translation>Nach mehreren Abstürzen lässt dieser Start die Quellen, Trigger und unfertigen Takes der Session ruhen. Der nächste versucht es wieder.</translation>
    </message>
    <message>
        <source>what cards, alarms and reports call it</source>
        <translation>so heißt sie auf Karten, in Alarmen und Berichten</translation>
    </message>
    <message>
        <source>one line of up to %1 characters</source>
        <translation>eine Zeile mit bis zu %1 Zeichen</translation>
    </message>
    <message>
        <source>A take is being recorded or waited for</source>
        <translation>Ein Take wird aufgenommen oder erwartet</translation>
    </message>
    <message>
        <source>Closing the lid would put the machine to sleep: %1</source>
        <translation>Das Zuklappen würde den Rechner in Bereitschaft versetzen: %1</translation>
    </message>
    <message>
        <source>%1 is recorded only from the next take on.</source>
        <translation>%1 wird erst ab dem nächsten Take aufgenommen.</translation>
    </message>
    <message>
        <source>%1 does not start, so a take would end with the window.</source>
        <translation>%1 startet nicht; ein Take würde deshalb mit dem Fenster enden.</translation>
    </message>
    <message>
        <source>Stop the take before you open another session.</source>
        <translation>Vor dem Öffnen einer anderen Session bitte den Take stoppen.</translation>
    </message>
    <message>
        <source>%1 is in use by another window, or by a take that has lost its window.</source>
        <translation>%1 wird von einem anderen Fenster benutzt oder von einem Take, der sein Fenster verloren hat.</translation>
    </message>
    <message>
        <source>Open the report</source>
        <translation>Bericht öffnen</translation>
    </message>
    <message>
        <source>%1: no program was found to open it with</source>
        <translation>%1: kein Programm zum Öffnen gefunden</translation>
    </message>
    <message>
        <source>%1 is being recorded. The rest of the take would lack it.</source>
        <translation>%1 wird gerade aufgenommen und würde im Rest des Takes fehlen.</translation>
    </message>
    <message>
        <source>%1 dropped out at %2</source>
        <translation>%1 fiel bei %2 aus</translation>
    </message>
    <message numerus="yes">
        <source>%1 lost %n sample(s)</source>
        <translation>
            <numerusform>%1 hat %n Sample verloren</numerusform>
            <numerusform>%1 hat %n Samples verloren</numerusform>
        </translation>
    </message>
    <message>
        <source>recording broke off at %1 and was taken over</source>
        <translation>die Aufnahme brach bei %1 ab und wurde übernommen</translation>
    </message>
    <message>
        <source>This take has gaps: %1</source>
        <translation>Dieser Take hat Lücken: %1</translation>
    </message>
    <message>
        <source>Something deleted this take&apos;s -wal file. Nothing is lost.</source>
        <translation>Die -wal-Datei dieses Takes wurde gelöscht. Nichts ist verloren.</translation>
    </message>
    <message>
        <source>REMOVED FROM THIS TAKE: %1</source>
        <translation>AUS DIESEM TAKE ENTFERNT: %1</translation>
    </message>
    <message>
        <source> min</source>
        <translation> min</translation>
    </message>
    <message>
        <source>If the window dies and does not come back, a rolling take goes on for this long</source>
        <translation>Stürzt das Fenster ab und kommt nicht zurück, läuft ein Take so lange weiter</translation>
    </message>
    <message>
        <source>W&amp;ith no window, go on for</source>
        <translation>Ohne &amp;Fenster weiter für</translation>
    </message>
    <message>
        <source>CHECKING</source>
        <translation>PRÜFUNG</translation>
    </message>
    <message>
        <source>SAVING</source>
        <translation>SPEICHERN</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>stumm</translation>
    </message>
    <message>
        <source>not armed</source>
        <translation>nicht scharf</translation>
    </message>
    <message>
        <source>Nobody is live</source>
        <translation>Niemand ist live</translation>
    </message>
    <message>
        <source>Next: %1 · %2</source>
        <translation>Nächster: %1 · %2</translation>
    </message>
    <message>
        <source>Take %1</source>
        <translation>Take %1</translation>
    </message>
    <message>
        <source>No take matches the filter.</source>
        <translation>Kein Take passt zum Filter.</translation>
    </message>
    <message>
        <source>%1: one of its .part files is missing; if it is a copy, copy that too</source>
        <translation>%1: eine seiner .part-Dateien fehlt; falls es eine Kopie ist, auch diese kopieren</translation>
    </message>
    <message>
        <source>Still waiting. If the window hangs, kill it: the take can then be stopped.</source>
        <translation>Es wird weiter gewartet. Hängt das Fenster, bitte abschießen: dann lässt sich der Take stoppen.</translation>
    </message>
    <message>
        <source>Frozen</source>
        <translation>Eingefroren</translation>
    </message>
    <message>
        <source>All joints in one place</source>
        <translation>Alle Gelenke an einem Ort</translation>
    </message>
    <message>
        <source>%1 is frozen</source>
        <translation>%1 ist eingefroren</translation>
    </message>
    <message>
        <source>%1 has all joints in one place</source>
        <translation>Bei %1 liegen alle Gelenke an einem Ort</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1 fehlt</translation>
    </message>
    <message>
        <source>%1 at %2 s: %3, %4</source>
        <translation>%1 bei %2 s: %3, %4</translation>
    </message>
    <message numerus="yes">
        <source>%n thing(s) to check</source>
        <translation>
            <numerusform>%n Stelle zu prüfen</numerusform>
            <numerusform>%n Stellen zu prüfen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message numerus="yes">
        <source>%n more thing(s) to check</source>
        <translation>
            <numerusform>%n weitere Stelle zu prüfen</numerusform>
            <numerusform>%n weitere Stellen zu prüfen</numerusform>
        </translation>
    </message>
    <message>
        <source>No gaps, sudden jumps or flips; nobody freezes, and no bone changes its length.</source>
        <translation>Keine Lücken, plötzlichen Sprünge oder Drehungen; niemand friert ein, und kein Knochen ändert seine Länge.</translation>
    </message>
    <message>
        <source>%1 at %2 (%3)</source>
        <translation>%1 bei %2 (%3)</translation>
    </message>
    <message>
        <source>BAD MOTION: %1</source>
        <translation>FEHLERHAFTE BEWEGUNG: %1</translation>
    </message>
    <message>
        <source>Found in this take. A click goes to the frame.</source>
        <translation>In diesem Take gefunden. Ein Klick springt zum Frame.</translation>
    </message>
    <message>
        <source>connected, but the frames have stopped: check that DEMoCap is running and shows its actor</source>
        <translation>verbunden, aber es kommen keine Frames mehr: Prüfen Sie, ob DEMoCap läuft und seinen Darsteller zeigt</translation>
    </message>
    <message>
        <source>connected, but no frames arrive: check that DEMoCap is running and shows its actor</source>
        <translation>verbunden, aber es kommen keine Frames an: Prüfen Sie, ob DEMoCap läuft und seinen Darsteller zeigt</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>Bereit</translation>
    </message>
    <message>
        <source>Countdown of %1 s</source>
        <translation>Countdown von %1 s</translation>
    </message>
    <message>
        <source>Countdown, %1 of %2 s left</source>
        <translation>Countdown, noch %1 von %2 s</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Aufnahme läuft</translation>
    </message>
    <message>
        <source>Playing, at %1 of %2 s, speed %3</source>
        <translation>Wiedergabe, bei %1 von %2 s, Tempo %3</translation>
    </message>
    <message>
        <source>Paused, at %1 of %2 s, speed %3</source>
        <translation>Pausiert, bei %1 von %2 s, Tempo %3</translation>
    </message>
    <message>
        <source>DEMoCap&apos;s own recordings are at %1 Hz</source>
        <translation>DEMoCap nimmt selbst mit %1 Hz auf</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Prüfsumme</translation>
    </message>
    <message>
        <source>ignore is for a sender whose checksum is wrong or left out</source>
        <translation>ignore ist für Sender, deren Prüfsumme falsch ist oder fehlt</translation>
    </message>
    <message>
        <source>packets arrive with a wrong checksum or none: set checksum=ignore</source>
        <translation>Pakete kommen mit falscher oder ohne Prüfsumme an: Setzen Sie checksum=ignore</translation>
    </message>
    <message>
        <source>the rate of frame numbers; also used where the arrival times do not tell the rate</source>
        <translation>die Rate der Framenummern; gilt auch, wenn die Ankunftszeiten keine Rate ergeben</translation>
    </message>
    <message>
        <source>frame places samples by their frame number, as for stop motion</source>
        <translation>frame ordnet Samples nach ihrer Framenummer ein, etwa für Stop-Motion</translation>
    </message>
    <message>
        <source>messages arrive but no positions with a frame number: shoot a frame, or set clock=arrival</source>
        <translation>Nachrichten kommen an, aber keine Positionen mit Framenummer: Nehmen Sie einen Frame auf, oder setzen Sie clock=arrival</translation>
    </message>
    <message>
        <source>%1 keeps changing its port, and is taken as one sender</source>
        <translation>%1 wechselt ständig den Port und gilt als ein Sender</translation>
    </message>
    <message>
        <source>Interface</source>
        <translation>Schnittstelle</translation>
    </message>
    <message>
        <source>on which a multicast address is joined; without it, on all</source>
        <translation>auf der einer Multicast-Adresse beigetreten wird; ohne Angabe auf allen</translation>
    </message>
    <message>
        <source>the name or address of one network interface, such as eth0 or 192.168.1.20</source>
        <translation>der Name oder die Adresse einer Netzwerkschnittstelle, etwa eth0 oder 192.168.1.20</translation>
    </message>
    <message>
        <source>there is no network interface %1; this machine has %2</source>
        <translation>es gibt keine Netzwerkschnittstelle %1; dieser Rechner hat %2</translation>
    </message>
    <message>
        <source>no network interface is up and has an %1 address</source>
        <translation>keine aktive Netzwerkschnittstelle hat eine %1-Adresse</translation>
    </message>
    <message>
        <source>the network interface %1 has no %2 address</source>
        <translation>die Netzwerkschnittstelle %1 hat keine %2-Adresse</translation>
    </message>
    <message>
        <source>%1 is a multicast address, and this kind of source needs that of one machine</source>
        <translation>%1 ist eine Multicast-Adresse, diese Art von Quelle braucht aber die eines einzelnen Rechners</translation>
    </message>
    <message>
        <source>cannot join %1 on %2: %3</source>
        <translation>Beitritt zu %1 auf %2 nicht möglich: %3</translation>
    </message>
    <message>
        <source>Broadcasts are not heard at %1: %2.</source>
        <translation>Broadcasts werden an %1 nicht empfangen: %2.</translation>
    </message>
    <message>
        <source>%1 is not heard on every network: %2.</source>
        <translation>%1 wird nicht in jedem Netzwerk empfangen: %2.</translation>
    </message>
    <message>
        <source>The setting interface does nothing, as %1 is no multicast address.</source>
        <translation>Die Einstellung interface bewirkt nichts, da %1 keine Multicast-Adresse ist.</translation>
    </message>
    <message>
        <source>nothing has reached port %1 of the group %2, which was joined on %3</source>
        <translation>an Port %1 der Gruppe %2, der auf %3 beigetreten wurde, ist nichts angekommen</translation>
    </message>
    <message>
        <source>%1: the only settings are interface=NAME, and from=SENDER,SENDER on a trigger</source>
        <translation>%1: Die einzigen Einstellungen sind interface=NAME und, bei einem Trigger, from=SENDER,SENDER</translation>
    </message>
    <message>
        <source>an IPv6 address hears no broadcasts, which is how Vicon sends; use 0.0.0.0 for those</source>
        <translation>eine IPv6-Adresse empfängt keine Broadcasts, wie Vicon sie sendet; verwenden Sie dafür 0.0.0.0</translation>
    </message>
    <message>
        <source>%1 has connected anew while %2 rolls. If it stopped meanwhile, stop the take here.</source>
        <translation>%1 hat sich neu verbunden, während %2 läuft. Falls dort inzwischen gestoppt wurde, beenden Sie den Take hier.</translation>
    </message>
    <message>
        <source>%1 was ended by a stop that may have been meant for later: %2.</source>
        <translation>%1 wurde durch einen Stopp beendet, der vielleicht für später gedacht war: %2.</translation>
    </message>
    <message>
        <source>%1 keeps rolling. A stop was scheduled, but %2.</source>
        <translation>%1 läuft weiter. Ein Stopp war geplant, aber es gilt: %2.</translation>
    </message>
    <message>
        <source>%1 is scheduled to stop at %2, in %3 s.</source>
        <translation>%1 stoppt planmäßig um %2, in %3 s.</translation>
    </message>
    <message>
        <source>the sender&apos;s timecode, %1, is far from the one here, %2</source>
        <translation>der Timecode des Senders, %1, liegt weit vom hiesigen, %2</translation>
    </message>
    <message>
        <source>its duration lacks a usable number of frames or rate</source>
        <translation>seiner Dauer fehlt eine brauchbare Framezahl oder Rate</translation>
    </message>
    <message>
        <source>it came over a minute before the start</source>
        <translation>er kam über eine Minute vor dem Start</translation>
    </message>
    <message>
        <source>its timecode, %1, cannot be read</source>
        <translation>sein Timecode, %1, ist nicht lesbar</translation>
    </message>
    <message>
        <source>%1 wants its answers at %2, so it gets none from another machine; set its own address in its settings</source>
        <translation>%1 erwartet Antworten an %2 und erhält daher keine von einem anderen Rechner; tragen Sie in seinen Einstellungen seine eigene Adresse ein</translation>
    </message>
    <message>
        <source>Trackers (%1)</source>
        <translation>Tracker (%1)</translation>
    </message>
    <message>
        <source>stops in %1</source>
        <translation>stoppt in %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number of metres, nor one of: %2</source>
        <translation>„%1“ ist weder eine Zahl von Metern noch eines von: %2</translation>
    </message>
    <message>
        <source>The ASF of an AMC or the ASK of an SDL, where it is not found beside it</source>
        <translation>Die ASF einer AMC oder die ASK einer SDL, wenn sie nicht daneben liegt</translation>
    </message>
    <message>
        <source>Keep the coordinates of points that a C3D marks as not seen</source>
        <translation>Die Koordinaten von Punkten behalten, die eine C3D als nicht gesehen markiert</translation>
    </message>
    <message>
        <source>a face&apos;s mask has %1 flags, and this one has %2</source>
        <translation>die Maske eines Gesichts hat %1 Flags, diese hat %2</translation>
    </message>
    <message>
        <source>These channels were passed over: %1.</source>
        <translation>Diese Kanäle wurden übergangen: %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was read as %2.</source>
        <translation>„%1“ wurde als %2 gelesen.</translation>
    </message>
    <message>
        <source>an offset has more than three numbers; the others were passed over.</source>
        <translation>ein Offset hat mehr als drei Zahlen; die übrigen wurden übergangen.</translation>
    </message>
    <message numerus="yes">
        <source>the joint before this names %n channel(s), which is not what it counts.</source>
        <translation>
            <numerusform>das Gelenk davor nennt %n Kanal, zählt aber anders.</numerusform>
            <numerusform>das Gelenk davor nennt %n Kanäle, zählt aber anders.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>every row ends in the same %n further number(s), which no channel takes.</source>
        <translation>
            <numerusform>jede Zeile endet mit derselben %n weiteren Zahl, die zu keinem Kanal gehört.</numerusform>
            <numerusform>jede Zeile endet mit denselben %n weiteren Zahlen, die zu keinem Kanal gehören.</numerusform>
        </translation>
    </message>
    <message>
        <source>the frames are not one to a line, and were told apart by counting.</source>
        <translation>die Frames stehen nicht zeilenweise und wurden durch Abzählen getrennt.</translation>
    </message>
    <message>
        <source>SDL is read by its manual alone. It is assumed that angles are degrees with X first, and that translations add to the ASK&apos;s offsets.</source>
        <translation>SDL wird allein nach seinem Handbuch gelesen. Angenommen wird, dass Winkel in Grad sind, X zuerst dreht und Verschiebungen zu den Offsets der ASK hinzukommen.</translation>
    </message>
    <message>
        <source>there is no HIERARCHY section; this is a scene, or is cut short</source>
        <translation>es gibt keinen Abschnitt HIERARCHY; dies ist eine Szene oder abgeschnitten</translation>
    </message>
    <message>
        <source>the keys of a curve must follow one another in time</source>
        <translation>die Keys einer Kurve müssen zeitlich aufeinander folgen</translation>
    </message>
    <message>
        <source>channel &quot;%1&quot; chains several curves, which cannot be read</source>
        <translation>Kanal „%1“ verkettet mehrere Kurven, was nicht gelesen werden kann</translation>
    </message>
    <message>
        <source>channel &quot;%1&quot; uses &quot;%2&quot;, which is not defined</source>
        <translation>Kanal „%1“ verwendet „%2“, das nicht definiert ist</translation>
    </message>
    <message>
        <source>this object has no joint in its place in the skeleton; is it the right ASK?</source>
        <translation>dieses Objekt hat an seiner Stelle im Skelett kein Gelenk; ist es die richtige ASK?</translation>
    </message>
    <message>
        <source>An ASK file holds a skeleton in one pose. No SDL file of the same name, with its motion, is beside it.</source>
        <translation>Eine ASK-Datei enthält ein Skelett in einer Pose. Daneben liegt keine gleichnamige SDL-Datei mit seiner Bewegung.</translation>
    </message>
    <message>
        <source>Only the skeleton was read. %1: %2</source>
        <translation>Nur das Skelett wurde gelesen. %1: %2</translation>
    </message>
    <message>
        <source>The header&apos;s counts do not fit the file&apos;s size. Those of the parameters do: %1, and %2.</source>
        <translation>Die Anzahlen im Header passen nicht zur Dateigröße. Die der Parameter passen: %1 und %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s)</source>
        <translation>
            <numerusform>%n Punkt</numerusform>
            <numerusform>%n Punkte</numerusform>
        </translation>
    </message>
    <message>
        <source>TRIAL says that the first frame is %1 but the header says %2; the header was followed.</source>
        <translation>Laut TRIAL ist der erste Frame %1, laut Header %2; der Header gilt.</translation>
    </message>
    <message>
        <source>its type, %1, is not one of 1 to 7</source>
        <translation>ihr Typ %1 ist keiner von 1 bis 7</translation>
    </message>
    <message>
        <source>FORCE_PLATFORM:CHANNEL does not name %1 channels that the file has</source>
        <translation>FORCE_PLATFORM:CHANNEL nennt keine %1 Kanäle, die die Datei hat</translation>
    </message>
    <message>
        <source>its type needs a FORCE_PLATFORM:CAL_MATRIX of %1 by %2</source>
        <translation>ihr Typ braucht eine FORCE_PLATFORM:CAL_MATRIX von %1 mal %2</translation>
    </message>
    <message>
        <source>Force plate %1 gives no force: %2.</source>
        <translation>Kraftmessplatte %1 liefert keine Kraft: %2.</translation>
    </message>
    <message>
        <source>its corners span no area</source>
        <translation>ihre Ecken spannen keine Fläche auf</translation>
    </message>
    <message>
        <source>These force plates are loaded in the frames that FORCE_PLATFORM:ZERO names, so no baseline was taken off: %1.</source>
        <translation>Diese Kraftmessplatten sind in den Frames belastet, die FORCE_PLATFORM:ZERO nennt; es wurde kein Nullwert abgezogen: %1.</translation>
    </message>
    <message>
        <source>its skeleton was not found. Put it beside it as %1.%2, or name it with --skeleton</source>
        <translation>das Skelett wurde nicht gefunden. Legen Sie es als %1.%2 daneben, oder nennen Sie es mit --skeleton</translation>
    </message>
    <message>
        <source>Some rows have a scale factor other than 1. It is taken to stretch only the drawn bone and to move no joint, and was passed over.</source>
        <translation>Manche Zeilen haben einen anderen Skalierungsfaktor als 1. Es wird angenommen, dass er nur den gezeichneten Knochen streckt und kein Gelenk bewegt; er wurde übergangen.</translation>
    </message>
    <message>
        <source>%1 leaps to or from 0, 0, 0, which may be how the file marks a gap; see --zero-is-gap.</source>
        <translation>%1 springt nach oder von 0, 0, 0; so markiert die Datei vielleicht eine Lücke; siehe --zero-is-gap.</translation>
    </message>
    <message>
        <source>The rest pose stands along Z, so that is taken as up instead of Y; see --input-up.</source>
        <translation>Die Ruhepose steht entlang Z, daher gilt Z statt Y als oben; siehe --input-up.</translation>
    </message>
    <message>
        <source>The samples are taken as evenly spaced, though their stamps are up to %1 ms off that.</source>
        <translation>Die Samples gelten als gleichmäßig verteilt, obwohl ihre Zeitstempel bis zu %1 ms davon abweichen.</translation>
    </message>
    <message>
        <source>there are %1 names for the %2 markers in the rows, and they do not stand over their columns</source>
        <translation>es gibt %1 Namen für die %2 Marker in den Zeilen, und sie stehen nicht über ihren Spalten</translation>
    </message>
    <message>
        <source>the captions show more than three columns for each marker</source>
        <translation>die Spaltentitel zeigen mehr als drei Spalten je Marker</translation>
    </message>
    <message>
        <source>The markers have two coordinates each; Z is taken as 0.</source>
        <translation>Die Marker haben je zwei Koordinaten; Z gilt als 0.</translation>
    </message>
    <message>
        <source>the rows have two numbers for each marker, and no captions say which those are</source>
        <translation>die Zeilen haben zwei Zahlen je Marker, und keine Spaltentitel sagen, welche es sind</translation>
    </message>
    <message>
        <source>nothing shows whether a gap is one empty field or three</source>
        <translation>nichts zeigt, ob eine Lücke ein leeres Feld ist oder drei</translation>
    </message>
    <message>
        <source>A single empty field is taken as a whole marker that is missing.</source>
        <translation>Ein einzelnes leeres Feld gilt als ein ganzer fehlender Marker.</translation>
    </message>
    <message>
        <source>the row&apos;s empty fields do not line up with the markers</source>
        <translation>die leeren Felder der Zeile passen nicht zu den Markern</translation>
    </message>
    <message>
        <source>The times in the rows are no rising seconds, and were passed over.</source>
        <translation>Die Zeiten in den Zeilen sind keine steigenden Sekunden und wurden übergangen.</translation>
    </message>
    <message>
        <source>The header says %1 Hz but the times say %2 Hz; the times were believed.</source>
        <translation>Der Header sagt %1 Hz, die Zeiten sagen %2 Hz; die Zeiten gelten.</translation>
    </message>
    <message>
        <source>The rows are not evenly spaced, and keep their own times.</source>
        <translation>Die Zeilen haben ungleiche Abstände und behalten ihre eigenen Zeiten.</translation>
    </message>
    <message numerus="yes">
        <source>No row is there for %n frame(s), which became a gap.</source>
        <translation>
            <numerusform>Für %n Frame fehlt die Zeile; er wurde zur Lücke.</numerusform>
            <numerusform>Für %n Frames fehlen die Zeilen; sie wurden zur Lücke.</numerusform>
        </translation>
    </message>
    <message>
        <source>The rows are taken as one frame apart all the same.</source>
        <translation>Die Zeilen gelten dennoch als je einen Frame auseinander.</translation>
    </message>
    <message>
        <source>frame %1 follows frame %2. %3</source>
        <translation>Frame %1 folgt auf Frame %2. %3</translation>
    </message>
    <message>
        <source>In %1, %2 measures %3 m where about %4 m is usual. The unit is likelier %5; see --input-unit.</source>
        <translation>In %1 misst %2 %3 m, wo etwa %4 m üblich sind. Die Einheit ist eher %5; siehe --input-unit.</translation>
    </message>
    <message>
        <source>At %1 Hz the motion lasts %2 s. The rate is likelier %3 Hz; see --input-rate.</source>
        <translation>Bei %1 Hz dauert die Bewegung %2 s. Die Rate ist eher %3 Hz; siehe --input-rate.</translation>
    </message>
    <message>
        <source>What the file&apos;s lengths mean: a unit, or a number of metres</source>
        <translation>Was die Längen der Datei bedeuten: eine Einheit oder eine Zahl von Metern</translation>
    </message>
    <message>
        <source>Keep points marked as not seen</source>
        <translation>Ungesehene Punkte behalten</translation>
    </message>
    <message>
        <source>Skeletons (*.asf *.ask)</source>
        <translation>Skelette (*.asf *.ask)</translation>
    </message>
    <message numerus="yes">
        <source>After its last frame the file goes on for as long as %n more, which nothing counts and which were not read.</source>
        <translation>
            <numerusform>Nach dem letzten Frame geht die Datei um %n weiteren Frame weiter, den nichts zählt und der nicht gelesen wurde.</numerusform>
            <numerusform>Nach dem letzten Frame geht die Datei um %n weitere Frames weiter, die nichts zählt und die nicht gelesen wurden.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>taken-over</name>
    <message>
        <source>recording broke off at %1 s and was taken over</source>
        <translation>die Aufnahme brach bei %1 s ab und wurde übernommen</translation>
    </message>
</context>
<context>
    <name>time-unseen</name>
    <message>
        <source>%1: the sender went on for %2 s that did not pass on this machine, as in a suspend. Its frames of that time are missing.</source>
        <translation>%1: Der Sender lief %2 s weiter, die auf diesem Rechner nicht vergingen, wie im Ruhezustand. Seine Frames aus dieser Zeit fehlen.</translation>
    </message>
</context>
<context>
    <name>uneven-samples</name>
    <message>
        <source>%1: the sender&apos;s clock shows uneven samples; %2 Hz is their mean.</source>
        <translation>%1: Laut Uhr des Senders sind die Samples ungleichmäßig; %2 Hz ist ihr Mittel.</translation>
    </message>
</context>
<context>
    <name>unit-guessed</name>
    <message>
        <source>The input states no unit; %1 is a guess.</source>
        <translation>Die Eingabe nennt keine Einheit; %1 ist geschätzt.</translation>
    </message>
</context>
<context>
    <name>unknown-messages</name>
    <message numerus="yes">
        <source>%n message(s) of an unknown type kept but not decoded.</source>
        <translation>
            <numerusform>%n Nachricht unbekannten Typs gespeichert, aber nicht dekodiert.</numerusform>
            <numerusform>%n Nachrichten unbekannten Typs gespeichert, aber nicht dekodiert.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>unseen-markers-left-out</name>
    <message numerus="yes">
        <source>%n marker(s) left out for never being seen: %1.</source>
        <translation>
            <numerusform>%n Marker weggelassen, da nie gesehen: %1.</numerusform>
            <numerusform>%n Marker weggelassen, da nie gesehen: %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>up-guessed</name>
    <message>
        <source>The input states no up axis; %1 is a guess.</source>
        <translation>Die Eingabe nennt keine Hochachse; %1 ist geschätzt.</translation>
    </message>
</context>
<context>
    <name>vmc-bone-gone</name>
    <message>
        <source>%1 stopped being sent. From then on, what hangs from it is placed as if it did not exist.</source>
        <translation>%1 wurde nicht mehr gesendet. Von da an ist alles, was daran hängt, so platziert, als gäbe es diesen Knochen nicht.</translation>
    </message>
</context>
<context>
    <name>vmc-bone-late</name>
    <message>
        <source>%1 was not sent at first. Until it was, what hangs from it is placed as if it did not exist.</source>
        <translation>%1 wurde anfangs nicht gesendet. Bis dahin ist alles, was daran hängt, so platziert, als gäbe es diesen Knochen nicht.</translation>
    </message>
</context>
<context>
    <name>vmc-device-limit</name>
    <message>
        <source>the limit of %1 cameras and trackers is reached</source>
        <translation>das Limit von %1 Kameras und Trackern ist erreicht</translation>
    </message>
</context>
<context>
    <name>vmc-foreign-bones</name>
    <message>
        <source>VMC: bones that are not of Unity&apos;s humanoid are left out, such as %1.</source>
        <translation>VMC: Knochen, die nicht zum Humanoid von Unity gehören, werden ausgelassen, etwa %1.</translation>
    </message>
</context>
<context>
    <name>vmc-needs-pose</name>
    <message>
        <source>%1 needs a name and seven numbers</source>
        <translation>%1 braucht einen Namen und sieben Zahlen</translation>
    </message>
</context>
<context>
    <name>vmc-needs-time</name>
    <message>
        <source>%1 needs a time in seconds</source>
        <translation>%1 braucht eine Zeit in Sekunden</translation>
    </message>
</context>
<context>
    <name>vmc-needs-weight</name>
    <message>
        <source>%1 needs a name and a number</source>
        <translation>%1 braucht einen Namen und eine Zahl</translation>
    </message>
</context>
<context>
    <name>vmc-standard-body</name>
    <message>
        <source>VMC: the bones have no lengths, so those of a standard body stand in. Load a model in the sender.</source>
        <translation>VMC: Die Knochen haben keine Längen, daher gelten die eines Standardkörpers. Laden Sie im Sender ein Modell.</translation>
    </message>
</context>
<context>
    <name>vmc-standard-body-for-a-while</name>
    <message>
        <source>for a while its bones had no lengths, and those of a standard body stood in.</source>
        <translation>eine Zeit lang hatten die Knochen keine Längen, und es galten die eines Standardkörpers.</translation>
    </message>
</context>
<context>
    <name>vmc-tracking-lost</name>
    <message>
        <source>VMC: the sender says that it has lost tracking.</source>
        <translation>VMC: Der Sender meldet, dass er das Tracking verloren hat.</translation>
    </message>
</context>
<context>
    <name>xsens-centre-of-mass</name>
    <message>
        <source>the centre of mass needs 12 or 36 bytes but there are %1</source>
        <translation>der Schwerpunkt braucht 12 oder 36 Bytes, es sind aber %1</translation>
    </message>
</context>
<context>
    <name>xsens-channel-limit</name>
    <message>
        <source>the character has more channels than the limit of %1</source>
        <translation>die Figur überschreitet das Limit von %1 Kanälen</translation>
    </message>
</context>
<context>
    <name>xsens-character-limit</name>
    <message>
        <source>the limit of %1 senders or %2 characters is reached</source>
        <translation>das Limit von %1 Sendern oder %2 Figuren ist erreicht</translation>
    </message>
</context>
<context>
    <name>xsens-data-cut</name>
    <message>
        <source>the header announces %1 bytes of data but %2 follow</source>
        <translation>der Header kündigt %1 Datenbytes an, es folgen aber %2</translation>
    </message>
</context>
<context>
    <name>xsens-header-cut</name>
    <message>
        <source>the header is cut off after %1 of its 24 bytes</source>
        <translation>der Header ist nach %1 seiner 24 Bytes abgeschnitten</translation>
    </message>
</context>
<context>
    <name>xsens-items-length</name>
    <message>
        <source>%1 items need %2 bytes but there are %3</source>
        <translation>%1 Einträge brauchen %2 Bytes, es sind aber %3</translation>
    </message>
</context>
<context>
    <name>xsens-lists-length</name>
    <message>
        <source>the lists of segments and points do not fit the message</source>
        <translation>die Listen der Segmente und Punkte passen nicht zur Nachricht</translation>
    </message>
</context>
<context>
    <name>xsens-marker-limit</name>
    <message>
        <source>the character has more markers than the limit of %1</source>
        <translation>die Figur überschreitet das Limit von %1 Markern</translation>
    </message>
</context>
<context>
    <name>xsens-other-performer</name>
    <message>
        <source>its last frames, after a leap, may be those of %1, who was named later under the same ID.</source>
        <translation>die letzten Frames, nach einem Sprung, gehören vielleicht zu %1; dieser Name kam später unter derselben ID.</translation>
    </message>
</context>
<context>
    <name>xsens-parts-mismatch</name>
    <message>
        <source>the parts of a split message do not fit together</source>
        <translation>die Teile einer aufgeteilten Nachricht passen nicht zusammen</translation>
    </message>
</context>
<context>
    <name>xsens-prop-name</name>
    <message>
        <source>the name of prop %1 is cut off</source>
        <translation>der Name von Prop %1 ist abgeschnitten</translation>
    </message>
</context>
<context>
    <name>xsens-segment-count</name>
    <message>
        <source>a pose cannot have %1 segments</source>
        <translation>eine Pose kann nicht %1 Segmente haben</translation>
    </message>
</context>
<context>
    <name>xsens-segment-ids</name>
    <message>
        <source>the segment IDs repeat, or are not those of a body</source>
        <translation>die Segment-IDs wiederholen sich oder sind nicht die eines Körpers</translation>
    </message>
</context>
<context>
    <name>xsens-segments-absent</name>
    <message>
        <source>poses left out some segments, which are missing there.</source>
        <translation>Posen ließen einige Segmente aus, die dort fehlen.</translation>
    </message>
</context>
<context>
    <name>xsens-segments-mismatch</name>
    <message>
        <source>%1 segments do not match the header&apos;s %2 props and %3 finger segments</source>
        <translation>%1 Segmente passen nicht zu den %2 Props und %3 Fingersegmenten im Header</translation>
    </message>
</context>
<context>
    <name>xsens-stray-bytes</name>
    <message numerus="yes">
        <source>%n byte(s) that do not begin with MXTP and a type</source>
        <translation>
            <numerusform>%n Byte, das nicht mit MXTP und einem Typ beginnt</numerusform>
            <numerusform>%n Bytes, die nicht mit MXTP und einem Typ beginnen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>xsens-text-length</name>
    <message>
        <source>the text is longer than the message</source>
        <translation>der Text ist länger als die Nachricht</translation>
    </message>
</context>
<context>
    <name>xsens-time-code</name>
    <message>
        <source>the time code is not of the form HH:MM:SS.mmm</source>
        <translation>der Timecode hat nicht die Form HH:MM:SS.mmm</translation>
    </message>
</context>
<context>
    <name>xsens-type</name>
    <message>
        <source>type %1</source>
        <translation>Typ %1</translation>
    </message>
</context>
<context>
    <name>xsens-unusable-pose</name>
    <message>
        <source>every segment holds unusable numbers</source>
        <translation>alle Segmente enthalten unbrauchbare Zahlen</translation>
    </message>
</context>
<context>
    <name>xsens-unusable-segments</name>
    <message numerus="yes">
        <source>unusable numbers in %n segment(s), marked as missing</source>
        <translation>
            <numerusform>unbrauchbare Zahlen in %n Segment, als fehlend gekennzeichnet</numerusform>
            <numerusform>unbrauchbare Zahlen in %n Segmenten, als fehlend gekennzeichnet</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>xsens-unusable-t-pose</name>
    <message>
        <source>the T-pose holds unusable numbers</source>
        <translation>die T-Pose enthält unbrauchbare Zahlen</translation>
    </message>
</context>
<context>
    <name>xsens-unusable-thigh</name>
    <message>
        <source>the right thigh, which tells the unit, holds unusable numbers</source>
        <translation>der rechte Oberschenkel, aus dem sich die Einheit ergibt, enthält unbrauchbare Zahlen</translation>
    </message>
</context>
<context>
    <name>zign-angle-unit</name>
    <message>
        <source>Face: an angle of %1 is too large for radians, which suggests angle-unit=deg.</source>
        <translation>Gesicht: Ein Winkel von %1 ist für das Bogenmaß zu groß; das spricht für angle-unit=deg.</translation>
    </message>
</context>
<context>
    <name>zign-average-face</name>
    <message>
        <source>Zign sends only the rotations of bones; their positions are those of an average face.</source>
        <translation>Zign sendet nur die Rotationen der Knochen; ihre Positionen sind die eines Durchschnittsgesichts.</translation>
    </message>
</context>
<context>
    <name>zign-frame-cut</name>
    <message>
        <source>a frame that is cut short, or has no ZTSE where its counts say that it ends</source>
        <translation>ein Frame, der abgeschnitten ist oder kein ZTSE hat, wo er laut seinen Anzahlen endet</translation>
    </message>
</context>
<context>
    <name>zign-id-limit</name>
    <message>
        <source>new IDs were left out: the limit of %1 markers or bones is reached</source>
        <translation>neue IDs wurden ausgelassen: das Limit von %1 Markern oder Knochen ist erreicht</translation>
    </message>
</context>
<context>
    <name>zign-offsets</name>
    <message>
        <source>Face: all markers are near zero. They may be offsets from a rest pose, or in a larger unit than %1.</source>
        <translation>Gesicht: Alle Marker liegen nahe null. Vielleicht sind es Offsets zu einer Ruhepose, oder ihre Einheit ist größer als %1.</translation>
    </message>
</context>
<context>
    <name>zign-stray-bytes</name>
    <message numerus="yes">
        <source>%n byte(s) outside any frame</source>
        <translation>
            <numerusform>%n Byte außerhalb eines Frames</numerusform>
            <numerusform>%n Bytes außerhalb eines Frames</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>zign-unit</name>
    <message>
        <source>Face: %1 and its partner are %2 apart, which suggests unit=%3 and not %4.</source>
        <translation>Gesicht: %1 und sein Gegenstück haben den Abstand %2; das spricht für unit=%3 statt %4.</translation>
    </message>
</context>
</TS>
