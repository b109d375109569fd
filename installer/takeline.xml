<?xml version="1.0" encoding="UTF-8"?>
<!-- Extensions that other kinds of file use too have a low weight. ASF is told from the video format by its content. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-takeline-take">
    <comment>Takeline take</comment>
    <comment xml:lang="de">Takeline-Take</comment>
    <comment xml:lang="ja">Takeline テイク</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <glob pattern="*.take"/>
    <magic priority="80">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="TKLN"/>
      </match>
    </magic>
  </mime-type>
  <mime-type type="application/x-c3d">
    <comment>C3D motion capture</comment>
    <comment xml:lang="de">Motion Capture (C3D)</comment>
    <comment xml:lang="ja">C3D モーションキャプチャ</comment>
    <glob pattern="*.c3d"/>
  </mime-type>
  <mime-type type="text/x-bvh">
    <comment>BVH motion capture</comment>
    <comment xml:lang="de">Motion Capture (BVH)</comment>
    <comment xml:lang="ja">BVH モーションキャプチャ</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.bvh"/>
  </mime-type>
  <mime-type type="text/x-mocap-htr">
    <comment>HTR motion capture</comment>
    <comment xml:lang="de">Motion Capture (HTR)</comment>
    <comment xml:lang="ja">HTR モーションキャプチャ</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.htr"/>
    <glob pattern="*.htr2"/>
  </mime-type>
  <mime-type type="text/x-mocap-trc">
    <comment>TRC motion capture</comment>
    <comment xml:lang="de">Motion Capture (TRC)</comment>
    <comment xml:lang="ja">TRC モーションキャプチャ</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.trc" weight="40"/>
  </mime-type>
  <mime-type type="text/x-acclaim-asf">
    <comment>Acclaim ASF motion capture</comment>
    <comment xml:lang="de">Motion Capture (Acclaim ASF)</comment>
    <comment xml:lang="ja">Acclaim ASF モーションキャプチャ</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.asf"/>
    <magic priority="20"><match type="string" offset="0:1024" value=":units"/></magic>
  </mime-type>
  <mime-type type="text/x-acclaim-amc">
    <comment>Acclaim AMC motion capture</comment>
    <comment xml:lang="de">Motion Capture (Acclaim AMC)</comment>
    <comment xml:lang="ja">Acclaim AMC モーションキャプチャ</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.amc" weight="40"/>
  </mime-type>
  <mime-type type="text/x-mocap-csm">
    <comment>CSM motion capture</comment>
    <comment xml:lang="de">Motion Capture (CSM)</comment>
    <comment xml:lang="ja">CSM モーションキャプチャ</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.csm" weight="40"/>
  </mime-type>
  <mime-type type="text/x-mocap-bva">
    <comment>BVA motion capture</comment>
    <comment xml:lang="de">Motion Capture (BVA)</comment>
    <comment xml:lang="ja">BVA モーションキャプチャ</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.bva"/>
  </mime-type>
  <mime-type type="text/x-mocap-ask">
    <comment>ASK motion capture</comment>
    <comment xml:lang="de">Motion Capture (ASK)</comment>
    <comment xml:lang="ja">ASK モーションキャプチャ</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.ask" weight="40"/>
  </mime-type>
  <mime-type type="text/x-mocap-gtr">
    <comment>GTR motion capture</comment>
    <comment xml:lang="de">Motion Capture (GTR)</comment>
    <comment xml:lang="ja">GTR モーションキャプチャ</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.gtr" weight="40"/>
  </mime-type>
  <mime-type type="text/x-mocap-brd">
    <comment>BRD motion capture</comment>
    <comment xml:lang="de">Motion Capture (BRD)</comment>
    <comment xml:lang="ja">BRD モーションキャプチャ</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.brd" weight="30"/>
  </mime-type>
  <mime-type type="text/x-mocap-bap">
    <comment>BAP motion capture</comment>
    <comment xml:lang="de">Motion Capture (BAP)</comment>
    <comment xml:lang="ja">BAP モーションキャプチャ</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.bap" weight="40"/>
  </mime-type>
  <mime-type type="text/x-mocap-fap">
    <comment>FAP motion capture</comment>
    <comment xml:lang="de">Motion Capture (FAP)</comment>
    <comment xml:lang="ja">FAP モーションキャプチャ</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.fap" weight="30"/>
  </mime-type>
  <mime-type type="text/x-mocap-sdl">
    <comment>SDL motion capture</comment>
    <comment xml:lang="de">Motion Capture (SDL)</comment>
    <comment xml:lang="ja">SDL モーションキャプチャ</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.sdl" weight="30"/>
  </mime-type>
  <mime-type type="text/x-mocap-aoa">
    <comment>AOA motion capture</comment>
    <comment xml:lang="de">Motion Capture (AOA)</comment>
    <comment xml:lang="ja">AOA モーションキャプチャ</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.aoa"/>
  </mime-type>
</mime-info>
