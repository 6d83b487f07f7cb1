# Words for the grammar coordination. The paper's three features are flags here:
#   vol    the subject wills it, so someone may cooperate
#   msubj  the subject has a partner or opponent
#   mobj   the object has one
# `takes` lists the other cases. `rel` is a word's part in the meaning.

@include "gtn:maptask/endings.lex"

# ---- Particles. One that is `adnominal` links its phrase to a noun.

ga       particle  case=ga
wo       particle  case=wo
ni|he    particle  case=ni
de       particle  case=de
to       particle  case=to
ha|mo    particle  case=ga|wo  topic
no       particle  case=ga|wo|no  adnominal
"to no"  particle  case=to  adnominal
"he no"  particle  case=ni  adnominal
niyoru|"ni yoru"  particle  case=ga  adnominal

tati     plural

# ---- The five classes of the paper's table 4

@type state           takes=ga|de
@type mutual-state    isa=state  msubj
@type act             isa=state  vol
@type mutual-act      isa=act    msubj
@type act-on-a-pair   isa=mutual-act  mobj  takes+=wo

wakai             adjective  isa=state  table=adjective  rel=young
ii                adjective  isa=state  table=adjective  rel=good
warui             adjective  isa=state  table=adjective  rel=bad
ookii             adjective  isa=state  table=adjective  rel=big
tiisai            adjective  isa=state  table=adjective  rel=small
takai             adjective  isa=state  table=adjective  rel=high
tuyoi             adjective  isa=state  table=adjective  rel=strong
yasasii           adjective  isa=state  table=adjective  rel=kind
isogasii          adjective  isa=state  table=adjective  rel=busy
hosii             adjective  isa=state  table=adjective  rel=want  takes+=wo
"seikaku ga ii"   adjective  isa=state  table=adjective  rel=good_natured
sizuka            adjective  isa=state  table=na-adjective  rel=calm
genki             adjective  isa=state  table=na-adjective  rel=well
wakaru            verb  isa=state  table=godan  rel=understand  takes+=wo
kanau             verb  isa=state  table=godan  rel=suit  takes+=ni
huru              verb  isa=state  table=godan  rel=fall
aru               verb  isa=state  table=godan  rel=exist  takes+=ni

hitosii           adjective  isa=mutual-state  table=adjective  rel=equal
sitasii           adjective  isa=mutual-state  table=adjective  rel=close
tikai             adjective  isa=mutual-state  table=adjective  rel=near
"naka ga ii"      adjective  isa=mutual-state  table=adjective  rel=friendly
"naka ga warui"   adjective  isa=mutual-state  table=adjective  rel=unfriendly
onazi             adjective  isa=mutual-state  table=na-adjective  rel=same
tigau             verb  isa=mutual-state  table=godan    rel=differ
kotonaru          verb  isa=mutual-state  table=godan    rel=differ
niru              verb  isa=mutual-state  table=ichidan  rel=resemble
"kankei ga aru"   verb  isa=mutual-state  table=godan    rel=related
ittisuru|"itti suru"  verb  isa=mutual-state  table=suru  rel=agree

iku               verb  isa=act  table=godan    rel=go     takes+=ni
kuru              verb  isa=act  table=kuru     rel=come   takes+=ni
iru               verb  isa=act  table=ichidan  rel=be     takes+=ni
kaeru             verb  isa=act  table=godan    rel=return takes+=ni
nigeru            verb  isa=act  table=ichidan  rel=escape takes+=ni
aruku             verb  isa=act  table=godan    rel=walk
hasiru            verb  isa=act  table=godan    rel=run
asobu             verb  isa=act  table=godan    rel=play
hataraku          verb  isa=act  table=godan    rel=work
taberu            verb  isa=act  table=ichidan  rel=eat    takes+=wo
nomu              verb  isa=act  table=godan    rel=drink  takes+=wo
miru              verb  isa=act  table=ichidan  rel=see    takes+=wo
yomu              verb  isa=act  table=godan    rel=read   takes+=wo
kaku              verb  isa=act  table=godan    rel=write  takes+=wo
kau               verb  isa=act  table=godan    rel=buy    takes+=wo
tukuru            verb  isa=act  table=godan    rel=make   takes+=wo
omou              verb  isa=state  table=godan  rel=think  quotes
iu                verb  isa=act  table=godan    rel=say    quotes  takes+=ni
"turete iku"|tureteiku        verb  isa=act  table=godan  rel=take   takes+=wo|ni
benkyousuru|"benkyou suru"    verb  isa=act  table=suru   rel=study  takes+=wo

