# Intransitive verbs. `pair` is the transitive partner.
# Model-written and model-labelled.
@include "types.lex"

# Going somewhere
行く|いく  verb  table=godan isa=going
来る|くる  verb  table=kuru isa=going
帰る|かえる  verb  table=godan isa=going
戻る|もどる  verb  table=godan isa=going
出かける|出掛ける|でかける  verb  table=ichidan isa=going
通う|かよう  verb  table=godan isa=going
引っ越す|ひっこす  verb  table=godan isa=going
向かう|むかう  verb  table=godan isa=going
参る|まいる  verb  table=godan isa=going

着く|つく  verb  table=godan isa=arriving
寄る|よる  verb  table=godan isa=arriving

入る|はいる  verb  table=godan isa=arriving pair=入れる

乗る|のる  verb  table=godan isa=arriving kind=contact
座る|すわる  verb  table=godan isa=arriving kind=contact

乗り換える|のりかえる  verb  table=ichidan isa=arriving kind=contact takes+=wo
触る|さわる  verb  table=godan isa=arriving kind=contact takes+=wo

# Moving along or out of a place, which takes を
登る|上る|のぼる  verb  table=godan isa=moving
渡る|わたる  verb  table=godan isa=moving
曲がる|まがる  verb  table=godan isa=moving
通る|とおる  verb  table=godan isa=moving
飛ぶ|とぶ  verb  table=godan isa=moving
進む|すすむ  verb  table=godan isa=moving
回る|まわる  verb  table=godan isa=moving
下る|くだる  verb  table=godan isa=moving
逃げる|にげる  verb  table=ichidan isa=moving
急ぐ|いそぐ  verb  table=godan isa=moving
滑る|すべる  verb  table=godan isa=moving
過ぎる|すぎる  verb  table=ichidan isa=moving
流れる|ながれる  verb  table=ichidan isa=moving
上がる|あがる  verb  table=godan isa=moving
下がる|さがる  verb  table=godan isa=moving
走る|はしる  verb  table=godan isa=moving
歩く|あるく  verb  table=godan isa=moving
離れる|はなれる  verb  table=ichidan isa=moving
向く|むく  verb  table=godan isa=moving
動く|うごく  verb  table=godan isa=moving
移る|うつる  verb  table=godan isa=moving
いらっしゃる  verb  table=godan isa=moving humble=参る|おる

泳ぐ|およぐ  verb  table=godan isa=moving ni=nothing

降りる|下りる|おりる  verb  table=ichidan isa=moving kind=leaving
出る|でる  verb  table=ichidan isa=moving kind=leaving

# Being somewhere
ある|有る|在る  verb  table=godan isa=existing subject=inanimate stative

いる|居る  verb  table=ichidan isa=existing subject=animate stative

おる  verb  table=godan isa=existing
ござる  verb  table=godan isa=existing

住む|すむ  verb  table=godan isa=staying lasting
勤める|つとめる  verb  table=ichidan isa=staying lasting

泊まる|とまる  verb  table=godan isa=staying

# With a partner or target that English treats as an object
会う|逢う|あう  verb  table=godan isa=intransitive takes+=ni|to partner=ni ni=person|thing

合う|あう  verb  table=godan isa=intransitive takes+=ni|to partner=ni
勝つ|かつ  verb  table=godan isa=intransitive takes+=ni|to partner=ni
負ける|まける  verb  table=ichidan isa=intransitive takes+=ni|to partner=ni
間に合う|まにあう  verb  table=godan isa=intransitive takes+=ni|to partner=ni
遅れる|おくれる  verb  table=ichidan isa=intransitive takes+=ni|to partner=ni
慣れる|なれる  verb  table=ichidan isa=intransitive takes+=ni|to partner=ni
気づく|気付く|きづく  verb  table=godan isa=intransitive takes+=ni|to partner=ni
ぶつかる  verb  table=godan isa=intransitive takes+=ni|to partner=ni
似合う|にあう  verb  table=godan isa=intransitive takes+=ni|to partner=ni
受かる|うかる  verb  table=godan isa=intransitive takes+=ni|to partner=ni
近づく|ちかづく  verb  table=godan isa=intransitive takes+=ni|to partner=ni
従う|したがう  verb  table=godan isa=intransitive takes+=ni|to partner=ni
飽きる|あきる  verb  table=ichidan isa=intransitive takes+=ni|to partner=ni
役立つ|やくだつ  verb  table=godan isa=intransitive takes+=ni|to partner=ni

