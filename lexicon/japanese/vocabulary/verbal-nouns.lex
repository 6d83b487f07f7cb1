# Nouns that make a verb with する, with the frame of that verb.
# Model-written and model-labelled.
@include "types.lex"

勉強|べんきょう  noun  isa=doing trans=vt takes+=wo subject=animate
練習|れんしゅう  noun  isa=doing trans=vt takes+=wo subject=animate
復習|ふくしゅう  noun  isa=doing trans=vt takes+=wo subject=animate
予習|よしゅう  noun  isa=doing trans=vt takes+=wo subject=animate
掃除|そうじ  noun  isa=doing trans=vt takes+=wo subject=animate
洗濯|せんたく  noun  isa=doing trans=vt takes+=wo subject=animate
料理|りょうり  noun  isa=doing trans=vt takes+=wo subject=animate
運転|うんてん  noun  isa=doing trans=vt takes+=wo subject=animate
研究|けんきゅう  noun  isa=doing trans=vt takes+=wo subject=animate
見物|けんぶつ  noun  isa=doing trans=vt takes+=wo subject=animate
見学|けんがく  noun  isa=doing trans=vt takes+=wo subject=animate
修理|しゅうり  noun  isa=doing trans=vt takes+=wo subject=animate
経験|けいけん  noun  isa=doing trans=vt takes+=wo subject=animate
中止|ちゅうし  noun  isa=doing trans=vt takes+=wo subject=animate
確認|かくにん  noun  isa=doing trans=vt takes+=wo subject=animate
理解|りかい  noun  isa=doing trans=vt takes+=wo subject=animate
尊敬|そんけい  noun  isa=doing trans=vt takes+=wo subject=animate
訪問|ほうもん  noun  isa=doing trans=vt takes+=wo subject=animate

予約|よやく  noun  isa=doing trans=vt takes+=wo|ni ni=any
準備|じゅんび  noun  isa=doing trans=vt takes+=wo|ni ni=any
用意|ようい  noun  isa=doing trans=vt takes+=wo|ni ni=any
紹介|しょうかい  noun  isa=doing trans=vt takes+=wo|ni ni=any
説明|せつめい  noun  isa=doing trans=vt takes+=wo|ni ni=any
案内|あんない  noun  isa=doing trans=vt takes+=wo|ni ni=any
招待|しょうたい  noun  isa=doing trans=vt takes+=wo|ni ni=any
約束|やくそく  noun  isa=doing trans=vt takes+=wo|ni ni=any
注意|ちゅうい  noun  isa=doing trans=vt takes+=wo|ni ni=any
心配|しんぱい  noun  isa=doing trans=vt takes+=wo|ni ni=any
利用|りよう  noun  isa=doing trans=vt takes+=wo|ni ni=any
翻訳|ほんやく  noun  isa=doing trans=vt takes+=wo|ni ni=any
計画|けいかく  noun  isa=doing trans=vt takes+=wo|ni ni=any
注文|ちゅうもん  noun  isa=doing trans=vt takes+=wo|ni ni=any
輸出|ゆしゅつ  noun  isa=doing trans=vt takes+=wo|ni ni=any
輸入|ゆにゅう  noun  isa=doing trans=vt takes+=wo|ni ni=any
放送|ほうそう  noun  isa=doing trans=vt takes+=wo|ni ni=any
発表|はっぴょう  noun  isa=doing trans=vt takes+=wo|ni ni=any
提出|ていしゅつ  noun  isa=doing trans=vt takes+=wo|ni ni=any
生産|せいさん  noun  isa=doing trans=vt takes+=wo|ni ni=any
コピー  noun  isa=doing trans=vt takes+=wo|ni ni=any
チェック  noun  isa=doing trans=vt takes+=wo|ni ni=any
世話|せわ  noun  isa=doing trans=vt takes+=wo|ni ni=any
支度|したく  noun  isa=doing trans=vt takes+=wo|ni ni=any
教育|きょういく  noun  isa=doing trans=vt takes+=wo|ni ni=any
発音|はつおん  noun  isa=doing trans=vt takes+=wo|ni ni=any
拝見|はいけん  noun  isa=doing trans=vt takes+=wo|ni ni=any
承知|しょうち  noun  isa=doing trans=vt takes+=wo|ni ni=any
遠慮|えんりょ  noun  isa=doing trans=vt takes+=wo|ni ni=any
交換|こうかん  noun  isa=doing trans=vt takes+=wo|ni ni=any
お願い|おねがい  noun  isa=doing trans=vt takes+=wo|ni ni=any

