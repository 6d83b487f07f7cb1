# ---- Adjectives

big          adj
small        adj
little       adj
large        adj
long         adj
short        adj
tall         adj
high         adj
old          adj  vowel
new          adj
young        adj
good         adj
bad          adj
happy        adj
sad          adj
angry        adj  vowel
hungry       adj
tired        adj
sick         adj
busy         adj
lazy         adj
kind         adj
friendly     adj
honest       adj  vowel
clever       adj
smart        adj
rich         adj
poor         adj
strong       adj
quick        adj
fast         adj
slow         adj
quiet        adj
loud         adj
heavy        adj
light        adj
hot          adj
cold         adj
warm         adj
dark         adj
clean        adj
dirty        adj
empty        adj  vowel
full         adj
easy         adj  vowel
difficult    adj
important    adj  vowel
interesting  adj  vowel
beautiful    adj
ugly         adj  vowel
famous       adj
expensive    adj  vowel
cheap        adj
nice         adj
strange      adj
red          adj
green        adj
blue         adj
yellow       adj
brown        adj
black        adj
white        adj

# ---- Degree

very    degree
quite   degree
too     degree
rather  degree

# ---- Manner

slowly     adv  sense=manner
quickly    adv  sense=manner
quietly    adv  sense=manner
loudly     adv  sense=manner
carefully  adv  sense=manner
happily    adv  sense=manner
easily     adv  sense=manner
well       adv  sense=manner
badly      adv  sense=manner
together   adv  sense=manner

# ---- Time

today        adv  sense=time
yesterday    adv  sense=time
tomorrow     adv  sense=time
now          adv  sense=time
tonight      adv  sense=time
soon         adv  sense=time
later        adv  sense=time
"every day"  adv  sense=time

# ---- Frequency. A `medial` adverb stands only before the verb.

often      adv  sense=frequency
sometimes  adv  sense=frequency
again      adv  sense=frequency
usually    adv  sense=frequency
already    adv  sense=frequency
always     adv  sense=frequency  medial
never      adv  sense=frequency  medial
also       adv  sense=frequency  medial
still      adv  sense=frequency  medial

# ---- Place

here     adv  sense=place
there    adv  sense=place
home     adv  sense=place
away     adv  sense=place
outside  adv  sense=place