似る|にる  verb  table=ichidan isa=intransitive takes+=ni|to partner=ni lasting

なる|成る  verb  table=godan isa=intransitive takes+=ni|to partner=ni kind=change

別れる|わかれる  verb  table=ichidan isa=intransitive takes+=to partner=to
付き合う|つきあう  verb  table=godan isa=intransitive takes+=to partner=to
戦う|たたかう  verb  table=godan isa=intransitive takes+=to partner=to

違う|ちがう  verb  table=godan isa=intransitive takes+=to|ni

# What is understood, possible or needed takes が
分かる|わかる|解る|判る  verb  table=godan isa=state
できる|出来る  verb  table=ichidan isa=state
要る|いる  verb  table=godan isa=state
足りる|たりる  verb  table=ichidan isa=state

見える|みえる  verb  table=ichidan isa=state pair=見る

聞こえる|きこえる  verb  table=ichidan isa=state pair=聞く

# Activities, whose place takes で
遊ぶ|あそぶ  verb  table=godan isa=activity social

働く|はたらく  verb  table=godan isa=activity
泣く|なく  verb  table=godan isa=activity
鳴く|なく  verb  table=godan isa=activity
騒ぐ|さわぐ  verb  table=godan isa=activity

休む|やすむ  verb  table=godan isa=activity takes+=wo
頑張る|がんばる  verb  table=godan isa=activity takes+=wo
暮らす|くらす  verb  table=godan isa=activity takes+=wo
過ごす|すごす  verb  table=godan isa=activity takes+=wo

寝る|ねる  verb  table=ichidan isa=intransitive takes+=ni
眠る|ねむる  verb  table=godan isa=intransitive takes+=ni
生まれる|うまれる  verb  table=ichidan isa=intransitive takes+=ni
死ぬ|しぬ  verb  table=godan isa=intransitive takes+=ni
亡くなる|なくなる  verb  table=godan isa=intransitive takes+=ni
疲れる|つかれる  verb  table=ichidan isa=intransitive takes+=ni
困る|こまる  verb  table=godan isa=intransitive takes+=ni
驚く|おどろく  verb  table=godan isa=intransitive takes+=ni
太る|ふとる  verb  table=godan isa=intransitive takes+=ni
痩せる|やせる  verb  table=ichidan isa=intransitive takes+=ni
転ぶ|ころぶ  verb  table=godan isa=intransitive takes+=ni
酔う|よう  verb  table=godan isa=intransitive takes+=ni
迷う|まよう  verb  table=godan isa=intransitive takes+=ni

# Things that happen of themselves
降る|ふる  verb  table=godan isa=happening
咲く|さく  verb  table=godan isa=happening
晴れる|はれる  verb  table=ichidan isa=happening
曇る|くもる  verb  table=godan isa=happening
止む|やむ  verb  table=godan isa=happening
鳴る  verb  table=godan isa=happening
光る|ひかる  verb  table=godan isa=happening
空く|すく  verb  table=godan isa=happening
込む|混む|こむ  verb  table=godan isa=happening
済む  verb  table=godan isa=happening
暮れる|くれる  verb  table=ichidan isa=happening
揺れる|ゆれる  verb  table=ichidan isa=happening
濡れる|ぬれる  verb  table=ichidan isa=happening
渇く|かわく  verb  table=godan isa=happening
売れる|うれる  verb  table=ichidan isa=happening
経つ  verb  table=godan isa=happening
起こる|おこる  verb  table=godan isa=happening
流行る|はやる  verb  table=godan isa=happening
積もる|つもる  verb  table=godan isa=happening
腐る|くさる  verb  table=godan isa=happening

