"""Telling a graph among a program's own values, and reading it."""

import ast
from collections import Counter
from collections.abc import Callable
from typing import Any

from observer import words
from observer.giving.graphs import no_edge_in, record_fields, rows_of
from observer.stand_ins import networkx
from observer.values import HUGE, is_number

#: By node, its neighbours with their costs.
Arcs = dict[Any, list[tuple[Any, float]]]

FORMS = ["lists", "pairs", "dicts", "cost-first", "sets", "nested"]
MATRICES = ["matrix:costs", "matrix:ones", "matrix:gaps"]
GRIDS = ["grid:0, 1", "grid:1, 0", "grid:'.', '#'", "grid:' ', '#'"]
MOST_CRAWLED = 2000


def is_name(value: Any) -> bool:
    if isinstance(value, tuple):
        return len(value) == 2 and all(type(it) is int for it in value)
    return type(value) is str or (type(value) is int and value >= 0)


def shapes_of(value: Any) -> list[str]:
    """The shapes that a value could be a graph in, the likeliest first."""
    if isinstance(value, networkx.Graph):
        return ["networkx"] if value.adj else []
    rows = rows_of(value)
    if not rows or not all(isinstance(it, list | tuple | set | dict | str) for it in rows):
        return []
    if isinstance(value, dict):
        is_named = all(map(is_name, value))
        return [f"dict:{it}" for it in forms_of(rows, list(value))] if is_named else []
    shapes = [] if isinstance(rows[0], str) else forms_of(rows, list(range(len(value))))
    shapes = [f"list:{it}" for it in shapes]
    if len(rows) < len(value) or any(isinstance(it, set | dict) for it in rows):
        return shapes
    if len({len(row) for row in rows}) > 1:
        return shapes
    if are_boards(rows):
        return []
    cells = [it for row in rows for it in row]
    if not all(type(it) in (int, float, str, bool) or it is None for it in cells):
        return shapes
    if len(set(cells)) == 1:
        return grids_of(cells)
    is_table = all(is_number(it) or it is None for it in cells)
    if is_table and len(rows) == len(rows[0]):
        has_gaps = any(it is None or not 0 <= it < HUGE for it in cells)
        shapes.insert(0, MATRICES[2 if has_gaps else 1 if set(cells) == {0, 1} else 0])
    has_ends = not isinstance(rows[0], str) and all(all(map(is_name, row[:2])) for row in rows)
    if has_ends and len(rows[0]) == 2:
        shapes.append("edges:plain")
    if has_ends and len(rows[0]) == 3 and all(is_number(row[2]) for row in rows):
        shapes.append("edges:costs")
    is_pairs = len(rows[0]) == 2 and isinstance(rows[0], tuple)
    return shapes if is_pairs else shapes + grids_of(cells)


def are_boards(rows: list[Any]) -> bool:
    """Tuples that are all the tiles 0, 1, 2... in some order, as a puzzle's route is."""
    tiles = set(range(len(rows[0])))
    if len(tiles) < 6 or not all(type(row) is tuple for row in rows):
        return False
    is_matrix = len(rows) == len(tiles) and all(row[at] == 0 for at, row in enumerate(rows))
    return not is_matrix and all({it for it in row if type(it) is int} == tiles for row in rows)


def forms_of(rows: list[Any], keys: list[Any]) -> list[str]:
    def are_nodes(items: list[Any]) -> bool:
        return all(is_name(it) and type(it) is type(keys[0]) for it in items)

    items = [it for row in rows for it in row]
    if all(isinstance(row, dict) for row in rows):
        costs = [it for row in rows for it in row.values()]
        form = "dicts" if all(map(is_number, costs)) else "nested"
        is_known = form == "dicts" or all(isinstance(it, dict) for it in costs)
        return [form] if is_known and are_nodes(items) and set(items) & set(keys) else []
    if are_nodes(items):
        is_known = set(items) & set(keys) or len(keys) == 1
        return ["sets" if isinstance(rows[0], set) else "lists"] if is_known else []
    pairs = [[it for _, it in record_fields(item)] for item in items]
    if any(len(pair) != 2 for pair in pairs):
        return []
    known: dict[str, int] = {}
    for form, at in (("pairs", 0), ("cost-first", 1)):
        if are_nodes([it[at] for it in pairs]) and all(is_number(it[1 - at]) for it in pairs):
            known[form] = -len([it for it in pairs[:200] if it[at] in keys])
    return sorted(known, key=lambda form: known[form])


def grids_of(cells: list[Any]) -> list[str]:
    kinds = [it for it, _ in Counter(cells).most_common()]
    if len(kinds) > 5 or any(type(it) is str and len(it) > 1 for it in kinds):
        return []
    if len(kinds) == 1:
        kinds.append("#" if type(kinds[0]) is str else int(not kinds[0]))
    plain = [it for it in kinds if it in (0, 1, ".", " ", "#", "%", "X", "@", "*")]
    a, b = sorted((plain if len(plain) > 1 else kinds)[:2], key=lambda it: it not in (0, ".", " "))
    return [f"grid:{a!r}, {b!r}", f"grid:{b!r}, {a!r}"]


def arcs_in(row: Any, form: str) -> list[tuple[Any, float]]:
    if form == "dicts":
        return list(row.items())
    if form == "nested":
        return [(to, cost_among(facts)) for to, facts in row.items()]
    if form in ("lists", "sets"):
        return [(to, 1) for to in row]
    pairs = [[it for _, it in record_fields(item)] for item in row]
    return [(a, b) if form == "pairs" else (b, a) for a, b in pairs]


def cost_among(facts: dict[str, Any]) -> float:
    numbers = {key: it for key, it in facts.items() if is_number(it)}
    named = [it for key, it in numbers.items() if words.COST.search(key)]
    return [*named, *numbers.values(), 1][0]


def read_graph(value: Any, shape: str) -> Arcs:
    holder, _, form = shape.partition(":")
    arcs: Arcs = {}
    if holder == "networkx":
        return read_graph(value.adj, "dict:nested")
    if holder == "edges":
        for a, b, *cost in value:
            arcs.setdefault(a, []).append((b, cost[0] if cost else 1))
        return arcs
    if holder == "matrix":
        nothing = no_edge_in(value, form)
        for a, row in enumerate(value):
            arcs[a] = [(b, it) for b, it in enumerate(row) if a != b and it not in (nothing, None)]
        return arcs
    rows = value.items() if isinstance(value, dict) else enumerate(value)
    return {node: arcs_in(row, form) if row else [] for node, row in rows}


def read_walls(value: Any, shape: str) -> list[int]:
    _, wall = ast.literal_eval(shape.partition(":")[2])
    return [at for at, cell in enumerate(it for row in value for it in row) if cell == wall]


def crawl(start: Any, arcs_from: Callable[[Any], list[tuple[Any, float]]]) -> Arcs:
    """The graph within reach of the start, unless it is too big to be one."""
    arcs: Arcs = {}
    waiting = [start]
    for node in waiting:
        if node not in arcs:
            arcs[node] = arcs_from(node)
            waiting += [to for to, _ in arcs[node]]
        if len(arcs) > MOST_CRAWLED:
            return {}
    return arcs
