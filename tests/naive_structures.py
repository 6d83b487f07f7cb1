"""Feature structures done the slow and obvious way, as the oracle for the packed ones.

A description is multiplied out into readings. A reading is the set of all its facts: that a
path leads to an atom, a map or a list of some length, and that two paths lead to one value. So
subsumption is inclusion of sets.
"""

from itertools import combinations, product
from random import Random

from hypothesis import strategies as st

from gtn.values.structures import FeatureStructure
from gtn.values.structures.descriptions import Combined, Features, Shared


def _value(random, depth):
    kind = random.choice("11x{{{|||&[" if depth else "11x")
    if kind == "1":
        return random.choice([1, 1, 2])
    if kind == "x":
        return Shared(random.choice("xy"))
    if kind == "{":
        return _map(random, depth)
    if kind == "&":
        return Combined("&", [Shared(random.choice("xy")), _value(random, depth - 1)])
    if kind == "[":
        return Combined("[]", [_value(random, depth - 1) for _ in range(random.randrange(3))])
    return Combined("|", [random.choice([_map, _value])(random, depth - 1) for _ in range(2)])


def _map(random, depth):
    names = random.sample("abc", random.choice([0, 1, 1, 1, 2, 2, 3]))
    return Features({name: _value(random, max(depth - 1, 0)) for name in names})


def _description(seed):
    random = Random(seed)
    while True:
        sizes = [random.choice([1, 2, 2, 3]) for _ in range(random.choice([1, 1, 2]))]
        maps = [[_map(random, random.choice([1, 2, 3])) for _ in range(size)] for size in sizes]
        found = Combined("&", [Combined("|", options) for options in maps])
        if len(expand(found)) <= 8:
            return found


descriptions = st.integers(0, 2**32).map(_description)


def expand(given, path=(), scope=""):
    """Each way to choose among the alternatives, as a list of (path, what stands there)."""
    match given:
        case Shared(name):
            return [[(path, ("variable", scope + name))]]
        case Combined("|", parts):
            return [way for part in parts for way in expand(part, path, scope)]
        case Combined("&", parts):
            own, inner = [], [expand(part, path, scope) for part in parts]
        case Combined("[]", parts):
            own = [(path, ("list", len(parts)))]
            inner = [expand(part, (*path, i), scope) for i, part in enumerate(parts)]
        case Features(parts):
            own = [(path, ("map",))]
            inner = [expand(part, (*path, name), scope) for name, part in parts.items()]
        case _:
            return [[(path, ("atom", given))]]
    return [own + [said for way in ways for said in way] for ways in product(*inner)]


class _Clash(Exception):
    pass


class _Node:
    def __init__(self):
        self.same, self.label, self.children = None, None, {}

    def find(self):
        return self.same.find() if self.same else self

    def at(self, path):
        node = self.find()
        return node.children.setdefault(path[0], _Node()).at(path[1:]) if path else node

    def say(self, label):
        if label and self.label not in (None, label):
            raise _Clash
        self.label = self.label or label

    def join(self, other):
        one, other = self.find(), other.find()
        if one is not other:
            other.same = one
            one.say(other.label)
            for step, child in other.children.items():
                one.find().children.setdefault(step, child).join(child)

    def paths(self, path=(), above=()):
        node = self.find()
        if node in above:
            raise _Clash
        yield path, node
        if node.label == ("map",):
            for name in "abc":  # what is not said of a map is still one value by every path
                node.at((name,))
        elif node.label and node.label[0] == "list":
            for index in range(node.label[1]):
                node.at((index,))
        for step, child in node.children.items():
            yield from child.paths((*path, step), (*above, node))

    def identity(self):
        node = self.find()
        if node.label and node.label[0] != "map":
            return node.label, *(node.children[i].identity() for i in sorted(node.children))
        return node


def _facts(way, top):
    root, variables = _Node(), {}
    try:
        for path, label in way:
            if label[0] == "variable":
                root.at(path).join(variables.setdefault(label, _Node()))
            else:
                root.at(path).say(label)
        found = [(p[len(top) :], node) for p, node in root.paths() if p[: len(top)] == top]
    except _Clash:
        return None
    values = sorted(((path, node.identity()) for path, node in found), key=lambda v: repr(v[0]))
    same = {(p, q) for (p, one), (q, other) in combinations(values, 2) if one == other}
    return frozenset(same | {(path, "is", node.label) for path, node in found if node.label})


def readings(*conjuncts, top=()):
    """The most general readings of all the descriptions together, or of their part at ``top``."""
    each = (expand(given, scope=str(number)) for number, given in enumerate(conjuncts))
    found = {_facts([said for way in ways for said in way], top) for ways in product(*each)}
    return most_general(found - {None})


def most_general(found):
    return {one for one in found if not any(other < one for other in found)}


def described(data):
    """The description that a structure's JSON form gives."""
    if isinstance(data, list):
        return Combined("[]", [described(item) for item in data])
    if not isinstance(data, dict):
        return Combined("&", []) if data is None else data
    features = {name: described(value) for name, value in data.items() if name[0] != "$"}
    parts = [Features(features)] if features or not data else []
    parts += [Shared(str(data[key])) for key in ("$id", "$ref") if key in data]
    parts += [Combined("|", list(map(described, data["$or"])))] if "$or" in data else []
    return Combined("&", [*parts, *map(described, data.get("$and", ()))])


def readings_of(value):
    """The same, of a value that gtn made."""
    if value is None:
        return set()
    if isinstance(value, frozenset):
        return {reading for choice in value for reading in readings_of(choice)}
    return readings(described(value.to_json()) if isinstance(value, FeatureStructure) else value)
