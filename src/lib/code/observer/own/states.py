"""Which part of an entry is its state, and how a state is shown."""

import math
import re
from typing import Any

from observer import words
from observer.own.facts import LENGTH, Place, frozen, places_in, state_at
from observer.own.tracks import Entry
from observer.values import MISSING, is_number

SAMPLE = 150
BLANKS = ("0", "None", " ", "_", "", "-1", "-", "*", ".", "#", "x", "X", "b", "B")
SIGNS = re.compile(r"\w")


def signature(state: Any) -> str:
    """The same for a board, and for the `str()` or the `tuple()` of it that a program keeps."""
    return "".join(SIGNS.findall(str(state)))


def state_place(entries: list[Entry], kept: list[Any]) -> tuple[Place | None, bool]:
    """Also whether that is what it keeps of the states seen. `kept` are containers that grew."""
    sample = [it for it in entries[:SAMPLE] if it.facts]
    places = places_in([it.facts for it in sample]) if sample else []
    states = {place: [state_at(it.facts, place) for it in sample] for place in places}
    variety = {place: len(set(states[place])) for place in places}
    places = [it for it in places if variety[it] > 1 or len(sample) == 1]
    plain = [it for it in places if not any(is_tally(sample, path) for path in it)]
    fields = [it[0] for it in places if len(it) == 1 and len(it[0]) == 1]
    if any((it,) not in plain for it in fields) and type(sample[0].value) is not str:
        kinds = {type(sample[-1].facts[it]) for it in fields}
        plain = [
            it
            for it in plain
            if it != ((),) or (len(kinds) == 1 and len(sample) < 4) or len(fields) > 6
        ]

    parents = {it.parent for it in sample}
    expanded = [at for at, it in enumerate(sample) if it in parents]
    memories = [{signature(frozen(it)) for it in list(container)[:5000]} for container in kept]

    def is_kept(place: Place) -> bool:
        signs = {signature(states[place][at]) for at in expanded}
        return any(len(signs & it) >= max(len(signs) - 1, 2) for it in memories)

    def size(place: Place) -> int:
        return len(signature(states[place][-1]))

    most = max((variety[it] for it in plain), default=0)
    known = [it for it in places if variety[it] * 8 >= most and is_kept(it)]
    if known:
        return max(known, key=lambda it: (it in plain, variety[it], -len(it), size(it))), True
    wholes = [it for it in plain if len(it) == 1 and not is_number(states[it][0])]
    wholes = [it for it in wholes if variety[it] * 3 >= most and not is_label(it, states[it])]
    if wholes:
        return max(wholes, key=lambda it: (variety[it], size(it))), False
    plain = [it for it in plain if not any(map(is_score, it))] or plain or places
    return max(plain, key=lambda it: (variety[it], len(it)), default=None), False


def is_tally(entries: list[Entry], path: tuple[Any, ...]) -> bool:
    """Whether it grows with every move, as a cost, a counter or a path does."""
    pairs = [(it.parent.facts, it.facts) for it in entries if it.parent and it.parent.facts]

    def grows(key: tuple[Any, ...]) -> bool:
        return all(
            is_number(a.get(key)) and is_number(b[key]) and a[key] < b[key] for a, b in pairs
        )

    try:
        return bool(pairs) and (grows(path) or grows((*path, LENGTH)))
    except KeyError:
        return False


def is_label(place: Place, values: list[Any]) -> bool:
    """Whether it is the name of a move, or a side of a river, and so no whole state."""
    return (
        None in values or "" in values or (len(set(values)) <= 2 < len(values) and place != ((),))
    )


def is_score(path: tuple[Any, ...]) -> bool:
    return bool(path and (words.H.search(str(path[-1])) or words.SCORE.search(str(path[-1]))))


def board_of(state: Any, start: Any) -> list[list[str]] | None:
    """Rows of cells, if the state is a board of the start's shape. The blank is empty."""
    rows, first = rows_in(state), rows_in(start)
    if not rows or not first or (len(rows), len(rows[0])) != (len(first), len(first[0])):
        return None
    cells = [it for row in rows for it in row]
    blanks = [it for it in BLANKS if it in cells][:1] if len(set(cells)) == len(cells) else []
    return [["" if it in blanks else it for it in row] for row in rows]


def rows_in(state: Any) -> list[list[str]] | None:
    if type(state) not in (tuple, str) or len(state) < 2:
        return None
    if all(type(it) is tuple for it in state):
        rows = [[str(cell) for cell in row] for row in state]
        is_even = len({*map(len, rows)}) == 1 and len(rows[0]) > 1 + (len(rows) != 2)
        return rows if is_even and all(len(it) < 5 for row in rows for it in row) else None
    cells, side = [str(it) for it in state], math.isqrt(len(state))
    is_tiled = len(set(cells)) == side * side == len(cells) > 4 and set(cells) & set(BLANKS)
    if not is_tiled or any(len(it) > 4 for it in cells) or "".join(cells).isalpha():
        return None
    return [cells[at : at + side] for at in range(0, len(cells), side)]


def text_of(state: Any, board: list[list[str]] | None) -> str:
    if board:
        gap = " " if any(len(it) > 1 for row in board for it in row) else ""
        return "/".join(gap.join(it or "_" for it in row) for row in board)
    if state is MISSING:
        return "the start"
    return (state.strip() or repr(state)) if type(state) is str else str(state).replace("'", "")
