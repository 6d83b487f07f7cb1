# The kinds of word in the vocabulary. Model-written and model-labelled.
#
# Predicates:
#   takes    the case particles of its frame
#   trans    vt (transitive), vi (intransitive) or both
#   ni       what に may mark besides a time: person, place, thing, any or nothing
#   partner  the particle of what English makes an object, as に in 友達に会う
#   pair     the other verb of a transitive pair
#   subject  animate or inanimate, where the verb insists
#   lasting  a present state is said with ている
#   social   one does it with someone, who takes と
#   addresses  a person is never its object, but takes に
#   stative  it has no ている
#   object   ga, where what English makes an object takes が
#   strict   a な-adjective that a beginner does not also use as a noun
#   judges   an adjective that may follow a condition: 安いとうれしい
#   skill    an adjective with object=ga that is no feeling
#   humble   for a respectful verb, the one to use of oneself
#   of_food, of_weather, of_height  the adjective to use in its place for these
# Nouns:
#   sem      what it is
#   path     a place that one moves along
#   goal     such a place that is more often where one goes
#   means    the verbs with which it is a means or a cause, and so takes で
#   holder   things are put in or on it
#   target   it is no holder, but may take に with a verb of placing: 花に水をやる
#   group    several people, who may act together with で
#   verb     the verb that goes with it as an object
#   counter  the counter that it takes
#   compounds  it joins other nouns without の
#   tense    past or future
#   time     relative (counted from today), recurring, day or period

@type transitive    trans=vt takes=ga|wo ni=nothing kind=action
@type deed          isa=transitive subject=animate
@type placing       isa=transitive takes+=ni|e ni=any kind=placing
@type giving        isa=transitive takes+=ni|e ni=any kind=give subject=animate
@type receiving     isa=transitive takes+=ni|kara ni=any kind=receive subject=animate
@type speech        isa=transitive takes+=ni|to ni=any kind=speech
@type thought       isa=transitive takes+=to ni=person|thing kind=thought

@type intransitive  trans=vi takes=ga ni=any
@type going         isa=intransitive takes+=ni|e|kara kind=motion
@type arriving      isa=intransitive takes+=ni|e kind=arrival partner=ni
@type moving        isa=intransitive takes+=wo|ni|e|kara kind=path
@type existing      isa=intransitive takes+=ni kind=exist
@type staying       isa=intransitive takes+=ni kind=stay partner=ni
@type state         isa=intransitive takes+=ni kind=state object=ga
@type activity      isa=intransitive ni=nothing kind=action subject=animate
@type happening     isa=intransitive takes+=ni kind=happening
@type either        trans=both takes=ga|wo|ni|to ni=any

@type quality       table=adjective takes=ga
@type na            table=na-adjective takes=ga
@type doing         suru sem=activity takes=ga ni=nothing

@type person        sem=person
@type name          sem=person type=person
@type animal        sem=animal
@type body          sem=body
@type place         sem=place
@type region        sem=place type=place
@type position      sem=position
@type thing         sem=thing
@type food          sem=food
@type drink         sem=food verb=飲む
@type clothes       sem=clothes
@type vehicle       sem=vehicle
@type tool          sem=tool
@type instrument    sem=thing verb=弾く
@type text          sem=text
@type event         sem=event
@type sport         sem=activity verb=する
@type weather       sem=weather
@type language      sem=language
@type abstract      sem=abstract
@type device        isa=thing target means=調べる|見る|買う|探す|作る|聞く
@type illness       isa=abstract means=休む|死ぬ|亡くなる|入院|寝る
@type disaster      means=遅れる|死ぬ|亡くなる|倒れる|壊れる|止まる|焼ける

@type period        sem=time time=period adverbial
@type relative      isa=period time=relative
@type recurring     isa=period time=recurring
