# Transitive verbs. `pair` is the intransitive partner.
# Model-written and model-labelled.
@include "types.lex"

# Things that people do to something, with no goal or recipient
食べる|たべる  verb  table=ichidan isa=deed
飲む|のむ  verb  table=godan isa=deed
読む|よむ  verb  table=godan isa=deed
洗う|あらう  verb  table=godan isa=deed
磨く|みがく  verb  table=godan isa=deed
吸う|すう  verb  table=godan isa=deed
弾く|ひく  verb  table=godan isa=deed
歌う|うたう  verb  table=godan isa=deed
脱ぐ|ぬぐ  verb  table=godan isa=deed
浴びる|あびる  verb  table=ichidan isa=deed
覚える|おぼえる  verb  table=ichidan isa=deed
調べる|しらべる  verb  table=ichidan isa=deed
探す|捜す|さがす  verb  table=godan isa=deed
撮る|とる  verb  table=godan isa=deed
噛む|かむ  verb  table=godan isa=deed
拾う|ひろう  verb  table=godan isa=deed
盗む|ぬすむ  verb  table=godan isa=deed
焼く|やく  verb  table=godan isa=deed pair=焼ける
沸かす|わかす  verb  table=godan isa=deed pair=沸く
直す|なおす  verb  table=godan isa=deed pair=直る
消す|けす  verb  table=godan isa=deed pair=消える
閉める|しめる  verb  table=ichidan isa=deed pair=閉まる
片付ける|片づける|かたづける  verb  table=ichidan isa=deed pair=片付く
拭く|ふく  verb  table=godan isa=deed
煮る|にる  verb  table=ichidan isa=deed
数える|かぞえる  verb  table=ichidan isa=deed
飼う|かう  verb  table=godan isa=deed
釣る|つる  verb  table=godan isa=deed
剃る|そる  verb  table=godan isa=deed
畳む|たたむ  verb  table=godan isa=deed
吐く  verb  table=godan isa=deed
踊る|おどる  verb  table=godan isa=deed

見る|観る|みる  verb  table=ichidan isa=deed ni=thing
着る|きる  verb  table=ichidan isa=deed ni=thing
履く|はく  verb  table=godan isa=deed ni=thing
かぶる|被る  verb  table=godan isa=deed ni=thing
切る|きる  verb  table=godan isa=deed ni=thing pair=切れる
使う|つかう  verb  table=godan isa=deed ni=thing
開ける|あける  verb  table=ichidan isa=deed ni=thing pair=開く

買う|かう  verb  table=godan isa=deed ni=person|thing
作る|つくる  verb  table=godan isa=deed ni=person|thing

待つ|まつ  verb  table=godan isa=transitive
手伝う|てつだう  verb  table=godan isa=transitive
助ける|たすける  verb  table=ichidan isa=transitive pair=助かる
褒める|ほめる  verb  table=ichidan isa=transitive
叱る|しかる  verb  table=godan isa=transitive
いじめる  verb  table=ichidan isa=transitive
起こす|おこす  verb  table=godan isa=transitive pair=起きる
壊す|こわす  verb  table=godan isa=transitive pair=壊れる
汚す|よごす  verb  table=godan isa=transitive pair=汚れる
治す|なおす  verb  table=godan isa=transitive pair=治る
無くす|失くす|なくす  verb  table=godan isa=transitive pair=なくなる
続ける|つづける  verb  table=ichidan isa=transitive pair=続く
始める|はじめる  verb  table=ichidan isa=transitive pair=始まる
終える|おえる  verb  table=ichidan isa=transitive
やめる|辞める  verb  table=ichidan isa=transitive
楽しむ|たのしむ  verb  table=godan isa=transitive
踏む|ふむ  verb  table=godan isa=transitive
捕まえる|つかまえる  verb  table=ichidan isa=transitive pair=捕まる
思い出す|おもいだす  verb  table=godan isa=transitive
乾かす|かわかす  verb  table=godan isa=transitive pair=乾く
冷やす|ひやす  verb  table=godan isa=transitive pair=冷える
温める|あたためる  verb  table=ichidan isa=transitive pair=温まる
守る|まもる  verb  table=godan isa=transitive
愛する|あいする  verb  table=suru isa=transitive
訪ねる|たずねる  verb  table=ichidan isa=transitive
諦める|あきらめる  verb  table=ichidan isa=transitive
信じる|しんじる  verb  table=ichidan isa=transitive
破る|やぶる  verb  table=godan isa=transitive pair=破れる

