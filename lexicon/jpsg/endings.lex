# Endings and auxiliaries. The sign of each is a rule: it takes the sign of the `adjacent` verb, in
# one of the forms named by `after`, and gives the `mother`. `level` keeps them in order: each
# follows only those of a lower level.

@type neutral  sign={adjacent: ?v, mother: ?v}
@type operator  sign={
  rel: ?r,
  adjacent: {core: {sem: ?e, self: ?x}, subcat: ?list},
  mother:   {core: {sem: [?r, ?e], self: ?x}, subcat: ?list}}

# The one who is made to act takes ni, or also wo if the verb has no object. jibun may stand for
# that one or for the causer.
@type causative  table=ichidan  level=1  sign={
  adjacent: {core: {sem: ?e}, subcat: ?old},
  mother:   {core: {sem: [cause, ?c, ?s, ?e], self: ?c | ?s}, subcat: ?new},
  lists: {old: ?old, new: ?new} & (
      {old: [{sem: ?s}],
       new: [{case: ga, sem: ?c}, {case: ni|wo, sem: ?s}]}
    | {old: [{sem: ?s}, ?o & {case: wo}],
       new: [{case: ga, sem: ?c}, {case: ni, sem: ?s}, ?o]}
    | {old: [{sem: ?s}, ?o & {case: ni}],
       new: [{case: ga, sem: ?c}, {case: wo, sem: ?s}, ?o]})}

# One entry for every passive: the verb's subcat decides among the alternatives.
@type passive  table=ichidan  level=2  sign={
  adjacent: {core: {sem: ?e}, subcat: ?old},
  mother:   {core: {sem: ?sem, self: ?self}, subcat: ?new},
  lists: {old: ?old, new: ?new, sem: ?sem, self: ?self} & (
    # ken ga ame ni hura reru: the subject is affected by the event
      {old: [{sem: ?s}], sem: [affected, ?a, ?e], self: ?a | ?s,
       new: [{case: ga, sem: ?a}, {case: ni, sem: ?s}]}
    # ken ga naomi ni ai sa reru
    | {old: [{sem: ?s}, {sem: ?o}], sem: ?e, self: ?o,
       new: [{case: ga, sem: ?o}, {case: ni, sem: ?s}]}
    # ken ga naomi ni hon wo okura reru
    | {old: [{sem: ?s}, {sem: ?o}, ?third], sem: ?e, self: ?o,
       new: [{case: ga, sem: ?o}, {case: ni, sem: ?s}, ?third]}
    # hon ga ken ni okura reru
    | {old: [{}, ?second & {case: ni}, {sem: ?o}], sem: ?e, self: ?o,
       new: [{case: ga, sem: ?o}, ?second]})}

seru    ending  isa=causative  after=reru
saseru  ending  isa=causative  after=rareru
reru    ending  isa=passive    after=reru
rareru  ending  isa=passive    after=rareru

teiru|"te iru"  ending  isa=operator  level=3  after=te  table=ichidan  rel=stative
deiru|"de iru"  ending  isa=operator  level=3  after=de  table=ichidan  rel=stative

nai     ending  isa=operator  level=4  after=neg     table=adjective  rel=not
masu    ending  isa=neutral   level=4  after=masu    table=masu
n       ending  isa=operator  level=5  after=polite  form=final       rel=not
ru      ending  isa=neutral   level=5  after=vowel   form=final|attr
ta      ending  isa=operator  level=5  after=ta      form=final|attr  rel=past
da      ending  isa=operator  level=5  after=da      form=final|attr  rel=past
