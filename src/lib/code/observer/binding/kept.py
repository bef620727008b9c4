"""What a variable that a program leaves behind holds: a graph, and in which shape."""

from observer import words
from observer.binding.plans import shows_graph
from observer.binding.shapes import read_graph, shapes_of
from observer.binding.slots import Slot


def is_graph(slot: Slot) -> bool:
    if not shows_graph(slot) or not shape_of(slot):
        return False
    if not is_by_goal(slot):
        return True
    # With a row for every node, it may be a graph that lists each node's distance to itself.
    is_square = all(len(row) <= len(slot.example) for row in slot.example.values())
    return not words.H.search(slot.name) and (is_square or bool(words.GRAPH.search(slot.name)))


def is_edge_list(slot: Slot) -> bool:
    return shape_of(slot).startswith("edges")


def is_by_goal(slot: Slot) -> bool:
    """Whether it gives each goal a table in which that goal has 0, as estimates do."""
    if shape_of(slot) != "dict:dicts":
        return False
    is_zero_at_goal = all(row.get(goal) == 0 for goal, row in slot.example.items())
    return is_zero_at_goal or bool(words.H.search(slot.name))


def shape_of(slot: Slot) -> str:
    shapes = shapes_of(slot.example)
    grids = [it for it in shapes if it.startswith("grid") and len(slot.example[0]) > 1]
    shapes = [it for it in shapes if it in grids or not it.startswith("grid")]
    edges = [it for it in shapes if it.startswith("edges") and lists_edges(slot, shapes)]
    is_repeating = shapes[:1] == ["list:lists"] and any(
        len({*it}) < len(it) for it in slot.example if it
    )
    if words.GRID.search(slot.name) or (is_repeating and not edges):
        return [*grids, *edges, *shapes, ""][0]
    return [*edges, *shapes, ""][0]


def lists_edges(slot: Slot, shapes: list[str]) -> bool:
    """Whether short rows are edges, and not a matrix, a maze or each node's neighbours."""
    rows = slot.example
    if words.EDGES.search(slot.name) or all(isinstance(it, tuple) for it in rows):
        return True
    if shapes[0].startswith("matrix") or all(it in (0, 1) for row in rows for it in row):
        return False
    return not any(are_neighbours(slot, first) for first in (0, 1))


def are_neighbours(slot: Slot, first: int) -> bool:
    """Each row names other rows, once each. They name it back, or else the list's name tells."""
    rows = dict(enumerate(slot.example, first))
    arcs = [(a, b) for a, row in rows.items() for b in row]
    if len(set(arcs)) < len(arcs) or any(a == b or b not in rows for a, b in arcs):
        return False
    return bool(words.NEIGHBOURS.search(slot.name)) or all(a in rows[b] for a, b in arcs)


def edge_count(slot: Slot) -> int:
    shape = shape_of(slot)
    if shape.startswith("grid"):
        return len(slot.example) * len(slot.example[0])
    return sum(map(len, read_graph(slot.example, shape).values()))


def terrain_in(slot: Slot) -> list[int] | None:
    """A grid's cells, if they are costs from 1 to 9 and not walls."""
    cells = [it for row in slot.example for it in row]
    are_costs = all(type(it) is int and 1 <= it <= 9 for it in cells)
    return cells if are_costs and len(set(cells)) > 1 else None
