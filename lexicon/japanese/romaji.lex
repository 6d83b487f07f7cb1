# The tables of stems.lex in Kunrei romaji, with the same names. With romaji.gtn, text may be
# typed in Hepburn too. A doubled consonant is cut in the middle: kat ta, yon da.

@table godan ending=u after=a|i|u|e|o     # kau
  final|attr      u
  neg|zu|reru     wa
  cont|masu|sou   i
  ta|te           t
  ba|imp|pot      e
  u               o

@table godan ending=u after=k|g|s|t|n|b|m|r
  final|attr      u
  neg|zu|reru     a
  cont|masu|sou   i
  ba|imp|pot      e
  u               o

@table godan ending=ku                    # kai ta
  ta|te           i

@table godan ending=gu                    # oyoi da
  da|de           i

@table godan ending=su                    # hanasi ta
  ta|te           si

@table godan ending=tu|ru                 # mat ta, tot ta
  ta|te           t

@table godan ending=nu|bu|mu              # sin da, ason da, yon da
  da|de           n

@table godan ending=ku after=^i|tei|dei   # it ta
  ta|te           t

@table godan ending=u after=^to|^ko       # tou ta
  ta|te           u

@table godan ending=ru after=^a           # the negative of aru is the adjective nai
  neg             none

@table godan ending=ru after=kudasa|nasa|irassya|ossya|goza
  masu|imp        i

@table ichidan ending=ru                  # hoeru
  final|attr      ru
  neg|zu|rareru   ""
  cont|masu|sou   ""
  ta|te|you       ""
  ba|ranuki       re
  imp             ro|yo

@table ichidan ending=ru after=^kure
  imp             ""

@table suru ending=suru
  final|attr      suru
  neg|you         si
  zu              se
  reru            sa
  cont|masu|sou   si
  ta|te           si
  ba              sure
  imp             siro|seyo
  pot             deki

@table kuru ending=kuru
  final|attr      kuru
  neg|zu|rareru   ko
  cont|masu|sou   ki
  ta|te           ki
  you             ko
  ba              kure
  ranuki          kore
  imp             koi

@table adjective ending=i                 # takai
  final|attr      i
  adv|neg|te      ku
  ta              kat
  ba              kere
  u               karo
  zu              kara
  stem|sou        ""

@table adjective ending=i after=^yo|^na
  sou             sa

@table adjective ending=ii after=^|kakko
  final|attr      ii
  adv|neg|te      yoku
  ta              yokat
  ba              yokere
  u               yokaro
  zu              yokara
  stem            yo
  sou             yosa

@table na-adjective                       # sizuka
  stem|sou        ""

@table copula ending=da
  final           da
  attr            na
  conj            de
  adv             ni
  ta              dat
  ba|cond         nara
  u               daro

@table desu ending=desu
  final           desu
  ta|te           desi
  u               desyo

@table masu ending=masu
  final|attr      masu
  zu|imp          mase
  ta|te           masi
  ba              masure
  u               masyo

@table ta ending=a after=t|d
  final|attr      a
  ba|cond         ara
  u               aro

@table nu ending=nu|zu
  final|attr      nu|n
  final|adv       zu
  ba              ne
