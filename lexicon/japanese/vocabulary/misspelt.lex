# Particles written as they sound.

@type by-sound  mistake="This particle is said {*}, but written {*.fix}." rule=particle-spelling
わ  particle  isa=focus|by-sound focus=wa fix=は
お  particle  isa=case|by-sound case=wo form=case-wo fix=を heeds=noun
え  particle  isa=case|by-sound case=e form=case-e fix=へ
こんにちわ  interjection  isa=by-sound mistake="The greeting ends in the particle は, which is said わ." fix=こんにちは
こんばんわ  interjection  isa=by-sound mistake="The greeting ends in the particle は, which is said わ." fix=こんばんは
