<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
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
        <translation>冒頭部分は障害が起きたディスクにあります</translation>
    </message>
</context>
<context>
    <name>between-frames</name>
    <message>
        <source>samples lie between frames, and each frame has the nearest, which is up to %1 frames away.</source>
        <translation>サンプルがフレームの間にあるため、各フレームには最も近いサンプルを使います。ずれは最大 %1 フレームです。</translation>
    </message>
</context>
<context>
    <name>blend-shape-limit</name>
    <message>
        <source>the limit of %1 blend shapes is reached</source>
        <translation>ブレンドシェイプの数が上限の %1 個に達しました</translation>
    </message>
</context>
<context>
    <name>bvh-positions-below-root</name>
    <message>
        <source>Joints below the root have position channels. three.js and its like add those to the offsets, and would be out by about %1 cm; for them, export with rotations only (--rotations-only).</source>
        <translation>ルート以下のジョイントに位置チャンネルがあります。three.js などはこれをオフセットに加算するため、約 %1 cm ずれます。それら向けには回転のみで書き出してください (--rotations-only)。</translation>
    </message>
</context>
<context>
    <name>c3d-channel-gaps</name>
    <message>
        <source>C3D has no mark for a gap in a channel, so those samples are NaN.</source>
        <translation>C3D ではチャンネルの欠損を表せないため、該当するサンプルは NaN になります。</translation>
    </message>
</context>
<context>
    <name>c3d-channel-limit</name>
    <message numerus="yes">
        <source>%n channel(s) left out: too many for one C3D file. Export one subject at a time.</source>
        <translation>
            <numerusform>%n 個のチャンネルを除外しました: 1 つの C3D ファイルには多すぎます。サブジェクトごとにエクスポートしてください。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>c3d-event-limit</name>
    <message numerus="yes">
        <source>The last %n event(s) left out: C3D holds %1.</source>
        <translation>
            <numerusform>末尾の %n 個のイベントを除外しました: C3D に格納できるのは %1 個までです。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>c3d-nothing-to-write</name>
    <message>
        <source>there is nothing that C3D can hold</source>
        <translation>C3D に格納できるデータがありません</translation>
    </message>
</context>
<context>
    <name>c3d-plates-left-out</name>
    <message>
        <source>The force plates were left out, as their channels belong to another subject.</source>
        <translation>フォースプレートは、そのチャンネルが別のサブジェクトに属しているため除外しました。</translation>
    </message>
</context>
<context>
    <name>c3d-point-limit</name>
    <message>
        <source>%1 points do not fit one C3D file; export one subject at a time</source>
        <translation>%1 個のポイントは 1 つの C3D ファイルに収まりません。サブジェクトごとにエクスポートしてください</translation>
    </message>
</context>
<context>
    <name>c3d-renumbered</name>
    <message>
        <source>The frames are numbered from 1 instead of 0, which other programs misread.</source>
        <translation>フレーム番号が 0 から始まると他のプログラムが誤読するため、1 から振りました。</translation>
    </message>
</context>
<context>
    <name>c3d-rotations-limit</name>
    <message>
        <source>The joints&apos; rotations were left out, as other programs cannot find them in a C3D this large; BVH, HTR and CSV hold them.</source>
        <translation>この大きさの C3D では他のプログラムが見つけられないため、ジョイントの回転を省きました。BVH、HTR、CSV には入ります。</translation>
    </message>
</context>
<context>
    <name>c3d-unseen-coordinates</name>
    <message>
        <source>Every point is marked as not seen in every frame, yet has coordinates; see --keep-unseen.</source>
        <translation>すべての点が全フレームで未検出とされていますが、座標はあります。--keep-unseen を参照してください。</translation>
    </message>
</context>
<context>
    <name>c3d-vendor-units</name>
    <message>
        <source>Vendor parameters, and points that are no positions, keep their unit and axes.</source>
        <translation>ベンダー固有のパラメーターと、位置以外のポイントは、単位と軸が元のままです。</translation>
    </message>
</context>
<context>
    <name>c3d-zero-frames-gone</name>
    <message>
        <source>The frames on which the force plates were zeroed are no longer there, so none are named.</source>
        <translation>フォースプレートのゼロ点補正に使われたフレームがなくなったため、そのフレームの指定を外しました。</translation>
    </message>
</context>
<context>
    <name>cancelled</name>
    <message>
        <source>cancelled</source>
        <translation>キャンセルしました</translation>
    </message>
</context>
<context>
    <name>cannot-be-read</name>
    <message>
        <source>%1: cannot be read: %2</source>
        <translation>%1: 読み込めません: %2</translation>
    </message>
</context>
<context>
    <name>cannot-be-written</name>
    <message>
        <source>%1: cannot be written: %2</source>
        <translation>%1: 書き込めません: %2</translation>
    </message>
</context>
<context>
    <name>channels-left-out</name>
    <message numerus="yes">
        <source>%1: %n channel(s) left out; C3D and CSV hold channels.</source>
        <translation>
            <numerusform>%1: %n 個のチャンネルを除外しました。チャンネルは C3D と CSV に格納できます。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>channels-resampled</name>
    <message>
        <source>Channels were resampled from %1 Hz to %2 Hz.</source>
        <translation>チャンネルを %1 Hz から %2 Hz にリサンプリングしました。</translation>
    </message>
</context>
<context>
    <name>clock-ahead</name>
    <message>
        <source>%1: the sender&apos;s clock ran ahead of real time, so by its end it is %2 s late against other senders.</source>
        <translation>%1: 送信元のクロックが実時間より速く進んだため、末尾では他の送信元より %2 秒遅い位置にずれています。</translation>
    </message>
</context>
<context>
    <name>clock-behind</name>
    <message>
        <source>%1: the sender&apos;s clock fell %2 s behind, as in a pause. That time is not in the frames, so what follows is early against other senders.</source>
        <translation>%1: 送信元のクロックが、一時停止したかのように %2 秒遅れました。この時間はフレームに含まれないため、それ以降は他の送信元より早い位置にずれています。</translation>
    </message>
</context>
<context>
    <name>clock-coarse</name>
    <message>
        <source>%1: the sender&apos;s clock counts in steps of %2 ms, so the loss of single samples cannot be seen.</source>
        <translation>%1: 送信元の時計は %2 ms 刻みのため、単発のサンプル欠落は検出できません。</translation>
    </message>
</context>
<context>
    <name>collapsed</name>
    <message>
        <source>%1: all joints in one place for %2 s, from %3 s on</source>
        <translation>%1: %3 秒から %2 秒間、全関節が同じ位置</translation>
    </message>
</context>
<context>
    <name>copy-with-journal</name>
    <message>
        <source>%1; copy this interrupted take and its -wal file to a folder that can be written</source>
        <translation>%1。この中断されたテイクと -wal ファイルを、書き込み可能なフォルダーにコピーしてください</translation>
    </message>
</context>
<context>
    <name>counter-stride</name>
    <message>
        <source>%1: the counter steps by %2, which is taken as a stream rate of %3 Hz and not as loss.</source>
        <translation>%1: カウンターが %2 ずつ進んでいます。損失ではなく、ストリームのレートが %3 Hz であるとみなします。</translation>
    </message>
</context>
<context>
    <name>csv-channel-rate</name>
    <message>
        <source>Channels have one value a frame. Convert with --rate %1 for a row to each sample up to the last frame.</source>
        <translation>チャンネルの値は 1 フレームに 1 つです。最後のフレームまでの各サンプルを 1 行ずつ出力するには、--rate %1 で変換してください。</translation>
    </message>
</context>
<context>
    <name>democap-bone-limit</name>
    <message>
        <source>a layout with %1 bones, beyond the limit of %2</source>
        <translation>ボーンが %1 本あり、上限の %2 本を超えるレイアウト</translation>
    </message>
</context>
<context>
    <name>democap-datagram-cut</name>
    <message>
        <source>a reliable datagram that is cut short</source>
        <translation>途中で切れた高信頼データグラム</translation>
    </message>
</context>
<context>
    <name>democap-empty-message</name>
    <message>
        <source>a message with nothing in it</source>
        <translation>内容のないメッセージ</translation>
    </message>
</context>
<context>
    <name>democap-far-ahead</name>
    <message>
        <source>reliable datagram %1 is far ahead of %2, which is due</source>
        <translation>高信頼データグラム %1 は、次に届くはずの %2 より大幅に先の番号です</translation>
    </message>
</context>
<context>
    <name>democap-frame-short</name>
    <message>
        <source>a frame of %1 bytes is too short for its layout</source>
        <translation>%1 バイトのフレームは、レイアウトに対して短すぎます</translation>
    </message>
</context>
<context>
    <name>democap-frames-left-out</name>
    <message numerus="yes">
        <source>DEMoCap: %n frame(s) left out, for coming ahead of their layout or after the next.</source>
        <translation>
            <numerusform>DEMoCap: 対応するレイアウトより前、または次のレイアウトより後に届いた %n フレームを除外しました。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>democap-layout-cut</name>
    <message>
        <source>a layout that is cut short</source>
        <translation>途中で切れたレイアウト</translation>
    </message>
</context>
<context>
    <name>democap-message-limit</name>
    <message>
        <source>a message beyond the limit of %1 bytes or %2 parts</source>
        <translation>上限 (%1 バイトまたは %2 分割) を超えるメッセージ</translation>
    </message>
</context>
<context>
    <name>democap-no-number</name>
    <message>
        <source>a reliable datagram with no valid number</source>
        <translation>有効な番号のない高信頼データグラム</translation>
    </message>
</context>
<context>
    <name>democap-no-parent</name>
    <message>
        <source>a layout in which the parent of %1 does not exist</source>
        <translation>%1 の親が存在しないレイアウト</translation>
    </message>
</context>
<context>
    <name>democap-out-of-sequence</name>
    <message>
        <source>frame number %1 was out of sequence</source>
        <translation>フレーム番号 %1 の順序が正しくありません</translation>
    </message>
</context>
<context>
    <name>democap-own-ancestor</name>
    <message>
        <source>a layout in which %1 is its own ancestor</source>
        <translation>%1 の親子関係が循環しているレイアウト</translation>
    </message>
</context>
<context>
    <name>democap-record-state</name>
    <message>
        <source>an update of the record state that cannot be read</source>
        <translation>読み取れない収録状態の更新</translation>
    </message>
</context>
<context>
    <name>democap-rest-pose</name>
    <message>
        <source>the rest pose of %1 is unusable, and is taken as that of its parent.</source>
        <translation>%1 のレストポーズは使用できないため、親と同じものとして扱います。</translation>
    </message>
</context>
<context>
    <name>democap-set-limit</name>
    <message>
        <source>a layout with %1 vertex position sets, beyond the limit of %2</source>
        <translation>頂点位置セットが %1 個あり、上限の %2 個を超えるレイアウト</translation>
    </message>
</context>
<context>
    <name>democap-signature</name>
    <message>
        <source>the other side is not DEMoCap: its signature is wrong</source>
        <translation>接続先は DEMoCap ではありません: シグネチャが異なります</translation>
    </message>
</context>
<context>
    <name>democap-start-missing</name>
    <message>
        <source>a part of a long message whose start is missing</source>
        <translation>先頭が届いていない長いメッセージの一部</translation>
    </message>
</context>
<context>
    <name>democap-unusable-bones</name>
    <message numerus="yes">
        <source>unusable numbers in %n bone(s), marked as missing</source>
        <translation>
            <numerusform>%n 本のボーンに使用できない数値があり、欠損として扱いました</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>disk-fell-behind</name>
    <message>
        <source>the disk fell too far behind</source>
        <translation>ディスクへの書き込みが遅れすぎました</translation>
    </message>
</context>
<context>
    <name>disk-silent</name>
    <message>
        <source>%1: the take is on the disk, but that no longer answers</source>
        <translation>%1: テイクはディスクに保存されていますが、ディスクが応答しなくなりました</translation>
    </message>
</context>
<context>
    <name>disk-too-slow</name>
    <message>
        <source>%1: the disk does not keep up</source>
        <translation>%1: ディスクへの書き込みが追いつきません</translation>
    </message>
</context>
<context>
    <name>empty-datagram</name>
    <message>
        <source>an empty datagram</source>
        <translation>空のデータグラム</translation>
    </message>
</context>
<context>
    <name>empty-file</name>
    <message>
        <source>%1: the file is empty</source>
        <translation>%1: ファイルが空です</translation>
    </message>
</context>
<context>
    <name>empty-message</name>
    <message>
        <source>an empty message</source>
        <translation>空のメッセージ</translation>
    </message>
</context>
<context>
    <name>ends-before-others</name>
    <message>
        <source>%1 ends %2 s before the last subject.</source>
        <translation>%1 は最後のサブジェクトより %2 秒早く終わっています。</translation>
    </message>
</context>
<context>
    <name>ends-early</name>
    <message>
        <source>%1: nothing for the last %2 s</source>
        <translation>%1: 最後の %2 秒間データなし</translation>
    </message>
</context>
<context>
    <name>events-left-out</name>
    <message numerus="yes">
        <source>%n event(s) left out; C3D holds events.</source>
        <translation>
            <numerusform>%n 個のイベントを除外しました。イベントは C3D に格納できます。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>export-drifts</name>
    <message>
        <source>%1 drifts by %2 ms against the take. Convert with --rate for files that line up.</source>
        <translation>%1 はテイクに対して %2 ms ドリフトしています。ファイル間で時間を揃えるには、--rate を付けて変換してください。</translation>
    </message>
</context>
<context>
    <name>export-starts-late</name>
    <message>
        <source>%1 starts %2 s after the first subject. Convert with --rate for files that line up.</source>
        <translation>%1 は最初のサブジェクトより %2 秒遅れて始まります。ファイル間で時間を揃えるには、--rate を付けて変換してください。</translation>
    </message>
</context>
<context>
    <name>fallback-fails-too</name>
    <message>
        <source>%1; nor does the fallback work: %2</source>
        <translation>%1。予備フォルダーも使用できません: %2</translation>
    </message>
</context>
<context>
    <name>file-damaged</name>
    <message>
        <source>the file is damaged</source>
        <translation>ファイルが破損しています</translation>
    </message>
</context>
<context>
    <name>file-disappeared</name>
    <message>
        <source>%1: the file has disappeared. The whole take will be put back there; if its folder was moved, what went along is only the beginning</source>
        <translation>%1: ファイルが消えました。テイク全体をこの場所に書き戻します。フォルダーを移動した場合、移動先にあるのは冒頭部分だけです</translation>
    </message>
</context>
<context>
    <name>file-empty</name>
    <message>
        <source>nothing is in the file; if it had a -wal file, put that beside it</source>
        <translation>ファイルに何も入っていません。-wal ファイルがあった場合は、同じフォルダーに置いてください</translation>
    </message>
</context>
<context>
    <name>file-size-limit</name>
    <message>
        <source>%2: the file is larger than the limit of %1 GiB</source>
        <translation>%2: ファイルのサイズが上限の %1 GiB を超えています</translation>
    </message>
</context>
<context>
    <name>folder-not-created</name>
    <message>
        <source>%1: the folder cannot be created</source>
        <translation>%1: フォルダーを作成できません</translation>
    </message>
</context>
<context>
    <name>foreign-triggers</name>
    <message>
        <source>the take holds SQL triggers from another program, so it is not changed</source>
        <translation>テイクに他のプログラムの SQL トリガーが含まれているため、変更しません</translation>
    </message>
</context>
<context>
    <name>format-unknown</name>
    <message>
        <source>this release cannot export to %1</source>
        <translation>このバージョンでは %1 にエクスポートできません</translation>
    </message>
</context>
<context>
    <name>frame-limit</name>
    <message>
        <source>that would be more frames than the limit of %1</source>
        <translation>フレーム数が上限の %1 を超えてしまいます</translation>
    </message>
</context>
<context>
    <name>frames-not-shot</name>
    <message numerus="yes">
        <source>%n frame(s) of the move did not come.</source>
        <translation>
            <numerusform>ムーブのうち %n フレームが届きませんでした。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>frames-off-the-move</name>
    <message numerus="yes">
        <source>%n frame(s) left out for lying apart from frames %1 to %2.</source>
        <translation>
            <numerusform>フレーム %1〜%2 から離れているため、%n フレームを除外しました。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>freed-stray-bytes</name>
    <message numerus="yes">
        <source>%n byte(s) in no D1 packet with the right checksum</source>
        <translation>
            <numerusform>チェックサムの正しい D1 パケットに属さない %n バイト</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>freed-swapped-angles</name>
    <message>
        <source>FreeD: a camera tilts far past the vertical, which suggests that pan and tilt are swapped: see the setting angles.</source>
        <translation>FreeD: カメラのチルトが垂直を大きく超えています。パンとチルトが入れ替わっている可能性があります: 角度の設定 (angles) を確認してください。</translation>
    </message>
</context>
<context>
    <name>freed-two-readings</name>
    <message>
        <source>its first bytes could be read in two ways, and the likelier was taken. If this subject ends when the camera moves, it was the wrong one.</source>
        <translation>先頭のバイト列は 2 通りに解釈できたため、可能性の高い方を採用しました。カメラが動いたときにこのサブジェクトが途切れる場合は、その解釈が誤りです。</translation>
    </message>
</context>
<context>
    <name>freed-wrong-checksums</name>
    <message>
        <source>FreeD: packet after packet has a wrong checksum or none. checksum=ignore would read them.</source>
        <translation>FreeD: チェックサムが誤っているか存在しないパケットが続いています。checksum=ignore にすると読み取れます。</translation>
    </message>
</context>
<context>
    <name>from-sender</name>
    <message>
        <source>from %1: %2</source>
        <translation>送信元 %1: %2</translation>
    </message>
</context>
<context>
    <name>frozen</name>
    <message>
        <source>%1: frozen for %2 s, from %3 s on</source>
        <translation>%1: %3 秒から %2 秒間フリーズ</translation>
    </message>
</context>
<context>
    <name>gaps-interpolated</name>
    <message numerus="yes">
        <source>%1: missing data in %n frame(s) was interpolated, or held at either end.</source>
        <translation>
            <numerusform>%1: %n フレームの欠損データを補間しました (両端では値を保持)。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>goes-on-elsewhere</name>
    <message>
        <source>its disk failed; the take goes on in %1</source>
        <translation>ディスクに障害が起きました。テイクは %1 に続きます</translation>
    </message>
</context>
<context>
    <name>interrupted</name>
    <message>
        <source>the recording was interrupted</source>
        <translation>収録が中断されました</translation>
    </message>
</context>
<context>
    <name>joint-limit</name>
    <message>
        <source>there are more than %1 joints; export one subject at a time</source>
        <translation>ジョイントが %1 個を超えています。サブジェクトごとにエクスポートしてください</translation>
    </message>
</context>
<context>
    <name>joint-names-changed</name>
    <message numerus="yes">
        <source>%n joint name(s) changed to be unique and free of spaces and brackets.</source>
        <translation>
            <numerusform>重複せず、空白や括弧を含まないように、%n 個のジョイント名を変更しました。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>joints-as-points</name>
    <message>
        <source>Joints are written as points; BVH, HTR and CSV hold their rotations.</source>
        <translation>ジョイントはポイントとして書き込まれます。回転は BVH、HTR、CSV に格納できます。</translation>
    </message>
</context>
<context>
    <name>journal-deleted</name>
    <message>
        <source>%1: its -wal file was deleted. Nothing is lost.</source>
        <translation>%1: -wal ファイルが削除されました。失われたデータはありません。</translation>
    </message>
</context>
<context>
    <name>keep-journal</name>
    <message>
        <source>Keep the -wal file beside the take until its session has been recovered.</source>
        <translation>セッションを復旧するまで、-wal ファイルをテイクと同じフォルダーに置いておいてください。</translation>
    </message>
</context>
<context>
    <name>kuper-axes-differ</name>
    <message>
        <source>a line with %1 axes where the others have %2</source>
        <translation>他の行は %2 軸なのに %1 軸ある行</translation>
    </message>
</context>
<context>
    <name>kuper-axis-limit</name>
    <message>
        <source>a line with more than the limit of %1 axes</source>
        <translation>軸の数が上限の %1 個を超える行</translation>
    </message>
</context>
<context>
    <name>kuper-bad-name</name>
    <message>
        <source>a name that is empty or not text</source>
        <translation>空、またはテキストでない名前</translation>
    </message>
</context>
<context>
    <name>kuper-binary-in-text</name>
    <message>
        <source>a binary command in a stream that is set to be text</source>
        <translation>テキストに設定されたストリーム内のバイナリコマンド</translation>
    </message>
</context>
<context>
    <name>kuper-command-size</name>
    <message numerus="yes">
        <source>command 0x%1 cannot have %n data byte(s)</source>
        <translation>
            <numerusform>コマンド 0x%1 のデータ長として %n バイトは無効です</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>kuper-counts-rounded</name>
    <message>
        <source>counts beyond 16,777,216 are rounded to about seven digits.</source>
        <translation>16,777,216 を超えるカウント値は、有効数字約 7 桁に丸められます。</translation>
    </message>
</context>
<context>
    <name>kuper-endless-line</name>
    <message>
        <source>a line with no end</source>
        <translation>終端のない行</translation>
    </message>
