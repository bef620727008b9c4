"""What a search returned or printed, in terms of its own states."""

import re
from collections import deque
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

from observer.giving.task import Json
from observer.own.facts import frozen, place_of, state_in
from observer.own.states import BLANKS
from observer.values import MISSING, attributes, fields, is_instance, is_number

if TYPE_CHECKING:
    from observer.own.seen import Seen

#: Reading a longer answer would take too long.
LONGEST = 50_000
LENGTH_WORDS = r"(?:move|step|cost|length|depth|flip|crossing|pour|distance|paso|passo|coup)"
SAID_LENGTH = re.compile(
    rf"(\d+(?:\.\d+)?) {LENGTH_WORDS}|{LENGTH_WORDS}[^\d\n]{{0,30}}(\d+(?:\.\d+)?)\W*$",
    re.IGNORECASE | re.MULTILINE,
)
ROUTE_WORDS = re.compile(r"path|route|step|move|camino|caminho|chemin", re.IGNORECASE)
TALLY_WORDS = re.compile(r"explored|visited|expanded|generated|time|second", re.IGNORECASE)


def answer_of(seen: "Seen", results: list[Any], printed: Callable[[int], str]) -> Json:
    """`printed` gives the output from a place in it on."""
    pieces = [it for result in results for it in pieces_of(result, seen, 2)]
    routes = [it for piece in pieces if (it := route_in(piece, seen))]
    lists = [it for it in pieces if isinstance(it, list | tuple | deque | str) and it]
    chain = seen.chain()
    moves = [it for it in lists if 0 <= len(it) - (len(chain) - 1) <= 1 and not route_in(it, seen)]
    first = results[0][0] if type(results[0]) is tuple and results[0] else results[0]
    is_far = is_number(first) and not 0 <= first < float("inf")
    is_empty = isinstance(first, list | tuple | str) and not first
    return {
        "routes": [[seen.index(it) for it in route] for route in routes[:4]],
        "moves": max(
            ({"count": len(it), **named(it, seen)} for it in moves), key=fit, default=None
        ),
        "numbers": [it for it in pieces if is_number(it) and abs(it) < float("inf")],
        "isNothing": first is None or first is False or is_far or is_empty,
        "isFlag": isinstance(first, bool | None),
        "printed": printed_in(
            printed(seen.walk.steps[-1].began.printed), printed(seen.call.printed), seen, chain
        ),
    }


def fit(moves: Json) -> tuple[bool, bool]:
    return moves["areNamed"] is True, moves["areNamed"] is None


def pieces_of(value: Any, seen: "Seen", depth: int) -> Iterator[Any]:
    if type(value) in (list, tuple, deque, str) and len(value) > LONGEST:
        return
    yield value
    is_record = type(value) in (tuple, list) and len({*map(type, value)}) > 1 and len(value) < 9
    is_pair = type(value) is tuple and len(value) < 5
    if depth and frozen(value) not in seen.holders:
        if is_record or is_pair or type(value) is dict or is_instance(value):
            inside = [it for key, it in fields(value) if key != -1 and type(it) is not type(value)]
            for it in value if is_pair else inside:
                yield from pieces_of(it, seen, depth - 1)
        elif type(value) is list and value and type(value[0]) is list:
            # The first of several solutions.
            yield from pieces_of(value[0], seen, 0)


def route_in(value: Any, seen: "Seen") -> list[Any] | None:
    if isinstance(value, dict):
        return route_by_parents(value, seen)
    if is_instance(value) and not isinstance(value, list | tuple):
        value = ancestors(value)
        if len(value) < 2:
            return None
    if not isinstance(value, list | tuple | deque) or frozen(value) in seen.holders:
        return None
    items = list(value)
    place = place_of(items, seen.holders.keys())
    states = [state_in(it, place) for it in items] if place else [MISSING]
    known = sum(it in seen.holders for it in states)
    # The goal may never have been queued, and a run that was cut has states that were not seen.
    is_known = known >= len(states) - 1 or (seen.follower.is_cut and known > 1)
    return states if is_known and known and MISSING not in states else None


