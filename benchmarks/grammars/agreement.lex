a         Det  number=sg
this      Det  number=sg
these     Det  number=pl
some      Det  number=pl
the       Det  number=sg|pl
old       Adj
small     Adj
dog       N    number=sg
child     N    number=sg
park      N    number=sg
dogs      N    number=pl
children  N    number=pl
parks     N    number=pl
sees      V    number=sg
likes     V    number=sg
see       V    number=pl
like      V    number=pl
in        P
near      P
