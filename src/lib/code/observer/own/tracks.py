"""What joins and leaves each container of a running function."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from observer.own.facts import Facts

#: A container this short is compared at every line, and a longer one when its length changes.
SHORT = 40


class Moment(NamedTuple):
    """A line that has just run."""

    #: How many of its function's lines ran before it.
    turn: int
    line: int
    #: Its index in the timeline.
    at: int
    #: How much had been printed before it.
    printed: int


@dataclass(eq=False)
class Entry:
    value: Any
    #: What a variable holds while this is the current entry: for a dictionary, its key.
    core: Any
    joined: Moment
    facts: Facts = field(default_factory=dict)
    #: Its facts when it left, and the variables that held it then.
    last_facts: Facts = field(default_factory=dict)
    holders: list[str] = field(default_factory=list)
    parent: "Entry | None" = None


@dataclass
class Change:
    moment: Moment
    lost: list[Entry]
    gained: list[Entry]
    is_in_place: bool


class Track:
    def __init__(self, first_line: int) -> None:
        self.first_line = first_line
        self.container: Any = None
        self.ids: list[int] = []
        self.held: dict[int, list[Entry]] = {}
        self.counts: Counter[int] = Counter()
        self.changes: list[Change] = []

    def look(self, container: Any, moment: Moment, skipped: int = 0) -> Change | None:
        """The first `skipped` items count as gone: a `for` loop has been through them."""
        is_same = container is self.container
        if is_same and len(container) - skipped == len(self.ids) > SHORT:
            return None
        is_dict = isinstance(container, dict)
        items = list(container.items() if is_dict else container)[skipped:]
        ids = [hash((id(a), id(b))) for a, b in items] if is_dict else list(map(id, items))
        self.container = container
        if ids == self.ids:
            return None
        counts = Counter(ids)
        lost: list[Entry] = []
        places: list[int] = []
        for key in {key for key, _ in counts.items() ^ self.counts.items()}:
            more = counts[key] - self.counts[key]
            # Of items that are one object, a stack has lost the newest, and a queue the oldest.
            lost += [self.held[key].pop(-(ids == self.ids[:-1])) for _ in range(-more)]
            if more > 0:
                places += [ids.index(key) if counts[key] == 1 else last_index(ids, key)] * more
        gained: list[Entry] = []
        for at in sorted(places):
            gained.append(Entry(items[at], items[at][0] if is_dict else items[at], moment))
            self.held.setdefault(ids[at], []).append(gained[-1])
        self.ids, self.counts = ids, counts
        if not lost and not gained:
            return None
        lost.sort(key=lambda it: it.joined)
        self.changes.append(Change(moment, lost, gained, is_same))
        return self.changes[-1]


def last_index(items: list[int], item: int) -> int:
    return len(items) - 1 - items[::-1].index(item)
