# The words of route-giving. The vocabulary of the thesis's appendix B is here, in its spelling,
# with more of the same kinds. `rel` is a word's part in the logical form.

@include "endings.lex"

# ---- Particles

ga    particle  case=ga
wo    particle  case=wo
ni    particle  case=ni
he    particle  case=he
made  particle  case=made
kara  particle  case=kara
to    particle  case=to
ha    particle  case=topic
mo    particle  case=topic

# ---- Verbs
# A frame says, for each role, what a phrase must be like to fill it.

@type motion  frame={
  subject: {case: ga|topic, animate: true},
  object:  {case: wo|topic, animate: false},
  place:   {case: ni|he|made, animate: false},
  source:  {case: kara, animate: false}}
@type perception  frame={
  subject: {case: ga|topic, animate: true}, object: {case: wo|topic}, place: {case: ni|made}}
@type standing  frame={
  subject: {case: ga|topic, animate: false}, place: {case: ni|made, animate: false}}
@type feeling  frame={subject: {case: ga|topic, animate: true}, object: {case: wo|topic}}
@type change   frame={subject: {case: ga|topic, animate: false}}

agaru      verb  isa=motion  table=godan    rel=go_up
aruku      verb  isa=motion  table=godan    rel=walk
deru       verb  isa=motion  table=ichidan  rel=leave
hairu      verb  isa=motion  table=godan    rel=enter
iku        verb  isa=motion  table=godan    rel=go
koeru      verb  isa=motion  table=ichidan  rel=go_over
kudaru     verb  isa=motion  table=godan    rel=descend
kuru       verb  isa=motion  table=kuru     rel=come
magaru     verb  isa=motion  table=godan    rel=turn
mawaru     verb  isa=motion  table=godan    rel=go_round
modoru     verb  isa=motion  table=godan    rel=return
mukau      verb  isa=motion  table=godan    rel=head_for
noboru     verb  isa=motion  table=godan    rel=climb
nukeru     verb  isa=motion  table=ichidan  rel=go_through
oriru      verb  isa=motion  table=ichidan  rel=get_down
sagaru     verb  isa=motion  table=godan    rel=go_down
sakeru     verb  isa=motion  table=ichidan  rel=avoid
sugiru     verb  isa=motion  table=ichidan  rel=go_past
susumu     verb  isa=motion  table=godan    rel=advance
tooru      verb  isa=motion  table=godan    rel=pass
wataru     verb  isa=motion  table=godan    rel=cross

miru       verb  isa=perception  table=ichidan  rel=see
mitukeru   verb  isa=perception  table=ichidan  rel=find
sagasu     verb  isa=perception  table=godan    rel=look_for
# With a verb of ability, ga marks the object.
mieru      verb  table=ichidan  rel=can_see  frame={
  object: {case: ga|wo|topic}, place: {case: ni|made}}

aru        verb  isa=standing  table=godan    rel=exist
nai        verb  isa=standing  form=plain     rel=exist  negative
iru        verb  isa=standing  table=ichidan  rel=exist  frame={
  subject: {case: ga|topic, animate: true}}
hazimaru   verb  isa=standing  table=godan    rel=begin
owaru      verb  isa=standing  table=godan    rel=end
tuzuku     verb  isa=standing  table=godan    rel=continue

aisiteru|aisiteiru  verb  isa=feeling  table=ichidan  rel=love
kakeru     verb  isa=change  table=ichidan  rel=chip
yakeru     verb  isa=change  table=ichidan  rel=grill
kowareru   verb  isa=change  table=ichidan  rel=break
iu         verb  form=attr  rel=call  frame={object: {case: topic}, name: {case: to}}

massugu|masugu  adverb  rel=straight
sukosi          adverb  rel=a_little
zutto           adverb  rel=all_the_way

# ---- Nouns

@type thing   animate=false
@type being   animate=true

# Directions and parts of space
aida                        noun  isa=thing  rel=between
atari                       noun  isa=thing  rel=vicinity
haji                        noun  isa=thing  rel=edge
hidari                      noun  isa=thing  rel=left
hidarigawa                  noun  isa=thing  rel=left_side
hidarisita                  noun  isa=thing  rel=lower_left
hidarite                    noun  isa=thing  rel=left_hand
hidariue                    noun  isa=thing  rel=upper_left
higasi                      noun  isa=thing  rel=east
hou                         noun  isa=thing  rel=direction
iti                         noun  isa=thing  rel=position
kado                        noun  isa=thing  rel=corner
kita                        noun  isa=thing  rel=north
mae                         noun  isa=thing  rel=front
mannaka                     noun  isa=thing  rel=middle
migi                        noun  isa=thing  rel=right
migigawa                    noun  isa=thing  rel=right_side
migisita                    noun  isa=thing  rel=lower_right
migite                      noun  isa=thing  rel=right_hand
migiue                      noun  isa=thing  rel=upper_right
minami                      noun  isa=thing  rel=south
mukou                       noun  isa=thing  rel=far_side
naka                        noun  isa=thing  rel=inside
nisi                        noun  isa=thing  rel=west
saki                        noun  isa=thing  rel=beyond
sinkouhoukou|sinkohoukou    noun  isa=thing  rel=heading
sita                        noun  isa=thing  rel=below
soba                        noun  isa=thing  rel=nearby
sotogawa                    noun  isa=thing  rel=outer_side
taisho|taishou              noun  isa=thing  rel=opposite
temae                       noun  isa=thing  rel=near_side
tikaku                      noun  isa=thing  rel=neighbourhood
tokoro                      noun  isa=thing  rel=place
tonari                      noun  isa=thing  rel=next_door
tsukiatari                  noun  isa=thing  rel=dead_end
ue                          noun  isa=thing  rel=above
usiro                       noun  isa=thing  rel=back
utigawa                     noun  isa=thing  rel=inner_side
yoko                        noun  isa=thing  rel=side

