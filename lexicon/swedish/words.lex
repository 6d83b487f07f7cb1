# The words of the grammar `swedish`, model-written. `means` is a word's meaning, named in English.

@include "inflection.lex"

# ---- Pronouns and names. `agr` is the form of an adjective that agrees with one.

jag  pron  case=nom      agr=en   means=I
mig  pron  case=acc      agr=en   means=I
du   pron  case=nom      agr=en   means=you
dig  pron  case=acc      agr=en   means=you
ni   pron  case=nom      agr=pl   means=you  cost=0.01
er   pron  case=acc      agr=pl   means=you  cost=0.01
han  pron  case=nom      agr=en   means=he
honom  pron  case=acc    agr=en   means=he
hon  pron  case=nom      agr=en   means=she
henne  pron  case=acc    agr=en   means=she
vi   pron  case=nom      agr=pl   means=we
oss  pron  case=acc      agr=pl   means=we
de   pron  case=nom      agr=pl   means=they
dem  pron  case=acc      agr=pl   means=they
den  pron  case=nom|acc  agr=en   means=it
det  pron  case=nom|acc  agr=ett  means=it  cost=0.01

# These mean nothing, so they fill a place that another language leaves empty.
man  pron  case=nom  agr=en   cost=0.5
en   pron  case=acc  agr=en   cost=0.5
det  pron  case=nom  agr=ett  cost=1  dummy

@type region  place=i  agr=ett  case=nom|acc

Tokyo    name  isa=region  means=Tokyo
Kyoto    name  isa=region  means=Kyoto
Lund     name  isa=region  means=Lund
Japan    name  isa=region  means=Japan
Sverige  name  isa=region  means=Sweden

# ---- Determiners. `suffixed` ones go with the definite form of the noun.

en   det  agr=en   definite=false
ett  det  agr=ett  definite=false

@type article  definite  suffixed  needs_adjective
@type this     definite  suffixed  means=this
@type that     definite  suffixed  means=that

den        det  isa=article  agr=en
det        det  isa=article  agr=ett
de         det  isa=article  agr=pl
"den här"  det  isa=this  agr=en
"det här"  det  isa=this  agr=ett
"de här"   det  isa=this  agr=pl
"den där"  det  isa=that  agr=en
"det där"  det  isa=that  agr=ett
"de där"   det  isa=that  agr=pl
denna      det  definite  agr=en   means=this  cost=0.01
detta      det  definite  agr=ett  means=this  cost=0.01
dessa      det  definite  agr=pl   means=this  cost=0.01

# ---- Nouns. `place` is the preposition for being there.

@type mass  mass  form.pl=none  form.the-pl=none

pojke      noun  table=ar    gender=en   means=boy
flicka     noun  table=or    gender=en   means=girl
man        noun  table=er    gender=en   means=man  form.the-sg=mannen  form.pl=män  form.the-pl=männen
kvinna     noun  table=or    gender=en   means=woman
barn       noun  table=same  gender=ett  means=child
lärare     noun  table=same  gender=en   means=teacher
student    noun  table=er    gender=en   means=student
vän        noun  table=er    gender=en   means=friend  form.the-sg=vännen  form.pl=vänner
hund       noun  table=ar    gender=en   means=dog
katt       noun  table=er    gender=en   means=cat
fågel      noun  table=ar    gender=en   means=bird
bok        noun  table=er    gender=en   means=book  form.pl=böcker
brev       noun  table=same  gender=ett  means=letter
tidning    noun  table=ar    gender=en   means=newspaper
bild       noun  table=er    gender=en   means=picture
blomma     noun  table=or    gender=en   means=flower
bil        noun  table=ar    gender=en   means=car
fönster    noun  table=same  gender=ett  means=window
fisk       noun  table=ar    gender=en   means=fish
äpple      noun  table=n     gender=ett  means=apple
bröd       noun  table=same  gender=ett  means=bread   isa=mass
vatten     noun  table=same  gender=ett  means=water   isa=mass  form.the-sg=vattnet
mjölk      noun  table=ar    gender=en   means=milk    isa=mass
kaffe      noun  table=n     gender=ett  means=coffee  isa=mass
hus        noun  table=same  gender=ett  means=house    place=i
skola      noun  table=or    gender=en   means=school   place=i
park       noun  table=er    gender=en   means=park     place=i
bibliotek  noun  table=same  gender=ett  means=library  place=på
affär      noun  table=er    gender=en   means=shop     place=i
stad       noun  table=er    gender=en   means=town     place=i  form.pl=städer