連絡|れんらく  noun  isa=doing trans=vt takes+=wo|ni ni=any addresses
相談|そうだん  noun  isa=doing trans=vt takes+=wo|ni ni=any addresses
質問|しつもん  noun  isa=doing trans=vt takes+=wo|ni ni=any addresses

参加|さんか  noun  isa=doing trans=vi takes+=ni partner=ni ni=any
出席|しゅっせき  noun  isa=doing trans=vi takes+=ni partner=ni ni=any
合格|ごうかく  noun  isa=doing trans=vi takes+=ni partner=ni ni=any
入学|にゅうがく  noun  isa=doing trans=vi takes+=ni partner=ni ni=any
入院|にゅういん  noun  isa=doing trans=vi takes+=ni partner=ni ni=any
到着|とうちゃく  noun  isa=doing trans=vi takes+=ni partner=ni ni=any
反対|はんたい  noun  isa=doing trans=vi takes+=ni partner=ni ni=any
賛成|さんせい  noun  isa=doing trans=vi takes+=ni partner=ni ni=any
遅刻|ちこく  noun  isa=doing trans=vi takes+=ni partner=ni ni=any
就職|しゅうしょく  noun  isa=doing trans=vi takes+=ni partner=ni ni=any
留学|りゅうがく  noun  isa=doing trans=vi takes+=ni partner=ni ni=any
挨拶|あいさつ  noun  isa=doing trans=vi takes+=ni partner=ni ni=any

結婚|けっこん  noun  isa=doing trans=vi takes+=to partner=to
離婚|りこん  noun  isa=doing trans=vi takes+=to partner=to
けんか|喧嘩  noun  isa=doing trans=vi takes+=to partner=to
デート  noun  isa=doing trans=vi takes+=to partner=to

卒業|そつぎょう  noun  isa=doing trans=vi takes+=wo kind=leaving
退院|たいいん  noun  isa=doing trans=vi takes+=wo kind=leaving

散歩|さんぽ  noun  isa=doing trans=vi takes+=wo social
運動|うんどう  noun  isa=doing trans=vi takes+=wo
仕事|しごと  noun  isa=doing trans=vi takes+=wo
買い物|買物|かいもの  noun  isa=doing trans=vi takes+=wo social
食事|しょくじ  noun  isa=doing trans=vi takes+=wo social
アルバイト  noun  isa=doing trans=vi takes+=wo
バイト  noun  isa=doing trans=vi takes+=wo
残業|ざんぎょう  noun  isa=doing trans=vi takes+=wo
ジョギング  noun  isa=doing trans=vi takes+=wo
ダンス  noun  isa=doing trans=vi takes+=wo social
休憩|きゅうけい  noun  isa=doing trans=vi takes+=wo
昼寝|ひるね  noun  isa=doing trans=vi takes+=wo
会話|かいわ  noun  isa=doing trans=vi takes+=wo
生活|せいかつ  noun  isa=doing trans=vi takes+=wo

旅行|りょこう  noun  isa=doing trans=vi takes+=wo|ni ni=any social
出発|しゅっぱつ  noun  isa=doing trans=vi takes+=wo|ni ni=any
出張|しゅっちょう  noun  isa=doing trans=vi takes+=wo|ni ni=any
帰国|きこく  noun  isa=doing trans=vi takes+=wo|ni ni=any
引っ越し|ひっこし  noun  isa=doing trans=vi takes+=wo|ni ni=any
失敗|しっぱい  noun  isa=doing trans=vi takes+=wo|ni ni=any
成功|せいこう  noun  isa=doing trans=vi takes+=wo|ni ni=any
安心|あんしん  noun  isa=doing trans=vi takes+=wo|ni ni=any
故障|こしょう  noun  isa=doing trans=vi takes+=wo|ni ni=any
返事|へんじ  noun  isa=doing trans=vi takes+=wo|ni ni=any
寝坊|ねぼう  noun  isa=doing trans=vi takes+=wo|ni ni=any
競争|きょうそう  noun  isa=doing trans=vi takes+=wo|ni ni=any
欠席|けっせき  noun  isa=doing trans=vi takes+=wo|ni ni=any
緊張|きんちょう  noun  isa=doing trans=vi takes+=wo|ni ni=any
びっくり  noun  isa=doing trans=vi takes+=wo|ni ni=any
ドライブ  noun  isa=doing trans=vi takes+=wo|ni ni=any social
キャンプ  noun  isa=doing trans=vi takes+=wo|ni ni=any social
けが|怪我  noun  isa=doing trans=vi takes+=wo|ni ni=any

電話|でんわ  noun  isa=thing suru trans=vi takes=ga|ni partner=ni ni=any means=話す|予約|注文

メール  noun  isa=text suru
メモ  noun  isa=text suru
