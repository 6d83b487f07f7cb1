# The lexicon of the grammar `english`, model-written. Its features are explained in
# docs/grammars/english.md.

@include "inflection.lex"
@include "function-words.lex"
@include "nouns.lex"
@include "verbs.lex"
@include "modifiers.lex"