# With a place or thing that the object goes to
置く|おく  verb  table=godan isa=placing
入れる|いれる  verb  table=ichidan isa=placing pair=入る
出す|だす  verb  table=godan isa=placing pair=出る
掛ける|かける  verb  table=ichidan isa=placing pair=掛かる
付ける|つける  verb  table=ichidan isa=placing pair=付く
並べる|ならべる  verb  table=ichidan isa=placing pair=並ぶ
飾る|かざる  verb  table=godan isa=placing
乗せる|載せる|のせる  verb  table=ichidan isa=placing
止める|停める|とめる  verb  table=ichidan isa=placing pair=止まる
運ぶ|はこぶ  verb  table=godan isa=placing
落とす|おとす  verb  table=godan isa=placing pair=落ちる
しまう  verb  table=godan isa=placing
戻す|もどす  verb  table=godan isa=placing pair=戻る
集める|あつめる  verb  table=ichidan isa=placing pair=集まる
建てる|たてる  verb  table=ichidan isa=placing pair=建つ
立てる|たてる  verb  table=ichidan isa=placing pair=立つ
塗る|ぬる  verb  table=godan isa=placing
包む|つつむ  verb  table=godan isa=placing
投げる|なげる  verb  table=ichidan isa=placing
上げる  verb  table=ichidan isa=placing pair=上がる
下げる|さげる  verb  table=ichidan isa=placing pair=下がる
下ろす|降ろす|おろす  verb  table=godan isa=placing
写す|うつす  verb  table=godan isa=placing
移す|うつす  verb  table=godan isa=placing pair=移る
動かす|うごかす  verb  table=godan isa=placing pair=動く
回す|まわす  verb  table=godan isa=placing pair=回る
倒す|たおす  verb  table=godan isa=placing pair=倒れる
残す|のこす  verb  table=godan isa=placing pair=残る
隠す|かくす  verb  table=godan isa=placing pair=隠れる
混ぜる|まぜる  verb  table=ichidan isa=placing
足す|たす  verb  table=godan isa=placing
差す|さす  verb  table=godan isa=placing
引く|ひく  verb  table=godan isa=placing
打つ|うつ  verb  table=godan isa=placing
持つ|もつ  verb  table=godan isa=placing
取る|とる  verb  table=godan isa=placing
連れる|つれる  verb  table=ichidan isa=placing
迎える|むかえる  verb  table=ichidan isa=placing
呼ぶ|よぶ  verb  table=godan isa=placing
誘う|さそう  verb  table=godan isa=placing
招く|まねく  verb  table=godan isa=placing
見つける|見付ける|みつける  verb  table=ichidan isa=placing pair=見つかる
受ける|うける  verb  table=ichidan isa=placing
決める|きめる  verb  table=ichidan isa=placing pair=決まる
変える|かえる  verb  table=ichidan isa=placing pair=変わる
換える|替える|かえる  verb  table=ichidan isa=placing
取り替える|とりかえる  verb  table=ichidan isa=placing
比べる|くらべる  verb  table=ichidan isa=placing
折る|おる  verb  table=godan isa=placing pair=折れる
割る|わる  verb  table=godan isa=placing pair=割れる
増やす|ふやす  verb  table=godan isa=placing pair=増える
減らす|へらす  verb  table=godan isa=placing pair=減る
育てる|そだてる  verb  table=ichidan isa=placing pair=育つ
分ける|わける  verb  table=ichidan isa=placing
漬ける|つける  verb  table=ichidan isa=placing
干す|ほす  verb  table=godan isa=placing
締める|しめる  verb  table=ichidan isa=placing
間違える|まちがえる  verb  table=ichidan isa=placing
感じる|かんじる  verb  table=ichidan isa=placing
貯める|ためる  verb  table=ichidan isa=placing
やる  verb  table=godan isa=placing
致す|いたす  verb  table=godan isa=placing
なさる  verb  table=godan isa=placing humble=致す
召し上がる|めしあがる  verb  table=godan isa=placing humble=いただく

