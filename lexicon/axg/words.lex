# The words of the grammar `axg`, model-written. `means` is a word's meaning, named in English.

@include "gtn:japanese/stems.lex"

# ---- Nouns

@type person  animate  countable
@type animal  animate

私|わたし               pron  animate  means=I
私達|私たち|わたしたち  pron  animate  means=we
あなた                  pron  animate  means=you
彼                      pron  animate  means=he
彼女                    pron  animate  means=she
彼ら|彼等               pron  animate  means=they
それ                    pron  means=it

東京            name  place  means=Tokyo
京都            name  place  means=Kyoto
ルンド          name  place  means=Lund
日本            name  place  means=Japan
スウェーデン    name  place  means=Sweden

男の子       n  isa=person  means=boy
女の子       n  isa=person  means=girl
男の人       n  isa=person  means=man
女の人       n  isa=person  means=woman
子供|子ども  n  isa=person  means=child
先生         n  isa=person  means=teacher
学生         n  isa=person  means=student
友達|友だち  n  isa=person  means=friend
犬           n  isa=animal  means=dog
猫           n  isa=animal  means=cat
鳥           n  isa=animal  means=bird

本               n  means=book
手紙             n  means=letter
新聞             n  means=newspaper
絵               n  means=picture
花               n  means=flower
車               n  means=car
窓               n  means=window
魚               n  means=fish
りんご|リンゴ    n  means=apple
パン             n  means=bread
水               n  means=water
牛乳             n  means=milk
コーヒー         n  means=coffee

家      n  place  means=house
学校    n  place  means=school
公園    n  place  means=park
図書館  n  place  means=library
店      n  place  means=shop
町      n  place  means=town

達|たち  plural

この  dem  means=this
その  dem  means=that
あの  dem  means=that  cost=0.01

# ---- Verbs. `class` decides the particle of a place, and `object` is that of the object.

@type action      class=action
@type transitive  class=action  object=を

書く      v  table=godan    isa=transitive  means=write
読む      v  table=godan    isa=transitive  means=read
飲む      v  table=godan    isa=transitive  means=drink
買う      v  table=godan    isa=transitive  means=buy
売る      v  table=godan    isa=transitive  means=sell
洗う      v  table=godan    isa=transitive  means=wash
食べる    v  table=ichidan  isa=transitive  means=eat
見る      v  table=ichidan  isa=transitive  means=see
開ける    v  table=ichidan  isa=transitive  means=open
勉強する  v  table=suru     isa=transitive  means=study

わかる|分かる  v  table=godan  isa=action  object=が  means=understand

話す    v  table=godan    isa=action  means=speak
遊ぶ    v  table=godan    isa=action  means=play
働く    v  table=godan    isa=action  means=work
待つ    v  table=godan    isa=action  means=wait
寝る    v  table=ichidan  isa=action  means=sleep

住む    v  table=godan  class=existence  means=live
座る    v  table=godan  class=existence  means=sit
走る    v  table=godan  class=motion     means=run
泳ぐ    v  table=godan  class=motion     means=swim
行く    v  table=godan  class=motion     means=go
来る    v  table=kuru   class=motion     means=come

# ---- Adjectives

若い              a  table=adjective  means=young
軽い              a  table=adjective  means=light
重い              a  table=adjective  means=heavy
新しい            a  table=adjective  means=new
古い              a  table=adjective  means=old
大きい            a  table=adjective  means=big
小さい            a  table=adjective  means=small
赤い              a  table=adjective  means=red
白い              a  table=adjective  means=white
高い              a  table=adjective  means=expensive
いい              a  table=adjective  means=good
面白い|おもしろい a  table=adjective  means=interesting

きれい|綺麗  na  means=beautiful
静か         na  means=quiet
有名         na  means=famous
親切         na  means=kind

# ---- Adverbs

今日    timeadv  means=today
昨日    timeadv  means=yesterday
明日    timeadv  means=tomorrow
今      timeadv  means=now
毎日    timeadv  means="every day"

ゆっくり  manneradv  means=slowly
速く      manneradv  means=quickly
静かに    manneradv  means=quietly
上手に    manneradv  means=well

# ---- Endings. `after` is the form of the word before.

た      past    after=ta
だ      past    after=da
ない    neg     table=adjective
ます    polite  table=masu
いる    dur     table=ichidan
しまう  perf    table=godan
て      te      after=te
で      te      after=de

れる    voice  table=ichidan  after=reru    means=passive
られる  voice  table=ichidan  after=rareru  means=passive
せる    voice  table=ichidan  after=reru    means=causative
させる  voice  table=ichidan  after=rareru  means=causative

だ      cop  table=copula
です    cop  table=desu  polite
では    cop  form=neg
じゃ    cop  form=neg  cost=0.01

は  case
が  case
を  case
に  case
へ  case  cost=0.01
で  case

か  part     means=question
と  subconj  means=if
