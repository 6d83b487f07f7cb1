"""What starts each network under the bottom-up strategy: its left corners."""

from __future__ import annotations

from collections import defaultdict

from gtn.compiler.machine import Machine


class Corners:
    """Bottom-up, a network starts where a word or a finished constituent could begin it.

    A SEEK with arguments cannot be foreseen from below, so it still starts its network on
    demand; a network that begins with such a SEEK is started by the words that can begin that.
    """

    def __init__(self, machine: Machine) -> None:
        program, lookahead = machine.program, machine.analysis.lookahead
        self._masks: dict[int, int] = {}
        #: The networks that a constituent of each network may begin.
        self.parents: dict[int, list[int]] = defaultdict(list)
        plainly_sought = {r.callee for r in program.rules if r.kind == "SEEK" and not r.arguments}
        for index in sorted(plainly_sought | {program.start}):
            entry = program.nets[index].points.start
            mask = -1 if lookahead.nullable[entry] else 0
            edge = [entry]
            for state in edge:
                for rule in filter(machine.allows, program.points[state].rules):
                    passes = rule.kind in ("JMP", "VIR")
                    if rule.kind in ("CAT", "WRD"):
                        bits = lookahead.words if rule.kind == "WRD" else lookahead.categories
                        mask |= sum(bits[label] for label in rule.labels)
                    elif rule.kind == "SEEK":
                        callee = program.nets[rule.callee].points.start
                        passes = lookahead.nullable[callee]
                        if rule.arguments:
                            mask |= lookahead.first[callee]
                        elif index not in self.parents[rule.callee]:
                            self.parents[rule.callee].append(index)
                    if passes and rule.target not in edge:
                        edge.append(rule.target)
            self._masks[index] = mask

    def begun_by(self, mask: int) -> list[int]:
        """The networks that the words in ``mask`` may begin, and those that may be empty."""
        return [net for net, own in self._masks.items() if own & mask]
