"""What an entry of a frontier holds, as plain values that later lines cannot change."""

from collections import deque
from collections.abc import Iterator
from enum import Enum
from typing import Any

from observer.values import MISSING, attributes, is_instance, is_number, part_at

#: By the way to each part of a value.
Facts = dict[tuple[Any, ...], Any]
#: Where a state is in a value: one part, or several side by side.
Place = tuple[tuple[Any, ...], ...]

SCALARS = {str, int, float, bool, bytes, type(None)}
SEQUENCES = (tuple, list, deque)
MOST_ITEMS = 100
MOST_FIELDS = 8
#: The last key of a fact that is a length, and the first of one that is in a table beside it.
LENGTH, TABLE = "<length>", "<table>"


def frozen(value: Any, depth: int = 3) -> Any:
    """Plain data as nested tuples, so that equal states are equal. Anything else is MISSING."""
    if type(value) in SCALARS:
        return value
    if isinstance(value, Enum):
        return value.name
    is_plain = isinstance(value, (*SEQUENCES, set, frozenset, dict))
    if not is_plain or not depth or len(value) > MOST_ITEMS:
        return MISSING
    items = list(value.items() if isinstance(value, dict) else value)
    if not SCALARS.issuperset(map(type, items)):
        for at, item in enumerate(items):
            items[at] = frozen(item, depth - 1)
            if items[at] is MISSING:
                return MISSING
    return tuple(items if isinstance(value, SEQUENCES) else sorted(items, key=repr))


def thawed(sample: Any, state: Any) -> Any:
    """A frozen state, in the types that the sample is made of."""
    if type(state) is not tuple:
        return type(sample)[state] if isinstance(sample, Enum) else state
    if isinstance(sample, dict):
        return {key: thawed(sample.get(key), it) for key, it in state}
    if not isinstance(sample, (*SEQUENCES, set, frozenset)):
        return state
    samples = list(sample) or [None]
    items = [thawed(samples[min(at, len(samples) - 1)], it) for at, it in enumerate(state)]
    kind: Any = type(sample)
    return kind(*items) if hasattr(sample, "_fields") else kind(items)


def parts_of(value: Any, path: tuple[Any, ...] = ()) -> Iterator[tuple[tuple[Any, ...], Any]]:
    """A value and its fields. A board or a path is not taken apart, and no parent is followed."""
    yield path, value
    if type(value) in SCALARS or len(path) > 2:
        return
    inside: list[tuple[Any, Any]] = []
    if isinstance(value, SEQUENCES):
        is_record = len(value) <= MOST_FIELDS and (not path or len({*map(type, value)}) > 1)
        inside = [*enumerate(value)] if is_record else []
        inside += [(-1, value[-1])] if value and (not path or not is_record) else []
    elif type(value) is dict:
        inside = [it for it in value.items() if type(it[0]) is str] if len(value) < 12 else []
    elif is_instance(value) and not isinstance(value, Enum):
        inside = [it for it in attributes(value).items() if type(it[1]) is not type(value)]
    for key, it in inside:
        yield from parts_of(it, (*path, key))


def facts_of(value: Any, tables: dict[str, Any] | None = None) -> Facts:
    """`tables` are the dictionaries beside it, in which it may have numbers such as g."""
    facts: Facts = {}
    for path, part in parts_of(value):
        plain = frozen(part)
        if plain is not MISSING:
            facts[path] = plain
        if isinstance(part, (*SEQUENCES, str)):
            facts[*path, LENGTH] = len(part)
        if type(part) is str and part:
            facts[*path, -1] = part[-1]
        if tables and len(path) < 3:
            for key in [it for it in (plain, part) if is_key(it)]:
                for name, table in tables.items():
                    if is_number(number := dict.get(table, key)):
                        facts[TABLE, name, *path] = number
    return facts


def is_key(value: Any) -> bool:
    try:
        hash(value)
    except TypeError:
        return False
    return value is not MISSING


def is_part(path: tuple[Any, ...]) -> bool:
    return path[:1] != (TABLE,) and path[-1:] != (LENGTH,)


def places_in(all_facts: list[Facts]) -> list[Place]:
    """Each part that all these values have, and each run of such fields side by side."""
    paths = [it for it in all_facts[0] if is_part(it) and all(it in facts for facts in all_facts)]
    places: list[Place] = [(it,) for it in paths]
    for holder in dict.fromkeys(it[:-1] for it in paths if it):
        row = [it for it in paths if it and it[:-1] == holder and it[-1] != -1][:MOST_FIELDS]
        places += [tuple(row[a:b]) for a in range(len(row)) for b in range(a + 2, len(row) + 1)]
    return places


def state_at(facts: Facts, place: Place) -> Any:
    if len(place) == 1:
        return facts.get(place[0], MISSING)
    state = tuple(facts.get(it, MISSING) for it in place)
    return MISSING if MISSING in state else state


def state_in(value: Any, place: Place) -> Any:
    return state_at({path: frozen(part_at(value, path)) for path in place}, place)


def place_of(values: list[Any], states: Any) -> Place | None:
    """Where these values hold the most of some known states."""
    all_facts = [facts_of(it) for it in values[:40]]
    places = places_in(all_facts) if all_facts else []
    counts = {it: len({state_at(facts, it) for facts in all_facts} & states) for it in places}
    return max((it for it in places if counts[it]), key=lambda it: counts[it], default=None)
