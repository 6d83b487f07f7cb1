# Particles that end a sentence. Each lists those that it may follow: 行く + わ + よ + ね.

@type ending     form=ending after=final|conjecture|volitional|quoted
@type on-phrase  after=noun|adjectival|adverb|genitive|limit|focus|gerund|reason|contrast|concession|provisional|quote|interjection|case-ga|case-wo|case-ni|case-de|case-to|case-e|case-kara|case-made|adv|cond|conj

か          final  isa=on-phrase ending=ka form=ending after+=final|conjecture|volitional|modal on=verb|adjective|nu|masu|desu
かい        final  ending=ka form=ending after=final|noun|adjectival|adverb on=verb|adjective|nu
かしら      final  isa=on-phrase ending=ka form=ending after+=final|volitional on=verb|adjective|nu|masu|desu
かも        final  ending=kamo form=ending after=final|noun|adjectival|adverb on=verb|adjective|nu
っけ        final  isa=ending ending=ka
い          final  ending=ka form=ending after=final on=copula
の          final  ending=no form=ending after=attr nominalises cost=1
よ|よお|よー  final  isa=on-phrase ending=yo form=ending after+=final|conjecture|volitional|imp|ending
ね|ねえ|ねぇ|ねー  final  isa=on-phrase ending=ne form=ending after+=final|conjecture|volitional|imp|ending
な|なあ|なぁ|なー  final  isa=ending ending=na after+=ending|reason|contrast|concession|imp|adv|gerund
な          final  ending=na form=ending after=cont on=verb cost=3
ってば      final  isa=ending ending=yo after+=imp|noun|adjectival|gerund
わ          final  isa=ending ending=wa
ぞ|ぜ       final  isa=ending ending=zo
さ          final  isa=ending ending=sa after+=noun|adjectival|adverb|reason|contrast|focus cost=1
もの|もん    final  isa=ending ending=mono cost=2
とも        final  isa=ending ending=tomo cost=2
じゃないか|ではないか|じゃないの|じゃありませんか|じゃないですか  final  ending=ka form=ending after=final|volitional on=verb|adjective several cost=1
じゃん      final  ending=ne form=ending after=final|noun|adjectival on=verb|adjective

# Only the sound: です[ー], 痛い[っ].
ー|〜|~|っ   final  isa=ending ending=tone after+=ending|imp|gerund|interjection several cost=2
