"""Random grammars with registers, tests, arguments, costs, look-ahead and gaps."""

LEXICON = """
a  n  k=x    v=1
a  v  k=x|y  cost=1
b  n  k=y    v=2
b  n  k=z
c  v  k=z    v=1
"""
WORDS = ("a", "b", "c")
REGISTERS = ("p", "q", "r")
NETWORKS = ("S", "A", "B")


def expression(rng, star, depth=2):
    def part():
        return expression(rng, star, depth - 1)

    if depth == 0 or rng.random() < 0.3:
        if rng.random() < 0.25:
            constants = ['"x"', '"y"', '"a"', '"a b"', "0", "1", "2", "none", "[]", '("x" | "y")']
            return rng.choice([*constants, '["x"]', '"n"', '""'])
        path = rng.choice([*REGISTERS, *REGISTERS, "next", *["*"] * 5 * star])
        for _ in range(rng.choice([0, 0, 1, 1, 2])):
            path += "." + rng.choice(["k", "k", "v", *REGISTERS])
        return path
    shape = rng.random()
    if shape < 0.6:
        sign = rng.choice(
            ["~", "~", "==", "!=", "<", "+", "+", "+", "-", "and", "or", "or", "|", "&"]
        )
        return f"({part()} {sign} {part()})"
    if shape < 0.7:
        return f"(not {part()})"
    if shape < 0.78:
        return f"[{part()}, {part()}]"
    if shape < 0.84:
        return f"(if {part()} then {part()} else {part()})"
    return f"{rng.choice(['len', 'text', 'category', 'first', 'last', 'but_last'])}({part()})"


def action(rng, star):
    if rng.random() < 0.15:
        then, otherwise = action(rng, star), action(rng, star)
        return f"when {expression(rng, star)} {{ {then} }} else {{ {otherwise} }}"
    value = "*" if star and rng.random() < 0.4 else expression(rng, star)
    return f"{rng.choice(REGISTERS)} {rng.choice(['=', '=', '+='])} {value}"


def arc(rng, state, states, loops, gaps):
    kind = rng.choice(["CAT"] * 5 + ["SEEK"] * 3 + ["WRD", "JMP", *["VIR"] * 2 * gaps])
    if not loops and kind == "SEEK" and state == 0:
        kind = "CAT"
    ahead = loops or kind != "JMP"
    target = rng.randrange(1 - loops, states) if ahead else rng.randrange(state + 1, states)
    if kind in ("CAT", "VIR"):
        label = rng.choice(["n", "v", "n | v"] + ["A | B | n"] * 3 * (kind == "VIR"))
    elif kind == "SEEK":
        label = rng.choice(NETWORKS)
        if rng.random() < 0.3:
            label += f"({rng.choice(REGISTERS)} = {expression(rng, False, 1)})"
    else:
        label = '"c"' if kind == "WRD" else ""
    star = kind != "JMP"
    hold = " do HOLD *" if gaps and kind in ("CAT", "SEEK") and rng.random() < 0.25 else ""
    return f"{kind} {label} -> s{target} {clauses(rng, star)}{hold}"


def clauses(rng, star):
    said = []
    if rng.random() < 0.35:
        said.append(f"if {rng.choice(['', 'not '])}{expression(rng, star)}")
    if rng.random() < 0.2:
        said.append(f"cost if {expression(rng, star, 1)} then {rng.randint(-1, 3)} else 0")
    said += [f"do {action(rng, star)}" for _ in range(rng.choice([0, 1, 1, 2]))]
    return " ".join(said)


def grammar(rng, lexicon, loops=False):
    """With ``loops`` it may have left recursion and cycles that read nothing."""
    lines = [f"direction {rng.choice(['left-to-right', 'right-to-left'])}"]
    lines.append(f'lexicon "{lexicon.as_posix()}"')
    gaps = rng.random() < 0.25
    for name in NETWORKS:
        lines += [f"network {name}", 'registers p, q = [], r = "x"']
        states = rng.randint(2, 4)
        for state in range(states):
            lines.append(f"state s{state}")
            if state < states - 1:
                lines += [arc(rng, state, states, loops, gaps) for _ in range(rng.randint(2, 3))]
            if state == states - 1 or rng.random() < (0.5 if state else 0.1):
                lines.append(f"SEND {clauses(rng, False)}")
    return "\n".join(lines)


def sentence(rng):
    return " ".join(rng.choices(WORDS, k=rng.randint(1, 4)))
