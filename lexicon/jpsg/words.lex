# The words of the grammar jpsg, cut as the thesis cuts them: ai sa re ta, mi ru.

@include "gtn:japanese/romaji.lex"

# The ru of a vowel stem is an ending of its own.
@table ichidan ending=ru
  final|attr  none
  vowel       ""

@table masu ending=masu
  polite      mase

@include "verbs.lex"
@include "endings.lex"
@include "nouns.lex"

ga     particle  case=ga
wo     particle  case=wo
ni     particle  case=ni
ha     particle  case=ga|wo
mo     particle  case=ga|wo

kono   determiner  rel=this
sono   determiner  rel=the
ano    determiner  rel=that

"0"    digit
"1"    digit
"2"    digit
"3"    digit
"4"    digit
"5"    digit
"6"    digit
"7"    digit
"8"    digit
"9"    digit
sai    counter  isa=years
nen    counter  isa=date
