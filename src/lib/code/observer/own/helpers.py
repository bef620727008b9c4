"""The functions that a search was seen to use, called again: for h, and for a state's moves."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

from observer.own.calls import Sample
from observer.own.facts import Place, facts_of, frozen, parts_of, place_of, state_in, thawed
from observer.values import MISSING, is_number

MOST_MOVES = 500

#: Takes a state, and a value of the program's own that holds it.
OfState = Callable[[Any, Any], Any]


def ways_to_call(sample: Sample, states: Any) -> Iterator[OfState]:
    """One for each argument that held a state, and for a state that was spread over several."""
    arguments = sample.arguments
    some = next(iter(states))
    for at, argument in enumerate(arguments):
        if frozen(argument) in states:
            yield calling(sample, at, 1, lambda state, _, it=argument: [thawed(it, state)])
        elif place := place_of([argument], states):
            yield calling(sample, at, 1, holder_like(argument, place))
        elif type(some) is tuple and frozen(arguments[at : at + len(some)]) in states:
            spread = arguments[at : at + len(some)]
            yield calling(sample, at, len(some), lambda state, _, it=spread: thawed(it, state))


def calling(sample: Sample, at: int, count: int, make: OfState) -> OfState:
    before, after = sample.arguments[:at], sample.arguments[at + count :]
    return lambda state, it: sample.function(*before, *make(state, it), *after, **sample.keywords)


def holder_like(sample: Any, place: Place) -> OfState:
    """A node object is never made up, since its other fields may follow from its state."""

    def find(state: Any, holder: Any) -> list[Any]:
        alike = (it for _, it in parts_of(holder) if type(it) is type(sample))
        return [next(it for it in alike if state_in(it, place) == state)]

    return find


@dataclass
class Move:
    state: Any
    #: What the function gave for it: the state, with perhaps a name and a cost.
    value: Any


@dataclass
class Successors:
    name: str
    call: OfState
    place: Place

    def of(self, state: Any, holder: Any) -> list[Move]:
        moves = [Move(state_in(it, self.place), it) for it in listed(self.call(state, holder))]
        return [it for it in moves if it.state is not MISSING]

    def numbers(self, move: Move) -> dict[Any, float]:
        """Those beside the state. One of them may be the cost."""
        if self.place == ((),):
            return {}
        beside = [it for it in parts_of(move.value) if len(it[0]) == 1 and it[0] not in self.place]
        return {path: it for path, it in beside if is_number(it) and path != (-1,)}


def listed(result: Any) -> list[Any]:
    items = result.items() if isinstance(result, dict) else result or ()
    return [it for it in islice(items, MOST_MOVES) if it is not None]


def successors_among(
    samples: list[Sample], holders: dict[Any, Any], children: dict[Any, set[Any]]
) -> Successors | None:
    """The function that gives every move that the search was seen to make."""
    tried = list(children)[:30]
    for sample in samples:
        if not isinstance(sample.result, list | tuple | set | dict | Iterator):
            continue
        for call in ways_to_call(sample, holders.keys()):
            try:
                given = [it for state in tried[:4] for it in listed(call(state, holders[state]))]
                if not (place := place_of(given, holders.keys())):
                    continue
                found = Successors(sample.name, call, place)
                if all(
                    children[it] <= {x.state for x in found.of(it, holders[it])} for it in tried
                ):
                    return found
            except Exception:
                continue
    return None


def labels_of(value: Any) -> set[Any]:
    """Whatever in an entry or a move could be the move's name."""
    return set(facts_of(value).values())
