# Food, clothes, vehicles and other things. `verb` is the verb that goes with one as its object.
# Model-written and model-labelled.
@include "types.lex"

食べ物|たべもの  noun  isa=food
ご飯|御飯|ごはん  noun  isa=food
朝ご飯|朝御飯|朝ごはん|あさごはん  noun  isa=food
昼ご飯|昼御飯|昼ごはん|ひるごはん  noun  isa=food
晩ご飯|晩御飯|晩ごはん|ばんごはん  noun  isa=food
夕飯|ゆうはん  noun  isa=food
朝食|ちょうしょく  noun  isa=food
昼食|ちゅうしょく  noun  isa=food
夕食|ゆうしょく  noun  isa=food
弁当|べんとう  noun  isa=food
パン  noun  isa=food
米|こめ  noun  isa=food
肉|にく  noun  isa=food
牛肉|ぎゅうにく  noun  isa=food
豚肉|ぶたにく  noun  isa=food
鶏肉|とりにく  noun  isa=food
卵|たまご  noun  isa=food
野菜|やさい  noun  isa=food
果物|くだもの  noun  isa=food
りんご|リンゴ  noun  isa=food
みかん|ミカン  noun  isa=food
バナナ  noun  isa=food
いちご|イチゴ  noun  isa=food
ぶどう|ブドウ  noun  isa=food
トマト  noun  isa=food
すし|寿司  noun  isa=food
刺身|さしみ  noun  isa=food
天ぷら|てんぷら  noun  isa=food
すき焼き|すきやき  noun  isa=food
ラーメン  noun  isa=food
うどん  noun  isa=food
カレー  noun  isa=food
サラダ  noun  isa=food
サンドイッチ|サンドウィッチ  noun  isa=food
ハンバーガー  noun  isa=food
ピザ  noun  isa=food
ステーキ  noun  isa=food
おにぎり  noun  isa=food
お菓子|おかし  noun  isa=food
ケーキ  noun  isa=food
チョコレート  noun  isa=food
アイスクリーム  noun  isa=food
クッキー  noun  isa=food
あめ|飴  noun  isa=food
砂糖|さとう  noun  isa=food
塩|しお  noun  isa=food
しょうゆ|醤油  noun  isa=food
バター  noun  isa=food
チーズ  noun  isa=food
納豆|なっとう  noun  isa=food
豆腐|とうふ  noun  isa=food

焼き肉|焼肉|やきにく  noun  isa=food
ギョーザ  noun  isa=food
スパゲッティ  noun  isa=food
パスタ  noun  isa=food
ハンバーグ  noun  isa=food
デザート  noun  isa=food
ヨーグルト  noun  isa=food
オレンジ  noun  isa=food
レモン  noun  isa=food
メロン  noun  isa=food
すいか  noun  isa=food
桃|もも  noun  isa=food
じゃがいも  noun  isa=food
たまねぎ  noun  isa=food
にんじん  noun  isa=food
キャベツ  noun  isa=food

飲み物|のみもの  noun  isa=drink
水|みず  noun  isa=drink
お湯|おゆ  noun  isa=drink
お茶|おちゃ  noun  isa=drink
紅茶|こうちゃ  noun  isa=drink
コーヒー  noun  isa=drink
牛乳|ぎゅうにゅう  noun  isa=drink
ミルク  noun  isa=drink
ジュース  noun  isa=drink
コーラ  noun  isa=drink
酒|さけ  noun  isa=drink
お酒|おさけ  noun  isa=drink
ビール  noun  isa=drink
ワイン  noun  isa=drink
薬|くすり  noun  isa=drink

スープ  noun  isa=food
みそ汁|味噌汁|みそしる  noun  isa=food

服|ふく  noun  isa=clothes verb=着る
洋服|ようふく  noun  isa=clothes verb=着る
着物|きもの  noun  isa=clothes verb=着る
シャツ  noun  isa=clothes verb=着る
セーター  noun  isa=clothes verb=着る
コート  noun  isa=clothes verb=着る
上着|うわぎ  noun  isa=clothes verb=着る
スーツ  noun  isa=clothes verb=着る
ジャケット  noun  isa=clothes verb=着る
ドレス  noun  isa=clothes verb=着る
制服|せいふく  noun  isa=clothes verb=着る
水着|みずぎ  noun  isa=clothes verb=着る

