import pytest

import gtn

GRAMMAR = """
lexicon "words.lex"
spelling case
spelling final(".")

network Line
  state Line/
    SEEK S -> Line/S
  state Line/S
    WRD "and" -> Line/
    SEND

network S
  registers article, subject, verb
  state S/
    CAT article -> S/article do article = *
    JMP -> S/article
  state S/article
    CAT noun -> S/subject
      require article or *.number == "many" else "{*} needs an article" as article
        fix insert_before(*, "a") fix insert_before(*, "the")
      require article != "a" or *.number == "one" else "a is for one thing" as article
        at article penalty 2 fix delete(article)
      do subject = *
  state S/subject
    CAT verb -> S/verb
      require *.form ~ subject.number else "{subject} does not go with {*}" as agreement
        fix inflect(*, subject.number)
      require *.by ~ subject.lemma else "{subject} cannot {*.lemma}" as sense
        fix substitute(*, subject.sound)
      do verb = *
    WRD "loudly" -> S/early mistake "the adverb is early" as order
      fix delete(*) and insert_after(next, *)
  state S/early
    CAT verb -> S/verb
  state S/verb
    WRD "loudly" -> S/verb
    WRD "loud" -> S/verb mistake "this needs -ly" as adverb fix replace(*, "noisy" | "loudly")
    WRD "not" -> S/verb mistake "this fix is no good" as futile fix replace(*, "never")
    WRD "does" -> S/verb mistake "this fix needs another" as chained fix replace(*, "loud")
    SEND
"""

LEXICON = """
@table verb
  many  ""
  one   s
a|an article
the  article
dog  noun number=one lemma=dog sound=bark
dogs noun number=many lemma=dog sound=bark
cat  noun number=one lemma=cat sound=purr
dogz noun number=many lemma=dog mistake="{*} is the plural of {*.lemma}, with s" fix=dogs
bark verb table=verb by=dog
purr verb table=verb by=cat
"""


@pytest.fixture
def pets_file(write):
    def make(options=""):
        write("words.lex", LEXICON)
        return write("pets.gtn", GRAMMAR + options)

    return make


@pytest.fixture
def pets(pets_file):
    return gtn.load(pets_file())
