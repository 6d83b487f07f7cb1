# Adverbs. Those with `polarity=negative` want a negative predicate.
# Model-written and model-labelled.
@include "types.lex"

あまり|あんまり  adverb  polarity=negative
全然|ぜんぜん  adverb  polarity=negative
ちっとも  adverb  polarity=negative
決して|けっして  adverb  polarity=negative
めったに|滅多に  adverb  polarity=negative

とても|とっても  adverb  degree
非常に|ひじょうに  adverb  degree
かなり  adverb  degree
ずいぶん|随分  adverb  degree
もっと  adverb  degree
一番|いちばん  adverb  degree
だいぶ  adverb  degree
なかなか  adverb  degree

たくさん|沢山  adverb  measure
少し|すこし  adverb  measure
ちょっと  adverb  measure
大勢|おおぜい  adverb  measure
いっぱい  adverb  measure
ほとんど  adverb  measure
全部|ぜんぶ  adverb  measure
すべて|全て  adverb  measure

いつも  adverb  frequency
よく  adverb  frequency
時々|ときどき  adverb  frequency
たいてい|大抵  adverb  frequency
たまに  adverb  frequency

まもなく|間もなく  adverb
要するに  adverb
もう  adverb
まだ  adverb
また  adverb
すぐ  adverb
もうすぐ  adverb
そろそろ  adverb
ずっと  adverb
ゆっくり  adverb
はっきり  adverb
しっかり  adverb
ちゃんと  adverb
まっすぐ|真っ直ぐ  adverb
一緒に|いっしょに  adverb
初めて|はじめて  adverb
まず  adverb
先に|さきに  adverb
さっき  adverb tense=past
しばらく  adverb
たぶん|多分  adverb
きっと  adverb
必ず|かならず  adverb
ぜひ|是非  adverb
もちろん  adverb
やはり|やっぱり  adverb
ちょうど  adverb
だいたい|大体  adverb
だんだん  adverb
どんどん  adverb
やっと  adverb
とうとう  adverb
すっかり  adverb
なるべく  adverb
できるだけ  adverb
特に|とくに  adverb
本当に|ほんとうに  adverb
急に|きゅうに  adverb
絶対に|ぜったいに  adverb
もし  adverb
例えば|たとえば  adverb
一生懸命|いっしょうけんめい  adverb
実は|じつは  adverb
