# `takes` lists what may follow a verb:
#   nothing  barks          np       sees the dog         np-np    gives the dog a bone
#   adj      seems old      that     says that it barks   np-that  tells us that it barks
#   inf      tries to run   np-inf   asks us to run       wh       wonders who barks

@type intransitive  table=verb  takes=nothing
@type transitive    table=verb  takes=np
@type either        table=verb  takes=nothing|np
@type giving        table=verb  takes=np|np-np  prefers=to
@type thinking      table=verb  takes=that
@type linking       table=verb  takes=adj

# ---- With no object

bark    verb  isa=intransitive
sleep   verb  isa=intransitive  form.past=slept
run     verb  isa=intransitive  form.past=ran  form.en=run  table=doubling
swim    verb  isa=intransitive  form.past=swam  form.en=swum  table=doubling
go      verb  isa=intransitive  form.past=went  form.en=gone  prefers=to
come    verb  isa=intransitive  form.past=came  form.en=come  prefers=to|from
live    verb  isa=intransitive  prefers=in
sit     verb  isa=intransitive  form.past=sat  table=doubling  prefers=on
stand   verb  isa=intransitive  form.past=stood
fall    verb  isa=intransitive  form.past=fell  form.en=fallen
arrive  verb  isa=intransitive  prefers=at
work    verb  isa=intransitive
wait    verb  isa=intransitive  prefers=for
laugh   verb  isa=intransitive  prefers=at
smile   verb  isa=intransitive
cry     verb  isa=intransitive
jump    verb  isa=intransitive
dance   verb  isa=intransitive
talk    verb  isa=intransitive  prefers=to|about
listen  verb  isa=intransitive  prefers=to
die     verb  isa=intransitive
rain    verb  isa=intransitive
stay    verb  isa=intransitive
travel  verb  isa=intransitive
happen  verb  isa=intransitive
shout   verb  isa=intransitive
agree   verb  isa=intransitive  prefers=with

# ---- With an object

chase     verb  isa=transitive
like      verb  isa=transitive  takes+=inf
love      verb  isa=transitive  takes+=inf
hate      verb  isa=transitive  takes+=inf
have      verb  isa=transitive  form.past=had  form.sg=has
do        verb  isa=transitive  form.past=did  form.en=done
take      verb  isa=transitive  form.past=took  form.en=taken
put       verb  isa=transitive  form.past=put  table=doubling  prefers=on|in
find      verb  isa=transitive  form.past=found  takes+=that
catch     verb  isa=transitive  form.past=caught
hit       verb  isa=transitive  form.past=hit  table=doubling
cut       verb  isa=transitive  form.past=cut  table=doubling
hold      verb  isa=transitive  form.past=held
keep      verb  isa=transitive  form.past=kept
carry     verb  isa=transitive
use       verb  isa=transitive
need      verb  isa=transitive  takes+=inf
want      verb  isa=transitive  takes+=inf|np-inf
build     verb  isa=transitive  form.past=built
wear      verb  isa=transitive  form.past=wore  form.en=worn
throw     verb  isa=transitive  form.past=threw  form.en=thrown
feed      verb  isa=transitive  form.past=fed
kiss      verb  isa=transitive
kill      verb  isa=transitive
visit     verb  isa=transitive
admire    verb  isa=transitive
enjoy     verb  isa=transitive
own       verb  isa=transitive
fix       verb  isa=transitive
invite    verb  isa=transitive  takes+=np-inf
push      verb  isa=transitive
pull      verb  isa=transitive
hug       verb  isa=transitive  table=doubling
drop      verb  isa=transitive  table=doubling
steal     verb  isa=transitive  form.past=stole  form.en=stolen
destroy   verb  isa=transitive
describe  verb  isa=transitive

# ---- With or without one