靴|くつ  noun  isa=clothes verb=履く
靴下|くつした  noun  isa=clothes verb=履く
ズボン  noun  isa=clothes verb=履く
スカート  noun  isa=clothes verb=履く
ジーンズ  noun  isa=clothes verb=履く
サンダル  noun  isa=clothes verb=履く
スリッパ  noun  isa=clothes verb=履く
ブーツ  noun  isa=clothes verb=履く

帽子|ぼうし  noun  isa=clothes verb=かぶる
ヘルメット  noun  isa=clothes verb=かぶる

眼鏡|めがね|メガネ  noun  isa=clothes verb=掛ける
サングラス  noun  isa=clothes verb=掛ける

ネクタイ  noun  isa=clothes verb=する
手袋|てぶくろ  noun  isa=clothes verb=する
指輪|ゆびわ  noun  isa=clothes verb=する
マフラー  noun  isa=clothes verb=する
マスク  noun  isa=clothes verb=する
ネックレス  noun  isa=clothes verb=する
ベルト  noun  isa=clothes verb=する

車|くるま  noun  isa=vehicle counter=台
自動車|じどうしゃ  noun  isa=vehicle counter=台
自転車|じてんしゃ  noun  isa=vehicle counter=台
バイク  noun  isa=vehicle counter=台

電車|でんしゃ  noun  isa=vehicle
地下鉄|ちかてつ  noun  isa=vehicle
新幹線|しんかんせん  noun  isa=vehicle
列車|れっしゃ  noun  isa=vehicle
バス  noun  isa=vehicle
タクシー  noun  isa=vehicle
オートバイ  noun  isa=vehicle
飛行機|ひこうき  noun  isa=vehicle
船|ふね  noun  isa=vehicle
エレベーター|エレベータ  noun  isa=vehicle
エスカレーター|エスカレータ  noun  isa=vehicle
乗り物|のりもの  noun  isa=vehicle

箸|はし  noun  isa=tool
スプーン  noun  isa=tool
フォーク  noun  isa=tool
ナイフ  noun  isa=tool
はさみ  noun  isa=tool
消しゴム|けしごむ  noun  isa=tool
石けん|せっけん  noun  isa=tool

鉛筆|えんぴつ  noun  isa=tool counter=本
ペン  noun  isa=tool counter=本
ボールペン  noun  isa=tool counter=本
万年筆|まんねんひつ  noun  isa=tool counter=本

傘|かさ  noun  isa=thing counter=本

紙|かみ  noun  isa=thing counter=枚 holder
切手|きって  noun  isa=thing counter=枚
切符|きっぷ  noun  isa=thing counter=枚
チケット  noun  isa=thing counter=枚
皿|さら  noun  isa=thing counter=枚 holder

パソコン  noun  isa=device counter=台
コンピューター|コンピュータ  noun  isa=device counter=台
カメラ  noun  isa=thing counter=台 means=撮る target

ピアノ  noun  isa=instrument
ギター  noun  isa=instrument
バイオリン|ヴァイオリン  noun  isa=instrument

本|ほん  noun  isa=text counter=冊
雑誌|ざっし  noun  isa=text counter=冊
辞書|じしょ  noun  isa=text counter=冊 means=調べる|探す
教科書|きょうかしょ  noun  isa=text counter=冊

小説|しょうせつ  noun  isa=text
漫画|まんが|マンガ  noun  isa=text
手紙|てがみ  noun  isa=text
はがき|葉書  noun  isa=text
日記|にっき  noun  isa=text
作文|さくぶん  noun  isa=text
レポート  noun  isa=text
論文|ろんぶん  noun  isa=text
資料|しりょう  noun  isa=text
書類|しょるい  noun  isa=text
ノート  noun  isa=text
漢字|かんじ  noun  isa=text
ひらがな|平仮名  noun  isa=text
かたかな|カタカナ  noun  isa=text
字|じ  noun  isa=text
絵|え  noun  isa=text

写真|しゃしん  noun  isa=thing counter=枚 verb=撮る target

映画|えいが  noun  isa=thing compounds verb=見る target
番組|ばんぐみ  noun  isa=thing compounds verb=見る target
ドラマ  noun  isa=thing compounds verb=見る
アニメ  noun  isa=thing compounds verb=見る

