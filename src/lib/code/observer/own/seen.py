"""A followed call as a search over states: its entries, their numbers, its moves and its answer."""

from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from observer import words
from observer.giving.task import Json
from observer.own.answer import answer_of
from observer.own.calls import Call
from observer.own.facts import LENGTH, TABLE, Place, frozen, state_at, state_in
from observer.own.followers import Follower
from observer.own.frontier import Step, Walk
from observer.own.helpers import (
    Move,
    OfState,
    Successors,
    labels_of,
    successors_among,
    ways_to_call,
)
from observer.own.states import board_of, state_place, text_of
from observer.own.tracks import Entry
from observer.values import MISSING, attributes, is_instance, is_number, shown


class Seen:
    def __init__(self, call: Call, follower: Follower, walk: Walk, place: Place | None) -> None:
        self.call, self.follower, self.walk = call, follower, walk
        grown = [it for it, first in follower.containers.values() if len(it) > first]
        self.is_remembered = False
        if not place:
            place, self.is_remembered = state_place(walk.entries, grown)
        self.place: Place = place or ((),)
        self.states = {it: state_at(it.facts, self.place) for it in walk.entries}
        self.add_start()
        self.start = self.states[walk.entries[0]]
        #: By state, a value of the program's own that holds it.
        self.holders = {state: it.value for it, state in reversed(self.states.items())}
        self.indexes: dict[Any, int] = {}
        for state in self.states.values():
            self.index(state)
        self.successors: Successors | None = None
        self.moves: dict[Any, list[Move]] = {}
        #: Functions of a state that give a number, with their names.
        self.measures: list[tuple[str, OfState]] = []
        self.cost_keys: list[Any] = []

    def add_start(self) -> None:
        """Some programs expand the start from a variable, and queue only what follows it."""
        walk, opening = self.walk, self.follower.opening
        roots = [it for it in walk.entries if not it.parent]
        first = next(iter(getattr(self.follower, "turns", ())), None)
        if not first or roots[0].joined < first:
            return
        changed = [it for name, it in opening.items() if self.follower.closing.get(name) is not it]
        ends = [tuple(path[cut:] for path in self.place) for cut in range(3)]
        like = self.states[roots[0]]
        found = [(it, state_in(it, end)) for it in changed for end in ends]
        for value, state in [it for it in found if is_alike(it[1], like)][:1]:
            start = Entry(value, value, first)
            for it in roots:
                it.parent = start
            walk.entries.insert(0, start)
            walk.steps.insert(0, Step(start, first, first))
            self.states = {start: state, **self.states}

    def index(self, state: Any) -> int:
        return self.indexes.setdefault(state, len(self.indexes))

    def leads_with_state(self) -> bool:
        """Whether comparing two entries compares their states, and no priority."""
        if self.place == ((),):
            return self.is_remembered
        return self.place[0][:1] == (0,) and not is_number(self.walk.entries[-1].facts.get((0,)))

    def taken(self) -> list[Any]:
        return list(dict.fromkeys(self.states[it.entry] for it in self.walk.steps))

    def line_of_descent(self) -> list[Entry]:
        chain = [it.entry for it in self.walk.steps[-1:]]
        while chain and chain[-1].parent:
            chain.append(chain[-1].parent)
        return [] if self.follower.is_cut else chain[::-1]

    def chain(self) -> list[Any]:
        """The states from the start to the last that was taken."""
        return [self.states[it] for it in self.line_of_descent()]

    def labels(self) -> list[set[Any]]:
        """For each move of that chain, whatever could be its name."""
        hops: list[set[Any]] = []
        for entry in self.line_of_descent()[1:]:
            moves = self.moves.get(self.states[entry.parent or entry], ())
            alike = [labels_of(it.value) for it in moves if it.state == self.states[entry]]
            hops.append(set(entry.facts.values()).union(*alike))
        return hops

    def children(self) -> dict[Any, set[Any]]:
        children: dict[Any, set[Any]] = defaultdict(set)
        for entry, state in self.states.items():
            if entry.parent:
                children[self.states[entry.parent]].add(state)
        return children

    def find_helpers(self) -> None:
        samples = list(self.call.helpers.values())
        self.successors = successors_among(samples, self.holders, self.children())
        for sample in (it for it in samples if is_number(it.result)):
            self.measures += [(sample.name, it) for it in ways_to_call(sample, self.holders.keys())]

    def find_moves(self) -> None:
        if not (successors := self.successors):
            return
        for state in self.taken():
            with suppress(Exception):
                self.moves[state] = successors.of(state, self.holders[state])
        if any(
            not it <= {x.state for x in self.moves.get(a, ())} for a, it in self.children().items()
        ):
            self.successors, self.moves = None, {}
        numbers = [successors.numbers(it) for moves in self.moves.values() for it in moves]
        self.cost_keys = [key for key in [*numbers, {}][0] if all(key in it for it in numbers)]

    def numbers(self) -> list[Json]:
        """Every number that all the entries have, in them or beside them."""
        entries, found = self.walk.entries, []
        for path in entries[-1].facts:
            is_inside = any(path[: len(it)] == it for it in self.place)
            is_alias = path[:1] == (-1,) and (0,) in entries[-1].facts and path[-1:] != (LENGTH,)
            values = [it.facts.get(path) for it in entries]
            if (
                (is_inside and path[:1] != (TABLE,))
                or is_alias
                or not all(map(is_number, values[1:]))
            ):
                continue
            name = str(path[1] if path[:1] == (TABLE,) else [*path[-1:], ""][0])
            later = {at: it.last_facts.get(path) for at, it in enumerate(entries)}
            found.append(
                {
                    **column(name, [values[0] if is_number(values[0]) else 0, *values[1:]]),
                    "isFirst": path == (0,),
                    "later": {
                        k: it for k, it in later.items() if is_number(it) and it != values[k]
                    },
                }
            )
        for at, (name, measure) in enumerate(self.measures):
            with suppress(Exception):
                values = [measure(self.states[it], it.value) for it in entries]
                if all(map(is_number, values)):
                    found.append({**column(name, values), "measure": at})
        return found

    def goal(self) -> Any:
        """A value like a state that the program calls its goal."""
        variables = {**self.call.frame.f_globals, **self.follower.opening, **self.follower.closing}
        for it in [it for it in variables.values() if is_instance(it)][:20]:
            variables = {**attributes(it), **variables}
        named = [it for name, it in variables.items() if words.GOAL_STATE.search(name)]
        goals = {frozen(it) for it in named if is_alike(frozen(it), self.start)}
        # A goal such as (2, -1) stands for many states.
        goals = {it for it in goals if ("-1" in str(it)) <= ("-1" in str(self.start))}
        return goals.pop() if len(goals) == 1 else MISSING

    def report(self, printed: Callable[[int], str]) -> Json:
        """`printed` gives the output from a place in it on."""
        walk, successors = self.walk, self.successors
        at = {it: index for index, it in enumerate(walk.entries)}
        results = [self.call.result, self.follower.result]
        results = results[:1] if results[0] is results[1] else results
        goal = self.goal()
        answer = answer_of(self, results, printed)
        # A route may go on beyond the steps that were followed.
        states = list(self.indexes)
        for state in (states[it] for route in answer["routes"][:1] for it in route[:-1]):
            if successors and state not in self.moves:
                with suppress(Exception):
                    self.moves[state] = successors.of(state, None)
        found = {
            "entries": [
                {
                    "state": self.index(state),
                    "parent": at.get(it.parent or MISSING),
                    "at": it.joined.at,
                    "line": it.joined.line,
                }
                for it, state in self.states.items()
            ],
            "steps": [
                {
                    "entry": at[it.entry],
                    "line": it.taken.line,
                    "at": it.began.at,
                    "left": [at[x] for x in it.left if x in at],
                }
                for it in walk.steps
            ],
            "numbers": self.numbers(),
            "goal": None if goal is MISSING else self.index(goal),
            "successors": successors
            and {
                "name": successors.name,
                "moves": {
                    self.index(state): [
                        [self.index(it.state), *map(successors.numbers(it).get, self.cost_keys)]
                        for it in moves
                    ]
                    for state, moves in self.moves.items()
                },
            },
            "answer": answer,
            "frontier": walk.frontier,
            "hasRounds": walk.has_rounds,
            "isCut": self.follower.is_cut,
        }
        boards = [board_of(it, self.start) for it in self.indexes]
        boards = boards if all(boards[: len(self.holders)]) else [None] * len(boards)
        texts = [text_of(*it) for it in zip(self.indexes, boards, strict=True)]
        return {**found, "states": texts, "boards": boards}


def column(name: str, values: list[Any]) -> Json:
    return {"name": name, "values": values, "isNamedH": bool(words.H.search(name))}


def is_alike(state: Any, other: Any) -> bool:
    if type(state) is not type(other) or state is MISSING:
        return False
    return type(state) is not tuple or [*map(type, state)] == [*map(type, other)]


def unfollowed() -> Json:
    """The report of a search whose steps were not seen."""
    lists = {key: [] for key in ("entries", "steps", "numbers", "states", "boards")}
    blanks = dict.fromkeys(("goal", "successors", "answer", "frontier"))
    return {**lists, **blanks, "hasRounds": False, "isCut": False}


def returned(call: Call) -> str | None:
    return None if call.result is None else shown(call.result)
