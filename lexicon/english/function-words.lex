# ---- Determiners. `means` is what one adds to a meaning, beyond being definite or not.

@type definite  definite  number=sg|pl

the    det  isa=definite
a      det  definite=false  number=sg  counts  before=consonant  other=an
an     det  definite=false  number=sg  counts  before=vowel      other=a
this   det  isa=definite  number=sg  means=this
these  det  isa=definite  number=pl  means=this
that   det  isa=definite  number=sg  means=that
those  det  isa=definite  number=pl  means=that
my     det  isa=definite  means=my
your   det  isa=definite  means=your
his    det  isa=definite  means=his
her    det  isa=definite  means=her
its    det  isa=definite  means=its
our    det  isa=definite  means=our
their  det  isa=definite  means=their
some   det  number=sg|pl  means=some
any    det  number=sg|pl  means=any
no     det  number=sg|pl  means=no
all    det  number=pl  means=all
many   det  number=pl  means=many
few    det  number=pl  means=few
both   det  number=pl  means=both
every  det  number=sg  means=every  counts
each   det  number=sg  means=each   counts
which  det  number=sg|pl  means=which  wh
what   det  number=sg|pl  means=what   wh
whose  det  number=sg|pl  means=whose  wh
"how many"  det  number=pl  means="how many"  wh

one    num  number=sg
two    num  number=pl
three  num  number=pl
four   num  number=pl
five   num  number=pl
six    num  number=pl
seven  num  number=pl
eight  num  number=pl
nine   num  number=pl
ten    num  number=pl

# ---- Pronouns

@type third  agr=sg  case=nom|acc

I     pron  agr=1s  case=nom
me    pron  agr=1s  case=acc  lemma=I
you   pron  agr=pl  case=nom|acc
he    pron  agr=sg  case=nom
him   pron  agr=sg  case=acc  lemma=he
she   pron  agr=sg  case=nom
her   pron  agr=sg  case=acc  lemma=she
we    pron  agr=pl  case=nom
us    pron  agr=pl  case=acc  lemma=we
they  pron  agr=pl  case=nom
them  pron  agr=pl  case=acc  lemma=they
it    pron  isa=third
this  pron  isa=third  cost=0.5
that  pron  isa=third  cost=1.5
these pron  agr=pl  case=nom|acc  cost=0.5
those pron  agr=pl  case=nom|acc  cost=0.5
someone|somebody    pron  isa=third
everyone|everybody  pron  isa=third
nobody      pron  isa=third
something   pron  isa=third
everything  pron  isa=third
nothing     pron  isa=third

# These mean nothing, so they fill a place that another language leaves empty.
one   pron  isa=third  empty  cost=0.5
it    pron  isa=third  empty  case=nom  dummy  cost=1
there pron  agr=sg     empty  case=nom  dummy  existential
there pron  agr=pl     empty  case=nom  dummy  existential

who   pron  isa=third  wh  person
whom  pron  isa=third  wh  person  case=acc  lemma=who
what  pron  isa=third  wh

that   rel  refers=person|animal|thing  case=nom|acc  cost=0.01
who    rel  refers=person|animal        case=nom|acc  cost=0.02
whom   rel  refers=person               case=acc  wh  cost=0.02
which  rel  refers=animal|thing         case=nom|acc  wh  cost=0.02

where  wh-adv  predicative
when   wh-adv  predicative
how    wh-adv  predicative
why    wh-adv

# ---- Auxiliaries

@type modal        form=1s|sg|pl  selects=base
@type contracted   negative  cost=0.01

be         aux  table=be    selects=ing|passive  is=be
have       aux  table=verb  selects=en    perfect  form.sg=has  form.past=had  form.en=none
do         aux  table=verb  selects=base  is=do  form.past=did
"aren't"   aux  table=contraction  isa=contracted  selects=ing|passive  is=be
"haven't"  aux  table=contraction  isa=contracted  selects=en  perfect
"don't"    aux  table=contraction  isa=contracted  selects=base  is=do

can        aux  isa=modal  modal=can
could      aux  isa=modal  modal=could
will       aux  isa=modal  modal=will
would      aux  isa=modal  modal=would
shall      aux  isa=modal  modal=shall
should     aux  isa=modal  modal=should
may        aux  isa=modal  modal=may
might      aux  isa=modal  modal=might
must       aux  isa=modal  modal=must
cannot|"can't"  aux  isa=modal|contracted  modal=can
"couldn't"   aux  isa=modal|contracted  modal=could
"won't"      aux  isa=modal|contracted  modal=will
"wouldn't"   aux  isa=modal|contracted  modal=would
"shouldn't"  aux  isa=modal|contracted  modal=should
"mustn't"    aux  isa=modal|contracted  modal=must

make  causative  table=verb      form.past=made
let   causative  table=doubling  form.past=let  cost=0.1

not      neg
to       inf
that     comp
whether|if  whether

# ---- Prepositions and conjunctions

of  prep  of_nouns
in  prep
at  prep
on  prep
to  prep
by  prep
with  prep
without  prep
for  prep
from  prep
about  prep
into  prep
under  prep
over  prep
near  prep
behind  prep
beside  prep
between  prep
through  prep
across  prep
after  prep
before  prep
during  prep
past  prep
around  prep

and  conj  joins_nouns  agr=pl
or   conj  joins_nouns
but  conj

if        subconj
when      subconj
because   subconj
while     subconj
although  subconj
before    subconj
after     subconj
until     subconj
