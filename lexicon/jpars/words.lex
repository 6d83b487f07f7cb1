inu|neko|hon|me  n
anata n hearer
dare|nani n styp=qu
georgetown n sens=place
toki n sens=time adv=time
ano|kono|sono dem
kessite adv styp=ng
ha part marks=tp
ga part marks=ag
wo part marks=pt
ni part marks=rcp|pvs|lc adv=time
de part marks=adv adv=place
no part marks=ps
ka part rank=1 add=e styp=qu
noni conjn add=t
ba conjn add=k
to conjn add=e
temo conjn add=y|y-te
hoe v2 form=m|y case=ag|pt ni_patient
hoeru v2 form=e|t case=ag|pt ni_patient
hoere v2 form=k case=ag|pt ni_patient
age v2 form=m|y case=ag|pt|rcp
ageru v2 form=e|t case=ag|pt|rcp
i v2 form=m|y case=ag|lc
iru v2 form=e|t case=ag|lc
da v1 form=e case=ag|pt copula stative
ta aux form=e|t add=y|y-ta
taro aux form=s add=y|y-ta
u aux form=e add=s
nai aux form=e|t add=m|y-nai styp=ng
rareru aux form=e|t add=m styp=pvs ad=v2
rare aux form=m|y add=m styp=pvs ad=v2
kawaii a1 form=e|t case=ag stative
kawaikat a1 form=y-ta case=ag stative
kireida a2 form=e case=ag stative
kireina a2 form=t case=ag stative
