# Verbs and adjectives written as one word with their endings: magatta, ikanai, toorimasu.
# A plain form may end any clause, and a polite or volitional one only a sentence.

@include "gtn:japanese/romaji.lex"

@table godan|ichidan|suru|kuru
  plain       ta          on=ta    tense=past
  plain       da          on=da    tense=past
  plain       nai         on=neg   negative
  plain       nakatta     on=neg   negative  tense=past
  plain       teiru|teru  on=te    aspect=state
  plain       deiru|deru  on=de    aspect=state
  polite      masu        on=masu
  polite      masita      on=masu  tense=past
  polite      masen       on=masu  negative
  volitional  u           on=u
  volitional  you         on=you
  volitional  masyou      on=masu

@table adjective
  plain   ta         on=ta     tense=past
  plain   nai        on=neg    negative
  plain   nakatta    on=neg    negative  tense=past
  polite  " desu"    on=final

@table na-adjective
  final   da|" da"
  attr    na|" na"
  adv     ni|" ni"
  plain   datta|" datta"  tense=past
  polite  desu|" desu"