音楽|おんがく  noun  isa=thing compounds verb=聞く
ニュース  noun  isa=thing compounds verb=聞く target
ラジオ  noun  isa=thing compounds verb=聞く means=聞く
歌|うた  noun  isa=thing compounds verb=聞く

テレビ  noun  isa=thing counter=台 verb=見る target means=見る

地図|ちず  noun  isa=text compounds means=調べる|探す
新聞|しんぶん  noun  isa=text compounds means=知る

グラス  noun  isa=thing holder
ビザ  noun  isa=thing
ベンチ  noun  isa=thing holder
ポスター  noun  isa=thing target
アルバム  noun  isa=thing holder
イヤホン  noun  isa=thing
プリンター|プリンタ  noun  isa=thing
スイッチ  noun  isa=thing
シャンプー  noun  isa=thing
歯ブラシ|はぶらし  noun  isa=thing
枕|まくら  noun  isa=thing
鍋|なべ  noun  isa=thing holder
冷房|れいぼう  noun  isa=thing
暖房|だんぼう  noun  isa=thing
用紙|ようし  noun  isa=thing holder
品物|しなもの  noun  isa=thing
忘れ物|わすれもの  noun  isa=thing
花火|はなび  noun  isa=thing

シャワー  noun  isa=thing verb=浴びる

たばこ|タバコ|煙草  noun  isa=thing verb=吸う

戸  noun  isa=thing target
机|つくえ  noun  isa=thing holder
椅子|いす  noun  isa=thing holder
テーブル  noun  isa=thing holder
ベッド  noun  isa=thing holder
ソファー|ソファ  noun  isa=thing holder
布団|ふとん  noun  isa=thing holder
本棚|ほんだな  noun  isa=thing holder
棚|たな  noun  isa=thing holder
引き出し|ひきだし  noun  isa=thing holder
ドア  noun  isa=thing holder
窓|まど  noun  isa=thing holder
壁|かべ  noun  isa=thing holder
床|ゆか  noun  isa=thing holder
門|もん  noun  isa=thing holder
畳|たたみ  noun  isa=thing holder
カーテン  noun  isa=thing
電気|でんき  noun  isa=thing
冷蔵庫|れいぞうこ  noun  isa=thing holder
洗濯機|せんたくき  noun  isa=thing holder
エアコン  noun  isa=thing
ストーブ  noun  isa=thing
携帯|けいたい  noun  isa=device
携帯電話|けいたいでんわ  noun  isa=device
スマホ  noun  isa=device
時計|とけい  noun  isa=thing
かばん|鞄|カバン  noun  isa=thing holder
バッグ  noun  isa=thing holder
財布|さいふ  noun  isa=thing holder
鍵|かぎ  noun  isa=thing
荷物|にもつ  noun  isa=thing target
箱|はこ  noun  isa=thing holder
袋|ふくろ  noun  isa=thing holder
封筒|ふうとう  noun  isa=thing holder
パスポート  noun  isa=thing
カード  noun  isa=thing target means=払う|買う
お金|おかね  noun  isa=thing
お釣り|おつり  noun  isa=thing
お土産|おみやげ  noun  isa=thing target
プレゼント  noun  isa=thing target
茶碗|ちゃわん  noun  isa=thing holder
コップ  noun  isa=thing holder
カップ  noun  isa=thing holder
瓶|びん  noun  isa=thing holder
花瓶|かびん  noun  isa=thing holder
鏡|かがみ  noun  isa=thing holder
タオル  noun  isa=thing target
ハンカチ  noun  isa=thing
ポケット  noun  isa=thing holder
ボタン  noun  isa=thing
カレンダー  noun  isa=thing holder
黒板|こくばん  noun  isa=thing holder
ポスト  noun  isa=thing holder
おもちゃ  noun  isa=thing
人形|にんぎょう  noun  isa=thing
ボール  noun  isa=thing
ごみ|ゴミ  noun  isa=thing
石|いし  noun  isa=thing target
花|はな  noun  isa=thing target
木|き  noun  isa=thing target
桜|さくら  noun  isa=thing
草|くさ  noun  isa=thing
火  noun  isa=thing target
星|ほし  noun  isa=thing
太陽|たいよう  noun  isa=thing
信号|しんごう  noun  isa=thing
席|せき  noun  isa=thing holder
ビデオ  noun  isa=thing target means=見る
宿題|しゅくだい  noun  isa=thing target
