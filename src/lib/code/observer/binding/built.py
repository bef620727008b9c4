"""The graph that a program builds, wherever it keeps it."""

import ast
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Any

from observer import words
from observer.binding.beside import likely_estimates, roles_of, with_costs
from observer.binding.kept import (
    are_neighbours,
    edge_count,
    is_by_goal,
    is_edge_list,
    is_graph,
    shape_of,
    terrain_in,
)
from observer.binding.linked import linked_in
from observer.binding.own import Own
from observer.binding.plans import Plan
from observer.binding.shapes import read_graph
from observer.binding.slots import Slot, is_object
from observer.giving.task import Json
from observer.program import Program
from observer.source import SCRIPT, Function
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
    graph = chosen[0]
    beside = [it for it in slots if it not in graphs and it is not graph]
    terrain = terrain_in(graph) if shape_of(graph).startswith("grid") else None
    own = task_of(program, graph, "grid:1, 0" if terrain else shape_of(graph), beside)
    rivals = [it for it in graphs if not is_edge_list(it) and it.example != graph.example]
    others = [it.key for it in rivals] if wanted is None else []
    found = {"own": own, "name": graph.key, "others": others, "ending": ending}
    return {**found, "isEdgeList": is_edge_list(graph), "terrain": terrain}


def task_of(program: Program, graph: Slot, shape: str, beside: list[Slot]) -> Json | None:
    if shape == "edges:plain":
        graph = replace(graph, example=with_costs(graph.example, beside))
        shape = "edges:costs" if len(graph.example[0]) == 3 else shape
    elif shape == "list:lists" and are_neighbours(graph, 1) and not are_neighbours(graph, 0):
        graph, shape = replace(graph, example=dict(enumerate(graph.example, 1))), "dict:lists"
    is_grid = shape.startswith("grid")
    arcs = {} if is_grid else read_graph(graph.example, shape)
    nodes = list(dict.fromkeys([*arcs, *(to for row in arcs.values() for to, _ in row)]))
    roles = {**roles_of(beside, nodes, is_grid), graph.key: shape}
    slots = [*(it for it in beside if it.key != graph.key), graph]
    has_h = is_grid or {"h", "h-by-goal"} & {*roles.values()}
    if not has_h and (h := likely_estimates(program, beside, nodes)):
        slots.append(Slot("likely h", "h", "global", h, set()))
        roles["likely h"] = "h"
    plan = Plan(graph, roles, "row-column" if is_grid else "name", is_shown=True)
    return Own(program, Function("", [], 0, [], []), slots, plan).task()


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
    given = [
        {**it.globals, **it.arguments} for key, it in program.examples.items() if key != SCRIPT
    ]
    loops = [it for it in program.source.statements if isinstance(it, ast.While)]
    names = {it.id for loop in loops for it in ast.walk(loop) if isinstance(it, ast.Name)}
    given.append({name: it for name, it in program.space.items() if name in names})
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
