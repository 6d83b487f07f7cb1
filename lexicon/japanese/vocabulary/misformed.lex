# Stems and endings that learners make by analogy. Nothing may follow the forms `misformed` and
# `mischanged`, so only the checker reads these.
# A real form in the wrong place, as in 歩き + て, needs no row.

# The sound change of another class, before て and た: 書っ(て), 読い(で), 待ん(で).
@table godan ending=う
  mischanged  ん|いっ
  misformed   あ
@table godan ending=く
  mischanged  っ|ん|いっ|きっ
@table godan ending=く after=行|^い|てい|でい
  mischanged  い|ん
@table godan ending=ぐ
  mischanged  っ|ん|ぎっ|いっ
@table godan ending=す
  mischanged  っ|い|しっ
@table godan ending=つ
  mischanged  い|ん|ちっ
@table godan ending=ぬ
  mischanged  っ|い
@table godan ending=ぶ
  mischanged  っ|い|びっ
@table godan ending=む
  mischanged  っ|い|みっ

# The two classes in る taken for each other: 帰(ます), 食べり(ます), 見っ(て).
@table godan ending=る
  mischanged  ん|りっ
  misformed   ""
@table ichidan ending=る
  mischanged  っ
  misformed   り|ら|ろ

# The irregular verbs made regular: す(ない), すり(ます), く(ない).
@table suru ending=する
  mischanged  すっ|しっ
  misformed   す|すり|すら|しり|しら
@table kuru ending=くる
  mischanged  くっ|きっ
  misformed   く|くり|くら
@table kuru ending=る after=来|來
  mischanged  っ
  misformed   り|ら

しる  light  isa=light form=final|attr lemma=する fix=する rule=verb-stem \
  mistake="する is irregular: its stem is し, but its dictionary form is not {*}."

かっ  aux  form=ta acts=desu after=final on=nu fix=でし rule=double-ending \
  mistake="ません is no い-adjective: its past is ませんでした."

# An adjective that keeps its い, and いい made regular: 狭いく(ない), いかっ(た).
@table adjective ending=い
  misformed  いく|いかっ|いけれ|かっく
@table adjective ending=いい after=^|かっこ|カッコ|格好|気持ち|きもち
  misformed  いく|いかっ|いけれ|いいく|いいかっ|いいけれ

# The endings of an い-adjective on a word that takes the copula, with what it needs `instead`.
@type i-ending  after=adjectival
く          i_ending  isa=i-ending form=neg instead=じゃ|では
く|いく     i_ending  isa=i-ending form=adv instead=に
くて        i_ending  isa=i-ending form=conj instead=で
かっ        i_ending  isa=i-ending form=ta instead=だっ
かったです  i_ending  isa=i-ending form=final instead=でした past
ければ      i_ending  isa=i-ending form=cond instead=なら
たら        i_ending  isa=i-ending form=cond instead=だったら
い          i_ending  isa=i-ending form=attr instead=な
いです      i_ending  isa=i-ending form=final instead=です

# な-adjectives that end in い lose it like い-adjectives: きれ(くない).
きれ    clipped  lemma=きれい
きら    clipped  lemma=きらい
嫌      clipped  lemma=嫌い
ゆうめ  clipped  lemma=ゆうめい

# Particles used as conjunctions.
@type unattached  punctuated rule=conjunction \
  mistake="{*} must follow another word. To begin a sentence, use {*.fix}."
から|ので  conjunction  isa=unattached several fix=ですから|だから
と        conjunction  isa=unattached fix=そして|それから
