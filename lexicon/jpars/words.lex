# The words of JPARS, in Kunrei romaji. Categories and most feature names are the paper's; they are
# explained in docs/grammars/jpars.md.

@include "gtn:japanese/romaji.lex"

# The paper cuts the tentative as `hoeyo u`; `hoe you` is read as well.
@table ichidan ending=ru
  u  yo

@table a2 ending=da like=copula
  bare  ""

# ---- Nouns

anata       n  hearer
kimi        n  hearer
watasi      n
kare        n
hito        n
kodomo      n
sensei      n
gakusei     n
tomodati    n
inu         n
neko        n
tori        n
sakana      n
hon         n
tegami      n
mizu        n
hana        n
me          n

georgetown       n  sens=place
tookyoo|toukyou  n  sens=place
gakkoo|gakkou    n  sens=place
kooen|kouen      n  sens=place
ie               n  sens=place
niwa             n  sens=place

# With `adv` or `marks` a noun may stand without a particle.
toki          n  sens=time  adv=time
asa           n  sens=time  adv=time
yoru          n  sens=time  adv=time
kyoo|kyou     n  sens=time  adv=time
kinoo|kinou   n  sens=time  adv=time
asita         n  sens=time  adv=time

dare    n  styp=qu
nani    n  styp=qu
doko    n  styp=qu  sens=place
itu     n  styp=qu  sens=time  adv=time
daremo  n  styp=ng  marks=ag
nanimo  n  styp=ng  marks=pt

# ---- Demonstratives and adverbs

kono     dem
sono     dem
ano      dem
dono     dem  styp=qu

yukkuri  adv
totemo   adv
naze     adv  styp=qu
kessite  adv  styp=ng
zenzen   adv  styp=ng
amari    adv  styp=ng

# ---- Particles after nouns

ha  part  marks=tp
mo  part  marks=tp  any
ga  part  marks=ag
wo  part  marks=pt
ni  part  marks=rcp|pvs|lc  adv=time
de  part  marks=adv  adv=place
no  part  marks=ps

# ---- Particles after the predicate, in the order of their `rank`

na  part  final  rank=1  add=final  styp=ng  ad=v1|v2
ka  part  final  rank=1  add=final  styp=qu
yo  part  final  rank=2  add=final|imp
ne  part  final  rank=3  add=final

# ---- Conjunctions

noni    conjn  add=attr
node    conjn  add=attr
ba      conjn  add=ba
to      conjn  add=final
kara    conjn  add=final
keredo  conjn  add=final
temo    conjn  add=te  whoever
demo    conjn  add=de  whoever

# ---- Verbs: v1 takes the passive `reru`, and v2 `rareru`

hoeru    v2  table=ichidan  case=ag|pt  ni_patient
ageru    v2  table=ichidan  case=ag|pt|rcp
iru      v2  table=ichidan  case=ag|lc
miru     v2  table=ichidan  case=ag|pt
taberu   v2  table=ichidan  case=ag|pt
neru     v2  table=ichidan  case=ag
kuru     v2  table=kuru     case=ag|lc
suru     v1  table=suru     case=ag|pt
kaku     v1  table=godan    case=ag|pt|rcp
yomu     v1  table=godan    case=ag|pt
nomu     v1  table=godan    case=ag|pt
kamu     v1  table=godan    case=ag|pt
kau      v1  table=godan    case=ag|pt
matu     v1  table=godan    case=ag|pt
hanasu   v1  table=godan    case=ag|pt|rcp
oku      v1  table=godan    case=ag|pt|lc
hasiru   v1  table=godan    case=ag
oyogu    v1  table=godan    case=ag
asobu    v1  table=godan    case=ag
iku      v1  table=godan    case=ag|lc
aru      v1  table=godan    case=ag|lc

da       v1  table=copula   case=ag|pt  copula
desu     v1  table=desu     case=ag|pt  copula

# ---- Adjectives. As in the paper, an a2 is written together with its copula.

@type quality  case=ag  stative

kawaii    a1  isa=quality  table=adjective
takai     a1  isa=quality  table=adjective
atarasii  a1  isa=quality  table=adjective
siroi     a1  isa=quality  table=adjective
ii        a1  isa=quality  table=adjective
nai       a1  isa=quality  table=adjective  case+=lc  styp=ng
kireida   a2  isa=quality  table=a2
sizukada  a2  isa=quality  table=a2
genkida   a2  isa=quality  table=a2
ookii     a3  isa=quality  table=adjective  form.attr=ookii|ookina
tiisai    a3  isa=quality  table=adjective  form.attr=tiisai|tiisana

# ---- Auxiliaries

ta       aux  table=ta         add=ta
da       aux  table=ta         add=da
nai      aux  table=adjective  add=neg|conj  styp=ng
tai      aux  table=adjective  add=cont
masu     aux  table=masu       add=masu  form.imp=none
n        aux  form=final       add=zu    styp=ng
u        aux  form=final       add=u
you|yoo  aux  form=final       add=you
rareru   aux  table=ichidan    add=rareru  styp=pvs  ad=v1|v2  other=reru
reru     aux  table=ichidan    add=reru    styp=pvs  ad=v1|v2  other=rareru

# kirei da, kirei desu, kawaii desu
da       aux  table=copula     add=bare
desu     aux  table=desu       add=bare
desu     aux  form=final       add=final  ad=a1|a3