</context>
<context>
    <name>kuper-frame-number</name>
    <message>
        <source>a frame number that cannot be right</source>
        <translation>あり得ないフレーム番号</translation>
    </message>
</context>
<context>
    <name>kuper-held</name>
    <message>
        <source>it was not always sent, and then holds its last position.</source>
        <translation>送信されていない区間があり、その間は直前の位置を保持しています。</translation>
    </message>
</context>
<context>
    <name>kuper-length-changed</name>
    <message>
        <source>its messages changed in length. Unless the rig leaves out coordinates at times, bytes were lost or added, and some values are wrong.</source>
        <translation>メッセージの長さが変わりました。リグが座標を省くことがあるのでなければ、バイトの損失か混入があり、一部の値が誤っています。</translation>
    </message>
</context>
<context>
    <name>kuper-position-length</name>
    <message>
        <source>a position of an unusual length, followed by bytes that make no sense</source>
        <translation>長さが通常と異なり、解釈できないバイト列が後に続く位置データ</translation>
    </message>
</context>
<context>
    <name>kuper-renamed</name>
    <message>
        <source>it was named %1 before. If its handle went to another object, the frames until then are that one&apos;s.</source>
        <translation>以前の名前は %1 でした。ハンドルが別のオブジェクトに引き継がれたのであれば、それまでのフレームは以前のオブジェクトのものです。</translation>
    </message>
</context>
<context>
    <name>kuper-short-message</name>
    <message>
        <source>a short message amid bytes that make no sense</source>
        <translation>解釈できないバイト列に挟まれた短いメッセージ</translation>
    </message>
</context>
<context>
    <name>kuper-sign</name>
    <message>
        <source>Kuper: a coordinate came to tens of thousands at once, where sign=%1 would make it small. Check that setting.</source>
        <translation>Kuper: 座標が突然数万の値になりました。sign=%1 であれば小さな値になります。この設定を確認してください。</translation>
    </message>
</context>
<context>
    <name>kuper-stop-motion</name>
    <message>
        <source>Kuper: frames come slowly and unevenly, as in stop motion. clock=frame would place them by their numbers.</source>
        <translation>Kuper: コマ撮りのように、フレームがゆっくり不規則に届いています。clock=frame にするとフレーム番号に従って配置されます。</translation>
    </message>
</context>
<context>
    <name>kuper-stray-bytes</name>
    <message numerus="yes">
        <source>%n byte(s) that follow no command and are no line of text</source>
        <translation>
            <numerusform>コマンドに続くデータでもテキスト行でもない %n バイト</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>labels-changed</name>
    <message numerus="yes">
        <source>%n label(s) changed to be unique and short enough.</source>
        <translation>
            <numerusform>重複せず、長さの制限に収まるように、%n 個のラベルを変更しました。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>later-part</name>
    <message>
        <source>This is a later part of a take whose disk failed; recovering the session joins them.</source>
        <translation>これはディスク障害が起きたテイクの後続部分です。セッションを復旧すると結合されます。</translation>
    </message>
</context>
<context>
    <name>malformed-messages</name>
    <message numerus="yes">
        <source>%n malformed message(s); the last %1.</source>
        <translation>
            <numerusform>不正なメッセージが %n 件ありました。最後の 1 件: %1。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>marker-limit</name>
    <message>
        <source>there are more than %1 markers; export one subject at a time</source>
        <translation>マーカーが %1 個を超えています。サブジェクトごとにエクスポートしてください</translation>
    </message>
</context>
<context>
    <name>markers-as-joints</name>
    <message>
        <source>%1 has no skeleton: its markers became joints that only move.</source>
        <translation>%1 にはスケルトンがありません: マーカーを移動のみのジョイントに変換しました。</translation>
    </message>
</context>
<context>
    <name>markers-left-out</name>
    <message numerus="yes">
        <source>%1: %n marker(s) left out; C3D, TRC and CSV hold markers.</source>
        <translation>
            <numerusform>%1: %n 個のマーカーを除外しました。マーカーは C3D、TRC、CSV に格納できます。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>memory-needed</name>
    <message>
        <source>%1: exporting and checking it needs about %2 MB of free memory</source>
        <translation>%1: エクスポートと検証には約 %2 MB の空きメモリが必要です</translation>
    </message>
</context>
<context>
    <name>messages-not-kept</name>
    <message numerus="yes">
        <source>%1: %n message(s) could not be kept</source>
        <translation>
            <numerusform>%1: %n 件のメッセージを保存できませんでした</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>messages-not-written</name>
    <message numerus="yes">
        <source>%1: %n message(s) arrived but could not be written.</source>
        <translation>
            <numerusform>%1: %n 件のメッセージは届きましたが、書き込めませんでした。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>motion-missing</name>
    <message>
        <source>%1: missing for %2 s, from %3 s on</source>
        <translation>%1: %3 秒から %2 秒間欠損</translation>
    </message>
</context>
<context>
    <name>name-limit</name>
    <message>
        <source>the limit of %1 names is reached</source>
        <translation>名前の数が上限の %1 個に達しました</translation>
    </message>
</context>
<context>
    <name>newer-format</name>
    <message>
        <source>the take has format version %1; open it with a newer Takeline</source>
        <translation>このテイクの形式はバージョン %1 です。新しい Takeline で開いてください</translation>
    </message>
</context>
<context>
    <name>no-frame-in-range</name>
    <message>
        <source>no frame lies in that range; the motion runs from %1 s to %2 s</source>
        <translation>その範囲にフレームがありません。モーションは %1 秒から %2 秒までです</translation>
    </message>
</context>
<context>
    <name>no-frame-number</name>
    <message numerus="yes">
        <source>%n sample(s) left out for having no frame number; clock=arrival would keep them.</source>
        <translation>
            <numerusform>フレーム番号のない %n 個のサンプルを除外しました。clock=arrival にすると保持されます。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>no-frames-to-write</name>
    <message>
        <source>there are no frames to write</source>
        <translation>書き込むフレームがありません</translation>
    </message>
</context>
<context>
    <name>no-memory-to-read</name>
    <message>
        <source>%1: there is not enough free memory to read it</source>
        <translation>%1: 読み込むための空きメモリが足りません</translation>
    </message>
</context>
<context>
    <name>no-motion</name>
    <message>
        <source>%1: no motion arrived</source>
        <translation>%1: モーションが届きませんでした</translation>
    </message>
</context>
<context>
    <name>no-motion-to-write</name>
    <message>
        <source>there is no motion to write</source>
        <translation>書き込むモーションがありません</translation>
    </message>
</context>
<context>
    <name>no-points-to-write</name>
    <message>
        <source>there are no joints or markers to write; C3D and CSV hold channels alone</source>
        <translation>書き込むジョイントやマーカーがありません。チャンネルのみのデータは C3D と CSV に格納できます</translation>
    </message>
</context>
<context>
    <name>no-source</name>
    <message>
        <source>no source was recorded</source>
        <translation>ソースが 1 つも収録されていません</translation>
    </message>
</context>
<context>
    <name>no-such-take</name>
    <message>
        <source>there is no such take</source>
        <translation>そのテイクは存在しません</translation>
    </message>
</context>
<context>
    <name>not-a-regular-file</name>
    <message>
        <source>%1: this is not a regular file</source>
        <translation>%1: 通常のファイルではありません</translation>
    </message>
</context>
<context>
    <name>not-a-take</name>
    <message>
        <source>this is an SQLite database but not a take</source>
        <translation>SQLite データベースですが、テイクではありません</translation>
    </message>
</context>
<context>
    <name>not-carried-over</name>
    <message>
        <source>Not carried over: %1.</source>
        <translation>引き継がれない情報: %1。</translation>
    </message>
</context>
<context>
    <name>not-in-take</name>
    <message>
        <source>on the slate but not in the take: %1</source>
        <translation>スレートにあるがテイクにいない演者: %1</translation>
    </message>
</context>
<context>
    <name>not-osc</name>
    <message>
        <source>not an OSC message</source>
        <translation>OSC メッセージではありません</translation>
    </message>
</context>
<context>
    <name>not-readable-as-take</name>
    <message>
        <source>cannot be read as a take: %1</source>
        <translation>テイクとして読み込めません: %1</translation>
    </message>
</context>
<context>
    <name>object-limit</name>
    <message>
        <source>the limit of %1 objects is reached</source>
        <translation>オブジェクトの数が上限の %1 個に達しました</translation>
    </message>
</context>
<context>
    <name>offsets-out</name>
    <message>
        <source>%1: with rotations only, a joint&apos;s offset from its parent is out by up to %2 mm.</source>
        <translation>%1: 回転のみにすると、ジョイントの親からのオフセットに最大 %2 mm の誤差が生じます。</translation>
    </message>
</context>
<context>
    <name>only-channels</name>
    <message>
        <source>No %1 was written, as the take holds only channels.</source>
        <translation>テイクにチャンネルしかないため、%1 は作成しませんでした。</translation>
    </message>
</context>
<context>
    <name>osc-bad-bundle</name>
    <message>
        <source>an OSC bundle that is cut short or nested too deep</source>
        <translation>途中で切れているか、入れ子が深すぎる OSC バンドル</translation>
    </message>
</context>
<context>
    <name>other-points-left-out</name>
    <message numerus="yes">
        <source>%n point(s) left out that are angles, forces or the like.</source>
        <translation>
            <numerusform>角度や力などを表す %n 個のポイントを除外しました。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>output-is-input</name>
    <message>
        <source>%1: this is the input file; choose another name</source>
        <translation>%1: これは入力ファイルです。別の名前を指定してください</translation>
    </message>
</context>
<context>
    <name>part-file-missing</name>
    <message>
        <source>The take is in several files, and one is missing. Keep its .part files beside it.</source>
        <translation>このテイクは複数のファイルに分かれており、一部が見つかりません。.part ファイルを同じフォルダーに置いてください。</translation>
    </message>
</context>
<context>
    <name>part-missing</name>
    <message>
        <source>one of its parts is not beside it</source>
        <translation>パートの一部が同じフォルダーにありません</translation>
    </message>
</context>
<context>
    <name>rate-guessed</name>
    <message>
        <source>%1: nothing in the stream tells the rate; %2 Hz is a guess.</source>
        <translation>%1: ストリームからレートを判別できません。%2 Hz と推定しました。</translation>
    </message>
</context>
<context>
    <name>read-as-interrupted</name>
    <message>
        <source>The recording was interrupted. This is what had reached the disk.</source>
        <translation>収録が中断されました。これはディスクに書き込み済みだった部分です。</translation>
    </message>
</context>
<context>
    <name>read-back-differs</name>
    <message>
        <source>%1: %2 differs from the take at frame %3</source>
        <translation>%1: フレーム %3 で %2 がテイクと一致しません</translation>
    </message>
</context>
<context>
    <name>read-back-frames</name>
    <message>
        <source>%1: it reads back with %2 frames instead of %3</source>
        <translation>%1: 読み戻した結果が %3 フレームではなく %2 フレームです</translation>
    </message>
</context>
<context>
    <name>read-back-rate</name>
    <message>
        <source>%1: it reads back at %2 Hz instead of %3 Hz</source>
        <translation>%1: 読み戻した結果が %3 Hz ではなく %2 Hz です</translation>
    </message>
</context>
<context>
    <name>read-only-as-far</name>
    <message>
        <source>The take is damaged and was read only as far as row %1: %2.</source>
        <translation>テイクが破損しているため、%1 行目までしか読み込めませんでした: %2。</translation>
    </message>
</context>
<context>
    <name>reference-added</name>
    <message>
        <source>Other programs read one tree only, so all stands under a still joint named Reference.</source>
        <translation>他のプログラムはツリーを 1 つしか読み込まないため、全体を Reference という静止ジョイントの下に置きました。</translation>
    </message>
</context>
<context>
    <name>resampled-for-drift</name>
    <message>
        <source>%1 was resampled, as its clock drifts by %2 ms against the others.</source>
        <translation>%1 は、クロックが他に対して %2 ms ドリフトしているため、リサンプリングしました。</translation>
    </message>
</context>
<context>
    <name>resampled-to-even</name>
    <message>
        <source>%1 was resampled to an even %2 Hz.</source>
        <translation>%1 を等間隔の %2 Hz にリサンプリングしました。</translation>
    </message>
</context>
<context>
    <name>residuals-lost</name>
    <message>
        <source>Points between the original frames have no residuals or cameras.</source>
        <translation>元のフレームの間にあるポイントには、残差とカメラの情報がありません。</translation>
    </message>
</context>
<context>
    <name>rows-out-of-order</name>
    <message>
        <source>its rows are out of order</source>
        <translation>行の順序が正しくありません</translation>
    </message>
</context>
<context>
    <name>rows-unreadable</name>
    <message>
        <source>The take is damaged: rows %1 to %2 could not be read: %3.</source>
        <translation>テイクが破損しています: %1～%2 行目を読み込めませんでした: %3。</translation>
    </message>
</context>
<context>
    <name>samples-lost</name>
    <message numerus="yes">
        <source>%1: %n sample(s) lost.</source>
        <translation>
            <numerusform>%1: %n 個のサンプルが失われました。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>samples-missing</name>
    <message numerus="yes">
        <source>%1: %2 of %n sample(s) missing</source>
        <translation>
            <numerusform>%1: %n サンプル中 %2 サンプルが欠損</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>sender-limit</name>
    <message>
        <source>the limit of %1 senders is reached</source>
        <translation>送信元の数が上限の %1 個に達しました</translation>
    </message>
</context>
<context>
    <name>sender-restarted</name>
    <message numerus="yes">
        <source>%1: the sender paused or restarted %n time(s); what follows is placed by its arrival.</source>
        <translation>
            <numerusform>%1: 送信元が %n 回、一時停止または再起動しました。それ以降は到着時刻で配置しています。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>source-not-decoded</name>
    <message>
        <source>A source was not decoded. %1.</source>
        <translation>デコードされなかったソースがあります。%1。</translation>
    </message>
</context>
<context>
    <name>source-without-motion</name>
    <message>
        <source>%1: no motion arrived.</source>
        <translation>%1: モーションが届きませんでした。</translation>
    </message>
</context>
<context>
    <name>spaces-replaced</name>
    <message numerus="yes">
        <source>Spaces in %n name(s) became underscores, as some programs split names there.</source>
        <translation>
            <numerusform>空白で名前を区切るプログラムがあるため、%n 個の名前の空白をアンダースコアにしました。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>starts-late</name>
    <message>
        <source>%1: nothing for the first %2 s</source>
        <translation>%1: 最初の %2 秒間データなし</translation>
    </message>
</context>
<context>
    <name>still-recording</name>
    <message>
        <source>the take is still being recorded; open it once it has stopped</source>
        <translation>テイクはまだ収録中です。停止してから開いてください</translation>
    </message>
</context>
<context>
    <name>strays-left-out</name>
    <message numerus="yes">
        <source>%n sample(s) left out: the counter or time fitted neither the stream nor a restart.</source>
        <translation>
            <numerusform>%n 個のサンプルを除外しました: カウンターまたは時刻が、ストリームの続きにも再起動にも合いません。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>subjects-in-one-file</name>
    <message>
        <source>All %1 subjects are in this one file; choose a subject to export it alone.</source>
        <translation>%1 個のサブジェクトすべてが、この 1 つのファイルに入っています。個別にエクスポートするには、サブジェクトを選んでください。</translation>
    </message>
</context>
<context>
    <name>tables-missing</name>
    <message>
        <source>the take is damaged: its tables are not all there</source>
        <translation>テイクが破損しています: 一部のテーブルがありません</translation>
    </message>
</context>
<context>
    <name>take-damaged</name>
    <message>
        <source>the take is damaged: %1</source>
        <translation>テイクが破損しています: %1</translation>
    </message>