書く|かく  verb  table=godan isa=placing subject=animate
描く|かく|えがく  verb  table=godan isa=placing subject=animate
貼る|張る|はる  verb  table=godan isa=placing subject=animate
捨てる|すてる  verb  table=ichidan isa=placing subject=animate
植える|うえる  verb  table=ichidan isa=placing subject=animate
忘れる|わすれる  verb  table=ichidan isa=placing subject=animate
押す|おす  verb  table=godan isa=placing subject=animate
選ぶ|えらぶ  verb  table=godan isa=placing subject=animate

# With a person who gets or gives
あげる  verb  table=ichidan isa=giving addresses

くれる  verb  table=ichidan isa=giving
差し上げる|さしあげる  verb  table=ichidan isa=giving
下さる|くださる  verb  table=godan isa=giving
貸す|かす  verb  table=godan isa=giving
返す|かえす  verb  table=godan isa=giving
渡す|わたす  verb  table=godan isa=giving
送る|おくる  verb  table=godan isa=giving
贈る|おくる  verb  table=godan isa=giving
届ける|とどける  verb  table=ichidan isa=giving pair=届く
払う|はらう  verb  table=godan isa=giving
売る|うる  verb  table=godan isa=giving
見せる|みせる  verb  table=ichidan isa=giving
預ける|あずける  verb  table=ichidan isa=giving
配る|くばる  verb  table=godan isa=giving
与える|あたえる  verb  table=ichidan isa=giving
勧める|すすめる  verb  table=ichidan isa=giving

もらう|貰う  verb  table=godan isa=receiving
いただく|頂く  verb  table=godan isa=receiving
借りる|かりる  verb  table=ichidan isa=receiving
受け取る|うけとる  verb  table=godan isa=receiving

習う|ならう  verb  table=godan isa=receiving ni=person
教わる|おそわる  verb  table=godan isa=receiving ni=person
学ぶ|まなぶ  verb  table=godan isa=receiving ni=person

# Saying and thinking
言う|いう  verb  table=godan isa=speech addresses
聞く|聴く|きく  verb  table=godan isa=speech addresses

伝える|つたえる  verb  table=ichidan isa=speech
知らせる|しらせる  verb  table=ichidan isa=speech
頼む|たのむ  verb  table=godan isa=speech
尋ねる|たずねる  verb  table=ichidan isa=speech
申す|もうす  verb  table=godan isa=speech
申し上げる|もうしあげる  verb  table=ichidan isa=speech
おっしゃる  verb  table=godan isa=speech humble=申す
伺う|うかがう  verb  table=godan isa=speech
祈る|いのる  verb  table=godan isa=speech
願う|ねがう  verb  table=godan isa=speech
断る|ことわる  verb  table=godan isa=speech
申し込む|もうしこむ  verb  table=godan isa=speech

話す|はなす  verb  table=godan isa=speech ni=person
教える|おしえる  verb  table=ichidan isa=speech ni=person
しゃべる|喋る  verb  table=godan isa=speech ni=person

思う|おもう  verb  table=godan isa=thought
考える|かんがえる  verb  table=ichidan isa=thought

知る|しる  verb  table=godan isa=thought lasting
