# Events, pastimes, weather and abstract nouns.
# Model-written and model-labelled.
@include "types.lex"

授業|じゅぎょう  noun  isa=event
講義|こうぎ  noun  isa=event
試験|しけん  noun  isa=event
テスト  noun  isa=event
会議|かいぎ  noun  isa=event
試合|しあい  noun  isa=event
パーティー|パーティ  noun  isa=event
コンサート  noun  isa=event
祭り|まつり  noun  isa=event
お祭り|おまつり  noun  isa=event
結婚式|けっこんしき  noun  isa=event
展覧会|てんらんかい  noun  isa=event
運動会|うんどうかい  noun  isa=event
飲み会|のみかい  noun  isa=event
事故|じこ  noun  isa=event means=遅れる|死ぬ|亡くなる|倒れる|壊れる|止まる|焼ける
地震|じしん  noun  isa=event means=遅れる|死ぬ|亡くなる|倒れる|壊れる|止まる|焼ける
火事|かじ  noun  isa=event means=遅れる|死ぬ|亡くなる|倒れる|壊れる|止まる|焼ける
戦争|せんそう  noun  isa=event
花見|はなみ  noun  isa=event
オリンピック  noun  isa=event
イベント  noun  isa=event
大会|たいかい  noun  isa=event
学園祭|がくえんさい  noun  isa=event

スポーツ  noun  isa=sport
テニス  noun  isa=sport
サッカー  noun  isa=sport
野球|やきゅう  noun  isa=sport
バスケットボール  noun  isa=sport
バレーボール  noun  isa=sport
ゴルフ  noun  isa=sport
卓球|たっきゅう  noun  isa=sport
水泳|すいえい  noun  isa=sport
スキー  noun  isa=sport
スケート  noun  isa=sport
柔道|じゅうどう  noun  isa=sport
空手|からて  noun  isa=sport

雨|あめ  noun  isa=weather
雪|ゆき  noun  isa=weather
風|かぜ  noun  isa=weather
晴れ|はれ  noun  isa=weather
曇り|くもり  noun  isa=weather
雲|くも  noun  isa=weather
台風|たいふう  noun  isa=weather means=遅れる|死ぬ|亡くなる|倒れる|壊れる|止まる|焼ける
天気|てんき  noun  isa=weather

日本語|にほんご  noun  isa=language
英語|えいご  noun  isa=language
中国語|ちゅうごくご  noun  isa=language
韓国語|かんこくご  noun  isa=language
フランス語|ふらんすご  noun  isa=language
ドイツ語|どいつご  noun  isa=language
スペイン語|すぺいんご  noun  isa=language
外国語|がいこくご  noun  isa=language

風邪|かぜ  noun  isa=abstract verb=引く means=休む|死ぬ|亡くなる|入院|寝る

本当|ほんとう  noun  isa=abstract compounds
最初|さいしょ  noun  isa=period
最後|さいご  noun  isa=period
専攻|せんこう  noun  isa=abstract
成績|せいせき  noun  isa=abstract
目標|もくひょう  noun  isa=abstract
目的|もくてき  noun  isa=abstract
方法|ほうほう  noun  isa=abstract
内容|ないよう  noun  isa=abstract
情報|じょうほう  noun  isa=abstract
思い出|おもいで  noun  isa=abstract
性格|せいかく  noun  isa=abstract
人気|にんき  noun  isa=abstract
物価|ぶっか  noun  isa=abstract
家賃|やちん  noun  isa=abstract
天気予報|てんきよほう  noun  isa=abstract
電話番号|でんわばんごう  noun  isa=abstract
名前|なまえ  noun  isa=abstract
住所|じゅうしょ  noun  isa=abstract
番号|ばんごう  noun  isa=abstract
言葉|ことば  noun  isa=abstract
単語|たんご  noun  isa=abstract
文法|ぶんぽう  noun  isa=abstract
文章|ぶんしょう  noun  isa=abstract
意味|いみ  noun  isa=abstract
問題|もんだい  noun  isa=abstract
答え|こたえ  noun  isa=abstract
話|はなし  noun  isa=abstract
意見|いけん  noun  isa=abstract
理由|りゆう  noun  isa=abstract
原因|げんいん  noun  isa=abstract
予定|よてい  noun  isa=abstract
用事|ようじ  noun  isa=abstract
都合|つごう  noun  isa=abstract
趣味|しゅみ  noun  isa=abstract
興味|きょうみ  noun  isa=abstract
夢|ゆめ  noun  isa=abstract
気持ち|きもち  noun  isa=abstract
気分|きぶん  noun  isa=abstract
心|こころ  noun  isa=abstract
力|ちから  noun  isa=abstract
病気|びょうき  noun  isa=abstract means=休む|死ぬ|亡くなる|入院|寝る
熱|ねつ  noun  isa=abstract
色|いろ  noun  isa=abstract
形|かたち  noun  isa=abstract
音|おと  noun  isa=abstract
味|あじ  noun  isa=abstract
におい|匂い  noun  isa=abstract
値段|ねだん  noun  isa=abstract
給料|きゅうりょう  noun  isa=abstract
文化|ぶんか  noun  isa=abstract
歴史|れきし  noun  isa=abstract
経済|けいざい  noun  isa=abstract
政治|せいじ  noun  isa=abstract
社会|しゃかい  noun  isa=abstract
科学|かがく  noun  isa=abstract
数学|すうがく  noun  isa=abstract
文学|ぶんがく  noun  isa=abstract
医学|いがく  noun  isa=abstract
法律|ほうりつ  noun  isa=abstract
技術|ぎじゅつ  noun  isa=abstract
専門|せんもん  noun  isa=abstract
習慣|しゅうかん  noun  isa=abstract
規則|きそく  noun  isa=abstract
交通|こうつう  noun  isa=abstract
人口|じんこう  noun  isa=abstract
景色|けしき  noun  isa=abstract
季節|きせつ  noun  isa=abstract
機会|きかい  noun  isa=abstract
関係|かんけい  noun  isa=abstract
うそ|嘘  noun  isa=abstract
お礼|おれい  noun  isa=abstract
お祝い|おいわい  noun  isa=abstract
留守|るす  noun  isa=abstract
クラス  noun  isa=abstract
ゲーム  noun  isa=abstract
インターネット  noun  isa=abstract means=調べる|見る|買う|探す|予約|読む|勉強
緑|みどり  noun  isa=abstract
赤|あか  noun  isa=abstract
青|あお  noun  isa=abstract
白|しろ  noun  isa=abstract
黒|くろ  noun  isa=abstract
