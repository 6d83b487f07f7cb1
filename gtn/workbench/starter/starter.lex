# word  category  features
a       det       number=singular
the     det       number=singular|plural

big     adj
small   adj

cat     noun      number=singular
cats    noun      number=plural
dog     noun      number=singular
dogs    noun      number=plural

chase   verb      number=plural    transitive
chases  verb      number=singular  transitive
sleep   verb      number=plural
sleeps  verb      number=singular
