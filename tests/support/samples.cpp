// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/samples.h"

namespace takeline::test {

namespace {

/// A tilde stands for a tab, to be seen.
QByteArray tabbed(QByteArray text)
{
    return text.replace('~', '\t');
}

const QByteArray htrHeader = R"([Header]
FileType~htr
FileVersion~1
NumFrames~3
DataFrameRate~50
EulerRotationOrder~ZYX
CalibrationUnits~cm
RotationUnits~Degrees
GlobalAxisofGravity~Y
)";

const QByteArray htrSkeleton = R"([SegmentNames&Hierarchy]
Hips 2~Hips
Hips~GLOBAL
Tête~Hips 2
[BasePosition]
Hips~0.0~90.0~0.0~0.0~0.0~0.0~10.0
Hips 2~0.0~10.0~0.0~0.0~0.0~90.0~40.0
Tête~0.0~40.0~-2.5~0.0~0.0~0.0~20.0
)";

const QByteArray htrBlocks = R"([Hips]
1~1.5~0.0~-3.0~0.0~0.0~0.0~1.0
2~2.5~0.0~-3.0~0.0~90.0~0.0~1.0
3~3.5~0.0~-3.0~0.0~0.0~0.0~1.0
[Hips 2]
1~0.0~0.0~0.0~0.0~0.0~0.0~1.0
2~0.0~0.0~0.0~0.0~0.0~0.0~1.0
3~0.0~0.0~0.0~0.0~0.0~-90.0~1.0
[Tête]
1~0.0~0.0~0.0~0.0~0.0~0.0~1.0
2~0.0~0.0~0.0~0.0~0.0~0.0~1.0
3~0.0~0.0~0.0~0.0~0.0~0.0~1.0
[EndOfFile]
)";

const QByteArray htrFrames = R"(Frame 1:
0:~1.5~0.0~-3.0
1:~0.0~0.0~0.0~10.0
2:~0.0~0.0~0.0~40.0
3:~0.0~0.0~0.0~20.0
Frame 2:
0:~2.5~0.0~-3.0
1:~0.0~90.0~0.0~10.0
2:~0.0~0.0~0.0~40.0
3:~0.0~0.0~0.0~20.0
Frame 3:
0:~3.5~0.0~-3.0
1:~0.0~0.0~0.0~10.0
2:~0.0~0.0~-90.0~40.0
3:~0.0~0.0~0.0~20.0
)";

const QByteArray asf = R"(# A leg
:version 1.10
:units
~length~0.5
~angle~deg
:documentation
~length is not a key here
:root
~order~TX~TY~TZ~RX~RY~RZ
~axis~XYZ
~position~0.0~0.0~0.0
~orientation~0.0~0.0~0.0
:bonedata
~begin
~~name~Fémur
~~direction~0.0~-1.0~0.0
~~length~8.0
~~axis~0.0~0.0~90.0~XYZ
~~dof~rx~ry~rz
~~limits~(-160.0 20.0)
~~~(-inf inf)
~~~(-60.0 70.0)
~end
~begin
~~name~Fémur end
~~direction~0.0~0.0~1.0
~~length~2.5
~~axis~0.0~0.0~0.0~XYZ
~end
:hierarchy
~begin
~~root~Fémur
~~Fémur~Fémur end
~end
)";

const QByteArray amc = R"(:FULLY-SPECIFIED
:SAMPLES-PER-SECOND~30
:DEGREES
1
root~1.5~20.0~-3.0~0.0~0.0~0.0
Fémur~0.0~0.0~0.0
2
root~1.5~20.0~-3.0~0.0~0.0~0.0
Fémur~0.0~90.0~0.0
3
root~1.5~20.0~-3.0~90.0~90.0~0.0
Fémur~0.0~0.0~0.0
)";

const QByteArray bva = R"(Segment:~Cou à part
Frames:~3
Frame Time:~0.033333
XTRAN~YTRAN~ZTRAN~XROT~YROT~ZROT~XSCALE~YSCALE~ZSCALE
INCHES~INCHES~INCHES~DEGREES~DEGREES~DEGREES~INCHES~INCHES~INCHES
1.5~35.0~-8.0~90.0~0.0~90.0~5.0~5.0~5.0
2.5~35.0~-8.0~0.0~0.0~0.0~5.0~5.0~5.0
3.5~35.0~-8.0~0.0~0.0~0.0~5.0~5.0~5.0
)";

