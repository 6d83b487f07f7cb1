# Prefixes and suffixes that the grammar must know, or that Sudachi loses in kana.

お|ご|御  prefix  honorific after=start several marks=prefix

@type suffix  after=noun several
さん|さま|様|くん|君|ちゃん|氏  suffix  isa=suffix sem=person title
たち|達|ら|ども                suffix  isa=suffix plural
ごろ|頃|すぎ|過ぎ               suffix  isa=suffix adverbial sem=time
ごと|おき|ぶり|あたり|とも|じゅう  suffix  isa=suffix adverbial
だらけ|まみれ|どおり|向け|むけ     suffix  isa=suffix
ご|じん|や|よう|せい|いん|め|か|しゃ|だい|がわ  suffix  isa=suffix phonetic cost=1
てん|しつ|じょう|しょ|ひん|りょう|しき|ぶ|けん|がく|さい|ちょう|りょく|せん|かい|にん  suffix  isa=suffix phonetic cost=2
ちゅう|はん|かん|まえ            suffix  isa=suffix phonetic adverbial
そのもの                       suffix  isa=suffix cost=-1
てき                          suffix  isa=suffix phonetic adjectival