開く|あく  verb  table=godan isa=happening pair=開ける
閉まる|しまる  verb  table=godan isa=happening pair=閉める
消える|きえる  verb  table=ichidan isa=happening pair=消す
付く|点く|つく  verb  table=godan isa=happening pair=付ける
始まる|はじまる  verb  table=godan isa=happening pair=始める
止まる|とまる  verb  table=godan isa=happening pair=止める
壊れる|こわれる  verb  table=ichidan isa=happening pair=壊す
割れる|われる  verb  table=ichidan isa=happening pair=割る
折れる|おれる  verb  table=ichidan isa=happening pair=折る
破れる|やぶれる  verb  table=ichidan isa=happening pair=破る
汚れる|よごれる  verb  table=ichidan isa=happening pair=汚す
落ちる|おちる  verb  table=ichidan isa=happening pair=落とす
倒れる|たおれる  verb  table=ichidan isa=happening pair=倒す
直る|なおる  verb  table=godan isa=happening pair=直す
治る|なおる  verb  table=godan isa=happening pair=治す
決まる|きまる  verb  table=godan isa=happening pair=決める
変わる|かわる  verb  table=godan isa=happening pair=変える
集まる|あつまる  verb  table=godan isa=happening pair=集める
並ぶ|ならぶ  verb  table=godan isa=happening pair=並べる
続く|つづく  verb  table=godan isa=happening pair=続ける
届く|とどく  verb  table=godan isa=happening pair=届ける
残る|のこる  verb  table=godan isa=happening pair=残す
増える|ふえる  verb  table=ichidan isa=happening pair=増やす
減る|へる  verb  table=godan isa=happening pair=減らす
見つかる|見付かる|みつかる  verb  table=godan isa=happening pair=見つける
なくなる|無くなる  verb  table=godan isa=happening pair=無くす
掛かる|かかる  verb  table=godan isa=happening pair=掛ける
沸く|わく  verb  table=godan isa=happening pair=沸かす
焼ける|やける  verb  table=ichidan isa=happening pair=焼く
冷える|ひえる  verb  table=ichidan isa=happening pair=冷やす
乾く|かわく  verb  table=godan isa=happening pair=乾かす
片付く|かたづく  verb  table=godan isa=happening pair=片付ける
建つ|たつ  verb  table=godan isa=happening pair=建てる
育つ|そだつ  verb  table=godan isa=happening pair=育てる
起きる|おきる  verb  table=ichidan isa=happening pair=起こす
助かる|たすかる  verb  table=godan isa=happening pair=助ける
捕まる|つかまる  verb  table=godan isa=happening pair=捕まえる
隠れる|かくれる  verb  table=ichidan isa=happening pair=隠す
温まる|あたたまる  verb  table=godan isa=happening pair=温める

# Used both with and without を
する  verb  table=suru isa=either
開く|ひらく  verb  table=godan isa=either
閉じる|とじる  verb  table=ichidan isa=either
終わる|おわる  verb  table=godan isa=either
吹く|ふく  verb  table=godan isa=either
笑う|わらう  verb  table=godan isa=either
喜ぶ|よろこぶ  verb  table=godan isa=either
怒る|おこる  verb  table=godan isa=either
答える|こたえる  verb  table=ichidan isa=either
謝る|あやまる  verb  table=godan isa=either
立つ|たつ  verb  table=godan isa=either
生きる  verb  table=ichidan isa=either
切れる|きれる  verb  table=ichidan isa=either
間違う|まちがう  verb  table=godan isa=either
突く|つく  verb  table=godan isa=either
返る  verb  table=godan isa=either
掴む|つかむ  verb  table=godan isa=either
