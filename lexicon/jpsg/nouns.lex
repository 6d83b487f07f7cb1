# Nouns, in a hierarchy of types. `has` names the attributes that everything of a type has, each
# with the type of its value, and `may_have` those that only some things have. Both are inherited,
# and `false` takes one away. A noun that names an attribute says which in `attribute`.

@type thing     has={colour: colour, size: size}  may_have={owner: person, location: place}
@type place     isa=thing   may_have={owner: false}
@type plant     isa=thing
@type artefact  isa=thing   has={price: price}  may_have={material: material}
@type document  isa=artefact  has={author: person, published: date, title: title}
@type vessel    isa=artefact  has={mouth: mouth}
@type vehicle   isa=artefact  has={tyre: tyre}  may_have={sunroof: sunroof}
@type instrument  isa=artefact
@type animal    isa=thing   has={age: years, leg: leg, mouth: mouth, character: character}
@type mammal    isa=animal
@type person    isa=mammal  has={hair: hair, arm: arm, name: name, mother: person} \
                may_have={owner: false, footwear: footwear, glasses: glasses,
                          friend: person, activity: activity}
@type man       isa=person  may_have={beard: beard}
@type event     has={time: date}  may_have={agent: person, location: place}
@type activity  isa=event
@type position  has={base: thing}

# Parts and possessions, and the values of other attributes
@type part      isa=thing  may_have={owner: false}
@type hair      isa=part      attribute=hair
@type beard     isa=part      attribute=beard
@type arm       isa=part      attribute=arm
@type leg       isa=part      attribute=leg
@type mouth     isa=part      attribute=mouth
@type tyre      isa=artefact  attribute=tyre
@type sunroof   isa=artefact  attribute=sunroof
@type footwear  isa=artefact  attribute=footwear
@type glasses   isa=artefact  attribute=glasses
@type colour
@type size
@type price
@type years
@type date
@type name
@type title
@type character
@type material

jibun       noun  isa=person  reflexive

ken            noun  isa=man         rel=ken
hirosi         noun  isa=man         rel=hiroshi
tarou|taro     noun  isa=man         rel=taro
naomi          noun  isa=person      rel=naomi
hanako         noun  isa=person      rel=hanako
otoko          noun  isa=man         rel=man
dansei         noun  isa=man         rel=man
seinen         noun  isa=man         rel=young_man
onna           noun  isa=person      rel=woman
zyosei         noun  isa=person      rel=woman
hito           noun  isa=person      rel=person
ningen         noun  isa=person      rel=human
kodomo         noun  isa=person      rel=child
gakusei        noun  isa=person      rel=student
gakusya        noun  isa=person      rel=scholar
sensei         noun  isa=person      rel=teacher
tomodati       noun  isa=person      rel=friend  attribute=friend
hahaoya|haha   noun  isa=person      rel=mother  attribute=mother
doubutu        noun  isa=animal      rel=animal
honyuurui|honyurui noun  isa=mammal      rel=mammal
inu            noun  isa=mammal      rel=dog
neko           noun  isa=mammal      rel=cat
ari            noun  isa=animal      rel=ant
hebi           noun  isa=animal      rel=snake  has={leg: false}
sakana         noun  isa=animal      rel=fish  has={leg: false}

hana           noun  isa=plant       rel=flower
bara           noun  isa=plant       rel=rose
ringo          noun  isa=plant       rel=apple
ame            noun  isa=thing       rel=rain
isi            noun  isa=thing|material  rel=stone
ki             noun  isa=plant|material  rel=wood
niwa           noun  isa=place       rel=garden
miti           noun  isa=place       rel=road
gakkou         noun  isa=place       rel=school
amerika        noun  isa=place       rel=america
biru           noun  isa=artefact|place  rel=building
hon            noun  isa=document    rel=book
tegami         noun  isa=document    rel=letter
tukue          noun  isa=artefact    rel=desk  has={leg: leg}
isu            noun  isa=artefact    rel=chair  has={leg: leg}
hasi           noun  isa=artefact    rel=chopstick
kai            noun  isa=artefact    rel=oar
kasa           noun  isa=artefact    rel=umbrella
bin            noun  isa=vessel      rel=bottle
owan           noun  isa=vessel      rel=bowl
hako           noun  isa=vessel      rel=box
kuruma         noun  isa=vehicle     rel=car
zitensya       noun  isa=vehicle     rel=bicycle  may_have={sunroof: false}
hune           noun  isa=vehicle     rel=boat  has={tyre: false} may_have={sunroof: false}
gakki          noun  isa=instrument  rel=instrument
piano          noun  isa=instrument  rel=piano
kekkon         noun  isa=event       rel=marriage
kaigi          noun  isa=event       rel=conference
sanpo          noun  isa=activity    rel=stroll
mae            noun  isa=position    rel=front
usiro          noun  isa=position    rel=back
ue             noun  isa=position    rel=top
sita           noun  isa=position    rel=bottom

kami           noun  isa=hair        rel=hair
hige           noun  isa=beard       rel=beard
ude            noun  isa=arm         rel=arm
asi            noun  isa=leg         rel=leg
kuti           noun  isa=mouth       rel=mouth
taiya          noun  isa=tyre        rel=tyre
sanruuhu       noun  isa=sunroof     rel=sunroof
geta           noun  isa=footwear    rel=clogs
kutu           noun  isa=footwear    rel=shoes
megane         noun  isa=glasses     rel=glasses

nenrei         noun  isa=years       rel=age  attribute=age
hatati         noun  isa=years       rel=20
iro            noun  isa=colour      rel=colour  attribute=colour
aka            noun  isa=colour      rel=red
siro           noun  isa=colour      rel=white
midori         noun  isa=colour      rel=green
ookisa         noun  isa=size        rel=size  attribute=size
nedan          noun  isa=price       rel=price  attribute=price
namae          noun  isa=name        rel=name  attribute=name
daimei         noun  isa=title       rel=title  attribute=title
tyosya         noun  isa=person      rel=author  attribute=author
seikaku        noun  isa=character   rel=character  attribute=character
