# Japanese inflection in kana: the stems, and the chains of auxiliaries that follow them.

@include "stems.lex"
@include "chains.lex"