# Landmarks. A dinosaur on a map is a model or a fossil, and does not count as alive.
atoti                       noun  isa=thing  rel=former_site
bokugo|boukuugou            noun  isa=thing  rel=shelter
bokujo|bokujou              noun  isa=thing  rel=farm
boti                        noun  isa=thing  rel=graveyard
danso|dansou                noun  isa=thing  rel=fault
denwa                       noun  isa=thing  rel=telephone
dokutu|doukutu              noun  isa=thing  rel=cave
e                           noun  isa=thing  rel=picture
eki                         noun  isa=thing  rel=station
furo                        noun  isa=thing  rel=bath
gake                        noun  isa=thing  rel=cliff
gakkou                      noun  isa=thing  rel=school
gareki                      noun  isa=thing  rel=rubble
ginko|ginkou                noun  isa=thing  rel=bank
haikyo                      noun  isa=thing  rel=ruin
haka                        noun  isa=thing  rel=grave
hanbagu|hanbaagu            noun  isa=thing  rel=hamburger
hasi                        noun  isa=thing  rel=bridge
hasira                      noun  isa=thing  rel=pillar
hatake                      noun  isa=thing  rel=field
hayasi                      noun  isa=thing  rel=grove
ie                          noun  isa=thing  rel=home
ike                         noun  isa=thing  rel=pond
iwa                         noun  isa=thing  rel=rock
kaigansen                   noun  isa=thing  rel=coastline
kanu|kanuu                  noun  isa=thing  rel=canoe
kawa                        noun  isa=thing  rel=river
ki                          noun  isa=thing  rel=tree
kinenhi                     noun  isa=thing  rel=monument
kojo|koujou                 noun  isa=thing  rel=factory
kokuyurin|kokuyuurin        noun  isa=thing  rel=national_forest
kouen                       noun  isa=thing  rel=park
koya                        noun  isa=thing  rel=hut
kozan|kouzan                noun  isa=thing  rel=mine
kyanpu                      noun  isa=thing  rel=camp
kyoru|kyouryuu              noun  isa=thing  rel=dinosaur
kyoukai                     noun  isa=thing  rel=church
makiba                      noun  isa=thing  rel=pasture
minka                       noun  isa=thing  rel=house
miti                        noun  isa=thing  rel=road
mitisirube                  noun  isa=thing  rel=signpost
mizutamari                  noun  isa=thing  rel=puddle
mizuumi                     noun  isa=thing  rel=lake
mokutekiti                  noun  isa=thing  rel=goal
mon                         noun  isa=thing  rel=gate
mori                        noun  isa=thing  rel=forest
mura                        noun  isa=thing  rel=village
numa                        noun  isa=thing  rel=swamp
oka                         noun  isa=thing  rel=hill
sabaku                      noun  isa=thing  rel=desert
sara                        noun  isa=thing  rel=dish
seitetsujo                  noun  isa=thing  rel=ironworks
sogen|sougen                noun  isa=thing  rel=plain
sunahama                    noun  isa=thing  rel=beach
syupatsutiten|syuppatsutiten noun  isa=thing  rel=starting_point
taki                        noun  isa=thing  rel=waterfall
tani                        noun  isa=thing  rel=valley
tenbodai|tenboudai          noun  isa=thing  rel=observatory
tera                        noun  isa=thing  rel=temple
tizu                        noun  isa=thing  rel=map
toudai                      noun  isa=thing  rel=lighthouse
tsuirakugenba               noun  isa=thing  rel=crash_site
tsuribasi                   noun  isa=thing  rel=suspension_bridge
umi                         noun  isa=thing  rel=sea
uti                         noun  isa=thing  rel=dwelling
wan                         noun  isa=thing  rel=bay
yama                        noun  isa=thing  rel=mountain

# Parts of other things
futi                        noun  isa=thing  part  rel=rim
yane                        noun  isa=thing  part  rel=roof

# A clause before one of these may say what it consists of.
nioi                        noun  isa=thing  content  rel=smell
oto                         noun  isa=thing  content  rel=sound

# People and animals
anata                       noun  isa=being  rel=you
apati                       noun  isa=being  rel=apache
gorira                      noun  isa=being  rel=gorilla
hito                        noun  isa=being  rel=person
hituzi                      noun  isa=being  rel=sheep
inu                         noun  isa=being  rel=dog
kamosika                    noun  isa=being  rel=serow
ken                         noun  isa=being  rel=ken
kuma                        noun  isa=being  rel=bear
naomi                       noun  isa=being  rel=naomi
neko                        noun  isa=being  rel=cat
saru                        noun  isa=being  rel=monkey
tomodati                    noun  isa=being  rel=friend
tori                        noun  isa=being  rel=bird
uma                         noun  isa=being  rel=horse
usi                         noun  isa=being  rel=cow
watasi                      noun  isa=being  rel=i