read        verb  isa=either  form.past=read  takes+=np-np
write       verb  isa=either  form.past=wrote  form.en=written  takes+=np-np
buy         verb  isa=either  form.past=bought  takes+=np-np
sell        verb  isa=either  form.past=sold  takes+=np-np
see         verb  isa=either  form.past=saw  form.en=seen  takes+=that|wh
hear        verb  isa=either  form.past=heard  takes+=that
understand  verb  isa=either  form.past=understood  takes+=that|wh
know        verb  isa=either  form.past=knew  form.en=known  takes+=that|wh
remember    verb  isa=either  takes+=that|wh|inf
forget      verb  isa=either  form.past=forgot  form.en=forgotten  table=doubling  takes+=that|wh|inf
learn       verb  isa=either  takes+=that|inf
ask         verb  isa=either  takes+=wh|np-inf|np-np
teach       verb  isa=either  form.past=taught  takes+=np-np|np-inf
eat         verb  isa=either  form.past=ate  form.en=eaten
drink       verb  isa=either  form.past=drank  form.en=drunk
speak       verb  isa=either  form.past=spoke  form.en=spoken  prefers=to
sing        verb  isa=either  form.past=sang  form.en=sung
play        verb  isa=either
study       verb  isa=either
open        verb  isa=either
close       verb  isa=either
wash        verb  isa=either
cook        verb  isa=either
paint       verb  isa=either
draw        verb  isa=either  form.past=drew  form.en=drawn
drive       verb  isa=either  form.past=drove  form.en=driven
ride        verb  isa=either  form.past=rode  form.en=ridden
fly         verb  isa=either  form.past=flew  form.en=flown
walk        verb  isa=either
race        verb  isa=either
move        verb  isa=either
break       verb  isa=either  form.past=broke  form.en=broken
bite        verb  isa=either  form.past=bit  form.en=bitten
watch       verb  isa=either
help        verb  isa=either  takes+=np-inf
call        verb  isa=either
answer      verb  isa=either
follow      verb  isa=either
meet        verb  isa=either  form.past=met
leave       verb  isa=either  form.past=left
win         verb  isa=either  form.past=won  table=doubling
lose        verb  isa=either  form.past=lost
pay         verb  isa=either  form.past=paid
climb       verb  isa=either
kick        verb  isa=either
stop        verb  isa=either  table=doubling
finish      verb  isa=either
start       verb  isa=either  takes+=inf
begin       verb  isa=either  form.past=began  form.en=begun  table=doubling  takes+=inf
try         verb  isa=either  takes+=inf
grow        verb  isa=either  form.past=grew  form.en=grown
change      verb  isa=either

# ---- With two objects

give   verb  isa=giving  form.past=gave  form.en=given
send   verb  isa=giving  form.past=sent
show   verb  isa=giving  form.past=showed  form.en=shown  takes+=that
bring  verb  isa=giving  form.past=brought
lend   verb  isa=giving  form.past=lent
offer  verb  isa=giving
tell   verb  isa=giving  form.past=told  takes+=np-that|np-inf
make   verb  isa=giving  form.past=made  prefers=for
get    verb  isa=giving  form.past=got  table=doubling  prefers=for
bake   verb  isa=giving  prefers=for

# ---- With a clause

think     verb  isa=thinking  form.past=thought  takes+=nothing  prefers=about|of
believe   verb  isa=thinking  takes+=np
say       verb  isa=thinking  form.past=said  takes+=np
claim     verb  isa=thinking
hope      verb  isa=thinking  takes+=inf
decide    verb  isa=thinking  takes+=inf|wh
expect    verb  isa=thinking  takes+=np|inf|np-inf
promise   verb  isa=thinking  takes+=inf|np-that
wonder    verb  isa=thinking  takes=wh
persuade  verb  isa=thinking  takes=np|np-inf|np-that

# ---- With an adjective

seem    verb  isa=linking  takes+=inf
look    verb  isa=linking  takes+=nothing  prefers=at|for
feel    verb  isa=linking  form.past=felt  takes+=np
become  verb  isa=linking  form.past=became  form.en=become  takes+=np
