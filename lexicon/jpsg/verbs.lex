# Verbs and adjectives. In a sign, `subcat` lists the complements, the subject first; `core.sem` is
# the meaning, and `core.self` what jibun may stand for. The grammar fills `rel` in from the entry.

@type intransitive  sign={
  rel: ?r, core: {sem: [?r, ?s], self: ?s},
  subcat: [{case: ga, sem: ?s}]}
@type transitive  sign={
  rel: ?r, core: {sem: [?r, ?s, ?o], self: ?s},
  subcat: [{case: ga, sem: ?s}, {case: wo, sem: ?o}]}
@type directed  sign={
  rel: ?r, core: {sem: [?r, ?s, ?g], self: ?s},
  subcat: [{case: ga, sem: ?s}, {case: ni, sem: ?g}]}
@type ditransitive  sign={
  rel: ?r, core: {sem: [?r, ?s, ?o, ?g], self: ?s},
  subcat: [{case: ga, sem: ?s}, {case: ni, sem: ?g}, {case: wo, sem: ?o}]}
@type quality  isa=intransitive  table=adjective

aruku       verb  isa=intransitive  table=godan    rel=walk
hasiru      verb  isa=intransitive  table=godan    rel=run
huru        verb  isa=intransitive  table=godan    rel=fall
iru         verb  isa=intransitive  table=ichidan  rel=be
isogu       verb  isa=intransitive  table=godan    rel=hurry
kuru        verb  isa=intransitive  table=kuru     rel=come
mayou       verb  isa=intransitive  table=godan    rel=be_lost
naku        verb  isa=intransitive  table=godan    rel=cry
neru        verb  isa=intransitive  table=ichidan  rel=sleep
nigeru      verb  isa=intransitive  table=ichidan  rel=escape
otituku     verb  isa=intransitive  table=godan    rel=be_calm
sinu        verb  isa=intransitive  table=godan    rel=die
tigau       verb  isa=intransitive  table=godan    rel=differ
warau       verb  isa=intransitive  table=godan    rel=laugh

akeru       verb  isa=transitive  table=ichidan  rel=open
homeru      verb  isa=transitive  table=ichidan  rel=praise
kaku        verb  isa=transitive  table=godan    rel=write
kau         verb  isa=transitive  table=godan    rel=buy
keru        verb  isa=transitive  table=godan    rel=kick
manabu      verb  isa=transitive  table=godan    rel=learn
matu        verb  isa=transitive  table=godan    rel=wait_for
miru        verb  isa=transitive  table=ichidan  rel=see
mitukeru    verb  isa=transitive  table=ichidan  rel=find
motu        verb  isa=transitive  table=godan    rel=have
naguru      verb  isa=transitive  table=godan    rel=hit
nomu        verb  isa=transitive  table=godan    rel=drink
osu         verb  isa=transitive  table=godan    rel=push
sagasu      verb  isa=transitive  table=godan    rel=seek
sikaru      verb  isa=transitive  table=godan    rel=scold
siru        verb  isa=transitive  table=godan    rel=know
taberu      verb  isa=transitive  table=ichidan  rel=eat
tadoru      verb  isa=transitive  table=godan    rel=follow
tasukeru    verb  isa=transitive  table=ichidan  rel=help
yobu        verb  isa=transitive  table=godan    rel=call
yomu        verb  isa=transitive  table=godan    rel=read

au          verb  isa=directed  table=godan    rel=meet
iku         verb  isa=directed  table=godan    rel=go_to
kaeru       verb  isa=directed  table=godan    rel=return
katu        verb  isa=directed  table=godan    rel=win
noru        verb  isa=directed  table=godan    rel=get_on
susumu      verb  isa=directed  table=godan    rel=advance
tuku        verb  isa=directed  table=godan    rel=reach

ageru       verb  isa=ditransitive  table=ichidan  rel=give
miseru      verb  isa=ditransitive  table=ichidan  rel=show
oku         verb  isa=ditransitive  table=godan    rel=put
okuru       verb  isa=ditransitive  table=godan    rel=send
osieru      verb  isa=ditransitive  table=ichidan  rel=teach
tugeru      verb  isa=ditransitive  table=ichidan  rel=tell

akai        verb  isa=quality  rel=red
aoi         verb  isa=quality  rel=blue
atarasii    verb  isa=quality  rel=new
hurui       verb  isa=quality  rel=old
hutoi       verb  isa=quality  rel=thick
kuroi       verb  isa=quality  rel=black
mizikai     verb  isa=quality  rel=short
nagai       verb  isa=quality  rel=long
ookii       verb  isa=quality  rel=big
siroi       verb  isa=quality  rel=white
takai       verb  isa=quality  rel=high
tiisai      verb  isa=quality  rel=small
wakai       verb  isa=quality  rel=young
yasasii     verb  isa=quality  rel=kind
yoi         verb  isa=quality  rel=good

# These make a verb with suru.
suru        light-verb  table=suru
sa          light-verb  form=neg  short      # ai sa nai
ai          verbal-noun  isa=transitive  rel=love  short
hihan       verbal-noun  isa=transitive  rel=criticise
sonkei      verbal-noun  isa=transitive  rel=respect
tyousa      verbal-noun  isa=transitive  rel=investigate

sanpo       verbal-noun  isa=intransitive  rel=stroll
tanzyou     verbal-noun  isa=intransitive  rel=be_born