const QByteArray ask = R"(ROOT Hips
{
~OFFSET~0.0~36.0~0.0
~JOINT Genou à gauche
~{
~~OFFSET~3.5~18.0~-1.0
~~End Site
~~{
~~~OFFSET~3.5~2.0~-1.0
~~}
~}
}
)";

const QByteArray sdl = R"(/* For the ASK above,
   in two lines. */
DEFINITION
scalar one (1.0);
parameter_curve hips.X_Translate ( in = PRE_CONSTANT, out = POST_CONSTANT, cvs = (
~parameter_vertex( 1.0, 0.0, TAN_LINEAR, (-1, 0), TAN_LINEAR, (1, 0) ),
~parameter_vertex( 3.0, 5.0, TAN_LINEAR, (-1, 0), TAN_LINEAR, (1, 0) ) ) );
pc turn#2 ( cvs = ( pv( 1, 0, TAN_STEP, (-1, 0), TAN_STEP, (1, 0) ), pv( 3, 90, TAN_STEP, (-1, 0), TAN_STEP, (1, 0) ) ) );
HIERARCHY
{ type "Dag Node" ( hips );  channel "X Translate" ( hips.X_Translate );  channel "X Scale" ( one );
~channel "X Rotate" ( turn#2 ); channel "Y Rotate" ( turn#2 );
~{ { } }
}
)";

const QByteArray trc = R"(PathFileType~4~(X/Y/Z)~a.trc
DataRate~CameraRate~NumFrames~NumMarkers~Units
100~100~3~2~mm
Frame#~Time~Hip~~~Genou à gauche~~~
~~X1~Y1~Z1~X2~Y2~Z2~

7~0.5~10.5~950.0~-3.25~12.0~480.5~-8.0~
8~0.51~~~~12.5~480.0~-8.5~
9~0.52~11.5~951.0~-3.75~~~~
)";

const QByteArray csm = R"($Comments
Order 66, Points and all.
$FirstFrame~1
$LastFrame~3
$Rate~100
$Order
Hip~Génou
$Points
1~10.5~950.0~-3.25~12.0~480.5~-8.0
2~DROPOUT~12.5~480.0~-8.5
3~11.5~951.0~-3.75~DROPOUT
)";

const QByteArray aoa = R"(Written by nobody, with frames = 9
frames = 3~nummarkers=2~hz = 100
10.5~950.0~-3.25
12.0~480.5~-8.0
nan~nan~nan
12.5~480.0~-8.5
11.5~951.0~-3.75
13.0~479.5~-9.0
)";

const QByteArray brd = R"(0~0~P~10.5~30.0~-5.25~Q~2.0~0.0~0.0~0.0~1700000000~990000
0~1~P~12.0~26.5~-9.0~Q~0.5~0.5~0.0~0.0~1700000000~992000
1~1~P~12.5~26.5~-9.0~Q~0.5~0.5~0.0~0.0~1700000001~12000
2~0~P~11.5~30.0~-5.25~Q~1.0~0.0~0.0~0.0~1700000001~030000
)";

} // namespace

QByteArray bapMask(std::initializer_list<int> numbers, int length)
{
    QByteArrayList flags(length, "0");
    for (const int number : numbers)
        flags[number - 1] = "1";
    return flags.join('\t') + '\n';
}

const QMap<QByteArray, QByteArray>& textSamples()
{
    static const QMap<QByteArray, QByteArray> samples{
        {"htr", tabbed(htrHeader + htrSkeleton + htrBlocks)},
        {"htr2", tabbed(QByteArray(htrHeader).replace("Version~1", "Version~2") + htrSkeleton + htrFrames)},
        {"gtr", tabbed(QByteArray(htrHeader).replace("~htr", "~gtr") + htrBlocks)},
        {"asf", tabbed(asf)},
        {"amc", tabbed(amc)},
        {"bva", tabbed(bva)},
        {"ask", tabbed(ask)},
        {"sdl", tabbed(sdl)},
        {"fap", "2.1\tgrin.fap\t25.0\t3\n" + bapMask({3, 49}, 68) + "0\t120\t-78540\n" + bapMask({3}, 68) + "1\t60\n" +
                    bapMask({68}, 68) + "2\t-7\n"},
        {"trc", tabbed(trc)},
        {"csm", tabbed(csm)},
        {"aoa", tabbed(aoa)},
        {"brd", tabbed(brd)},
        {"bap", "3.1\tkick.bap\t10\t3\n" + bapMask({4, 181}) + "0\t-157080\t-50\n" + bapMask({11}) + "1\t78540\n" +
                    bapMask({4}) + "2\t-10\n"}};
    return samples;
}

} // namespace takeline::test
