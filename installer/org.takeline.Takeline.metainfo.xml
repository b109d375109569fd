<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.takeline.Takeline</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Takeline</name>
  <summary>Watch, record and inspect motion capture</summary>
  <summary xml:lang="de">Motion Capture überwachen, aufnehmen und prüfen</summary>
  <summary xml:lang="ja">モーションキャプチャの監視・収録・検査</summary>
  <description>
    <p>
      Takeline receives Xsens MVN, Zign Track Pro, Kuper, DEMoCap, FreeD and VMC on one timeline, and records takes that
      outlast a crash or a failed disk. It opens BVH, C3D, HTR, TRC, ASF/AMC and other capture files, and converts them.
    </p>
    <p xml:lang="de">
      Takeline empfängt Xsens MVN, Zign Track Pro, Kuper, DEMoCap, FreeD und VMC auf einer Zeitleiste und nimmt Takes auf,
      die einen Absturz oder Datenträgerausfall überstehen. Es öffnet und konvertiert BVH, C3D, HTR, TRC, ASF/AMC und
      weitere Capture-Dateien.
    </p>
    <p xml:lang="ja">Takeline は Xsens MVN、Zign Track Pro、Kuper、DEMoCap、FreeD、VMC を 1 つのタイムラインで受信し、クラッシュやディスク障害が起きても残るテイクを収録します。BVH、C3D、HTR、TRC、ASF/AMC などのキャプチャファイルを開いて変換できます。</p>
  </description>
  <launchable type="desktop-id">takeline.desktop</launchable>
  <provides>
    <binary>takeline</binary>
    <binary>takeline-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-20"/>
  </releases>
</component>
