"""The graph that a program builds, wherever it keeps it."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from observer import words
from observer.binding.linked import linked_in
from observer.binding.own import Own
from observer.binding.plans import Plan, shows_graph
from observer.binding.roles import by_name, by_value
from observer.binding.shapes import read_graph, shapes_of
from observer.binding.slots import Slot, is_object
from observer.giving.task import Json
from observer.program import Program
from observer.source import Function
from observer.values import attributes


def built_graph(program: Program, wanted: str | None = None) -> Json:
    """`wanted` names the variable. Without it, the likeliest graph is taken."""
    slots = list(everything_in(program))
    graphs = list({id(it.example): it for it in slots[::-1] if is_graph(it)}.values())[::-1]
    copies = copies_in(program)
    graphs.sort(key=lambda it: (is_edge_list(it), copies(it), is_by_goal(it), -edge_count(it)))
    ending = program.failures[0] if program.failures else {"kind": "returned", "line": 0}
    chosen = graphs if wanted is None else called(wanted, program, slots)
    if not chosen:
        return {"own": None, "name": "", "others": [it.key for it in graphs], "ending": ending}
    graph, shape = chosen[0], shape_of(chosen[0])
    is_grid = shape.startswith("grid")
    arcs = {} if is_grid else read_graph(graph.example, shape)
    nodes = [*arcs, *(to for row in arcs.values() for to, _ in row if to not in arcs)]
    roles = {graph.key: shape}
    for slot in (it for it in slots if it not in graphs and not it.is_unknown):
        role = [*by_value(slot, list(dict.fromkeys(nodes))), *by_name(slot, is_grid), ""][0]
        is_sure = role in ("start", "goal", "costs", "h-by-goal") or (
            role == "h" and words.H.search(slot.name)
        )
        if is_sure and role not in roles.values():
            roles[slot.key] = role
    plan = Plan(graph, roles, "row-column" if is_grid else "name", is_shown=True)
    own = Own(program, Function("", [], 0, [], []), slots, plan).task()
    rivals = [it for it in graphs if not is_edge_list(it) and it.example != graph.example]
    others = [it.key for it in rivals] if wanted is None else []
    found = {"own": own, "name": graph.key, "others": others, "ending": ending}
    return {**found, "isEdgeList": is_edge_list(graph)}


def called(wanted: str, program: Program, slots: list[Slot]) -> list[Slot]:
    """The graphs in a variable or an object. A global goes before a parameter of its name."""
    outer = slots_in([{wanted: program.space.get(wanted)}])
    named = [it for it in (*outer, *slots) if f"{it.key}.".startswith(f"{wanted}.")]
    named += [it for it in slots if it.key.endswith(f".{wanted}")]
    return sorted((it for it in named if shape_of(it) and edge_count(it)), key=is_edge_list)


def searched_in(program: Program) -> list[dict[str, Any]]:
    return [
        {**example.globals, **example.arguments}
        for name, example in program.examples.items()
        if words.ALGORITHM.search(name) or words.SEARCH.search(name)
    ]


def copies_in(program: Program) -> Callable[[Slot], bool]:
    """Tells a graph that was only made to be drawn."""
    given = [{**it.globals, **it.arguments} for it in program.examples.values()]
    searched = [it.example for it in slots_in(given) if is_graph(it)]
    outer = [*searched, *program.space.values()]
    drawn = [space for name, space in program.leftovers.items() if words.DRAWING.search(name)]

    def is_copy(slot: Slot) -> bool:
        def is_among(values: Iterable[Any]) -> bool:
            return any(it is slot.example for it in values)

        if shape_of(slot) == "networkx" and searched:
            return not any(getattr(it, "adj", None) == slot.example.adj for it in searched)
        return any(is_among(it.values()) for it in drawn) and not is_among(outer)

    return is_copy


def everything_in(program: Program) -> Iterator[Slot]:
    """What a search was first called with, since it may use that up; then what is left."""
    return slots_in([*searched_in(program), program.space, *program.leftovers.values()])


def slots_in(spaces: list[dict[str, Any]]) -> Iterator[Slot]:
    seen: set[str] = set()
    for space in spaces:
        waiting: list[tuple[str, Any]] = [it for it in space.items() if it[0][:2] != "__"]
        for key, value in waiting:
            if (linked := linked_in(value)) and not is_object(value):
                yield Slot(key, "graph", "global", linked.plain(), set())
            elif is_object(value) and key.count(".") < 2:
                waiting += [(f"{key}.{name}", it) for name, it in attributes(value).items()]
            elif key not in seen and not callable(value):
                seen.add(key)
                yield Slot(key, key.rpartition(".")[2], "global", value, set())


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
    grids = [it for it in shapes if it.startswith("grid")]
    edges = [it for it in shapes if it.startswith("edges") and lists_edges(slot, shapes)]
    named = grids if words.GRID.search(slot.name) else []
    return [*named, *edges, *shapes, ""][0]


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