tatakau           verb  isa=mutual-act  table=godan    rel=fight
arasou            verb  isa=mutual-act  table=godan    rel=compete
au                verb  isa=mutual-act  table=godan    rel=meet
hanasu            verb  isa=mutual-act  table=godan    rel=talk
wakareru          verb  isa=mutual-act  table=ichidan  rel=part
kuttuku           verb  isa=mutual-act  table=godan    rel=stick
toriau            verb  isa=mutual-act  table=godan    rel=scramble_for  takes+=wo
kekkonsuru|"kekkon suru"      verb  isa=mutual-act  table=suru  rel=marry
kenkasuru|"kenka suru"        verb  isa=mutual-act  table=suru  rel=quarrel
soudansuru|"soudan suru"      verb  isa=mutual-act  table=suru  rel=consult

kuraberu          verb  isa=act-on-a-pair  table=ichidan  rel=compare
kuttukeru         verb  isa=act-on-a-pair  table=ichidan  rel=connect
awaseru           verb  isa=act-on-a-pair  table=ichidan  rel=match
mazeru            verb  isa=act-on-a-pair  table=ichidan  rel=mix
hikakusuru|"hikaku suru"      verb  isa=act-on-a-pair  table=suru  rel=compare
koukansuru|"koukan suru"      verb  isa=act-on-a-pair  table=suru  rel=exchange

# After an adjective, these take its partner over: sitasiku naru, hitosiku suru.
naru              change  isa=act  table=godan  rel=become  partner=msubj
suru              change  isa=act  table=suru   rel=make    partner=msubj|mobj  takes+=wo

# ---- Nouns. Those of one `kind` are likely to be coordinated.

@table person
  one     ""
  plural  tati  plural

@type name      kind=person  agent  table=person
@type person    isa=name  takes=no
@type animal    kind=animal  agent  takes=no  table=person
@type thing     kind=thing  takes=no
@type place     kind=place  takes=no
@type relation  kind=relation

john           noun  isa=name  rel=john
mary           noun  isa=name  rel=mary
dick           noun  isa=name  rel=dick
bill           noun  isa=name  rel=bill
tom            noun  isa=name  rel=tom
tarou|taro     noun  isa=name  rel=taro
hanako         noun  isa=name  rel=hanako
ken            noun  isa=name  rel=ken
naomi          noun  isa=name  rel=naomi
watasi         noun  isa=name  rel=i
anata          noun  isa=name  rel=you
kare           noun  isa=name  rel=he
kanozyo        noun  isa=name  rel=she

hito           noun  isa=person  rel=person
kodomo         noun  isa=person  rel=child
gakusei        noun  isa=person  rel=student
sensei         noun  isa=person  rel=teacher
tomodati       noun  isa=person  rel=friend
otoko          noun  isa=person  rel=man
onna           noun  isa=person  rel=woman
haha           noun  isa=person  rel=mother
titi           noun  isa=person  rel=father
kaisya         noun  isa=person  rel=company

inu            noun  isa=animal  rel=dog
neko           noun  isa=animal  rel=cat
tori           noun  isa=animal  rel=bird
saru           noun  isa=animal  rel=monkey

ame            noun  isa=thing  rel=rain
yuki           noun  isa=thing  rel=snow
hon            noun  isa=thing  rel=book
tegami         noun  isa=thing  rel=letter
pan            noun  isa=thing  rel=bread
ringo          noun  isa=thing  rel=apple
mikan          noun  isa=thing  rel=orange
mizu           noun  isa=thing  rel=water
abura          noun  isa=thing  rel=oil
eiga           noun  isa=thing  rel=film
nihongo        noun  isa=thing  rel=japanese
eigo           noun  isa=thing  rel=english
touan          noun  isa=thing  rel=answer_sheet
kaitou         noun  isa=thing  rel=answer
seikai         noun  isa=thing  rel=correct_answer
iken           noun  isa=thing  rel=opinion
nagasa         noun  isa=thing  rel=length
se             noun  isa=thing  rel=height
seikaku        noun  isa=thing  rel=character

yama           noun  isa=place  rel=mountain
kawa           noun  isa=place  rel=river
umi            noun  isa=place  rel=sea
gakkou         noun  isa=place  rel=school
kouen          noun  isa=place  rel=park
ie             noun  isa=place  rel=house

# A noun that names a state or an act belongs to the class of its verb.
wakasa         noun  isa=relation|state          rel=youth
tuyosa         noun  isa=relation|state          rel=strength
naka           noun  isa=relation|mutual-state   rel=relation
kankei         noun  isa=relation|mutual-state   rel=connection
tigai          noun  isa=relation|mutual-state   rel=difference
itti           noun  isa=relation|mutual-state   rel=agree
benkyou        noun  isa=relation|act            rel=study  takes+=wo
ryokou         noun  isa=relation|act            rel=travel  takes+=ni
tatakai        noun  isa=relation|mutual-act     rel=fight
kenka          noun  isa=relation|mutual-act     rel=quarrel
kekkon         noun  isa=relation|mutual-act     rel=marry
hikaku         noun  isa=relation|act-on-a-pair  rel=compare
koukan         noun  isa=relation|act-on-a-pair  rel=exchange
