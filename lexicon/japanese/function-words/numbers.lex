# Numbers and counters in kana; in kanji and figures they come from Sudachi.

@type numeral  after=number phonetic
いち|さん|よん|ろく|なな|しち|はち|きゅう  number  isa=numeral digit several
じゅう|ひゃく|せん|まん|おく|ぜろ|れい  number  isa=numeral several
# Never alone: [いっ]ぽん, [よ]じ, じゅう[に].
に|ご|いっ|よ|し|ろっ|はっ|く  number  isa=numeral digit bound several
じゅっ|じっ|ひゃっ|びゃっ|ぴゃっ  number  isa=numeral bound several
びゃく|ぴゃく|ぜん  number  isa=numeral several
なん  number  isa=numeral wh bound lemma=何

@type counter  after=number phonetic
@type span     isa=counter sem=time
じ               counter  isa=span lemma=時 time=clock
ふん|ぷん         counter  isa=span lemma=分
びょう            counter  isa=span lemma=秒
じかん            counter  isa=span lemma=時間
にち|にちかん      counter  isa=span lemma=日
しゅうかん         counter  isa=span lemma=週間
がつ              counter  isa=span lemma=月 time=clock
かげつ            counter  isa=span lemma=か月
ねん|ねんかん      counter  isa=span lemma=年
にん|めい         counter  isa=counter lemma=人 sem=person
ねんせい           counter  isa=counter lemma=年生 sem=person
えん|どる|さい|こ|まい|さつ|だい|かい|がい|ど|ばん|ごう|はく|ぱく|けん|げん|そく|ちゃく|わ|とう|つう  counter  isa=counter several
ほん|ぼん|ぽん|はい|ばい|ぱい|ひき|びき|ぴき|ぺーじ|きろ|めーとる|せんち|ぐらむ|ぱーせんと  counter  isa=counter several

# The native series, which has its counter built in.
@type amount  type=common quantity
ひとつ|ふたつ|みっつ|よっつ|いつつ|むっつ|ななつ|やっつ|ここのつ|とお  noun  isa=amount several
一人|ひとり|二人|ふたり  noun  isa=amount sem=person
ついたち|ふつか|みっか|よっか|いつか|むいか|なのか|ようか|ここのか|とおか|はつか  noun  isa=amount sem=time phonetic several
# Sudachi prefers じゅうぶん, "enough".
十分  noun  isa=amount sem=time counts
はたち  noun  isa=amount