def ancestors(last: Any) -> list[Any]:
    chain, met = [last], {id(last)}
    for it in chain:
        parents = [x for x in attributes(it).values() if type(x) is type(it) and id(x) not in met]
        chain += parents[:1]
        met.add(id(chain[-1]))
    return chain[::-1]


def route_by_parents(table: dict[Any, Any], seen: "Seen") -> list[Any] | None:
    parents = {frozen(key): frozen(it) for key, it in table.items()}
    route = seen.chain()[-1:]
    while route and parents.get(route[-1]) in seen.holders and parents[route[-1]] not in route:
        route.append(parents[route[-1]])
    return route[::-1] if len(route) > 1 and route[-1] == seen.start else None


def named(moves: Any, seen: "Seen") -> Json:
    """Whether a list names the moves to the last state taken. None if their names are not known."""
    names = [frozen(it) for it in moves]
    hops = seen.labels()
    if not hops or not {*names} & set().union(*hops):
        return {"areNamed": None}
    fits = (all(a in b for a, b in zip(it, hops, strict=False)) for it in (names, names[1:]))
    return {"areNamed": next(fits) or (len(names) > len(hops) and next(fits))}


def printed_in(text: str, whole: str, seen: "Seen", chain: list[Any]) -> Json:
    """Words are only ever read in a program's favour."""
    said = [float(a or b) for a, b in SAID_LENGTH.findall(text[:100_000])]
    said += [float(it) for it in re.findall(r"(?m)^\s*(\d{1,9}(?:\.\d+)?)\s*$", text)[-1:]]
    others = [it for it in seen.taken() if it not in chain][:300]
    has_route = lists_others = False
    for signs in (r"[^\W_]", r"[^\W_0]") if len(chain) > 1 else ():
        stream = "".join(re.findall(signs, text))

        def spelt(state: Any, signs: str = signs) -> str:
            cells = re.findall(r"\w+", str(state))
            return "".join(re.findall(signs, "".join(it for it in cells if it not in BLANKS[1:2])))

        route = [spelt(it) for it in chain[1:]]
        if all(route) and (is_in_order(route, stream) or is_in_order(route[::-1], stream)):
            extra = sum(spelt(it) in stream for it in others)
            has_room = len(stream) >= len(route[0]) * (len(route) + len(others))
            lists_others = has_room and len(others) > 1 and extra >= len(others) * 0.9
            has_route = not lists_others
            break
    names = [[it for it in hop if type(it) is str and it] for hop in seen.labels()]
    return {
        "hasRoute": has_route or (not lists_others and names_moves(names, text)),
        "listsOthers": lists_others,
        "numbers": said[-20:],
        "hasMore": says_more(text, chain[-1:]) or bool(ROUTE_WORDS.search(whole)),
    }


def says_more(text: str, last: list[Any]) -> bool:
    """Whether it prints more than the state that it ends on, and how much work it did."""
    lines = "\n".join(it for it in text.splitlines() if not TALLY_WORDS.search(it))
    numbers = re.findall(r"(?<![^\W\d])\d+", lines)
    is_last = {*numbers} <= {*re.findall(r"\d+", str(last))}
    return not is_last or len(numbers) > 2 * len(re.findall(r"\d+", str(last))) or "->" in lines


def is_in_order(parts: list[str], text: str) -> bool:
    at = 0
    for part in parts:
        if (at := text.find(part, at)) < 0:
            return False
        at += len(part)
    return True


def names_moves(names: list[list[str]], text: str) -> bool:
    """Whether the text has the name of each move in turn, and nothing but signs between them."""
    if not 2 < len(names) < 200 or not all(names):
        return False
    hops = (f"(?:{'|'.join(map(re.escape, it))})" for it in names)
    return bool(re.search(r"\W*".join(hops), text[:100_000]))
