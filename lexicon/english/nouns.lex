@type thing   table=noun
@type person  isa=thing  person
@type animal  isa=thing  animal
@type place   isa=thing  place
@type stuff   isa=thing  mass  form.pl=none

# ---- People

man                 noun  isa=person  form.pl=men
woman               noun  isa=person  form.pl=women
child               noun  isa=person  form.pl=children
person              noun  isa=person  form.pl=people
wife                noun  isa=person  form.pl=wives
boy                 noun  isa=person
girl                noun  isa=person
baby                noun  isa=person
friend              noun  isa=person
teacher             noun  isa=person
student             noun  isa=person
doctor              noun  isa=person
nurse               noun  isa=person
farmer              noun  isa=person
driver              noun  isa=person
writer              noun  isa=person
artist              noun  isa=person  vowel
singer              noun  isa=person
lawyer              noun  isa=person
linguist            noun  isa=person
professor           noun  isa=person
king                noun  isa=person
queen               noun  isa=person
mother              noun  isa=person
father              noun  isa=person
sister              noun  isa=person
brother             noun  isa=person
son                 noun  isa=person
daughter            noun  isa=person
husband             noun  isa=person
uncle               noun  isa=person  vowel
aunt                noun  isa=person  vowel
neighbour|neighbor  noun  isa=person
boss                noun  isa=person
pilot               noun  isa=person

# ---- Animals

mouse     noun  isa=animal  form.pl=mice
sheep     noun  isa=animal  form.pl=sheep
fish      noun  isa=animal  form.pl=fish
goose     noun  isa=animal  form.pl=geese
wolf      noun  isa=animal  form.pl=wolves
dog       noun  isa=animal
cat       noun  isa=animal
bird      noun  isa=animal
horse     noun  isa=animal
cow       noun  isa=animal
pig       noun  isa=animal
rat       noun  isa=animal
rabbit    noun  isa=animal
fox       noun  isa=animal
lion      noun  isa=animal
bear      noun  isa=animal
monkey    noun  isa=animal
elephant  noun  isa=animal  vowel
duck      noun  isa=animal
owl       noun  isa=animal  vowel
animal    noun  isa=animal  vowel

# ---- Places

house       noun  isa=place
school      noun  isa=place
park        noun  isa=place
garden      noun  isa=place
library     noun  isa=place
shop        noun  isa=place
store       noun  isa=place
market      noun  isa=place
station     noun  isa=place
office      noun  isa=place  vowel
hospital    noun  isa=place
church      noun  isa=place
museum      noun  isa=place
restaurant  noun  isa=place
hotel       noun  isa=place
university  noun  isa=place
kitchen     noun  isa=place
room        noun  isa=place
barn        noun  isa=place
farm        noun  isa=place
city        noun  isa=place
town        noun  isa=place
village     noun  isa=place
country     noun  isa=place
street      noun  isa=place
road        noun  isa=place
bridge      noun  isa=place
hill        noun  isa=place
mountain    noun  isa=place
river       noun  isa=place
lake        noun  isa=place
sea         noun  isa=place
forest      noun  isa=place
field       noun  isa=place
island      noun  isa=place  vowel
yard        noun  isa=place
world       noun  isa=place

# ---- Things

book       noun  isa=thing  prefers=about
story      noun  isa=thing  prefers=about
letter     noun  isa=thing  prefers=from|about
question   noun  isa=thing  prefers=about
key        noun  isa=thing  prefers=to
knife      noun  isa=thing  form.pl=knives
leaf       noun  isa=thing  form.pl=leaves
foot       noun  isa=thing  form.pl=feet
tooth      noun  isa=thing  form.pl=teeth
tomato     noun  isa=thing  form.pl=tomatoes
newspaper  noun  isa=thing
paper      noun  isa=thing
picture    noun  isa=thing
song       noun  isa=thing
film       noun  isa=thing
movie      noun  isa=thing
poem       noun  isa=thing
word       noun  isa=thing
sentence   noun  isa=thing
language   noun  isa=thing
name       noun  isa=thing
idea       noun  isa=thing  vowel
answer     noun  isa=thing  vowel
problem    noun  isa=thing
lesson     noun  isa=thing
game       noun  isa=thing
ball       noun  isa=thing
toy        noun  isa=thing
gift       noun  isa=thing
bone       noun  isa=thing
apple      noun  isa=thing  vowel
orange     noun  isa=thing  vowel
banana     noun  isa=thing
egg        noun  isa=thing  vowel
cake       noun  isa=thing
cookie     noun  isa=thing
sandwich   noun  isa=thing
pizza      noun  isa=thing
table      noun  isa=thing
chair      noun  isa=thing
desk       noun  isa=thing
bed        noun  isa=thing
door       noun  isa=thing
window     noun  isa=thing
wall       noun  isa=thing
floor      noun  isa=thing
mat        noun  isa=thing
box        noun  isa=thing
bag        noun  isa=thing
cup        noun  isa=thing
glass      noun  isa=thing
bottle     noun  isa=thing
plate      noun  isa=thing
fork       noun  isa=thing
spoon      noun  isa=thing
pen        noun  isa=thing
pencil     noun  isa=thing
hat        noun  isa=thing
coat       noun  isa=thing
shirt      noun  isa=thing
shoe       noun  isa=thing
car        noun  isa=thing
bus        noun  isa=thing
train      noun  isa=thing
boat       noun  isa=thing
bicycle    noun  isa=thing
computer   noun  isa=thing
telephone  noun  isa=thing
telescope  noun  isa=thing
clock      noun  isa=thing
map        noun  isa=thing
flower     noun  isa=thing
tree       noun  isa=thing
stone      noun  isa=thing
sun        noun  isa=thing
moon       noun  isa=thing
star       noun  isa=thing
hand       noun  isa=thing
head       noun  isa=thing
eye        noun  isa=thing  vowel
day        noun  isa=thing
night      noun  isa=thing
morning    noun  isa=thing
evening    noun  isa=thing  vowel
week       noun  isa=thing
year       noun  isa=thing
hour       noun  isa=thing  vowel

# ---- Mass nouns

water        noun  isa=stuff
milk         noun  isa=stuff
coffee       noun  isa=stuff
tea          noun  isa=stuff
wine         noun  isa=stuff
bread        noun  isa=stuff
cheese       noun  isa=stuff
rice         noun  isa=stuff
meat         noun  isa=stuff
food         noun  isa=stuff
sugar        noun  isa=stuff
money        noun  isa=stuff
music        noun  isa=stuff
snow         noun  isa=stuff
homework     noun  isa=stuff
information  noun  isa=stuff  vowel

# ---- Names

John       name
Mary       name
Bill       name
Sue        name
Tom        name
Anna       name
Peter      name
Alice      name
Bob        name
Kim        name
Sam        name
Jane       name
Tokyo      name  place
Kyoto      name  place
Lund       name  place
Stockholm  name  place
London     name  place
Paris      name  place
Boston     name  place
Japan      name  place
Sweden     name  place
England    name  place
