# Swedish inflection.

# ---- Nouns: sg and pl, and the definite the-sg and the-pl. A table for each plural ending.

@table or ending=a                      # flicka
  sg      a
  the-sg  an
  pl      or
  the-pl  orna

@table ar                               # hund
  sg      ""
  the-sg  en
  pl      ar
  the-pl  na  on=pl

@table ar ending=e                      # pojke
  sg      e
  the-sg  en
  pl      ar

@table ar ending=el                     # fågel
  sg      el
  the-sg  eln
  pl      lar

@table er                               # park
  sg      ""
  the-sg  en
  pl      er
  the-pl  na  on=pl

@table n                                # äpple
  sg      ""
  the-sg  t
  pl      n
  the-pl  na

@table same                             # brev
  sg|pl   ""
  the-sg  et
  the-pl  en

@table same ending=er                   # fönster
  sg|pl   er
  the-sg  ret
  the-pl  ren

@table same ending=are                  # lärare
  sg|pl   are
  the-sg  aren
  the-pl  arna

# ---- Adjectives agree with en, ett or a plural, and have a weak form in a definite phrase.

@table adjective
  en                   ""
  ett                  t
  pl|weak-sg|weak-pl   a

@table adjective after=nt|st            # intressant, tyst
  ett  ""

@table adjective ending=d after=a|e|i|o|u|y|å|ä|ö     # röd
  ett  tt

@table adjective ending=t after=a|e|i|o|u|y|å|ä|ö     # vit
  ett  tt

@table adjective after=tt               # lätt
  ett  ""

@table adjective ending=er              # vacker
  pl|weak-sg|weak-pl   ra

# ---- Verbs. The passive adds s.

@table ar-verb ending=a                 # arbeta
  inf        a
  present    ar
  past       ade
  supine     at
  s-present  as
  s-past     s  on=past
  s-supine   s  on=supine

@table er-verb ending=a like=ar-verb    # köpa
  present    er
  past       te
  supine     t
  s-present  s

@table er-verb ending=a after=s         # läsa
  s-present  es

@table short-verb                       # bo
  inf        ""
  present    r
  past       dde
  supine     tt
  s-present  s
  s-past     s  on=past
  s-supine   s  on=supine