# ---- Verbs

skriva   verb  table=er-verb     transitive  means=write  form.past=skrev  form.supine=skrivit
läsa     verb  table=er-verb     transitive  means=read
dricka   verb  table=er-verb     transitive  means=drink  form.past=drack  form.supine=druckit
köpa     verb  table=er-verb     transitive  means=buy
sälja    verb  table=er-verb     transitive  means=sell   form.past=sålde  form.supine=sålt
tvätta   verb  table=ar-verb     transitive  means=wash
äta      verb  table=er-verb     transitive  means=eat    form.past=åt     form.supine=ätit
se       verb  table=short-verb  transitive  means=see    form.past=såg
öppna    verb  table=ar-verb     transitive  means=open
studera  verb  table=ar-verb     transitive  means=study
förstå   verb  table=short-verb  transitive  means=understand  form.past=förstod
tala     verb  table=ar-verb     means=speak
springa  verb  table=er-verb     means=run    form.past=sprang  form.supine=sprungit  motion
simma    verb  table=ar-verb     means=swim   motion
leka     verb  table=er-verb     means=play
arbeta   verb  table=ar-verb     means=work
vänta    verb  table=ar-verb     means=wait
sova     verb  table=er-verb     means=sleep  form.past=sov     form.supine=sovit
bo       verb  table=short-verb  means=live
sitta    verb  table=er-verb     means=sit    form.past=satt    form.supine=suttit
gå       verb  table=short-verb  means=go     form.past=gick    motion
åka      verb  table=er-verb     means=go     motion  cost=0.01
komma    verb  table=er-verb     means=come   form.past=kom     form.supine=kommit  motion

ha    perfect    table=short-verb  form.past=hade  form.supine=none
vara  copula     table=ar-verb     form.present=är  form.past=var  form.supine=varit
låta  causative  table=er-verb     form.past=lät  form.supine=låtit

# ---- Adjectives and adverbs

ung         adj  table=adjective  means=young
lätt        adj  table=adjective  means=light
tung        adj  table=adjective  means=heavy
ny          adj  table=adjective  means=new  form.ett=nytt
gammal      adj  table=adjective  means=old  form.pl=gamla  form.weak-sg=gamla  form.weak-pl=gamla
stor        adj  table=adjective  means=big
liten       adj  table=adjective  means=small \
                 form.ett=litet  form.pl=små  form.weak-sg=lilla  form.weak-pl=små
röd         adj  table=adjective  means=red
vit         adj  table=adjective  means=white
dyr         adj  table=adjective  means=expensive
bra         adj  form=en|ett|pl|weak-sg|weak-pl  means=good
intressant  adj  table=adjective  means=interesting
vacker      adj  table=adjective  means=beautiful
tyst        adj  table=adjective  means=quiet
berömd      adj  table=adjective  means=famous  form.ett=berömt
snäll       adj  table=adjective  means=kind

idag|"i dag"          time  means=today
igår|"i går"          time  means=yesterday
imorgon|"i morgon"    time  means=tomorrow
nu                    time  means=now
"varje dag"           time  means="every day"

långsamt|sakta  manner  means=slowly
snabbt|fort     manner  means=quickly
tyst            manner  means=quietly
bra             manner  means=well

# ---- Other words

i     prep
på    prep
till  prep
av    prep
inte  neg
som   rel
om    subconj  means=if