</context>
<context>
    <name>take-incomplete</name>
    <message numerus="yes">
        <source>the take is incomplete, with %n message(s) not written: %1</source>
        <translation>
            <numerusform>%n 件のメッセージを書き込めず、テイクは不完全です: %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>takeline::Tr</name>
    <message>
        <source>the value is empty</source>
        <translation>値が空です</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number from %2 to %3</source>
        <translation>「%1」は %2～%3 の整数ではありません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number from %2 to %3</source>
        <translation>「%1」は %2～%3 の数値ではありません</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2</source>
        <translation>「%1」は次のいずれでもありません: %2</translation>
    </message>
    <message>
        <source>A take, or a file in one of: %1</source>
        <translation>テイク、または次のいずれかの形式のファイル: %1</translation>
    </message>
    <message>
        <source>The input&apos;s unit, where it is guessed or stated wrongly</source>
        <translation>入力の単位 (推定や記載が誤っている場合)</translation>
    </message>
    <message>
        <source>The input&apos;s up axis, likewise</source>
        <translation>入力のアップ軸 (同上)</translation>
    </message>
    <message>
        <source>The input&apos;s rate, likewise; its frames stay as they are</source>
        <translation>入力のレート (同上)。フレームは変更しません</translation>
    </message>
    <message>
        <source>Rename joints and markers by this map</source>
        <translation>このマップでジョイントとマーカーの名前を変更します</translation>
    </message>
    <message>
        <source>Take a marker at exactly 0, 0, 0 for one that was not seen</source>
        <translation>ちょうど 0, 0, 0 にあるマーカーを未検出として扱います</translation>
    </message>
    <message>
        <source>The quaternions of a BRD are x, y, z, w</source>
        <translation>BRD のクォータニオンを x, y, z, w の順で読みます</translation>
    </message>
    <message>
        <source>Decode a take with this setting of a source; may be repeated</source>
        <translation>ソースのこの設定でテイクをデコードします (複数指定可)</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s) could not be converted</source>
        <translation>
            <numerusform>%n 個のファイルを変換できませんでした</numerusform>
        </translation>
    </message>
    <message>
        <source>to convert several files, give a folder as OUT and name the format with --format</source>
        <translation>複数のファイルを変換するには、OUT にフォルダーを指定し、--format で形式を指定してください</translation>
    </message>
    <message>
        <source>%1; or for a folder, name the format with --format</source>
        <translation>%1。フォルダーの場合は --format で形式を指定してください</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>欠損</translation>
    </message>
    <message>
        <source>%1: x y z in %2, then rotation w x y z</source>
        <translation>%1: x y z (%2)、続いて回転 w x y z</translation>
    </message>
    <message numerus="yes">
        <source>%1: there is no frame %2; the file has %n frame(s), counted from 0</source>
        <translation>
            <numerusform>%1: フレーム %2 はありません。このファイルは全 %n フレームで、番号は 0 から始まります</numerusform>
        </translation>
    </message>
    <message>
        <source>The input states no unit; %1 is a guess.</source>
        <translation>入力に単位の記載がありません。%1 と推定しました。</translation>
    </message>
    <message>
        <source>the file&apos;s unit</source>
        <translation>ファイルの単位</translation>
    </message>
    <message>
        <source>%1 (a guess)</source>
        <translation>%1 (推定)</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>形式</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>長さ</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>単位</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>アップ軸</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>レート</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>Plates</source>
        <translation>プレート</translation>
    </message>
    <message>
        <source>Slate</source>
        <translation>スレート</translation>
    </message>
    <message>
        <source>%1, take %2</source>
        <translation>%1、テイク %2</translation>
    </message>
    <message>
        <source>Cast</source>
        <translation>演者</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>メモ</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>評価</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>判定</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>開始日時</translation>
    </message>
    <message>
        <source>Timecode</source>
        <translation>タイムコード</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 (レート %2)</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>収録完了</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>はい</translation>
    </message>
    <message>
        <source>no</source>
        <translation>いいえ</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>ソース</translation>
    </message>
    <message>
        <source>recorded as %1</source>
        <translation>収録時は %1</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>サブジェクト</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>イベント</translation>
    </message>
    <message>
        <source>%1 s: %2</source>
        <translation>%1 秒: %2</translation>
    </message>
    <message>
        <source>A source to record; may be repeated</source>
        <translation>収録するソース (複数指定可)</translation>
    </message>
    <message>
        <source>The folder for the takes and their exports</source>
        <translation>テイクとそのエクスポートを保存するフォルダー</translation>
    </message>
    <message>
        <source>Takes are named NAME_001.take and so on (default: %1)</source>
        <translation>テイク名は NAME_001.take のようになります (既定: %1)</translation>
    </message>
    <message>
        <source>The first take&apos;s number, if that is free</source>
        <translation>最初のテイクの番号 (未使用の場合)</translation>
    </message>
    <message>
        <source>For the slate</source>
        <translation>スレートに記入する内容</translation>
    </message>
    <message>
        <source>Name takes by these tokens: %1</source>
        <translation>次のトークンでテイクに名前を付けます: %1</translation>
    </message>
    <message>
        <source>The rate of the timecode (default: 30)</source>
        <translation>タイムコードのレート (既定: 30)</translation>
    </message>
    <message>
        <source>End after this long</source>
        <translation>この時間が経過したら終了します</translation>
    </message>
    <message>
        <source>Export each take when it ends</source>
        <translation>各テイクを終了時にエクスポートします</translation>
    </message>
    <message>
        <source>Where a take goes on if the session&apos;s disk fails</source>
        <translation>セッションのディスクに障害が起きたときにテイクを続ける場所</translation>
    </message>
    <message>
        <source>Also keep this much from before each start</source>
        <translation>各テイクの開始前も、この時間だけ保存します</translation>
    </message>
    <message>
        <source>Wait for starts and stops at this URL, take after take</source>
        <translation>この URL で開始と停止の指示を待ち、テイクを繰り返し収録します</translation>
    </message>
    <message>
        <source>Roll while Kuper or DEMoCap is recording, take after take</source>
        <translation>Kuper または DEMoCap の収録に連動して、テイクを繰り返し収録します</translation>
    </message>
    <message>
        <source>Start and stop the recorder at this URL too</source>
        <translation>この URL のレコーダーも開始・停止します</translation>
    </message>
    <message>
        <source>For --trigger, with ?from=SENDER,SENDER to obey only those:</source>
        <translation>--trigger に指定できる URL (?from=SENDER,SENDER を付けると、その送信元にのみ従います):</translation>
    </message>
    <message>
        <source>For --send:</source>
        <translation>--send に指定できる URL:</translation>
    </message>
    <message>
        <source>The session&apos;s folder</source>
        <translation>セッションのフォルダー</translation>
    </message>
    <message>
        <source>Also look for its takes here</source>
        <translation>セッションのテイクをこの場所でも探します</translation>
    </message>
    <message>
        <source>In place of the formats that each take was recorded with</source>
        <translation>各テイクの収録時に指定した形式の代わりに使う形式</translation>
    </message>
    <message>
        <source>A source to watch; may be repeated</source>
        <translation>モニターするソース (複数指定可)</translation>
    </message>
    <message>
        <source>Stop after this long</source>
        <translation>この時間が経過したら停止します</translation>
    </message>
    <message>
        <source>Print JSON: a line each second, or with --duration one at the end</source>
        <translation>JSON を出力します (毎秒 1 行、--duration 指定時は最後に 1 行)</translation>
    </message>
    <message>
        <source>The source that should receive it</source>
        <translation>受信側となるソース</translation>
    </message>
    <message>
        <source>Replay this take, or send this file&apos;s motion</source>
        <translation>このテイクを再送信するか、このファイルのモーションを送信します</translation>
    </message>
    <message>
        <source>Only this subject of the file</source>
        <translation>ファイル内のこのサブジェクトのみ</translation>
    </message>
    <message>
        <source>Frames a second (default: 60, or the file&apos;s)</source>
        <translation>1 秒あたりのフレーム数 (既定: 60、またはファイルの値)</translation>
    </message>
    <message>
        <source>Replay only this source of the take, counted from 1</source>
        <translation>テイク内のこのソースのみ再送信します (番号は 1 から)</translation>
    </message>
    <message>
        <source>Repeat the file until stopped</source>
        <translation>停止するまでファイルを繰り返します</translation>
    </message>
    <message>
        <source>How many walkers or cameras (default: 1)</source>
        <translation>歩行者またはカメラの数 (既定: 1)</translation>
    </message>
    <message>
        <source>Stop after this long; a file loops</source>
        <translation>この時間が経過したら停止します。ファイルはループします</translation>
    </message>
    <message>
        <source>Leave out this share of the messages, such as 0.05</source>
        <translation>この割合のメッセージを間引きます (例: 0.05)</translation>
    </message>
    <message>
        <source>Send this share after the next message</source>
        <translation>この割合のメッセージを、次のメッセージより後に送信します</translation>
    </message>
    <message>
        <source>Send random bytes before this share</source>
        <translation>この割合のメッセージの前にランダムなバイトを送信します</translation>
    </message>
    <message>
        <source>The same seed gives the same faults (default: 1)</source>
        <translation>シードが同じなら同じ障害を再現します (既定: 1)</translation>
    </message>
    <message>
        <source>List a C3D&apos;s parameters too, which may hold personal details</source>
        <translation>C3D のパラメーターも表示します (個人情報を含む場合があります)</translation>
    </message>
    <message>
        <source>Print JSON</source>
        <translation>JSON を出力します</translation>
    </message>
    <message>
        <source>The frame, counted from 0</source>
        <translation>フレーム (番号は 0 から)</translation>
    </message>
    <message>
        <source>Keep the file&apos;s own unit and axes</source>
        <translation>ファイル本来の単位と軸のままにします</translation>
    </message>
    <message>
        <source>A take or file, and the output, whose extension names its format. With --format, any number of files or folders, and the folder for the outputs</source>
        <translation>テイクまたはファイルと、出力先 (形式は拡張子で決まります)。--format 指定時は、任意の数のファイルまたはフォルダーと、出力先フォルダー</translation>
    </message>
    <message>
        <source>Convert all inputs to this</source>
        <translation>すべての入力をこの形式に変換します</translation>
    </message>
    <message>
        <source>How many files at once (default: one for each core)</source>
        <translation>同時に処理するファイル数 (既定: コアごとに 1 個)</translation>
    </message>
    <message>
        <source>Only this subject</source>
        <translation>このサブジェクトのみ</translation>
    </message>
    <message>
        <source>Resample to this rate</source>
        <translation>このレートにリサンプリングします</translation>
    </message>
    <message>
        <source>The output&apos;s unit</source>
        <translation>出力の単位</translation>
    </message>
    <message>
        <source>The output&apos;s up axis</source>
        <translation>出力のアップ軸</translation>
    </message>
    <message>
        <source>Start this many seconds after the first frame</source>
        <translation>開始位置 (最初のフレームからの秒数)</translation>
    </message>
    <message>
        <source>End this many seconds after the first frame</source>
        <translation>終了位置 (最初のフレームからの秒数)</translation>
    </message>
    <message>
        <source>Fixed bone lengths, for retargeting (BVH and HTR)</source>
        <translation>リターゲット用にボーンの長さを固定します (BVH と HTR)</translation>
    </message>
    <message>
        <source>The take</source>
        <translation>テイク</translation>
    </message>
    <message>
        <source>The right value of a setting; may be repeated. SOURCE is a scheme, or a number from 1</source>
        <translation>設定の正しい値 (複数指定可)。SOURCE はスキーム、または 1 から始まる番号です</translation>
    </message>
    <message>
        <source>Records, inspects and converts motion capture without a window.</source>
        <translation>ウィンドウを使わずにモーションキャプチャーを収録、検査、変換します。</translation>
    </message>
    <message>
        <source>Record a take, until --duration, Ctrl+C or SIGTERM</source>
        <translation>--duration の経過、Ctrl+C、または SIGTERM までテイクを収録します</translation>
    </message>
    <message>
        <source>Check and export a session&apos;s interrupted takes</source>
        <translation>セッションの中断されたテイクを検証してエクスポートします</translation>
    </message>
    <message>
        <source>Write a session&apos;s report, as CSV and HTML</source>
        <translation>セッションのレポートを CSV と HTML で作成します</translation>
    </message>
    <message>
        <source>Show the health of live sources</source>
        <translation>ライブソースの受信状態を表示します</translation>
    </message>
    <message>
        <source>Send a body, a face or a camera, as the real sender would</source>
        <translation>実際の送信元と同じようにボディ、フェイス、またはカメラを送信します</translation>
    </message>
    <message>
        <source>Describe a take or file</source>
        <translation>テイクまたはファイルの情報を表示します</translation>
    </message>
    <message>
        <source>Print one frame, in global metres with Y up</source>
        <translation>1 フレームをグローバル座標 (メートル、Y アップ) で出力します</translation>
    </message>
    <message>
        <source>Export a take, or convert one file or many</source>
        <translation>テイクをエクスポートするか、ファイルを変換します (複数可)</translation>
    </message>
    <message>
        <source>Correct a source&apos;s settings in a take; its messages stay as they are</source>
        <translation>テイク内のソースの設定を修正します。メッセージは変更しません</translation>
    </message>
    <message>
        <source>the result could not be written to standard output</source>
        <translation>結果を標準出力に書き込めませんでした</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>送信元</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>サブジェクト</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>メッセージ</translation>
    </message>
    <message>
        <source>Malformed</source>
        <translation>不正</translation>
    </message>
    <message>
        <source>Facts</source>
        <translation>情報</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Recording %1 (Ctrl+C stops)</source>
        <translation>%1 を収録中 (Ctrl+C で停止)</translation>
    </message>
    <message>
        <source>Recovered %1: %2</source>
        <translation>%1 を復旧しました: %2</translation>
    </message>
    <message>
        <source>%1: the session folder cannot be created</source>
        <translation>%1: セッションのフォルダーを作成できません</translation>
    </message>
    <message>
        <source>Waiting for a start (Ctrl+C ends)</source>
        <translation>開始の指示を待っています (Ctrl+C で終了)</translation>
    </message>
    <message>
        <source>%1: no motion is arriving; %2.</source>
        <translation>%1: モーションが届いていません。%2。</translation>
    </message>
    <message>
        <source>%1: motion is arriving.</source>
        <translation>%1: モーションを受信しています。</translation>
    </message>
    <message>
        <source>No data for %1.</source>
        <translation>%1 のデータが届いていません。</translation>
    </message>
    <message>
        <source>the session&apos;s disk failed, so the take is in %1; recover the session once it works again</source>
        <translation>セッションのディスクに障害が起きたため、テイクは %1 にあります。ディスクが使えるようになったらセッションを復旧してください</translation>
    </message>
    <message>
        <source>%1 holds a part of the same take.</source>
        <translation>%1 に同じテイクの一部があります。</translation>
    </message>
    <message>
        <source>%1: there is no such folder</source>
        <translation>%1: このフォルダーは存在しません</translation>
    </message>
    <message>
        <source>%1 is still being recorded, and was left alone.</source>
        <translation>%1 はまだ収録中のため、処理しませんでした。</translation>
    </message>
    <message>
        <source>%1: the file is damaged; if it is a copy, copy it again</source>
        <translation>%1: ファイルが破損しています。コピーしたものであれば、コピーし直してください</translation>
    </message>
    <message>
        <source>No take needs recovering.</source>
        <translation>復旧が必要なテイクはありません。</translation>
    </message>
    <message>
        <source>Waiting for a receiver.</source>
        <translation>受信側を待っています。</translation>
    </message>
    <message>
        <source>Of the messages, %1 were left out, %2 sent late and %3 preceded by junk.</source>
        <translation>メッセージのうち %1 件を間引き、%2 件を遅らせ、%3 件の前に不正なバイトを挿入しました。</translation>
    </message>
    <message>
        <source>The messages are sent as they are, so the receiver needs %1=%2 as the take has.</source>
        <translation>メッセージはそのまま送信されるため、受信側にもテイクと同じ %1=%2 の設定が必要です。</translation>
    </message>
    <message>
        <source>Sending the take&apos;s messages from %1 to %2 (Ctrl+C stops)</source>
        <translation>テイク内の %1 のメッセージを %2 に送信中 (Ctrl+C で停止)</translation>
    </message>
    <message numerus="yes">
        <source>Sent %n message(s).</source>
        <translation>
            <numerusform>%n 件のメッセージを送信しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is left out: this kind of source cannot carry it as well.</source>
        <translation>%1 は除外します: この種類のソースでは一緒に送信できません。</translation>
    </message>
    <message numerus="yes">
        <source>Sending %n subject(s) at %1 Hz to %2 (Ctrl+C stops)</source>
        <translation>
            <numerusform>%n 個のサブジェクトを %1 Hz で %2 に送信中 (Ctrl+C で停止)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Sent %n frame(s).</source>
        <translation>
            <numerusform>%n フレームを送信しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Options</source>
        <translation>オプション</translation>
    </message>
    <message>
        <source>Print this help</source>
        <translation>このヘルプを表示します</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>使い方</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>引数</translation>
    </message>
    <message>
        <source>REQUIRED</source>
        <translation>必須</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>併用必須</translation>
    </message>
    <message>
        <source>Excludes</source>
        <translation>併用不可</translation>
    </message>
    <message>
        <source>Print the version</source>
        <translation>バージョンを表示します</translation>
    </message>
    <message>
        <source>Sources, with their settings as ?key=value&amp;key=value (the first value is the default):</source>
        <translation>ソースとその設定 (?key=value&amp;key=value の形で指定、最初の値が既定):</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>警告: %1</translation>
    </message>
    <message>
        <source>error: %1</source>
        <translation>エラー: %1</translation>
    </message>
    <message>
        <source>Watches, records and inspects motion capture.</source>
        <translation>モーションキャプチャーをモニター、収録、検査します。</translation>
    </message>
    <message>
        <source>Takes or capture files to open</source>
        <translation>開くテイクまたはキャプチャーファイル</translation>
    </message>
    <message>
        <source>The folder for takes (default: the last one used)</source>
        <translation>テイクを保存するフォルダー (既定: 前回のフォルダー)</translation>
    </message>
    <message>
        <source>Show a simulated body, face and camera</source>
        <translation>シミュレーションのボディ、フェイス、カメラを表示します</translation>
    </message>
    <message>
        <source>there is no display for the window. To record and convert without one, see: %1 --help</source>
        <translation>ウィンドウを表示するディスプレイがありません。ディスプレイなしで収録や変換を行うには、次を参照してください: %1 --help</translation>
    </message>
    <message>
        <source>cannot make a pseudo-terminal: %1</source>
        <translation>擬似端末を作成できません: %1</translation>
    </message>
    <message>
        <source>the host %1 is not known; trying again</source>
        <translation>ホスト %1 が見つかりません。再試行しています</translation>
    </message>
    <message>
        <source>connecting</source>
        <translation>接続しています</translation>
    </message>
    <message>
        <source>cannot open a socket: %1</source>
        <translation>ソケットを開けません: %1</translation>
    </message>
    <message>
        <source>the server refuses the connection; trying again</source>
        <translation>サーバーが接続を拒否しています。再試行しています</translation>
    </message>
    <message>
        <source>DEMoCap closed the connection; trying again</source>
        <translation>DEMoCap が接続を閉じました。再試行しています</translation>
    </message>
    <message>
        <source>the server closed the connection unasked: is it DEMoCap? Trying again</source>
        <translation>サーバーが一方的に接続を閉じました。接続先が DEMoCap か確認してください。再試行しています</translation>
    </message>
    <message>
        <source>no answer: press Listen in DEMoCap&apos;s network settings, with an address there that this machine can reach; trying again</source>
        <translation>応答がありません: DEMoCap のネットワーク設定で、このマシンから到達できるアドレスを指定して Listen を押してください。再試行しています</translation>
    </message>
    <message>
        <source>the server answers but does not accept: is it DEMoCap? Trying again</source>
        <translation>サーバーは応答しますが、接続を受け付けません。接続先が DEMoCap か確認してください。再試行しています</translation>
    </message>
    <message>
        <source>DEMoCap no longer answers; connecting again</source>
        <translation>DEMoCap が応答しなくなりました。再接続しています</translation>
    </message>
    <message>
        <source>DEMoCap carries one actor</source>
        <translation>DEMoCap で送信できるアクターは 1 人です</translation>
    </message>
    <message>
        <source>DEMoCap</source>
        <translation>DEMoCap</translation>
    </message>
    <message>
        <source>datagrams arrive but none parse: check that this port is DEMoCap&apos;s</source>
        <translation>データグラムは届いていますが、解析できません: DEMoCap のポートか確認してください</translation>
    </message>
    <message>
        <source>DEMoCap&apos;s character cannot be used: it sent %1</source>
        <translation>DEMoCap のキャラクターを使用できません。受信した内容: %1</translation>
    </message>
    <message>
        <source>connected; waiting for DEMoCap to send its character</source>
        <translation>接続済みです。DEMoCap からのキャラクターの送信を待っています</translation>
    </message>
    <message>
        <source>connected, but there is no actor: choose a character in DEMoCap and calibrate</source>
        <translation>接続済みですが、アクターがいません: DEMoCap でキャラクターを選び、キャリブレーションしてください</translation>
    </message>
    <message>
        <source>connected, but no frames arrive: they are large, so check that the network lets IP fragments through</source>
        <translation>接続済みですが、フレームが届きません: フレームはサイズが大きいため、ネットワークが IP フラグメントを通すか確認してください</translation>
    </message>
    <message>
        <source>DEMoCap carries a skeleton; there are only markers</source>
        <translation>DEMoCap で送信できるのはスケルトンですが、マーカーしかありません</translation>
    </message>
    <message>
        <source>%1 has more joints and channels than a DEMoCap frame holds</source>
        <translation>%1 のジョイントとチャンネルは、DEMoCap の 1 フレームに収まりません</translation>
    </message>
    <message>
        <source>%1 is not an address to listen on</source>
        <translation>%1 は待ち受けに使えるアドレスではありません</translation>
    </message>
    <message>
        <source>cannot listen on port %1: %2</source>
        <translation>ポート %1 で待ち受けできません: %2</translation>
    </message>
    <message>
        <source>FreeD cameras (UDP)</source>
        <translation>FreeD カメラ (UDP)</translation>
    </message>
    <message>
        <source>FreeD cameras (serial)</source>
        <translation>FreeD カメラ (シリアル)</translation>
    </message>
    <message>
        <source>datagrams arrive but none parse: set the sender to FreeD type D1</source>
        <translation>データグラムは届いていますが、解析できません: 送信元を FreeD タイプ D1 に設定してください</translation>
    </message>
    <message>
        <source>bytes arrive but none parse: check the baud rate and the parity</source>
        <translation>データは届いていますが、解析できません: ボーレートとパリティを確認してください</translation>
    </message>
    <message>
        <source>FreeD carries cameras; there are only markers</source>
        <translation>FreeD で送信できるのはカメラですが、マーカーしかありません</translation>
    </message>
    <message>
        <source>FreeD carries at most %1 cameras</source>
        <translation>FreeD で送信できるカメラは %1 台までです</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>軸</translation>
    </message>
    <message>
        <source>the sent axes that point right, forward and up when pan is zero</source>
        <translation>送信される軸のうち、パンが 0 のときに右、前、上を向くもの</translation>
    </message>
    <message>
        <source>Angles</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>the sent angles that turn right, look up and roll clockwise</source>
        <translation>送信される角度のうち、右へのパン、上へのチルト、時計回りのロールにあたるもの</translation>
    </message>
    <message>
        <source>Zero of the lens</source>
        <translation>レンズのゼロ点</translation>
    </message>
    <message>
        <source>subtracted from zoom and focus</source>
        <translation>ズームとフォーカスから差し引く値</translation>
    </message>
    <message>
        <source>Frame rate</source>
        <translation>フレームレート</translation>
    </message>
    <message>
        <source>used where the arrival times do not tell the rate</source>
        <translation>到着時刻からレートを判別できない場合に使います</translation>
    </message>
    <message>
        <source>the sender has fallen silent: check that it is still streaming, and the cable</source>
        <translation>送信元からのデータが途絶えました: ストリーミングが続いているかと、ケーブルを確認してください</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>待機中</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>ライブ</translation>
    </message>
    <message>
        <source>Stalled</source>
        <translation>途絶</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>エラー</translation>
    </message>
    <message>
        <source>%1 Hz, jitter %2 ms</source>
        <translation>%1 Hz、ジッター %2 ms</translation>
    </message>
    <message>
        <source>%1 received, %2 lost, %3 late, %4 malformed</source>
        <translation>受信 %1、損失 %2、遅着 %3、不正 %4</translation>
    </message>
    <message>
        <source>Kuper motion control</source>
        <translation>Kuper モーションコントロール</translation>
    </message>
    <message>
        <source>auto reads both binary messages and lines of text</source>
        <translation>auto はバイナリメッセージとテキスト行の両方を読み取ります</translation>
    </message>
    <message>
        <source>Negative numbers</source>
        <translation>負数の表現</translation>
    </message>
    <message>
        <source>two&apos;s complement, or a sign bit and a magnitude</source>
        <translation>2 の補数、または符号ビットと絶対値</translation>
    </message>
    <message>
        <source>the unit of positions</source>
        <translation>位置の単位</translation>
    </message>
    <message>
        <source>the sent axes that point right, up and backward</source>
        <translation>送信される軸のうち、右、上、後ろを向くもの</translation>
    </message>
    <message>
        <source>Unit of angles</source>
        <translation>角度の単位</translation>
    </message>
    <message>
        <source>the unit of pan, tilt and roll</source>
        <translation>パン、チルト、ロールの単位</translation>
    </message>
    <message>
        <source>messages arrive but no positions: switch on streaming in Kuper</source>
        <translation>メッセージは届いていますが、位置がありません: Kuper でストリーミングをオンにしてください</translation>
    </message>
    <message>
        <source>bytes arrive but none parse: check the baud rate</source>
        <translation>データは届いていますが、解析できません: ボーレートを確認してください</translation>
    </message>
    <message>
        <source>bytes arrive but none parse: check the baud rate and the format</source>
        <translation>データは届いていますが、解析できません: ボーレートと形式を確認してください</translation>
    </message>
    <message>
        <source>text stream: axes, not a camera pose</source>
        <translation>テキストストリーム: カメラのポーズではなく各軸の値</translation>
    </message>
    <message>
        <source>Kuper carries objects with a position and a rotation; there are only markers</source>
        <translation>Kuper で送信できるのは位置と回転を持つオブジェクトですが、マーカーしかありません</translation>
    </message>
    <message>
        <source>a Kuper source takes at most %1 objects</source>
        <translation>Kuper ソースで扱えるオブジェクトは %1 個までです</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>接続方法</translation>
    </message>
    <message>
        <source>connect to the address, or listen on it for the sender</source>
        <translation>このアドレスに接続するか、このアドレスで送信元を待ち受けます</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>ボーレート</translation>
    </message>
    <message>
        <source>with 8 data bits, 1 stop bit and no flow control</source>
        <translation>データ 8 ビット、ストップ 1 ビット、フロー制御なし</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>パリティ</translation>
    </message>
    <message>
        <source>as the sender has it</source>
        <translation>送信元の設定に合わせます</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;; it takes %3</source>
        <translation>%1 に「%2」は指定できません。指定できる値: %3</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;; choose one of: %3</source>
        <translation>%1 に「%2」は指定できません。次から選んでください: %3</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>%1～%2 の数値</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>%1～%2 の整数</translation>
    </message>
    <message>
        <source>%1 in any order, each with or without a minus</source>
        <translation>%1 を任意の順に並べたもの (それぞれマイナス記号も可)</translation>
    </message>
    <message>
        <source>the host is not known</source>
        <translation>ホストが見つかりません</translation>
    </message>
    <message>
        <source>cannot send: %1</source>
        <translation>送信できません: %1</translation>
    </message>
    <message>
        <source>nothing is listening there: %1</source>
        <translation>送信先が待ち受けていません: %1</translation>
    </message>
    <message>
        <source>there are no moving joints or markers to send</source>
        <translation>送信できる、動きのあるジョイントやマーカーがありません</translation>
    </message>
    <message>
        <source>%1: a source must begin with one of: %2</source>
        <translation>%1: ソースは次のいずれかで始めてください: %2</translation>
    </message>
    <message>
        <source>expected the path of a serial port, as in %1</source>
        <translation>シリアルポートのパスが必要です (例: %1)</translation>
    </message>
    <message>
        <source>expected an address and a port up to 65535, as in %1</source>
        <translation>アドレスと 65535 以下のポートが必要です (例: %1)</translation>
    </message>
    <message>
        <source>there is no setting &quot;%1&quot;; this kind of source has none</source>
        <translation>設定「%1」はありません。この種類のソースには設定がありません</translation>
    </message>
    <message>
        <source>there is no setting &quot;%1&quot;; the settings are: %2</source>
        <translation>設定「%1」はありません。使える設定: %2</translation>
    </message>
    <message>
        <source>%1 received, %2 lost, %3 malformed</source>
        <translation>受信 %1、損失 %2、不正 %3</translation>
    </message>
    <message>
        <source>Forward to</source>
        <translation>転送先</translation>
    </message>
    <message>
        <source>ADDRESS:PORT,... to which every message is passed on, over UDP</source>
        <translation>すべてのメッセージを UDP で転送する先 (ADDRESS:PORT,...)</translation>
    </message>
    <message>
        <source>numeric addresses with ports, such as 127.0.0.1:9764,192.168.1.20:9763</source>
        <translation>ポート付きの数値アドレス (例: 127.0.0.1:9764,192.168.1.20:9763)</translation>
    </message>
    <message>
        <source>Forwarded messages come back to this source and are ignored. Forward to another port.</source>
        <translation>転送したメッセージがこのソースに戻ってくるため、無視しています。別のポートに転送してください。</translation>
    </message>
    <message>
        <source>Cannot forward to %1: %2.</source>
        <translation>%1 に転送できません: %2。</translation>
    </message>
    <message>
        <source>%1 is not there: plug the adapter in, or choose another port</source>
        <translation>%1 が見つかりません: アダプターを接続するか、別のポートを選んでください</translation>
    </message>
    <message>
        <source>no permission to open %1: join the dialout group with &quot;sudo usermod -aG dialout $USER&quot;, then log out and in again</source>
        <translation>%1 を開く権限がありません: 「sudo usermod -aG dialout $USER」で dialout グループに参加し、ログインし直してください</translation>
    </message>
    <message>
        <source>%1 is not a serial port</source>
        <translation>%1 はシリアルポートではありません</translation>
    </message>
    <message>
        <source>%1 is in use: close the program that holds it</source>
        <translation>%1 は使用中です: 使用しているプログラムを終了してください</translation>
    </message>
    <message>
        <source>cannot open %1 at %2 baud: %3</source>
        <translation>%1 を %2 ボーで開けません: %3</translation>
    </message>
    <message>
        <source>%1 was unplugged; waiting for it to come back</source>
        <translation>%1 が取り外されました。再接続を待っています</translation>
    </message>
    <message>
        <source>nothing has arrived on %1: check the cable, and that the sender is streaming</source>
        <translation>%1 に何も届いていません: ケーブルと、送信元がストリーミング中かを確認してください</translation>
    </message>
    <message>
        <source>no connection (%1): check the address and port, and that the sender is running; trying again</source>
        <translation>接続できません (%1): アドレスとポート、および送信元が起動しているかを確認してください。再試行しています</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>応答なし</translation>
    </message>
    <message>
        <source>connected, but nothing is sent: start the sender&apos;s stream</source>
        <translation>接続済みですが、何も送信されていません: 送信元のストリーミングを開始してください</translation>
    </message>
    <message>
        <source>nothing has reached port %1; %2 hears only this machine, so use 0.0.0.0 for a sender on another</source>
        <translation>ポート %1 に何も届いていません。%2 ではこのマシンからしか受信できないため、送信元が別のマシンの場合は 0.0.0.0 を使ってください</translation>
    </message>
    <message>
        <source>nothing has reached port %1 at %2</source>
        <translation>%2 のポート %1 に何も届いていません</translation>
    </message>
    <message>
        <source>nothing has reached port %1; this machine&apos;s addresses are %2</source>
        <translation>ポート %1 に何も届いていません。このマシンのアドレスは %2 です</translation>
    </message>
    <message>
        <source>%1 is not an address of this machine; use 0.0.0.0 to listen on all of them</source>
        <translation>%1 はこのマシンのアドレスではありません。すべてのアドレスで待ち受けるには 0.0.0.0 を使ってください</translation>
    </message>
    <message>
        <source>port %1 is already in use; close the program that holds it, or choose another port</source>
        <translation>ポート %1 は使用中です。使用しているプログラムを終了するか、別のポートを選んでください</translation>
    </message>
    <message>
        <source>VMC performers</source>
        <translation>VMC 演者</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>クロック</translation>
    </message>
    <message>
        <source>sender times the frames by /VMC/Ext/T where that is sent</source>
        <translation>sender は、/VMC/Ext/T が送信されていればそれをフレームの時刻にします</translation>
    </message>
    <message>
        <source>messages arrive with no bones, blend shapes or trackers: start tracking</source>
        <translation>メッセージは届いていますが、ボーン、ブレンドシェイプ、トラッカーがありません: トラッキングを開始してください</translation>
    </message>
    <message>
        <source>datagrams arrive but none are VMC: check what the sender is set to send</source>
        <translation>データグラムは届いていますが、VMC ではありません: 送信元の送信設定を確認してください</translation>
    </message>
    <message>
        <source>the sender has no model: load an avatar there</source>
        <translation>送信元にモデルがありません: 送信元でアバターを読み込んでください</translation>
    </message>
    <message>
        <source>timed by its clock</source>
        <translation>送信元のクロック基準</translation>
    </message>
    <message>
        <source>timed by arrival</source>
        <translation>到着時刻基準</translation>
    </message>
    <message>
        <source>VMC carries a skeleton with a joint Hips or Pelvis, cameras and objects; there are none</source>
        <translation>VMC で送信できるのは、Hips または Pelvis ジョイントを持つスケルトン、カメラ、オブジェクトですが、どれもありません</translation>
    </message>
    <message>
        <source>a VMC sender carries one avatar</source>
        <translation>1 つの VMC 送信元で送信できるアバターは 1 体です</translation>
    </message>
    <message>
        <source>Xsens MVN over UDP</source>
        <translation>Xsens MVN (UDP)</translation>
    </message>
    <message>
        <source>Unit of poses</source>
        <translation>ポーズの単位</translation>
    </message>
    <message>
        <source>auto tells metres from centimetres by the length of the thigh</source>
        <translation>auto は大腿の長さからメートルかセンチメートルかを判別します</translation>
    </message>
    <message>
        <source>Up axis</source>
        <translation>アップ軸</translation>
    </message>
    <message>
        <source>y if MVN is set to send quaternion poses with Y up</source>
        <translation>MVN がクォータニオンのポーズを Y アップで送信する設定なら y</translation>
    </message>
    <message>
        <source>Unit of markers</source>
        <translation>マーカーの単位</translation>
    </message>
    <message>
        <source>the unit of virtual markers and tags</source>
        <translation>仮想マーカーとタグの単位</translation>
    </message>
    <message>
        <source>Xsens MVN over TCP</source>
        <translation>Xsens MVN (TCP)</translation>
    </message>
    <message>
        <source>only names are arriving: switch on pose data in MVN</source>
        <translation>名前しか届いていません: MVN でポーズデータをオンにしてください</translation>
    </message>
    <message>
        <source>bytes arrive but none parse: check that it is MVN that sends to this port</source>
        <translation>データは届いていますが、解析できません: このポートに送信しているのが MVN か確認してください</translation>
    </message>
    <message>
        <source>%1 has no joint named %2; Xsens MVN carries only its own 23 body segments</source>
        <translation>%1 には %2 というジョイントがありません。Xsens MVN で送信できるのは、MVN 固有の 23 個のボディセグメントだけです</translation>
    </message>
    <message>
        <source>Xsens MVN carries at most %1 characters</source>
        <translation>Xsens MVN で送信できるキャラクターは %1 体までです</translation>
    </message>
    <message>
        <source>Zign Track Pro</source>
        <translation>Zign Track Pro</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>バイト順</translation>
    </message>
    <message>
        <source>auto tells it from the times and the size of the numbers</source>
        <translation>auto は時刻と数値の大きさから判別します</translation>
    </message>
    <message>
        <source>the unit of markers</source>
        <translation>マーカーの単位</translation>
    </message>
    <message>
        <source>the sent axes that point to the face&apos;s left, up and forward</source>
        <translation>送信される軸のうち、顔自身の左、上、前を向くもの</translation>
    </message>
    <message>
        <source>the unit of bone rotations</source>
        <translation>ボーンの回転の単位</translation>
    </message>
    <message>
        <source>Rotation order</source>
        <translation>回転順序</translation>
    </message>
    <message>
        <source>as BVH channels: zxy is Rz Rx Ry</source>
        <translation>BVH のチャンネルと同じ表記: zxy は Rz Rx Ry</translation>
    </message>
    <message>
        <source>Rotations</source>
        <translation>回転の基準</translation>
    </message>
    <message>
        <source>local if each bone is sent relative to its parent</source>
        <translation>各ボーンが親からの相対値で送信されるなら local</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>スケール</translation>
    </message>
    <message>
        <source>enlarges the whole face</source>
        <translation>フェイス全体を拡大します</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>lifts the face, in metres</source>
        <translation>フェイスを持ち上げる量 (メートル)</translation>
    </message>
    <message>
        <source>Zign Track Pro carries one face</source>
        <translation>Zign Track Pro で送信できるフェイスは 1 つです</translation>
    </message>
    <message>
        <source>frames arrive with no markers or bones: start tracking in Zign Track</source>
        <translation>フレームは届いていますが、マーカーもボーンもありません: Zign Track でトラッキングを開始してください</translation>
    </message>
    <message>
        <source>bytes arrive but none parse: check that this port is Zign Track Pro&apos;s</source>
        <translation>データは届いていますが、解析できません: Zign Track Pro のポートか確認してください</translation>
    </message>
    <message>
        <source>big-endian</source>
        <translation>ビッグエンディアン</translation>
    </message>
    <message>
        <source>little-endian</source>
        <translation>リトルエンディアン</translation>
    </message>
    <message>
        <source>%1 has more than the %2 markers that Zign Track Pro carries</source>
        <translation>%1 のマーカーは、Zign Track Pro で送信できる %2 個を超えています</translation>
    </message>
    <message>
        <source>Zign Track Pro carries markers, and joints such as Neck, Head and Jaw; there are none</source>
        <translation>Zign Track Pro で送信できるのは、マーカーと Neck、Head、Jaw などのジョイントですが、どれもありません</translation>
    </message>
    <message>
        <source>the last frame is cut short and was left out.</source>
        <translation>最後のフレームは途中で切れているため、除外しました。</translation>
    </message>
    <message>
        <source>The file holds a skeleton and no motion.</source>
        <translation>このファイルにはスケルトンのみがあり、モーションはありません。</translation>
    </message>
    <message>
        <source>Some bones change their length; that was left out.</source>
        <translation>長さが変化するボーンがありますが、その変化は除外しました。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no bone of the skeleton; is it the right ASF?</source>
        <translation>「%1」はこのスケルトンのボーンではありません。正しい ASF ですか？</translation>
    </message>
    <message>
        <source>a frame number must come before the first bone</source>
        <translation>最初のボーンの前にフレーム番号が必要です</translation>
    </message>
    <message>
        <source>the two frames before this differ in their bones. A bone with no line is taken as zero.</source>
        <translation>この前の 2 つのフレームで、含まれるボーンが異なります。行のないボーンはゼロとして扱います。</translation>
    </message>
    <message>
        <source>%1 has %2 values where the skeleton gives it %3</source>
        <translation>%1 の値は %2 個ですが、スケルトンの定義では %3 個です</translation>
    </message>
    <message>
        <source>%1; the surplus was ignored. Is it the right ASF?</source>
        <translation>%1。余分な値は無視しました。正しい ASF ですか？</translation>
    </message>
    <message>
        <source>The skeleton is taken from %1, the only one in the folder.</source>
        <translation>フォルダー内で唯一のスケルトンである %1 を使います。</translation>
    </message>
    <message>
        <source>the skeleton holds a value that is not a finite number</source>
        <translation>スケルトンに有限の数でない値があります</translation>
    </message>
    <message>
        <source>an order such as XYZ</source>
        <translation>XYZ などの順序</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no degree of freedom, or is there twice</source>
        <translation>「%1」は自由度ではないか、重複しています</translation>
    </message>
    <message>
        <source>the length unit must be above zero</source>
        <translation>長さの単位は 0 より大きくなければなりません</translation>
    </message>
    <message>
        <source>expected begin but found &quot;%1&quot;</source>
        <translation>begin が必要な位置に「%1」があります</translation>
    </message>
    <message>
        <source>bone &quot;%1&quot; has no end</source>
        <translation>ボーン「%1」に end がありません</translation>
    </message>
    <message>
        <source>there are more joints than the limit of %1</source>
        <translation>ジョイントの数が上限の %1 個を超えています</translation>
    </message>
    <message>
        <source>a bone has no name, or that of another: &quot;%1&quot;</source>
        <translation>ボーンの名前がないか、他のボーンと重複しています: 「%1」</translation>
    </message>
    <message>
        <source>the name of a bone</source>
        <translation>ボーンの名前</translation>
    </message>
    <message>
        <source>bone &quot;%1&quot; has a second parent</source>
        <translation>ボーン「%1」に 2 つ目の親があります</translation>
    </message>
    <message>
        <source>bone &quot;%1&quot; is not in the hierarchy</source>
        <translation>ボーン「%1」が階層にありません</translation>
    </message>
    <message>
        <source>bone &quot;%1&quot; is its own ancestor</source>
        <translation>ボーン「%1」の親子関係が循環しています</translation>
    </message>
    <message>
        <source>a version</source>
        <translation>バージョン</translation>
    </message>
    <message>
        <source>expected a version, a name, a rate and a number of frames</source>
        <translation>バージョン、名前、レート、フレーム数が必要です</translation>
    </message>
    <message>
        <source>BAP holds no skeleton. This one is approximate: a default H-Anim body, with assumed axes. The channels hold the file&apos;s own parameters.</source>
        <translation>BAP にはスケルトンがありません。このスケルトンは、既定の H-Anim ボディに軸を仮定した近似です。ファイル本来のパラメーターはチャンネルに入っています。</translation>
    </message>
    <message>
        <source>Version 3.2 is read as VREng reads it, at 555 units a degree.</source>
        <translation>バージョン 3.2 は VREng と同様に、1 度を 555 単位として読み込みます。</translation>
    </message>
    <message>
        <source>expected a mask: the same number of 0s and 1s in every frame, %1 at most</source>
        <translation>マスクが必要です: 0 と 1 の並びで、桁数は全フレームで同じ、最大 %1 桁です</translation>
    </message>
    <message>
        <source>the values of the frame</source>
        <translation>フレームの値</translation>
    </message>
    <message>
        <source>the row has %1 numbers instead of %2</source>
        <translation>この行の数値は %2 個のはずですが、%1 個です</translation>
    </message>
    <message numerus="yes">
        <source>Rows are missing at the end for %n segment(s).</source>
        <translation>
            <numerusform>%n 個のセグメントで末尾の行が不足しています。</numerusform>
        </translation>
    </message>
    <message>
        <source>bone lengths</source>
        <translation>ボーンの長さ</translation>
    </message>
    <message>
        <source>this segment has another frame time than those before it</source>
        <translation>このセグメントのフレーム時間が、前のセグメントと異なります</translation>
    </message>
    <message>
        <source>expected the labels XTRAN, YTRAN and so on</source>
        <translation>XTRAN、YTRAN などのラベルが必要です</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a known unit for %2</source>
        <translation>「%1」は %2 の単位として認識できません</translation>
    </message>
    <message>
        <source>The position channels hold displacements, so the offsets were added.</source>
        <translation>位置チャンネルの値が変位のため、オフセットを加算しました。</translation>
    </message>
    <message>
        <source>JOINT, End Site or }</source>
        <translation>JOINT、End Site、または }</translation>
    </message>
    <message>
        <source>an offset is not a finite number</source>
        <translation>有限の数でないオフセットがあります</translation>
    </message>
    <message>
        <source>a channel such as Xposition or Zrotation</source>
        <translation>Xposition や Zrotation などのチャンネル</translation>
    </message>
    <message>
        <source>the row has %1 numbers but the joints declare %2 channels</source>
        <translation>この行の数値は %1 個ですが、ジョイントで宣言されたチャンネルは %2 個です</translation>
    </message>
    <message>
        <source>byte 0: this is not the start of a C3D file</source>
        <translation>バイト 0: C3D ファイルの先頭ではありません</translation>
    </message>
    <message>
        <source>byte %1: the file ends before its parameters begin</source>
        <translation>バイト %1: パラメーターが始まる前にファイルが終わっています</translation>
    </message>
    <message>
        <source>byte %1: %2 is not a known processor code</source>
        <translation>バイト %1: %2 は不明なプロセッサーコードです</translation>
    </message>
    <message>
        <source>byte 2: the file declares no points, channels or rotations</source>
        <translation>バイト 2: ファイルにポイント、チャンネル、回転のいずれも宣言されていません</translation>
    </message>
    <message>
        <source>byte 16: the file does not say where its frames begin</source>
        <translation>バイト 16: ファイルにフレームの開始位置の記載がありません</translation>
    </message>
    <message>
        <source>byte 12: the file gives no scale for its points</source>
        <translation>バイト 12: ファイルにポイントのスケールの記載がありません</translation>
    </message>
    <message>
        <source>%1 says %2 but the header says %3; the header was believed.</source>
        <translation>%1 では %2 ですが、ヘッダーでは %3 です。ヘッダーの値を採用しました。</translation>
    </message>
    <message>
        <source>The unit &quot;%1&quot; is not known.</source>
        <translation>単位「%1」は認識できません。</translation>
    </message>
    <message>
        <source>POINT:Y_SCREEN says that %1 is up, but the force plates lie level with %2 up; the plates were believed.</source>
        <translation>POINT:Y_SCREEN では %1 が上ですが、フォースプレートは %2 を上としたときに水平になります。プレートの向きを採用しました。</translation>
    </message>
    <message>
        <source>The header says %1 frames but the file holds %2.</source>
        <translation>ヘッダーでは %1 フレームですが、ファイルにあるのは %2 フレームです。</translation>
    </message>
    <message>
        <source>POINT:FRAMES says %1 but the header says %2; the header was followed.</source>
        <translation>POINT:FRAMES では %1 ですが、ヘッダーでは %2 です。ヘッダーの値を採用しました。</translation>
    </message>
    <message>
        <source>byte %1: the file became shorter, or its disk failed</source>
        <translation>バイト %1: ファイルが短くなったか、ディスクに障害が起きました</translation>
    </message>
    <message>
        <source>Every point is marked as not seen in every frame.</source>
        <translation>すべてのフレームで、すべてのポイントが未検出になっています。</translation>
    </message>
    <message>
        <source>rotations between frames</source>
        <translation>フレーム間の回転</translation>
    </message>
    <message>
        <source>the headings</source>
        <translation>見出し</translation>
    </message>
    <message>
        <source>the row has not as many fields as the headings</source>
        <translation>この行のフィールド数が見出しと一致しません</translation>
    </message>
    <message>
        <source>force plate geometry</source>
        <translation>フォースプレートの形状と配置</translation>
    </message>
    <message>
        <source>the first frame&apos;s number (%1)</source>
        <translation>最初のフレームの番号 (%1)</translation>
    </message>
    <message>
        <source>the first frame&apos;s time (%1 s)</source>
        <translation>最初のフレームの時刻 (%1 秒)</translation>
    </message>
    <message>
        <source>any residuals, descriptions and vendor parameters</source>
        <translation>残差、説明、ベンダー固有のパラメーター (ある場合)</translation>
    </message>
    <message>
        <source>%1: a name map holds no motion; open a capture file and rename its joints with it</source>
        <translation>%1: 名前マップにはモーションがありません。キャプチャーファイルを開いてから、ジョイントの名前の変更に使ってください</translation>
    </message>
    <message>
        <source>%1: this is not a take, nor a file in one of these formats: %2</source>
        <translation>%1: テイクでも、次のいずれかの形式のファイルでもありません: %2</translation>
    </message>
    <message>
        <source>%1: the name must end in one of: .%2</source>
        <translation>%1: 名前の末尾は次のいずれかにしてください: .%2</translation>
    </message>
    <message>
        <source>%1: there is not enough free memory to read it</source>
        <translation>%1: 読み込むための空きメモリが足りません</translation>
    </message>
    <message>
        <source>%1 cannot be &quot;%2&quot;</source>
        <translation>%1 に「%2」は指定できません</translation>
    </message>
    <message>
        <source>only versions 1 and 2 can be read</source>
        <translation>読み込めるのはバージョン 1 と 2 だけです</translation>
    </message>
    <message>
        <source>segment &quot;%1&quot; is listed twice</source>
        <translation>セグメント「%1」が重複して記載されています</translation>
    </message>
    <message>
        <source>the base pose holds a value that is not a finite number</source>
        <translation>ベースポーズに有限の数でない値があります</translation>
    </message>
    <message>
        <source>segment &quot;%1&quot; has no row under [BasePosition]</source>
        <translation>セグメント「%1」の行が [BasePosition] にありません</translation>
    </message>
    <message>
        <source>segment &quot;%1&quot; has a second block of rows</source>
        <translation>セグメント「%1」に 2 つ目の行ブロックがあります</translation>
    </message>
    <message>
        <source>this row, with %1 numbers, fits no segment of the frame</source>
        <translation>この行 (数値 %1 個) は、フレームのどのセグメントにも合いません</translation>
    </message>
    <message>
        <source>segment &quot;%1&quot; must be listed once, with its parent</source>
        <translation>セグメント「%1」は、親とともに 1 回だけ記載する必要があります</translation>
    </message>
    <message>
        <source>segment &quot;%1&quot; has the unknown parent &quot;%2&quot;</source>
        <translation>セグメント「%1」の親「%2」が見つかりません</translation>
    </message>
    <message>
        <source>segment &quot;%1&quot; is not in the hierarchy</source>
        <translation>セグメント「%1」が階層にありません</translation>
    </message>
    <message>
        <source>the file lists no segments</source>
        <translation>ファイルにセグメントの記載がありません</translation>
    </message>
    <message>
        <source>segment &quot;%1&quot; is its own ancestor</source>
        <translation>セグメント「%1」の親子関係が循環しています</translation>
    </message>
    <message>
        <source>The file states no rotation order; ZYX is a guess.</source>
        <translation>ファイルに回転順序の記載がありません。ZYX と推定しました。</translation>
    </message>
    <message numerus="yes">
        <source>Rows are missing for %n segment(s).</source>
        <translation>
            <numerusform>%n 個のセグメントで行が不足しています。</numerusform>
        </translation>
    </message>
    <message>
        <source>The base pose is marked as missing, so rotations cannot be known.</source>
        <translation>ベースポーズが欠損とされているため、回転を求められません。</translation>
    </message>
    <message>
        <source>The performer stands along %1, so that is taken as up instead of %2.</source>
        <translation>演者が %1 方向に立っているため、%2 ではなくこの方向をアップ軸とします。</translation>
    </message>
    <message>
        <source>The performer seems to stand along %1, but %2 is taken as up; see --input-up.</source>
        <translation>演者は %1 方向に立っているようですが、%2 をアップ軸とします。--input-up を参照してください。</translation>
    </message>
    <message>
        <source>The file states no usable rate; %1 Hz is a guess.</source>
        <translation>ファイルに有効なレートの記載がありません。%1 Hz と推定しました。</translation>
    </message>
    <message>
        <source>nummarkers must be a whole number from 1 to the limit of %1</source>
        <translation>nummarkers は 1 から上限の %1 までの整数でなければなりません</translation>
    </message>
    <message>
        <source>the file ends before its first frame is whole</source>
        <translation>最初のフレームの途中でファイルが終わっています</translation>
    </message>
    <message>
        <source>a time stamp is two numbers: seconds and microseconds</source>
        <translation>タイムスタンプには、秒とマイクロ秒の 2 つの数値が必要です</translation>
    </message>
    <message>
        <source>a sample</source>
        <translation>サンプル</translation>
    </message>
    <message>
        <source>sample and sensor must be whole numbers from 0, below the limits of %1 and %2</source>
        <translation>サンプルとセンサーの番号は 0 以上の整数で、それぞれ上限の %1 と %2 未満でなければなりません</translation>
    </message>
    <message>
        <source>The file names markers and holds no frames.</source>
        <translation>このファイルにはマーカー名のみがあり、フレームはありません。</translation>
    </message>
    <message>
        <source>$Order must name the markers before $Points</source>
        <translation>$Points の前に $Order でマーカー名を指定する必要があります</translation>
    </message>
    <message>
        <source>%1 stands where a frame should begin; the frame before it does not have the %2 markers that $Order names</source>
        <translation>フレームの先頭となるべき位置に %1 があります。直前のフレームのマーカー数が、$Order で指定された %2 個と一致しません</translation>
    </message>
    <message>
        <source>the file names no markers and holds none</source>
        <translation>ファイルにマーカーの名前もデータもありません</translation>
    </message>
    <message numerus="yes">
        <source>Rows go on past the named markers. Their %n unlabelled point(s) need not follow one marker each.</source>
        <translation>
            <numerusform>名前のあるマーカーの後にも行のデータが続いています。その %n 個のラベルなしポイントは、それぞれが同じマーカーを追跡しているとは限りません。</numerusform>
        </translation>
    </message>
    <message>
        <source>the values of the header</source>
        <translation>ヘッダーの値</translation>
    </message>
    <message>
        <source>The header says %1 markers but the file names %2.</source>
        <translation>ヘッダーではマーカーが %1 個ですが、ファイルにある名前は %2 個です。</translation>
    </message>
    <message>
        <source>the row has %1 numbers instead of %2, and no tabs to show which markers are missing</source>
        <translation>この行の数値は %2 個のはずですが %1 個で、どのマーカーが欠損しているかを示すタブもありません</translation>
    </message>
    <message>
        <source>a frame number and a time</source>
        <translation>フレーム番号と時刻</translation>
    </message>
    <message>
        <source>the row&apos;s %1 numbers do not make whole markers</source>
        <translation>この行の %1 個の数値は、マーカー単位に割り切れません</translation>
    </message>
    <message>
        <source>the file stops in a number that may have lost digits.</source>
        <translation>ファイルが数値のところで終わっており、桁が欠けている可能性があります。</translation>
    </message>
    <message>
        <source>The header gives no usable rate; %1 Hz is taken from the times.</source>
        <translation>ヘッダーに有効なレートの記載がありません。時刻から %1 Hz としました。</translation>
    </message>
    <message>
        <source>%1: no line has the form &quot;OldName = NewName&quot;</source>
        <translation>%1: 「OldName = NewName」の形式の行がありません</translation>
    </message>
    <message>
        <source>These names of the map matched nothing: %1.</source>
        <translation>マップ内の次の名前は、一致するものがありませんでした: %1。</translation>
    </message>
    <message>
        <source>the joints are nested deeper than the limit of %1</source>
        <translation>ジョイントの階層の深さが上限の %1 を超えています</translation>
    </message>
    <message>
        <source>there are more markers than the limit of %1</source>
        <translation>マーカーの数が上限の %1 個を超えています</translation>
    </message>
    <message>
        <source>there are more frames than the limit of %1</source>
        <translation>フレーム数が上限の %1 を超えています</translation>
    </message>
    <message>
        <source>the file declares far more values than it holds</source>
        <translation>ファイルで宣言された値の数が、実際よりはるかに多くなっています</translation>
    </message>
    <message>
        <source>the last row is cut short and was left out.</source>
        <translation>最後の行は途中で切れているため、除外しました。</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>数値</translation>
    </message>
    <message>
        <source>the comma in &quot;%1&quot; could mark decimals or thousands; remove or replace it</source>
        <translation>「%1」のカンマが小数点か桁区切りか判別できません。削除するか置き換えてください</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>%1 行目: %2</translation>
    </message>
    <message>
        <source>expected %1 but found &quot;%2&quot;</source>
        <translation>%1が必要な位置に「%2」があります</translation>
    </message>
    <message>
        <source>expected %1 but the file ends</source>
        <translation>%1が必要な位置でファイルが終わっています</translation>
    </message>
    <message>
        <source>expected %1 but the line ends</source>
        <translation>%1が必要な位置で行が終わっています</translation>
    </message>
    <message>
        <source>Commas were read as decimal points, first in line %1.</source>
        <translation>カンマを小数点として読み込みました (最初は %1 行目)。</translation>
    </message>
    <message>
        <source>Numbers that ran together were split at the sign, first in line %1.</source>
        <translation>つながっていた数値を符号の位置で分割しました (最初は %1 行目)。</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n frame(s) at %2 Hz; %3, %4, %5</source>
        <translation>
            <numerusform>%1: %n フレーム (%2 Hz)、%3、%4、%5</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n joint(s)</source>
        <translation>
            <numerusform>ジョイント %n 個</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n marker(s)</source>
        <translation>
            <numerusform>マーカー %n 個</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n channel(s)</source>
        <translation>
            <numerusform>チャンネル %n 個</numerusform>
        </translation>
    </message>
    <message>
        <source>there is no subject named &quot;%1&quot;; the subjects are: %2</source>
        <translation>「%1」というサブジェクトはありません。存在するサブジェクト: %2</translation>
    </message>
    <message>
        <source>The machine cannot be kept from sleeping: %1</source>
        <translation>マシンのスリープを抑止できません: %1</translation>
    </message>
    <message>
        <source>%1: there are no takes or capture files in it</source>
        <translation>%1: この中にテイクやキャプチャーファイルがありません</translation>
    </message>
    <message>
        <source>%1: the folder cannot be made</source>
        <translation>%1: フォルダーを作成できません</translation>
    </message>
    <message>
        <source>%1: its output %2 is one of the inputs; choose another folder</source>
        <translation>%1: 出力先の %2 は入力ファイルの 1 つです。別のフォルダーを選んでください</translation>
    </message>
    <message>
        <source>%1: only a take has source settings; for a file, correct its unit and up axis</source>
        <translation>%1: ソースの設定があるのはテイクだけです。ファイルの場合は、単位とアップ軸を修正してください</translation>
    </message>
    <message>
        <source>XML with a document type is not read</source>
        <translation>文書型宣言のある XML は読み込みません</translation>
    </message>
    <message>
        <source>not XML: %1</source>
        <translation>XML ではありません: %1</translation>
    </message>
    <message>
        <source>MVN refused, with %1</source>
        <translation>MVN に拒否されました (応答: %1)</translation>
    </message>
    <message>
        <source>%1 is no address, and no known host</source>
        <translation>%1 はアドレスではなく、ホストとしても見つかりません</translation>
    </message>
    <message>
        <source>only root may listen on port %1; set the sender to a port from 1024 up</source>
        <translation>ポート %1 で待ち受けできるのは root だけです。送信元に 1024 以上のポートを設定してください</translation>
    </message>
    <message>
        <source>cannot be reached: %1</source>
        <translation>到達できません: %1</translation>
    </message>
    <message>
        <source>Vicon (port 30), Motive (1512), Qualisys (8989)</source>
        <translation>Vicon (ポート 30)、Motive (1512)、Qualisys (8989)</translation>
    </message>
    <message>
        <source>Live Link Face, Switchboard</source>
        <translation>Live Link Face、Switchboard</translation>
    </message>
    <message>
        <source>Xsens MVN&apos;s own recording</source>
        <translation>Xsens MVN 側の収録</translation>
    </message>
    <message>
        <source>%1: expected one of: %2</source>
        <translation>%1: 次のいずれかが必要です: %2</translation>
    </message>
    <message>
        <source>%1: expected an address and a port up to 65535, as in %2</source>
        <translation>%1: アドレスと 65535 以下のポートが必要です (例: %2)</translation>
    </message>
    <message>
        <source>%1: ignored %2, which is not a named sender</source>
        <translation>%1: %2 は指定された送信元ではないため、無視しました</translation>
    </message>
    <message>
        <source>%1: a message from %2 was ignored: %3</source>
        <translation>%1: %2 からのメッセージを無視しました: %3</translation>
    </message>
    <message>
        <source>the start was not confirmed, so it may not be recording</source>
        <translation>開始の確認応答がないため、収録していない可能性があります</translation>
    </message>
    <message>
        <source>the stop was not confirmed</source>
        <translation>停止の確認応答がありませんでした</translation>
    </message>
    <message>
        <source>cannot be reached, so it was not told</source>
        <translation>到達できないため、指示を送っていません</translation>
    </message>
    <message>
        <source>%1 was ended by a stop that named %2.</source>
        <translation>%1 は、%2 を対象とする停止の指示によって終了しました。</translation>
    </message>
    <message>
        <source>The take goes on in %1.</source>
        <translation>テイクは %1 に続きます。</translation>
    </message>
    <message>
        <source>%1 free on the disk</source>
        <translation>ディスク空き %1</translation>
    </message>
    <message>
        <source>%1 h left on the disk</source>
        <translation>ディスク残り %1 時間</translation>
    </message>
    <message>
        <source>%1 h %2 min left on the disk</source>
        <translation>ディスク残り %1 時間 %2 分</translation>
    </message>
    <message>
        <source>%1 min left on the disk</source>
        <translation>ディスク残り %1 分</translation>
    </message>
    <message>
        <source>%1 s left on the disk</source>
        <translation>ディスク残り %1 秒</translation>
    </message>
    <message>
        <source>%1: only %2.</source>
        <translation>%1: 空き容量がわずかです (%2)。</translation>
    </message>
    <message>
        <source>%1: the folder cannot be created</source>
        <translation>%1: フォルダーを作成できません</translation>
    </message>
    <message>
        <source>%1 is not one of: %2</source>
        <translation>%1 は次のいずれでもありません: %2</translation>
    </message>
    <message>
        <source>a name needs {take}, and can have each token once</source>
        <translation>名前には {take} が必要で、各トークンは 1 回だけ使えます</translation>
    </message>
    <message>
        <source>between its tokens a name can have a few letters, digits, dots, dashes and underscores</source>
        <translation>名前のトークンの間に使えるのは、少数の文字、数字、ピリオド、ハイフン、アンダースコアです</translation>
    </message>
    <message numerus="yes">
        <source>%n mark(s)</source>
        <translation>
            <numerusform>マーク %n 個</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n take(s): %1 clean, %2 with gaps, %3 failed.</source>
        <translation>
            <numerusform>テイク %n 件: 正常 %1、欠損あり %2、失敗 %3。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: wait until it has been recorded and checked</source>
        <translation>%1: 収録と検証が終わるまでお待ちください</translation>
    </message>
    <message>
        <source>%1: its -wal file cannot be folded into it, so keep the two together: %2</source>
        <translation>%1: -wal ファイルを統合できないため、2 つのファイルを一緒に保管してください: %2</translation>
    </message>
    <message>
        <source>%1: that name is taken</source>
        <translation>%1: その名前は既に使われています</translation>
    </message>
    <message>
        <source>%1: cannot be renamed: %2</source>
        <translation>%1: 名前を変更できません: %2</translation>
    </message>
    <message>
        <source>%1: cannot be moved to the trash, and was kept: %2</source>
        <translation>%1: ごみ箱に移動できないため、残しました: %2</translation>
    </message>
    <message>
        <source>there is no source &quot;%1&quot;; the sources are: %2</source>
        <translation>ソース「%1」はありません。存在するソース: %2</translation>
    </message>
    <message>
        <source>no source has a setting &quot;%1&quot;; the sources are: %2</source>
        <translation>設定「%1」を持つソースはありません。存在するソース: %2</translation>
    </message>
    <message>
        <source>several sources have the setting &quot;%1&quot;; choose one, as in %2:%1=%3. The sources are: %4</source>
        <translation>設定「%1」を持つソースが複数あります。%2:%1=%3 のように 1 つ選んでください。存在するソース: %4</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form unit=cm or kuper:unit=cm</source>
        <translation>「%1」は unit=cm や kuper:unit=cm の形式ではありません</translation>
    </message>
    <message>
        <source>%1 says how the bytes were received, which cannot be changed afterwards</source>
        <translation>%1 はデータの受信方法の設定であり、後から変更できません</translation>
    </message>
    <message>
        <source>%1: cannot be changed: %2</source>
        <translation>%1: 変更できません: %2</translation>
    </message>
    <message>
        <source>%1: the take has no message of that source</source>
        <translation>%1: テイクにそのソースのメッセージがありません</translation>
    </message>
    <message>
        <source>the take is damaged after message %1: %2</source>
        <translation>テイクはメッセージ %1 より後が破損しています: %2</translation>
    </message>
    <message>
        <source>%1: only a take has sources</source>
        <translation>%1: ソースがあるのはテイクだけです</translation>
    </message>
    <message>
        <source>%1: there is no source %2 of the kind and settings of %3; the sources are: %4</source>
        <translation>%1: 種類と設定が %3 と一致するソース %2 はありません。存在するソース: %4</translation>
    </message>
    <message>
        <source>good</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>hold</source>
        <translation>キープ</translation>
    </message>
    <message>
        <source>bad</source>
        <translation>NG</translation>
    </message>
    <message>
        <source>clean</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>has gaps</source>
        <translation>欠損あり</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>失敗</translation>
    </message>
    <message>
        <source>%1: %2 expected, %3 received, %4 lost, longest gap %5 s</source>
        <translation>%1: 想定 %2、受信 %3、損失 %4、最長の欠損 %5 秒</translation>
    </message>
    <message>
        <source>%1, %2 long</source>
        <translation>%1、長さ %2</translation>
    </message>
    <message>
        <source>A take</source>
        <translation>テイク</translation>
    </message>
    <message>
        <source>Started %1</source>
        <translation>開始日時 %1</translation>
    </message>
    <message>
        <source>Timecode %1 at %2</source>
        <translation>タイムコード %1 (レート %2)</translation>
    </message>
    <message>
        <source>Frame 0 here is the file&apos;s frame %1, at %2 s</source>
        <translation>ここでのフレーム 0 は、ファイルのフレーム %1 (%2 秒) です</translation>
    </message>
    <message numerus="yes">
        <source>%n force plate(s)</source>
        <translation>
            <numerusform>フォースプレート %n 枚</numerusform>
        </translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>警告: %1</translation>
    </message>
    <message>
        <source>The axis that points up in the file</source>
        <translation>ファイル内で上を向く軸</translation>
    </message>
    <message>
        <source>The file&apos;s frames in a second</source>
        <translation>ファイルの 1 秒あたりのフレーム数</translation>
    </message>
    <message>
        <source>A marker at 0, 0, 0 is a gap</source>
        <translation>0, 0, 0 のマーカーは欠損</translation>
    </message>
    <message>
        <source>Quaternions are x, y, z, w</source>
        <translation>クォータニオンは x, y, z, w</translation>
    </message>
    <message>
        <source> Hz</source>
        <translation> Hz</translation>
    </message>
    <message>
        <source>Facts and warnings</source>
        <translation>情報と警告</translation>
    </message>
    <message>
        <source>Open or drop a file to see its facts and warnings.</source>
        <translation>ファイルを開くかドロップすると、情報と警告が表示されます。</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>他 %n 件</numerusform>
        </translation>
    </message>
    <message>
        <source>Search parameters</source>
        <translation>パラメーターを検索</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>パラメーター</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Open a C3D file to see its parameters.</source>
        <translation>C3D ファイルを開くと、パラメーターが表示されます。</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>フレーム</translation>
    </message>
    <message>
        <source>What</source>
        <translation>種類</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>箇所</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大きさ</translation>
    </message>
    <message>
        <source>%1 mm</source>
        <translation>%1 mm</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>欠損</translation>
    </message>
    <message numerus="yes">
        <source>%n frame(s)</source>
        <translation>
            <numerusform>%n フレーム</numerusform>
        </translation>
    </message>
    <message>
        <source>Sudden jump</source>
        <translation>位置飛び</translation>
    </message>
    <message>
        <source>Sudden flip</source>
        <translation>フリップ</translation>
    </message>
    <message>
        <source>%1 degrees</source>
        <translation>%1 度</translation>
    </message>
    <message>
        <source>Bone changes length</source>
        <translation>ボーンの長さの変化</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>品質</translation>
    </message>
    <message>
        <source>Filter by kind or name</source>
        <translation>種類や名前で絞り込み</translation>
    </message>
    <message>
        <source>Only the first %1 of each subject are listed.</source>
        <translation>各サブジェクトの最初の %1 件のみ表示しています。</translation>
    </message>
    <message>
        <source>Open a take or file to look for gaps, jumps and flips in it.</source>
        <translation>テイクかファイルを開くと、欠損、位置飛び、フリップを調べます。</translation>
    </message>
    <message>
        <source>Looking…</source>
        <translation>調べています…</translation>
    </message>
    <message>
        <source>Nothing matches the filter.</source>
        <translation>条件に一致するものはありません。</translation>
    </message>
    <message>
        <source>Search joints, markers, channels</source>
        <translation>ジョイント、マーカー、チャンネルを検索</translation>
    </message>
    <message>
        <source>Performers appear here once a source sends them, or a file is open.</source>
        <translation>ソースから受信するかファイルを開くと、ここに演者が表示されます。</translation>
    </message>
    <message>
        <source>Markers (%1)</source>
        <translation>マーカー (%1)</translation>
    </message>
    <message>
        <source>Channels (%1)</source>
        <translation>チャンネル (%1)</translation>
    </message>
    <message>
        <source>Events (%1)</source>
        <translation>イベント (%1)</translation>
    </message>
    <message>
        <source>%1 (no data)</source>
        <translation>%1 (データなし)</translation>
    </message>
    <message>
        <source>The unit and axes of values and curves</source>
        <translation>値とカーブの単位と軸</translation>
    </message>
    <message>
        <source>Its own unit and axes</source>
        <translation>元の単位と軸</translation>
    </message>
    <message>
        <source>Metres, Y up</source>
        <translation>メートル、Y アップ</translation>
    </message>
    <message numerus="yes">
        <source>%n sample(s) lost</source>
        <translation>
            <numerusform>損失 %n サンプル</numerusform>
        </translation>
    </message>
    <message>
        <source>X, Y, Z in %1</source>
        <translation>X, Y, Z (%1)</translation>
    </message>
    <message>
        <source>X, Y, Z in degrees; order %1</source>
        <translation>X, Y, Z (度)、順序 %1</translation>
    </message>
    <message>
        <source>Select something to see its values.</source>
        <translation>項目を選択すると、値が表示されます。</translation>
    </message>
    <message>
        <source>S&amp;ources</source>
        <translation>ソース(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Record</source>
        <translation>収録(&amp;R)</translation>
    </message>
    <message>
        <source>P&amp;lay</source>
        <translation>再生(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Window</source>
        <translation>ウィンドウ(&amp;W)</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>収録</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>テイク</translation>
    </message>
    <message>
        <source>Write the day&apos;s &amp;report</source>
        <translation>日次レポートを作成(&amp;R)</translation>
    </message>
    <message>
        <source>S&amp;ettings…</source>
        <translation>設定(&amp;E)…</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>ソース</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>追加(&amp;A)…</translation>
    </message>
    <message>
        <source>Watch the &amp;demo</source>
        <translation>デモを見る(&amp;D)</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>値</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>カーブ</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation>ライトテーマ(&amp;L)</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>%1 を書き込み中</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 を書き込みました</translation>
    </message>
    <message>
        <source>%1 was not written</source>
        <translation>%1 は書き込まれませんでした</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>キャンセルしました</translation>
    </message>
    <message>
        <source>%1: byte %2: %3. Until it is mended or deleted, the session&apos;s set-up is not remembered.</source>
        <translation>%1: バイト %2: %3。修正または削除するまで、セッションの構成は記憶されません。</translation>
    </message>
    <message>
        <source>%1 was left unfinished, and has now been checked: %2</source>
        <translation>未完了のままだった %1 を検証しました: %2</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>%1 を開いています</translation>
    </message>
    <message>
        <source>%1 · speed</source>
        <translation>%1 · 速度</translation>
    </message>
    <message>
        <source>%1 · position</source>
        <translation>%1 · 位置</translation>
    </message>
    <message>
        <source>%1 · rotation, order %2</source>
        <translation>%1 · 回転、順序 %2</translation>
    </message>
    <message>
        <source>degrees</source>
        <translation>度</translation>
    </message>
    <message>
        <source>What to plot of joints and markers</source>
        <translation>ジョイントとマーカーについてプロットする値</translation>
    </message>
    <message>
        <source>A row for each curve</source>
        <translation>カーブごとに段を分けて表示</translation>
    </message>
    <message>
        <source>Freeze the live curves, to scroll back</source>
        <translation>ライブのカーブを止めて、さかのぼる</translation>
    </message>
    <message>
        <source>Save the curves as PNG, PDF or CSV…</source>
        <translation>カーブを PNG、PDF、CSV で保存…</translation>
    </message>
    <message>
        <source>Select a joint, marker or channel to plot it. Hold Ctrl to select several.</source>
        <translation>ジョイント、マーカー、チャンネルを選択するとプロットします。複数選択するには Ctrl を押しながら選びます。</translation>
    </message>
    <message>
        <source>Only the last %1 are shown</source>
        <translation>最後の %1 個のみ表示中</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>回転</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Show the whole length</source>
        <translation>全体を表示</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>seconds before it was frozen</source>
        <translation>秒 (表示を止めた時点が基準)</translation>
    </message>
    <message>
        <source>seconds before the newest sample</source>
        <translation>秒 (最新のサンプルが基準)</translation>
    </message>
    <message>
        <source>Save the curves</source>
        <translation>カーブを保存</translation>
    </message>
    <message>
        <source>Errors and warnings are listed here. There are none.</source>
        <translation>エラーと警告がここに表示されます。現在はありません。</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>クリア</translation>
    </message>
    <message>
        <source>%1 (%2 times)</source>
        <translation>%1 (%2 回)</translation>
    </message>
    <message>
        <source>Part of a take is only in memory, as no disk will take it. Quitting loses that part.</source>
        <translation>どのディスクにも書き込めないため、テイクの一部がメモリ上にしかありません。終了すると、その部分は失われます。</translation>
    </message>
    <message>
        <source>A take is being recorded.</source>
        <translation>テイクを収録中です。</translation>
    </message>
    <message>
        <source>Keep trying</source>
        <translation>再試行を続ける</translation>
    </message>
    <message>
        <source>Keep recording</source>
        <translation>収録を続ける</translation>
    </message>
    <message>
        <source>Quit and lose it</source>
        <translation>破棄して終了</translation>
    </message>
    <message>
        <source>Stop, save and quit</source>
        <translation>停止・保存して終了</translation>
    </message>
    <message>
        <source>Only from the &amp;in point to the out point</source>
        <translation>イン点からアウト点までのみ(&amp;I)</translation>
    </message>
    <message>
        <source>R&amp;otations only, for retargeting</source>
        <translation>リターゲット用に回転のみ(&amp;O)</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>As usual for the format</source>
        <translation>形式の標準</translation>
    </message>
    <message>
        <source>All subjects</source>
        <translation>すべてのサブジェクト</translation>
    </message>
    <message>
        <source>As captured</source>
        <translation>収録時のまま</translation>
    </message>
    <message>
        <source>0 keeps every sample as it is</source>
        <translation>0 にすると、すべてのサンプルをそのまま残します</translation>
    </message>
    <message>
        <source>Bones get fixed lengths, so joints may be some millimetres from where they were captured</source>
        <translation>ボーンの長さが固定されるため、ジョイントが収録時の位置から数ミリずれることがあります</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>形式(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Subject</source>
        <translation>サブジェクト(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Rate</source>
        <translation>レート(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>単位(&amp;U)</translation>
    </message>
    <message>
        <source>Up &amp;axis</source>
        <translation>アップ軸(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近使ったファイル(&amp;R)</translation>
    </message>
    <message>
        <source>Open or start a &amp;session…</source>
        <translation>セッションを開く/新規作成(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>エクスポート(&amp;E)…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>Rename by a name &amp;map…</source>
        <translation>名前マップで名前を変更(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Correct a source&apos;s settings</source>
        <translation>ソースの設定を修正(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Takes and capture files (%1)</source>
        <translation>テイクとキャプチャーファイル (%1)</translation>
    </message>
    <message>
        <source>The skeleton for %1</source>
        <translation>%1 のスケルトン</translation>
    </message>
    <message>
        <source>Name map</source>
        <translation>名前マップ</translation>
    </message>
    <message>
        <source>Name maps (*.mnm)</source>
        <translation>名前マップ (*.mnm)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Keys and mouse</source>
        <translation>キーとマウスの操作(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;About Takeline</source>
        <translation>Takeline について(&amp;A)</translation>
    </message>
    <message>
        <source>About Takeline</source>
        <translation>Takeline について</translation>
    </message>
    <message>
        <source>Takeline %1
Free software under the GNU GPL, version 3 or later.</source>
        <translation>Takeline %1
GNU GPL バージョン 3 以降に基づくフリーソフトウェアです。</translation>
    </message>
    <message>
        <source>To</source>
        <translation>機能</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>In the list of %1</source>
        <translation>%1の一覧</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>マウス</translation>
    </message>
    <message>
        <source>Select; select more</source>
        <translation>選択 / 追加選択</translation>
    </message>
    <message>
        <source>Click; Ctrl+click</source>
        <translation>クリック / Ctrl+クリック</translation>
    </message>
    <message>
        <source>Orbit the view</source>
        <translation>ビューを回転</translation>
    </message>
    <message>
        <source>Left-drag</source>
        <translation>左ドラッグ</translation>
    </message>
    <message>
        <source>Pan the view or the curves</source>
        <translation>ビューやカーブをパン</translation>
    </message>
    <message>
        <source>Middle- or right-drag</source>
        <translation>中ドラッグまたは右ドラッグ</translation>
    </message>
    <message>
        <source>Zoom the view or the curves</source>
        <translation>ビューやカーブをズーム</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>ホイール</translation>
    </message>
    <message>
        <source>Move the playhead</source>
        <translation>再生ヘッドを移動</translation>
    </message>
    <message>
        <source>Left-drag on the curves or the strip</source>
        <translation>カーブやタイムライン上で左ドラッグ</translation>
    </message>
    <message>
        <source>See the whole of the curves</source>
        <translation>カーブの全体を表示</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>ダブルクリック</translation>
    </message>
    <message>
        <source>Keys and mouse</source>
        <translation>キーとマウスの操作</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>モニター</translation>
    </message>
    <message>
        <source>Inspect</source>
        <translation>検査</translation>
    </message>
    <message>
        <source>Ctrl+%1</source>
        <translation>Ctrl+%1</translation>
    </message>
    <message>
        <source>&amp;Reset this layout</source>
        <translation>このレイアウトをリセット(&amp;R)</translation>
    </message>
    <message>
        <source>Wrote %1 and %2</source>
        <translation>%1 と %2 を書き込みました</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進行状況</translation>
    </message>
    <message>
        <source>Cancel what is being opened or written</source>
        <translation>読み込みや書き込みをキャンセル</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Obeys remote starts</source>
        <translation>リモート開始を受付中</translation>
    </message>
    <message>
        <source>A remote port is NOT open</source>
        <translation>【注意】開いていないリモートポートあり</translation>
    </message>
    <message>
        <source>Takes go to %1</source>
        <translation>テイクの保存先: %1</translation>
    </message>
    <message>
        <source>Armed</source>
        <translation>収録対象</translation>
    </message>
    <message>
        <source>Not armed</source>
        <translation>収録対象外</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>送信元 %1</translation>
    </message>
    <message>
        <source>Add a source</source>
        <translation>ソースを追加</translation>
    </message>
    <message>
        <source>The sender&apos;s machine; or to listen, 0.0.0.0 for every network of this one</source>
        <translation>送信元のマシン。待ち受ける場合は、0.0.0.0 でこのマシンのすべてのネットワークが対象になります</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>種類(&amp;K)</translation>
    </message>
    <message>
        <source>A&amp;ddress</source>
        <translation>アドレス(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Port</source>
        <translation>ポート(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Serial port</source>
        <translation>シリアルポート(&amp;S)</translation>
    </message>
    <message>
        <source>Change a source</source>
        <translation>ソースを変更</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>適用</translation>
    </message>
    <message>
        <source>Correct the take&apos;s settings</source>
        <translation>テイクの設定を修正</translation>
    </message>
    <message>
        <source>Correct the take</source>
        <translation>テイクを修正</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>変更…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Add a source to watch or record it.</source>
        <translation>モニターや収録を行うには、ソースを追加してください。</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>追加…</translation>
    </message>
    <message>
        <source>Demo (simulated)</source>
        <translation>デモ (シミュレーション)</translation>
    </message>
    <message>
        <source>%1: malformed message %2</source>
        <translation>%1: 不正なメッセージ (%2)</translation>
    </message>
    <message>
        <source>%1 FAILED: %2</source>
        <translation>【失敗】%1: %2</translation>
    </message>
    <message>
        <source>THE SESSION&apos;S DISK FAILED: the last take is %1</source>
        <translation>【セッションのディスク障害】直前のテイクは %1 にあります</translation>
    </message>
    <message numerus="yes">
        <source>LOST: %n message(s) could not be kept</source>
        <translation>
            <numerusform>【データ損失】%n 件のメッセージを保存できませんでした</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>CANNOT WRITE TO DISK: %n message(s) in memory. Free some space, or choose a fallback folder.</source>
        <translation>
            <numerusform>【ディスク書き込み不可】%n 件のメッセージがメモリ上にあります。空き容量を増やすか、予備フォルダーを選んでください。</numerusform>
        </translation>
    </message>
    <message>
        <source>THE SESSION&apos;S DISK FAILED: recording to %1</source>
        <translation>【セッションのディスク障害】%1 に収録しています</translation>
    </message>
    <message>
        <source>NO SOURCE IS BEING RECORDED</source>
        <translation>【収録中のソースなし】</translation>
    </message>
    <message>
        <source>NO MOTION FROM %1</source>
        <translation>【モーション未受信】%1</translation>
    </message>
    <message>
        <source>NO DATA FOR %1</source>
        <translation>【データ未受信】%1</translation>
    </message>
    <message>
        <source>Armed, but sending no motion: %1</source>
        <translation>収録対象ですが、モーションが届いていません: %1</translation>
    </message>
    <message>
        <source>No longer sent: %1</source>
        <translation>送信が途絶えました: %1</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>空き容量わずか: %1</translation>
    </message>
    <message>
        <source>Mark</source>
        <translation>マーク</translation>
    </message>
    <message>
        <source>Review last take</source>
        <translation>直前のテイクを確認</translation>
    </message>
    <message>
        <source>If this number is taken, the next free one is used</source>
        <translation>この番号が使用済みの場合は、次の空き番号を使います</translation>
    </message>
    <message>
        <source>How much of the take has reached the disk</source>
        <translation>テイクのうちディスクに書き込み済みの長さ</translation>
    </message>
    <message>
        <source>Drop a mark (M)</source>
        <translation>マークを打つ (M)</translation>
    </message>
    <message>
        <source>&amp;Scene</source>
        <translation>シーン(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Take</source>
        <translation>テイク(&amp;T)</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>保存中…</translation>
    </message>
    <message>
        <source>Saved %1; checking…</source>
        <translation>%1 を保存しました。検証中…</translation>
    </message>
    <message>
        <source>&amp;Start or stop a take</source>
        <translation>テイクを開始/停止(&amp;S)</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Drop a &amp;mark</source>
        <translation>マークを打つ(&amp;M)</translation>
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
        <translation>停止</translation>
    </message>
    <message>
        <source>Start or stop a take (F9)</source>
        <translation>テイクを開始/停止 (F9)</translation>
    </message>
    <message>
        <source>Add or arm a source first</source>
        <translation>先にソースを追加するか、収録対象にしてください</translation>
    </message>
    <message>
        <source>Timecode at %1</source>
        <translation>タイムコード (レート %1)</translation>
    </message>
    <message numerus="yes">
        <source>%1 · %n message(s) on disk</source>
        <translation>
            <numerusform>%1 · メッセージ %n 件を保存済み</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Fallback folder</source>
        <translation>予備フォルダー(&amp;F)</translation>
    </message>
    <message>
        <source>Roll while &amp;Kuper or DEMoCap is recording</source>
        <translation>Kuper または DEMoCap の収録に連動(&amp;K)</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Where a take goes on if the session&apos;s disk fails. Best on another disk</source>
        <translation>セッションのディスクに障害が起きたときにテイクを続ける場所です。別のディスクを推奨します</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>選択…</translation>
    </message>
    <message>
        <source>Fallback folder</source>
        <translation>予備フォルダー</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名前(&amp;N)</translation>
    </message>
    <message>
        <source>Tokens: %1</source>
        <translation>トークン: %1</translation>
    </message>
    <message>
        <source>&amp;Pre-roll</source>
        <translation>プリロール(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Timecode</source>
        <translation>タイムコード(&amp;T)</translation>
    </message>
    <message>
        <source>Export to</source>
        <translation>エクスポート形式</translation>
    </message>
    <message>
        <source>Anyone; or addresses, subnets and host names</source>
        <translation>制限なし。またはアドレス、サブネット、ホスト名</translation>
    </message>
    <message>
        <source>The rest of the stage</source>
        <translation>他の機器との連動</translation>
    </message>
    <message>
        <source>Obey starts and stops from:</source>
        <translation>開始・停止の指示を受ける機器:</translation>
    </message>
    <message>
        <source>&amp;Only from these senders</source>
        <translation>次の送信元のみ(&amp;O)</translation>
    </message>
    <message>
        <source>Start and stop these too:</source>
        <translation>一緒に開始・停止する機器:</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>システムに合わせる</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>言語(&amp;L)</translation>
    </message>
    <message>
        <source>From the next start. Files are always in English.</source>
        <translation>次回の起動から有効です。ファイルは常に英語です。</translation>
    </message>
    <message>
        <source>%1: give its address</source>
        <translation>%1: アドレスを指定してください</translation>
    </message>
    <message>
        <source>● REC</source>
        <translation>● REC</translation>
    </message>
    <message>
        <source>READY</source>
        <translation>収録可能</translation>
    </message>
    <message>
        <source>NOT READY</source>
        <translation>収録不可</translation>
    </message>
    <message>
        <source>%1 · take %2</source>
        <translation>%1 · テイク %2</translation>
    </message>
    <message>
        <source>&amp;Previous shot</source>
        <translation>前のショット(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Next shot</source>
        <translation>次のショット(&amp;N)</translation>
    </message>
    <message>
        <source>Shot &amp;list…</source>
        <translation>ショットリスト(&amp;L)…</translation>
    </message>
    <message>
        <source>List…</source>
        <translation>リスト…</translation>
    </message>
    <message>
        <source>Who performs in the take</source>
        <translation>このテイクの演者</translation>
    </message>
    <message>
        <source>Notes that are kept with the take</source>
        <translation>テイクと一緒に保存されるメモ</translation>
    </message>
    <message>
        <source>No shot</source>
        <translation>ショットなし</translation>
    </message>
    <message>
        <source>Shot</source>
        <translation>ショット</translation>
    </message>
    <message>
        <source>&amp;Performers</source>
        <translation>演者(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Notes</source>
        <translation>メモ(&amp;N)</translation>
    </message>
    <message>
        <source>%1 of %2: %3</source>
        <translation>%1/%2: %3</translation>
    </message>
    <message>
        <source>Shot list</source>
        <translation>ショットリスト</translation>
    </message>
    <message>
        <source>A scene on each line. From a spreadsheet, paste its columns
of scene, performers and notes.</source>
        <translation>1 行に 1 シーンを入力します。スプレッドシートからは、
シーン、演者、メモの列を貼り付けてください。</translation>
    </message>
    <message>
        <source>In point</source>
        <translation>イン点</translation>
    </message>
    <message>
        <source>Out point</source>
        <translation>アウト点</translation>
    </message>
    <message>
        <source>N&amp;otes</source>
        <translation>メモ(&amp;O)</translation>
    </message>
    <message>
        <source>In and out</source>
        <translation>イン/アウト</translation>
    </message>
    <message>
        <source>recording</source>
        <translation>収録中</translation>
    </message>
    <message>
        <source>checking…</source>
        <translation>検証中…</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>%1 (fallback)</source>
        <translation>%1 (予備フォルダー)</translation>
    </message>
    <message>
        <source>%1 was read back, and matches the take</source>
        <translation>%1 を読み戻し、テイクとの一致を確認しました</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>テイク</translation>
    </message>
    <message>
        <source>No takes to show. Arm a source and press Record, or F9.</source>
        <translation>表示するテイクがありません。ソースを収録対象にして、「収録」または F9 を押してください。</translation>
    </message>
    <message>
        <source>Filter by name, rating, verdict or notes</source>
        <translation>名前、評価、判定、メモで絞り込み</translation>
    </message>
    <message>
        <source>Good</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>キープ</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>NG</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>詳細…</translation>
    </message>
    <message>
        <source>Export again</source>
        <translation>再エクスポート</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>削除…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Move %1 and its exports to the trash?</source>
        <translation>%1 とそのエクスポートをごみ箱に移動しますか？</translation>
    </message>
    <message>
        <source>Move %1 takes and their exports to the trash?</source>
        <translation>%1 件のテイクとそのエクスポートをごみ箱に移動しますか？</translation>
    </message>
    <message>
        <source>Move to the trash</source>
        <translation>ごみ箱に移動</translation>
    </message>
    <message>
        <source>How times are shown</source>
        <translation>時間の表示形式</translation>
    </message>
    <message>
        <source>Speed of playback</source>
        <translation>再生速度</translation>
    </message>
    <message>
        <source>%1×</source>
        <translation>%1×</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>フレーム</translation>
    </message>
    <message>
        <source>Go to the &amp;start</source>
        <translation>先頭へ移動(&amp;S)</translation>
    </message>
    <message>
        <source>A frame &amp;back</source>
        <translation>1 フレーム戻る(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation>再生/一時停止(&amp;P)</translation>
    </message>
    <message>
        <source>A frame &amp;forward</source>
        <translation>1 フレーム進む(&amp;F)</translation>
    </message>
    <message>
        <source>Go to the &amp;end</source>
        <translation>末尾へ移動(&amp;E)</translation>
    </message>
    <message>
        <source>Ten frames back</source>
        <translation>10 フレーム戻る</translation>
    </message>
    <message>
        <source>Ten frames forward</source>
        <translation>10 フレーム進む</translation>
    </message>
    <message>
        <source>Previous mark or event</source>
        <translation>前のマーク/イベント</translation>
    </message>
    <message>
        <source>Next mark or event</source>
        <translation>次のマーク/イベント</translation>
    </message>
    <message>
        <source>&amp;Loop</source>
        <translation>ループ(&amp;L)</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>Set the &amp;in point</source>
        <translation>イン点を設定(&amp;I)</translation>
    </message>
    <message>
        <source>I</source>
        <translation>I</translation>
    </message>
    <message>
        <source>Set the &amp;out point</source>
        <translation>アウト点を設定(&amp;O)</translation>
    </message>
    <message>
        <source>O</source>
        <translation>O</translation>
    </message>
    <message>
        <source>&amp;Clear both points</source>
        <translation>イン点とアウト点をクリア(&amp;C)</translation>
    </message>
    <message>
        <source>U</source>
        <translation>U</translation>
    </message>
    <message>
        <source>%1
A break in the bar is a gap; a thin bar, some markers or joints missing.</source>
        <translation>%1
バーの切れ目は欠損、細いバーは一部のマーカーやジョイントの欠損を示します。</translation>
    </message>
    <message>
        <source>Overlay &amp;all open files</source>
        <translation>開いているファイルをすべて重ねる(&amp;A)</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>C&amp;lose this file</source>
        <translation>このファイルを閉じる(&amp;L)</translation>
    </message>
    <message>
        <source>Ctrl+W</source>
        <translation>Ctrl+W</translation>
    </message>
    <message>
        <source>Live sources and open files</source>
        <translation>ライブソースと開いているファイル</translation>
    </message>
    <message>
        <source>The file does not state these. Click to change them</source>
        <translation>これらはファイルに記載がありません。クリックすると変更できます</translation>
    </message>
    <message>
        <source>Watch live motion capture, record takes and inspect files.</source>
        <translation>モーションキャプチャーのライブモニター、テイクの収録、ファイルの検査ができます。</translation>
    </message>
    <message>
        <source>Add a live source…</source>
        <translation>ライブソースを追加…</translation>
    </message>
    <message>
        <source>Open a take or file…</source>
        <translation>テイクやファイルを開く…</translation>
    </message>
    <message>
        <source>Watch the demo</source>
        <translation>デモを見る</translation>
    </message>
    <message>
        <source>Or drop files on this window.</source>
        <translation>このウィンドウにファイルをドロップしても開けます。</translation>
    </message>
    <message>
        <source>Only the beginning: the rest is being read</source>
        <translation>冒頭のみ表示中: 残りを読み込んでいます</translation>
    </message>
    <message>
        <source>No motion has arrived yet</source>
        <translation>モーションはまだ届いていません</translation>
    </message>
    <message>
        <source>This take holds no motion</source>
        <translation>このテイクにはモーションがありません</translation>
    </message>
    <message>
        <source>%1 up</source>
        <translation>%1 アップ</translation>
    </message>
    <message>
        <source>Guessed: %1</source>
        <translation>推定: %1</translation>
    </message>
    <message>
        <source>Grid %1 cm</source>
        <translation>グリッド %1 cm</translation>
    </message>
    <message>
        <source>Grid %1 m</source>
        <translation>グリッド %1 m</translation>
    </message>
    <message>
        <source>3D view</source>
        <translation>3D ビュー</translation>
    </message>
    <message>
        <source>The 3D view needs OpenGL 3.2, which this display lacks.
Everything else works, recording included.</source>
        <translation>3D ビューには OpenGL 3.2 が必要ですが、このディスプレイは対応していません。
収録を含め、その他の機能はすべて使えます。</translation>
    </message>
    <message>
        <source>&amp;Frame the selection</source>
        <translation>選択項目にフィット(&amp;F)</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>Frame &amp;everything</source>
        <translation>全体にフィット(&amp;E)</translation>
    </message>
    <message>
        <source>Shift+F</source>
        <translation>Shift+F</translation>
    </message>
    <message>
        <source>Follo&amp;w the selected subject</source>
        <translation>選択したサブジェクトに追従(&amp;W)</translation>
    </message>
    <message>
        <source>W</source>
        <translation>W</translation>
    </message>
    <message>
        <source>Look through the tracked &amp;camera</source>
        <translation>トラッキングカメラの視点(&amp;C)</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>&amp;Perspective view</source>
        <translation>パースビュー(&amp;P)</translation>
    </message>
    <message>
        <source>Alt+0</source>
        <translation>Alt+0</translation>
    </message>
    <message>
        <source>Fr&amp;ont view</source>
        <translation>正面ビュー(&amp;O)</translation>
    </message>
    <message>
        <source>Alt+1</source>
        <translation>Alt+1</translation>
    </message>
    <message>
        <source>&amp;Side view</source>
        <translation>側面ビュー(&amp;S)</translation>
    </message>
    <message>
        <source>Alt+2</source>
        <translation>Alt+2</translation>
    </message>
    <message>
        <source>&amp;Top view</source>
        <translation>上面ビュー(&amp;T)</translation>
    </message>
    <message>
        <source>Alt+3</source>
        <translation>Alt+3</translation>
    </message>
    <message>
        <source>&amp;Names</source>
        <translation>名前(&amp;N)</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Joint a&amp;xes</source>
        <translation>ジョイントの軸(&amp;X)</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>T&amp;rails of the selection</source>
        <translation>選択項目の軌跡(&amp;R)</translation>
    </message>
    <message>
        <source>T</source>
        <translation>T</translation>
    </message>
    <message>
        <source>Stic&amp;ks between markers</source>
        <translation>マーカー間のスティック(&amp;K)</translation>
    </message>
    <message>
        <source>K</source>
        <translation>K</translation>
    </message>
    <message>
        <source>Save a p&amp;icture…</source>
        <translation>画像を保存(&amp;I)…</translation>
    </message>
    <message>
        <source>Save a picture</source>
        <translation>画像を保存</translation>
    </message>
    <message>
        <source>End the take that is rolling in a session, and wait until it is saved</source>
        <translation>セッションで収録中のテイクを終了し、保存されるまで待ちます</translation>
    </message>
    <message>
        <source>this command is for the window&apos;s own use</source>
        <translation>このコマンドはウィンドウが内部で使うものです</translation>
    </message>
    <message>
        <source>the take was told to stop, but has not been saved</source>
        <translation>停止を指示しましたが、テイクはまだ保存されていません</translation>
    </message>
    <message>
        <source>%1 is being recorded by another user or machine; stop it there</source>
        <translation>%1 は別のユーザーまたはマシンが収録中です。そちらで停止してください</translation>
    </message>
    <message>
        <source>%1: no take is rolling</source>
        <translation>%1: 収録中のテイクはありません</translation>
    </message>
    <message>
        <source>%1 is open in a window already, which has been told.</source>
        <translation>%1 はすでにウィンドウで開かれているため、そちらに引き継ぎました。</translation>
    </message>
    <message>
        <source>the window of %1 does not answer. If you kill it, a rolling take goes on</source>
        <translation>%1 のウィンドウが応答しません。強制終了しても、収録中のテイクは続きます</translation>
    </message>
    <message>
        <source>Takeline died while it was starting, so the layouts have been reset.</source>
        <translation>起動中に Takeline が異常終了したため、レイアウトをリセットしました。</translation>
    </message>
    <message>
        <source>It has died several times, so this start leaves the session&apos;s sources, triggers and unfinished takes alone. The next will try them again.</source>
        <translation>異常終了が続いたため、今回はセッションのソース、トリガー、未完了のテイクを扱いません。次回の起動で再び試します。</translation>
    </message>
    <message>
        <source>what cards, alarms and reports call it</source>
        <translation>カード、警報、レポートでの呼び名</translation>
    </message>
    <message>
        <source>one line of up to %1 characters</source>
        <translation>%1 文字以内の 1 行</translation>
    </message>
    <message>
        <source>A take is being recorded or waited for</source>
        <translation>テイクを収録中、または開始を待機中です</translation>
    </message>
    <message>
        <source>Closing the lid would put the machine to sleep: %1</source>
        <translation>カバーを閉じるとマシンがスリープします: %1</translation>
    </message>
    <message>
        <source>%1 is recorded only from the next take on.</source>
        <translation>%1 は次のテイクから収録されます。</translation>
    </message>
    <message>
        <source>%1 does not start, so a take would end with the window.</source>
        <translation>%1 が起動しないため、ウィンドウが落ちるとテイクも終了します。</translation>
    </message>
    <message>
        <source>Stop the take before you open another session.</source>
        <translation>別のセッションを開く前にテイクを停止してください。</translation>
    </message>
    <message>
        <source>%1 is in use by another window, or by a take that has lost its window.</source>
        <translation>%1 は別のウィンドウ、またはウィンドウを失ったテイクが使用中です。</translation>
    </message>
    <message>
        <source>Open the report</source>
        <translation>レポートを開く</translation>
    </message>
    <message>
        <source>%1: no program was found to open it with</source>
        <translation>%1: 開くためのプログラムが見つかりません</translation>
    </message>
    <message>
        <source>%1 is being recorded. The rest of the take would lack it.</source>
        <translation>%1 は収録中です。削除すると、テイクの残りには含まれません。</translation>
    </message>
    <message>
        <source>%1 dropped out at %2</source>
        <translation>%1 が %2 で途切れました</translation>
    </message>
    <message numerus="yes">
        <source>%1 lost %n sample(s)</source>
        <translation>
            <numerusform>%1 で %n サンプルが欠落</numerusform>
        </translation>
    </message>
    <message>
        <source>recording broke off at %1 and was taken over</source>
        <translation>%1 で収録が途切れ、引き継がれました</translation>
    </message>
    <message>
        <source>This take has gaps: %1</source>
        <translation>このテイクには欠損があります: %1</translation>
    </message>
    <message>
        <source>Something deleted this take&apos;s -wal file. Nothing is lost.</source>
        <translation>このテイクの -wal ファイルが削除されました。失われたデータはありません。</translation>
    </message>
    <message>
        <source>REMOVED FROM THIS TAKE: %1</source>
        <translation>【このテイクから削除】%1</translation>
    </message>
    <message>
        <source> min</source>
        <translation> 分</translation>
    </message>
    <message>
        <source>If the window dies and does not come back, a rolling take goes on for this long</source>
        <translation>ウィンドウが落ちて戻らない場合、収録中のテイクをこの時間だけ続けます</translation>
    </message>
    <message>
        <source>W&amp;ith no window, go on for</source>
        <translation>ウィンドウなしでの継続時間(&amp;I)</translation>
    </message>
    <message>
        <source>CHECKING</source>
        <translation>検査中</translation>
    </message>
    <message>
        <source>SAVING</source>
        <translation>保存中</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>受信なし</translation>
    </message>
    <message>
        <source>not armed</source>
        <translation>収録対象外</translation>
    </message>
    <message>
        <source>Nobody is live</source>
        <translation>受信中の対象はありません</translation>
    </message>
    <message>
        <source>Next: %1 · %2</source>
        <translation>次: %1 · %2</translation>
    </message>
    <message>
        <source>Take %1</source>
        <translation>テイク %1</translation>
    </message>
    <message>
        <source>No take matches the filter.</source>
        <translation>フィルターに一致するテイクはありません。</translation>
    </message>
    <message>
        <source>%1: one of its .part files is missing; if it is a copy, copy that too</source>
        <translation>%1: .part ファイルの一部がありません。コピーの場合は、それもコピーしてください</translation>
    </message>
    <message>
        <source>Still waiting. If the window hangs, kill it: the take can then be stopped.</source>
        <translation>待機中です。ウィンドウが固まっている場合は強制終了してください。その後テイクを停止できます。</translation>
    </message>
    <message>
        <source>Frozen</source>
        <translation>フリーズ</translation>
    </message>
    <message>
        <source>All joints in one place</source>
        <translation>全関節が同じ位置</translation>
    </message>
    <message>
        <source>%1 is frozen</source>
        <translation>%1 がフリーズしています</translation>
    </message>
    <message>
        <source>%1 has all joints in one place</source>
        <translation>%1 の全関節が同じ位置にあります</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1 が欠損しています</translation>
    </message>
    <message>
        <source>%1 at %2 s: %3, %4</source>
        <translation>%1 (%2 秒): %3、%4</translation>
    </message>
    <message numerus="yes">
        <source>%n thing(s) to check</source>
        <translation>
            <numerusform>要確認 %n 件</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1、%2</translation>
    </message>
    <message numerus="yes">
        <source>%n more thing(s) to check</source>
        <translation>
            <numerusform>ほかに要確認 %n 件</numerusform>
        </translation>
    </message>
    <message>
        <source>No gaps, sudden jumps or flips; nobody freezes, and no bone changes its length.</source>
        <translation>欠損、位置飛び、反転、フリーズ、ボーンの長さの変化はありません。</translation>
    </message>
    <message>
        <source>%1 at %2 (%3)</source>
        <translation>%1 %2 (%3)</translation>
    </message>
    <message>
        <source>BAD MOTION: %1</source>
        <translation>【モーション異常】%1</translation>
    </message>
    <message>
        <source>Found in this take. A click goes to the frame.</source>
        <translation>このテイクで見つかった箇所。クリックでそのフレームへ移動します。</translation>
    </message>
    <message>
        <source>connected, but the frames have stopped: check that DEMoCap is running and shows its actor</source>
        <translation>接続されていますが、フレームが止まりました: DEMoCap が動作中でアクターを表示しているか確認してください</translation>
    </message>
    <message>
        <source>connected, but no frames arrive: check that DEMoCap is running and shows its actor</source>
        <translation>接続されていますが、フレームが届きません: DEMoCap が動作中でアクターを表示しているか確認してください</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>待機中</translation>
    </message>
    <message>
        <source>Countdown of %1 s</source>
        <translation>カウントダウン %1 秒</translation>
    </message>
    <message>
        <source>Countdown, %1 of %2 s left</source>
        <translation>カウントダウン、%2 秒中残り %1 秒</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>収録中</translation>
    </message>
    <message>
        <source>Playing, at %1 of %2 s, speed %3</source>
        <translation>再生中、%2 秒中 %1 秒、速度 %3</translation>
    </message>
    <message>
        <source>Paused, at %1 of %2 s, speed %3</source>
        <translation>一時停止中、%2 秒中 %1 秒、速度 %3</translation>
    </message>
    <message>
        <source>DEMoCap&apos;s own recordings are at %1 Hz</source>
        <translation>DEMoCap 自体の収録レートは %1 Hz です</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>チェックサム</translation>
    </message>
    <message>
        <source>ignore is for a sender whose checksum is wrong or left out</source>
        <translation>ignore は、チェックサムが誤っているか省略されている送信元用です</translation>
    </message>
    <message>
        <source>packets arrive with a wrong checksum or none: set checksum=ignore</source>
        <translation>チェックサムが誤っているか存在しないパケットが届いています: checksum=ignore を設定してください</translation>
    </message>
    <message>
        <source>the rate of frame numbers; also used where the arrival times do not tell the rate</source>
        <translation>フレーム番号のレート。到着時刻からレートが分からない場合にも使われます</translation>
    </message>
    <message>
        <source>frame places samples by their frame number, as for stop motion</source>
        <translation>frame は、コマ撮りなどでサンプルをフレーム番号に従って配置します</translation>
    </message>
    <message>
        <source>messages arrive but no positions with a frame number: shoot a frame, or set clock=arrival</source>
        <translation>メッセージは届いていますが、フレーム番号付きの位置がありません: 1 フレーム撮影するか、clock=arrival を設定してください</translation>
    </message>
    <message>
        <source>%1 keeps changing its port, and is taken as one sender</source>
        <translation>%1 はポートを変え続けているため、1 つの送信元として扱います</translation>
    </message>
    <message>
        <source>Interface</source>
        <translation>インターフェイス</translation>
    </message>
    <message>
        <source>on which a multicast address is joined; without it, on all</source>
        <translation>マルチキャストアドレスに参加するインターフェイス。省略するとすべてで参加します</translation>
    </message>
    <message>
        <source>the name or address of one network interface, such as eth0 or 192.168.1.20</source>
        <translation>ネットワークインターフェイス 1 つの名前またはアドレス (eth0、192.168.1.20 など)</translation>
    </message>
    <message>
        <source>there is no network interface %1; this machine has %2</source>
        <translation>ネットワークインターフェイス %1 はありません。このマシンにあるのは %2 です</translation>
    </message>
    <message>
        <source>no network interface is up and has an %1 address</source>
        <translation>%1 アドレスを持つ有効なネットワークインターフェイスがありません</translation>
    </message>
    <message>
        <source>the network interface %1 has no %2 address</source>
        <translation>ネットワークインターフェイス %1 には %2 アドレスがありません</translation>
    </message>
    <message>
        <source>%1 is a multicast address, and this kind of source needs that of one machine</source>
        <translation>%1 はマルチキャストアドレスです。この種類のソースには 1 台のマシンのアドレスが必要です</translation>
    </message>
    <message>
        <source>cannot join %1 on %2: %3</source>
        <translation>%2 で %1 に参加できません: %3</translation>
    </message>
    <message>
        <source>Broadcasts are not heard at %1: %2.</source>
        <translation>%1 ではブロードキャストを受信できません: %2。</translation>
    </message>
    <message>
        <source>%1 is not heard on every network: %2.</source>
        <translation>%1 を受信できないネットワークがあります: %2。</translation>
    </message>
    <message>
        <source>The setting interface does nothing, as %1 is no multicast address.</source>
        <translation>%1 はマルチキャストアドレスではないため、設定 interface は無効です。</translation>
    </message>
    <message>
        <source>nothing has reached port %1 of the group %2, which was joined on %3</source>
        <translation>%3 で参加したグループ %2 のポート %1 には何も届いていません</translation>
    </message>
    <message>
        <source>%1: the only settings are interface=NAME, and from=SENDER,SENDER on a trigger</source>
        <translation>%1: 指定できる設定は interface=NAME と、トリガーの from=SENDER,SENDER のみです</translation>
    </message>
    <message>
        <source>an IPv6 address hears no broadcasts, which is how Vicon sends; use 0.0.0.0 for those</source>
        <translation>IPv6 アドレスでは、Vicon が送るブロードキャストを受信できません。その場合は 0.0.0.0 を使ってください</translation>
    </message>
    <message>
        <source>%1 has connected anew while %2 rolls. If it stopped meanwhile, stop the take here.</source>
        <translation>%2 の収録中に %1 が再接続しました。その間に停止していた場合は、こちらでテイクを停止してください。</translation>
    </message>
    <message>
        <source>%1 was ended by a stop that may have been meant for later: %2.</source>
        <translation>%1 は、後の時刻を意図していた可能性のある停止指示で終了しました: %2。</translation>
    </message>
    <message>
        <source>%1 keeps rolling. A stop was scheduled, but %2.</source>
        <translation>%1 の収録を続けます。停止が予約されましたが、%2。</translation>
    </message>
    <message>
        <source>%1 is scheduled to stop at %2, in %3 s.</source>
        <translation>%1 は %2 (%3 秒後) に停止する予定です。</translation>
    </message>
    <message>
        <source>the sender&apos;s timecode, %1, is far from the one here, %2</source>
        <translation>送信元のタイムコード %1 が、こちらの %2 と大きく異なります</translation>
    </message>
    <message>
        <source>its duration lacks a usable number of frames or rate</source>
        <translation>その長さに有効なフレーム数またはレートがありません</translation>
    </message>
    <message>
        <source>it came over a minute before the start</source>
        <translation>開始より 1 分以上前に届きました</translation>
    </message>
    <message>
        <source>its timecode, %1, cannot be read</source>
        <translation>そのタイムコード %1 を読み取れません</translation>
    </message>
    <message>
        <source>%1 wants its answers at %2, so it gets none from another machine; set its own address in its settings</source>
        <translation>%1 は応答先に %2 を指定しているため、別のマシンからの応答は届きません。その設定で自身のアドレスを指定してください</translation>
    </message>
    <message>
        <source>Trackers (%1)</source>
        <translation>トラッカー (%1)</translation>
    </message>
    <message>
        <source>stops in %1</source>
        <translation>停止まで %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number of metres, nor one of: %2</source>
        <translation>「%1」はメートル数でも次のいずれでもありません: %2</translation>
    </message>
    <message>
        <source>The ASF of an AMC or the ASK of an SDL, where it is not found beside it</source>
        <translation>AMC の ASF または SDL の ASK (隣に見つからない場合)</translation>
    </message>
    <message>
        <source>Keep the coordinates of points that a C3D marks as not seen</source>
        <translation>C3D が未検出とした点の座標を残す</translation>
    </message>
    <message>
        <source>a face&apos;s mask has %1 flags, and this one has %2</source>
        <translation>顔のマスクのフラグは %1 個ですが、これは %2 個です</translation>
    </message>
    <message>
        <source>These channels were passed over: %1.</source>
        <translation>次のチャンネルは読み飛ばしました: %1。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was read as %2.</source>
        <translation>「%1」を %2 として読みました。</translation>
    </message>
    <message>
        <source>an offset has more than three numbers; the others were passed over.</source>
        <translation>オフセットに 4 個以上の数値があります。残りは読み飛ばしました。</translation>
    </message>
    <message numerus="yes">
        <source>the joint before this names %n channel(s), which is not what it counts.</source>
        <translation>
            <numerusform>直前のジョイントのチャンネル名は %n 個で、記載の数と違います。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>every row ends in the same %n further number(s), which no channel takes.</source>
        <translation>
            <numerusform>どの行も、どのチャンネルにも属さない同じ %n 個の数値で終わっています。</numerusform>
        </translation>
    </message>
    <message>
        <source>the frames are not one to a line, and were told apart by counting.</source>
        <translation>フレームが 1 行ずつになっていないため、数値の個数で区切りました。</translation>
    </message>
    <message>
        <source>SDL is read by its manual alone. It is assumed that angles are degrees with X first, and that translations add to the ASK&apos;s offsets.</source>
        <translation>SDL はマニュアルのみに基づいて読みます。角度は度で X が先、移動は ASK のオフセットに加算されると仮定しています。</translation>
    </message>
    <message>
        <source>there is no HIERARCHY section; this is a scene, or is cut short</source>
        <translation>HIERARCHY セクションがありません。シーンファイルか、途中で切れています</translation>
    </message>
    <message>
        <source>the keys of a curve must follow one another in time</source>
        <translation>カーブのキーは時間順でなければなりません</translation>
    </message>
    <message>
        <source>channel &quot;%1&quot; chains several curves, which cannot be read</source>
        <translation>チャンネル「%1」は複数のカーブを連結しており、読めません</translation>
    </message>
    <message>
        <source>channel &quot;%1&quot; uses &quot;%2&quot;, which is not defined</source>
        <translation>チャンネル「%1」が使う「%2」は定義されていません</translation>
    </message>
    <message>
        <source>this object has no joint in its place in the skeleton; is it the right ASK?</source>
        <translation>このオブジェクトの位置にスケルトンのジョイントがありません。正しい ASK ですか?</translation>
    </message>
    <message>
        <source>An ASK file holds a skeleton in one pose. No SDL file of the same name, with its motion, is beside it.</source>
        <translation>ASK ファイルには 1 ポーズのスケルトンだけが入っています。モーションの入った同名の SDL ファイルが隣にありません。</translation>
    </message>
    <message>
        <source>Only the skeleton was read. %1: %2</source>
        <translation>スケルトンだけを読みました。%1: %2</translation>
    </message>
    <message>
        <source>The header&apos;s counts do not fit the file&apos;s size. Those of the parameters do: %1, and %2.</source>
        <translation>ヘッダーの個数はファイルサイズに合いません。パラメーターの個数は合います: %1、%2。</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s)</source>
        <translation>
            <numerusform>%n 点</numerusform>
        </translation>
    </message>
    <message>
        <source>TRIAL says that the first frame is %1 but the header says %2; the header was followed.</source>
        <translation>最初のフレームは TRIAL では %1、ヘッダーでは %2 です。ヘッダーに従いました。</translation>
    </message>
    <message>
        <source>its type, %1, is not one of 1 to 7</source>
        <translation>タイプ %1 は 1〜7 のいずれでもありません</translation>
    </message>
    <message>
        <source>FORCE_PLATFORM:CHANNEL does not name %1 channels that the file has</source>
        <translation>FORCE_PLATFORM:CHANNEL がファイル内の %1 個のチャンネルを指していません</translation>
    </message>
    <message>
        <source>its type needs a FORCE_PLATFORM:CAL_MATRIX of %1 by %2</source>
        <translation>このタイプには %1×%2 の FORCE_PLATFORM:CAL_MATRIX が必要です</translation>
    </message>
    <message>
        <source>Force plate %1 gives no force: %2.</source>
        <translation>フォースプレート %1 から力を求められません: %2。</translation>
    </message>
    <message>
        <source>its corners span no area</source>
        <translation>四隅が面を成していません</translation>
    </message>
    <message>
        <source>These force plates are loaded in the frames that FORCE_PLATFORM:ZERO names, so no baseline was taken off: %1.</source>
        <translation>次のフォースプレートは FORCE_PLATFORM:ZERO のフレームで荷重があるため、ベースラインを引いていません: %1。</translation>
    </message>
    <message>
        <source>its skeleton was not found. Put it beside it as %1.%2, or name it with --skeleton</source>
        <translation>スケルトンが見つかりません。%1.%2 として隣に置くか、--skeleton で指定してください</translation>
    </message>
    <message>
        <source>Some rows have a scale factor other than 1. It is taken to stretch only the drawn bone and to move no joint, and was passed over.</source>
        <translation>スケール係数が 1 でない行があります。描画されるボーンだけを伸ばしジョイントは動かさないものとして、読み飛ばしました。</translation>
    </message>
    <message>
        <source>%1 leaps to or from 0, 0, 0, which may be how the file marks a gap; see --zero-is-gap.</source>
        <translation>%1 が 0, 0, 0 との間で飛んでいます。欠落の印かもしれません。--zero-is-gap を参照してください。</translation>
    </message>
    <message>
        <source>The rest pose stands along Z, so that is taken as up instead of Y; see --input-up.</source>
        <translation>レストポーズが Z に沿って立っているため、Y ではなく Z を上とします。--input-up を参照してください。</translation>
    </message>
    <message>
        <source>The samples are taken as evenly spaced, though their stamps are up to %1 ms off that.</source>
        <translation>タイムスタンプは最大 %1 ms ずれていますが、サンプルは等間隔とみなします。</translation>
    </message>
    <message>
        <source>there are %1 names for the %2 markers in the rows, and they do not stand over their columns</source>
        <translation>行には %2 個のマーカーがありますが名前は %1 個で、列の上に並んでいません</translation>
    </message>
    <message>
        <source>the captions show more than three columns for each marker</source>
        <translation>列見出しによると、マーカーごとに 4 列以上あります</translation>
    </message>
    <message>
        <source>The markers have two coordinates each; Z is taken as 0.</source>
        <translation>マーカーの座標は 2 個ずつです。Z は 0 とします。</translation>
    </message>
    <message>
        <source>the rows have two numbers for each marker, and no captions say which those are</source>
        <translation>行の数値はマーカーごとに 2 個ですが、それが何かを示す列見出しがありません</translation>
    </message>
    <message>
        <source>nothing shows whether a gap is one empty field or three</source>
        <translation>欠落が空欄 1 個なのか 3 個なのか判断できません</translation>
    </message>
    <message>
        <source>A single empty field is taken as a whole marker that is missing.</source>
        <translation>空欄 1 個をマーカー 1 個分の欠落とみなします。</translation>
    </message>
    <message>
        <source>the row&apos;s empty fields do not line up with the markers</source>
        <translation>行の空欄がマーカーの並びに合いません</translation>
    </message>
    <message>
        <source>The times in the rows are no rising seconds, and were passed over.</source>
        <translation>行の時刻は増加する秒数ではないため、読み飛ばしました。</translation>
    </message>
    <message>
        <source>The header says %1 Hz but the times say %2 Hz; the times were believed.</source>
        <translation>ヘッダーは %1 Hz ですが時刻は %2 Hz です。時刻に従いました。</translation>
    </message>
    <message>
        <source>The rows are not evenly spaced, and keep their own times.</source>
        <translation>行は等間隔ではないため、それぞれの時刻を保ちます。</translation>
    </message>
    <message numerus="yes">
        <source>No row is there for %n frame(s), which became a gap.</source>
        <translation>
            <numerusform>%n フレーム分の行がなく、欠落としました。</numerusform>
        </translation>
    </message>
    <message>
        <source>The rows are taken as one frame apart all the same.</source>
        <translation>それでも行は 1 フレーム間隔とみなします。</translation>
    </message>
    <message>
        <source>frame %1 follows frame %2. %3</source>
        <translation>フレーム %2 の次がフレーム %1 です。%3</translation>
    </message>
    <message>
        <source>In %1, %2 measures %3 m where about %4 m is usual. The unit is likelier %5; see --input-unit.</source>
        <translation>単位が %1 だと %2 は %3 m です (通常は約 %4 m)。単位は %5 の可能性が高いです。--input-unit を参照してください。</translation>
    </message>
    <message>
        <source>At %1 Hz the motion lasts %2 s. The rate is likelier %3 Hz; see --input-rate.</source>
        <translation>%1 Hz だとモーションは %2 秒です。レートは %3 Hz の可能性が高いです。--input-rate を参照してください。</translation>
    </message>
    <message>
        <source>What the file&apos;s lengths mean: a unit, or a number of metres</source>
        <translation>ファイルの長さの意味: 単位、またはメートル数</translation>
    </message>
    <message>
        <source>Keep points marked as not seen</source>
        <translation>未検出とされた点を残す</translation>
    </message>
    <message>
        <source>Skeletons (*.asf *.ask)</source>
        <translation>スケルトン (*.asf *.ask)</translation>
    </message>
    <message numerus="yes">
        <source>After its last frame the file goes on for as long as %n more, which nothing counts and which were not read.</source>
        <translation>
            <numerusform>最後のフレームの後に %n フレーム分のデータが続いていますが、どこにも数えられていないため読んでいません。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>taken-over</name>
    <message>
        <source>recording broke off at %1 s and was taken over</source>
        <translation>%1 秒で収録が途切れ、引き継がれました</translation>
    </message>
</context>
<context>
    <name>time-unseen</name>
    <message>
        <source>%1: the sender went on for %2 s that did not pass on this machine, as in a suspend. Its frames of that time are missing.</source>
        <translation>%1: サスペンド時のように、このマシンでは経過しなかった %2 秒の間も送信元は動作していました。その間のフレームは欠損しています。</translation>
    </message>
</context>
<context>
    <name>uneven-samples</name>
    <message>
        <source>%1: the sender&apos;s clock shows uneven samples; %2 Hz is their mean.</source>
        <translation>%1: 送信元のクロックではサンプルの間隔が不均一です。%2 Hz はその平均です。</translation>
    </message>
</context>
<context>
    <name>unit-guessed</name>
    <message>
        <source>The input states no unit; %1 is a guess.</source>
        <translation>入力に単位の記載がありません。%1 と推定しました。</translation>
    </message>
</context>
<context>
    <name>unknown-messages</name>
    <message numerus="yes">
        <source>%n message(s) of an unknown type kept but not decoded.</source>
        <translation>
            <numerusform>種類が不明なメッセージ %n 件は、保存しましたがデコードしていません。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>unseen-markers-left-out</name>
    <message numerus="yes">
        <source>%n marker(s) left out for never being seen: %1.</source>
        <translation>
            <numerusform>一度も検出されなかった %n 個のマーカーを省きました: %1。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>up-guessed</name>
    <message>
        <source>The input states no up axis; %1 is a guess.</source>
        <translation>入力にアップ軸の記載がありません。%1 と推定しました。</translation>
    </message>
</context>
<context>
    <name>vmc-bone-gone</name>
    <message>
        <source>%1 stopped being sent. From then on, what hangs from it is placed as if it did not exist.</source>
        <translation>%1 が送信されなくなりました。それ以降、その下の階層はこのボーンがないものとして配置しています。</translation>
    </message>
</context>
<context>
    <name>vmc-bone-late</name>
    <message>
        <source>%1 was not sent at first. Until it was, what hangs from it is placed as if it did not exist.</source>
        <translation>%1 は最初は送信されていませんでした。送信が始まるまで、その下の階層はこのボーンがないものとして配置しています。</translation>
    </message>
</context>
<context>
    <name>vmc-device-limit</name>
    <message>
        <source>the limit of %1 cameras and trackers is reached</source>
        <translation>カメラとトラッカーの数が上限の %1 個に達しました</translation>
    </message>
</context>
<context>
    <name>vmc-foreign-bones</name>
    <message>
        <source>VMC: bones that are not of Unity&apos;s humanoid are left out, such as %1.</source>
        <translation>VMC: Unity の Humanoid にないボーン (%1 など) は除外します。</translation>
    </message>
</context>
<context>
    <name>vmc-needs-pose</name>
    <message>
        <source>%1 needs a name and seven numbers</source>
        <translation>%1 には名前と 7 個の数値が必要です</translation>
    </message>
</context>
<context>
    <name>vmc-needs-time</name>
    <message>
        <source>%1 needs a time in seconds</source>
        <translation>%1 には秒単位の時刻が必要です</translation>
    </message>
</context>
<context>
    <name>vmc-needs-weight</name>
    <message>
        <source>%1 needs a name and a number</source>
        <translation>%1 には名前と数値が必要です</translation>
    </message>
</context>
<context>
    <name>vmc-standard-body</name>
    <message>
        <source>VMC: the bones have no lengths, so those of a standard body stand in. Load a model in the sender.</source>
        <translation>VMC: ボーンに長さがないため、標準的な体の長さで代用します。送信元でモデルを読み込んでください。</translation>
    </message>
</context>
<context>
    <name>vmc-standard-body-for-a-while</name>
    <message>
        <source>for a while its bones had no lengths, and those of a standard body stood in.</source>
        <translation>一時的にボーンに長さがなかったため、標準的な体の長さで代用しました。</translation>
    </message>
</context>
<context>
    <name>vmc-tracking-lost</name>
    <message>
        <source>VMC: the sender says that it has lost tracking.</source>
        <translation>VMC: 送信元がトラッキングのロストを通知しています。</translation>
    </message>
</context>
<context>
    <name>xsens-centre-of-mass</name>
    <message>
        <source>the centre of mass needs 12 or 36 bytes but there are %1</source>
        <translation>重心には 12 または 36 バイトが必要ですが、実際は %1 バイトです</translation>
    </message>
</context>
<context>
    <name>xsens-channel-limit</name>
    <message>
        <source>the character has more channels than the limit of %1</source>
        <translation>キャラクターのチャンネルの数が上限の %1 個を超えています</translation>
    </message>
</context>
<context>
    <name>xsens-character-limit</name>
    <message>
        <source>the limit of %1 senders or %2 characters is reached</source>
        <translation>上限 (送信元 %1 個またはキャラクター %2 体) に達しました</translation>
    </message>
</context>
<context>
    <name>xsens-data-cut</name>
    <message>
        <source>the header announces %1 bytes of data but %2 follow</source>
        <translation>ヘッダーではデータが %1 バイトですが、実際は %2 バイトです</translation>
    </message>
</context>
<context>
    <name>xsens-header-cut</name>
    <message>
        <source>the header is cut off after %1 of its 24 bytes</source>
        <translation>ヘッダーが 24 バイト中 %1 バイトで切れています</translation>
    </message>
</context>
<context>
    <name>xsens-items-length</name>
    <message>
        <source>%1 items need %2 bytes but there are %3</source>
        <translation>%1 個の項目には %2 バイトが必要ですが、実際は %3 バイトです</translation>
    </message>
</context>
<context>
    <name>xsens-lists-length</name>
    <message>
        <source>the lists of segments and points do not fit the message</source>
        <translation>セグメントとポイントのリストがメッセージの長さと合いません</translation>
    </message>
</context>
<context>
    <name>xsens-marker-limit</name>
    <message>
        <source>the character has more markers than the limit of %1</source>
        <translation>キャラクターのマーカーの数が上限の %1 個を超えています</translation>
    </message>
</context>
<context>
    <name>xsens-other-performer</name>
    <message>
        <source>its last frames, after a leap, may be those of %1, who was named later under the same ID.</source>
        <translation>値が飛んだ後の末尾のフレームは、後から同じ ID で名前が通知された %1 のものである可能性があります。</translation>
    </message>
</context>
<context>
    <name>xsens-parts-mismatch</name>
    <message>
        <source>the parts of a split message do not fit together</source>
        <translation>分割されたメッセージの各部分がつながりません</translation>
    </message>
</context>
<context>
    <name>xsens-prop-name</name>
    <message>
        <source>the name of prop %1 is cut off</source>
        <translation>プロップ %1 の名前が途中で切れています</translation>
    </message>
</context>
<context>
    <name>xsens-segment-count</name>
    <message>
        <source>a pose cannot have %1 segments</source>
        <translation>ポーズのセグメント数として %1 は無効です</translation>
    </message>
</context>
<context>
    <name>xsens-segment-ids</name>
    <message>
        <source>the segment IDs repeat, or are not those of a body</source>
        <translation>セグメント ID が重複しているか、ボディのものではありません</translation>
    </message>
</context>
<context>
    <name>xsens-segments-absent</name>
    <message>
        <source>poses left out some segments, which are missing there.</source>
        <translation>一部のセグメントを含まないポーズがあり、その箇所は欠損しています。</translation>
    </message>
</context>
<context>
    <name>xsens-segments-mismatch</name>
    <message>
        <source>%1 segments do not match the header&apos;s %2 props and %3 finger segments</source>
        <translation>セグメント数 %1 が、ヘッダーのプロップ数 %2 および指のセグメント数 %3 と合いません</translation>
    </message>
</context>
<context>
    <name>xsens-stray-bytes</name>
    <message numerus="yes">
        <source>%n byte(s) that do not begin with MXTP and a type</source>
        <translation>
            <numerusform>MXTP とタイプで始まらない %n バイト</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>xsens-text-length</name>
    <message>
        <source>the text is longer than the message</source>
        <translation>テキストがメッセージより長くなっています</translation>
    </message>
</context>
<context>
    <name>xsens-time-code</name>
    <message>
        <source>the time code is not of the form HH:MM:SS.mmm</source>
        <translation>タイムコードが HH:MM:SS.mmm の形式ではありません</translation>
    </message>
</context>
<context>
    <name>xsens-type</name>
    <message>
        <source>type %1</source>
        <translation>タイプ %1</translation>
    </message>
</context>
<context>
    <name>xsens-unusable-pose</name>
    <message>
        <source>every segment holds unusable numbers</source>
        <translation>すべてのセグメントに使用できない数値があります</translation>
    </message>
</context>
<context>
    <name>xsens-unusable-segments</name>
    <message numerus="yes">
        <source>unusable numbers in %n segment(s), marked as missing</source>
        <translation>
            <numerusform>%n 個のセグメントに使用できない数値があり、欠損として扱いました</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>xsens-unusable-t-pose</name>
    <message>
        <source>the T-pose holds unusable numbers</source>
        <translation>T ポーズに使用できない数値があります</translation>
    </message>
</context>
<context>
    <name>xsens-unusable-thigh</name>
    <message>
        <source>the right thigh, which tells the unit, holds unusable numbers</source>
        <translation>単位の判別に使う右大腿に、使用できない数値があります</translation>
    </message>
</context>
<context>
    <name>zign-angle-unit</name>
    <message>
        <source>Face: an angle of %1 is too large for radians, which suggests angle-unit=deg.</source>
        <translation>Face: 角度 %1 はラジアンとしては大きすぎます。angle-unit=deg の可能性があります。</translation>
    </message>
</context>
<context>
    <name>zign-average-face</name>
    <message>
        <source>Zign sends only the rotations of bones; their positions are those of an average face.</source>
        <translation>Zign はボーンの回転のみを送信します。ボーンの位置は平均的な顔のものです。</translation>
    </message>
</context>
<context>
    <name>zign-frame-cut</name>
    <message>
        <source>a frame that is cut short, or has no ZTSE where its counts say that it ends</source>
        <translation>途中で切れているか、個数から求めた終端に ZTSE がないフレーム</translation>
    </message>
</context>
<context>
    <name>zign-id-limit</name>
    <message>
        <source>new IDs were left out: the limit of %1 markers or bones is reached</source>
        <translation>新しい ID を除外しました: マーカーまたはボーンの数が上限の %1 個に達しました</translation>
    </message>
</context>
<context>
    <name>zign-offsets</name>
    <message>
        <source>Face: all markers are near zero. They may be offsets from a rest pose, or in a larger unit than %1.</source>
        <translation>Face: すべてのマーカーがゼロ付近にあります。レストポーズからのオフセットか、%1 より大きい単位の可能性があります。</translation>
    </message>
</context>
<context>
    <name>zign-stray-bytes</name>
    <message numerus="yes">
        <source>%n byte(s) outside any frame</source>
        <translation>
            <numerusform>どのフレームにも属さない %n バイト</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>zign-unit</name>
    <message>
        <source>Face: %1 and its partner are %2 apart, which suggests unit=%3 and not %4.</source>
        <translation>Face: %1 と、対になるマーカーの間隔が %2 です。%4 ではなく unit=%3 の可能性があります。</translation>
    </message>
</context>
</TS>
