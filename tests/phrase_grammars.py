"""A small grammar that marks phrases, and a treebank for it."""

import json
from itertools import product

LEXICON = """
very  adverb     upos=ADV
big   adjective  upos=ADJ
old   adjective  upos=ADJ
dog   noun       lemma=DOG
猫    noun
a,b   noun       type="say \\"x\\""
ga    marker     upos=ADP
.     stop
"""

WORD = """
network Word
  phrase
  registers kind, word
  state Word/
    CAT marker | stop -> Word/
    CAT adverb | adjective | noun -> Word/Word do kind = category(*); word = *
  state Word/Word
    SEND
"""

#: Any word may depend on any later one. The head is read first.
HEAD_FIRST = """
direction right-to-left
lexicon "words.lex"
option fragments = ["Subtree"]
network Subtree
  registers kind, word
  state Subtree/
    SEEK Word -> Subtree/head do kind = *.kind; word = *.word
  state Subtree/head
    SEEK Subtree -> Subtree/head depends(relation = "mod") cost COST
    SEEK Subtree -> Subtree/head
      depends(case = if *.word.lemma then "ga" else "x", relation = "nsubj")
      cost COST + weight("case", *.kind) + 0.1
    SEND
"""

#: The same trees, with the head read last.
HEAD_LAST = """
lexicon "words.lex"
network Subtree
  registers kind, kinds = []
  state Subtree/
    SEEK Subtree -> Subtree/ depends do kinds += *.kind
    SEEK Word -> Subtree/head
      do kind = *.kind
      cost (if kinds ~ "adverb" then weight("adverb", *.kind) else 0)
        + (if kinds ~ "adjective" then weight("adjective", *.kind) else 0)
  state Subtree/head
    SEND
"""


def grammar_file(write, networks=HEAD_FIRST, cost='weight("pair", *.kind, kind)', more=""):
    write("words.lex", LEXICON)
    return write("toy.gtn", networks.replace("COST", cost) + WORD + more)


def sentence(text, heads, cases=()):
    phrases, start = [], 0
    for index, (word, head) in enumerate(zip(text.split(), heads, strict=True)):
        phrases.append({"start": start, "end": start + len(word), "head": head})
        if index in cases:
            phrases[-1]["case"] = "ga"
        start += len(word) + 1
    return {"text": text, "phrases": phrases}


def treebank_text():
    """Adverbs modify the adjective after them, and adjectives the noun."""
    lines = []
    for parts in product(["big", "old", "very big", "very old"], repeat=2):
        words = [*" ".join(parts).split(), "dog"]
        heads = [n + 1 if word == "very" else len(words) - 1 for n, word in enumerate(words[:-1])]
        lines.append(json.dumps(sentence(" ".join(words), [*heads, None])))
    return "\n".join(lines) + "\n"
