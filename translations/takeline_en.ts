<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>c3d-channel-limit</name>
    <message numerus="yes">
        <source>%n channel(s) left out: too many for one C3D file. Export one subject at a time.</source>
        <translation>
            <numerusform>%n channel left out: too many for one C3D file. Export one subject at a time.</numerusform>
            <numerusform>%n channels left out: too many for one C3D file. Export one subject at a time.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>c3d-event-limit</name>
    <message numerus="yes">
        <source>The last %n event(s) left out: C3D holds %1.</source>
        <translation>
            <numerusform>The last %n event left out: C3D holds %1.</numerusform>
            <numerusform>The last %n events left out: C3D holds %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>channels-left-out</name>
    <message numerus="yes">
        <source>%1: %n channel(s) left out; C3D and CSV hold channels.</source>
        <translation>
            <numerusform>%1: %n channel left out; C3D and CSV hold channels.</numerusform>
            <numerusform>%1: %n channels left out; C3D and CSV hold channels.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>democap-frames-left-out</name>
    <message numerus="yes">
        <source>DEMoCap: %n frame(s) left out, for coming ahead of their layout or after the next.</source>
        <translation>
            <numerusform>DEMoCap: %n frame left out, for coming ahead of their layout or after the next.</numerusform>
            <numerusform>DEMoCap: %n frames left out, for coming ahead of their layout or after the next.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>democap-unusable-bones</name>
    <message numerus="yes">
        <source>unusable numbers in %n bone(s), marked as missing</source>
        <translation>
            <numerusform>unusable numbers in %n bone, marked as missing</numerusform>
            <numerusform>unusable numbers in %n bones, marked as missing</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>events-left-out</name>
    <message numerus="yes">
        <source>%n event(s) left out; C3D holds events.</source>
        <translation>
            <numerusform>%n event left out; C3D holds events.</numerusform>
            <numerusform>%n events left out; C3D holds events.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frames-not-shot</name>
    <message numerus="yes">
        <source>%n frame(s) of the move did not come.</source>
        <translation>
            <numerusform>%n frame of the move did not come.</numerusform>
            <numerusform>%n frames of the move did not come.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frames-off-the-move</name>
    <message numerus="yes">
        <source>%n frame(s) left out for lying apart from frames %1 to %2.</source>
        <translation>
            <numerusform>%n frame left out for lying apart from frames %1 to %2.</numerusform>
            <numerusform>%n frames left out for lying apart from frames %1 to %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>freed-stray-bytes</name>
    <message numerus="yes">
        <source>%n byte(s) in no D1 packet with the right checksum</source>
        <translation>
            <numerusform>%n byte in no D1 packet with the right checksum</numerusform>
            <numerusform>%n bytes in no D1 packet with the right checksum</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>gaps-interpolated</name>
    <message numerus="yes">
        <source>%1: missing data in %n frame(s) was interpolated, or held at either end.</source>
        <translation>
            <numerusform>%1: missing data in %n frame was interpolated, or held at either end.</numerusform>
            <numerusform>%1: missing data in %n frames was interpolated, or held at either end.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>joint-names-changed</name>
    <message numerus="yes">
        <source>%n joint name(s) changed to be unique and free of spaces and brackets.</source>
        <translation>
            <numerusform>%n joint name changed to be unique and free of spaces and brackets.</numerusform>
            <numerusform>%n joint names changed to be unique and free of spaces and brackets.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>kuper-command-size</name>
    <message numerus="yes">
        <source>command 0x%1 cannot have %n data byte(s)</source>
        <translation>
            <numerusform>command 0x%1 cannot have %n data byte</numerusform>
            <numerusform>command 0x%1 cannot have %n data bytes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>kuper-stray-bytes</name>
    <message numerus="yes">
        <source>%n byte(s) that follow no command and are no line of text</source>
        <translation>
            <numerusform>%n byte that follow no command and are no line of text</numerusform>
            <numerusform>%n bytes that follow no command and are no line of text</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>labels-changed</name>
    <message numerus="yes">
        <source>%n label(s) changed to be unique and short enough.</source>
        <translation>
            <numerusform>%n label changed to be unique and short enough.</numerusform>
            <numerusform>%n labels changed to be unique and short enough.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>malformed-messages</name>
    <message numerus="yes">
        <source>%n malformed message(s); the last %1.</source>
        <translation>
            <numerusform>%n malformed message; the last %1.</numerusform>
            <numerusform>%n malformed messages; the last %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>markers-left-out</name>
    <message numerus="yes">
        <source>%1: %n marker(s) left out; C3D, TRC and CSV hold markers.</source>
        <translation>
            <numerusform>%1: %n marker left out; C3D, TRC and CSV hold markers.</numerusform>
            <numerusform>%1: %n markers left out; C3D, TRC and CSV hold markers.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>messages-not-kept</name>
    <message numerus="yes">
        <source>%1: %n message(s) could not be kept</source>
        <translation>
            <numerusform>%1: %n message could not be kept</numerusform>
            <numerusform>%1: %n messages could not be kept</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>messages-not-written</name>
    <message numerus="yes">
        <source>%1: %n message(s) arrived but could not be written.</source>
        <translation>
            <numerusform>%1: %n message arrived but could not be written.</numerusform>
            <numerusform>%1: %n messages arrived but could not be written.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>no-frame-number</name>
    <message numerus="yes">
        <source>%n sample(s) left out for having no frame number; clock=arrival would keep them.</source>
        <translation>
            <numerusform>%n sample left out for having no frame number; clock=arrival would keep it.</numerusform>
            <numerusform>%n samples left out for having no frame number; clock=arrival would keep them.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>other-points-left-out</name>
    <message numerus="yes">
        <source>%n point(s) left out that are angles, forces or the like.</source>
        <translation>
            <numerusform>%n point left out that are angles, forces or the like.</numerusform>
            <numerusform>%n points left out that are angles, forces or the like.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>samples-lost</name>
    <message numerus="yes">
        <source>%1: %n sample(s) lost.</source>
        <translation>
            <numerusform>%1: %n sample lost.</numerusform>
            <numerusform>%1: %n samples lost.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>samples-missing</name>
    <message numerus="yes">
        <source>%1: %2 of %n sample(s) missing</source>
        <translation>
            <numerusform>%1: %2 of %n sample missing</numerusform>
            <numerusform>%1: %2 of %n samples missing</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sender-restarted</name>
    <message numerus="yes">
        <source>%1: the sender paused or restarted %n time(s); what follows is placed by its arrival.</source>
        <translation>
            <numerusform>%1: the sender paused or restarted %n time; what follows is placed by its arrival.</numerusform>
            <numerusform>%1: the sender paused or restarted %n times; what follows is placed by its arrival.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>spaces-replaced</name>
    <message numerus="yes">
        <source>Spaces in %n name(s) became underscores, as some programs split names there.</source>
        <translation>
            <numerusform>Spaces in %n name became underscores, as some programs split names there.</numerusform>
            <numerusform>Spaces in %n names became underscores, as some programs split names there.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>strays-left-out</name>
    <message numerus="yes">
        <source>%n sample(s) left out: the counter or time fitted neither the stream nor a restart.</source>
        <translation>
            <numerusform>%n sample left out: the counter or time fitted neither the stream nor a restart.</numerusform>
            <numerusform>%n samples left out: the counter or time fitted neither the stream nor a restart.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>take-incomplete</name>
    <message numerus="yes">
        <source>the take is incomplete, with %n message(s) not written: %1</source>
        <translation>
            <numerusform>the take is incomplete, with %n message not written: %1</numerusform>
            <numerusform>the take is incomplete, with %n messages not written: %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>takeline::Tr</name>
    <message numerus="yes">
        <source>%1: %n frame(s) at %2 Hz; %3, %4, %5</source>
        <translation>
            <numerusform>%1: %n frame at %2 Hz; %3, %4, %5</numerusform>
            <numerusform>%1: %n frames at %2 Hz; %3, %4, %5</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n joint(s)</source>
        <translation>
            <numerusform>%n joint</numerusform>
            <numerusform>%n joints</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n marker(s)</source>
        <translation>
            <numerusform>%n marker</numerusform>
            <numerusform>%n markers</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n channel(s)</source>
        <translation>
            <numerusform>%n channel</numerusform>
            <numerusform>%n channels</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: there is no frame %2; the file has %n frame(s), counted from 0</source>
        <translation>
            <numerusform>%1: there is no frame %2; the file has %n frame, counted from 0</numerusform>
            <numerusform>%1: there is no frame %2; the file has %n frames, counted from 0</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sent %n frame(s).</source>
        <translation>
            <numerusform>Sent %n frame.</numerusform>
            <numerusform>Sent %n frames.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rows are missing at the end for %n segment(s).</source>
        <translation>
            <numerusform>Rows are missing at the end for %n segment.</numerusform>
            <numerusform>Rows are missing at the end for %n segments.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sending %n subject(s) at %1 Hz to %2 (Ctrl+C stops)</source>
        <translation>
            <numerusform>Sending %n subject at %1 Hz to %2 (Ctrl+C stops)</numerusform>
            <numerusform>Sending %n subjects at %1 Hz to %2 (Ctrl+C stops)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n file(s) could not be converted</source>
        <translation>
            <numerusform>%n file could not be converted</numerusform>
            <numerusform>%n files could not be converted</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rows are missing for %n segment(s).</source>
        <translation>
            <numerusform>Rows are missing for %n segment.</numerusform>
            <numerusform>Rows are missing for %n segments.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rows go on past the named markers. Their %n unlabelled point(s) need not follow one marker each.</source>
        <translation>
            <numerusform>Rows go on past the named markers. Their %n unlabelled point need not follow one marker each.</numerusform>
            <numerusform>Rows go on past the named markers. Their %n unlabelled points need not follow one marker each.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n mark(s)</source>
        <translation>
            <numerusform>%n mark</numerusform>
            <numerusform>%n marks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n take(s): %1 clean, %2 with gaps, %3 failed.</source>
        <translation>
            <numerusform>%n take: %1 clean, %2 with gaps, %3 failed.</numerusform>
            <numerusform>%n takes: %1 clean, %2 with gaps, %3 failed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>CANNOT WRITE TO DISK: %n message(s) in memory. Free some space, or choose a fallback folder.</source>
        <translation>
            <numerusform>CANNOT WRITE TO DISK: %n message in memory. Free some space, or choose a fallback folder.</numerusform>
            <numerusform>CANNOT WRITE TO DISK: %n messages in memory. Free some space, or choose a fallback folder.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 · %n message(s) on disk</source>
        <translation>
            <numerusform>%1 · %n message on disk</numerusform>
            <numerusform>%1 · %n messages on disk</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>LOST: %n message(s) could not be kept</source>
        <translation>
            <numerusform>LOST: %n message could not be kept</numerusform>
            <numerusform>LOST: %n messages could not be kept</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n force plate(s)</source>
        <translation>
            <numerusform>%n force plate</numerusform>
            <numerusform>%n force plates</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n more</numerusform>
            <numerusform>%n more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n frame(s)</source>
        <translation>
            <numerusform>%n frame</numerusform>
            <numerusform>%n frames</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sample(s) lost</source>
        <translation>
            <numerusform>%n sample lost</numerusform>
            <numerusform>%n samples lost</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sent %n message(s).</source>
        <translation>
            <numerusform>Sent %n message.</numerusform>
            <numerusform>Sent %n messages.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 lost %n sample(s)</source>
        <translation>
            <numerusform>%1 lost %n sample</numerusform>
            <numerusform>%1 lost %n samples</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n thing(s) to check</source>
        <translation>
            <numerusform>%n thing to check</numerusform>
            <numerusform>%n things to check</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more thing(s) to check</source>
        <translation>
            <numerusform>%n more thing to check</numerusform>
            <numerusform>%n more things to check</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>the joint before this names %n channel(s), which is not what it counts.</source>
        <translation>
            <numerusform>the joint before this names %n channel, which is not what it counts.</numerusform>
            <numerusform>the joint before this names %n channels, which is not what it counts.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>every row ends in the same %n further number(s), which no channel takes.</source>
        <translation>
            <numerusform>every row ends in the same %n further number, which no channel takes.</numerusform>
            <numerusform>every row ends in the same %n further numbers, which no channel takes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n point(s)</source>
        <translation>
            <numerusform>%n point</numerusform>
            <numerusform>%n points</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No row is there for %n frame(s), which became a gap.</source>
        <translation>
            <numerusform>No row is there for %n frame, which became a gap.</numerusform>
            <numerusform>No row is there for %n frames, which became a gap.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>After its last frame the file goes on for as long as %n more, which nothing counts and which were not read.</source>
        <translation>
            <numerusform>After its last frame the file goes on for as long as %n more, which nothing counts and which was not read.</numerusform>
            <numerusform>After its last frame the file goes on for as long as %n more, which nothing counts and which were not read.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>unknown-messages</name>
    <message numerus="yes">
        <source>%n message(s) of an unknown type kept but not decoded.</source>
        <translation>
            <numerusform>%n message of an unknown type kept but not decoded.</numerusform>
            <numerusform>%n messages of an unknown type kept but not decoded.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>unseen-markers-left-out</name>
    <message numerus="yes">
        <source>%n marker(s) left out for never being seen: %1.</source>
        <translation>
            <numerusform>%n marker left out for never being seen: %1.</numerusform>
            <numerusform>%n markers left out for never being seen: %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>xsens-stray-bytes</name>
    <message numerus="yes">
        <source>%n byte(s) that do not begin with MXTP and a type</source>
        <translation>
            <numerusform>%n byte that do not begin with MXTP and a type</numerusform>
            <numerusform>%n bytes that do not begin with MXTP and a type</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>xsens-unusable-segments</name>
    <message numerus="yes">
        <source>unusable numbers in %n segment(s), marked as missing</source>
        <translation>
            <numerusform>unusable numbers in %n segment, marked as missing</numerusform>
            <numerusform>unusable numbers in %n segments, marked as missing</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>zign-stray-bytes</name>
    <message numerus="yes">
        <source>%n byte(s) outside any frame</source>
        <translation>
            <numerusform>%n byte outside any frame</numerusform>
            <numerusform>%n bytes outside any frame</numerusform>
        </translation>
    </message>
</context>
</TS>
