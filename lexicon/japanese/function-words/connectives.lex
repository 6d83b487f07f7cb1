# Conjunctions, answers and greetings, above all those that Sudachi cuts into pieces.

でも|だが|だけど|ですが|けれど|けれども|けど|しかし|ところが|それでも|それなのに|なのに  conjunction  cost=-1
だから|ですから|それで|そこで|すると|そうすると|したがって|従って|そのため|よって      conjunction  cost=-1
そして|それから|それに|そのうえ|しかも|また|それと|それとも                        conjunction  cost=-1
では|それでは|じゃ|じゃあ|それじゃ|それじゃあ|それなら|だったら|ところで|さて          conjunction  cost=-1
なぜなら|だって|つまり|すなわち|ただし|ちなみに|ゆえに                              conjunction  cost=-1
で|が  conjunction  punctuated cost=1

実は|じつは|例えば|たとえば|とにかく|どうも|どうか|何とか|なんとか|何で|なんで|なんて|何て|いつも  adverb  cost=-1
必ずしも|かならずしも|少なくとも|どうしても|なんだか|何だか|あっという間に  adverb  cost=-1

はい|ええ|うん|いいえ|いえ|いや|ううん|さあ|あの|あのう|ええと|えーと|えっと|もしもし|ねえ|ほら|まあ|あら|おい  interjection
あ|あっ|ああ|えっ|え|へえ|わあ|おや|うーん  interjection  punctuated
おはよう|ありがとう|おめでとう|さようなら|さよなら|はじめまして|ただいま|おやすみ|おやすみなさい  interjection
ごめん|ごめんなさい|ごめんください|すいません|どういたしまして|ごちそうさま|おかえりなさい|ようこそ  interjection
こんにちは  interjection  said=こんにちわ
こんばんは  interjection  said=こんばんわ
