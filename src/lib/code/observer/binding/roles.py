"""What each slot beside the graph may be for: by its value, else its name, else its use."""

import ast
from typing import Any

from observer import words
from observer.binding.slots import Slot
from observer.giving.graphs import rows_of
from observer.source import Function, last_name
from observer.values import HUGE, MISSING, is_number

#: By slot, the roles to try, the likeliest first. "keep" is the file's own value.
Options = dict[str, list[str]]


def roles_beside(
    slots: list[Slot],
    functions: list[Function],
    taken: Options,
    nodes: list[Any],
    graph: Any,
    is_grid: bool,
) -> Options:
    free = [
        it
        for it in slots
        if it.key != "self" and not any(f"{it.key}.".startswith(f"{key}.") for key in taken)
    ]
    found = {it.key: on_grid(it, graph) if is_grid else by_value(it, nodes) for it in free}
    has_table = any(roles[:1] in (["h"], ["h-by-goal"]) for roles in found.values())
    for slot in free:
        if callable(slot.example):
            found[slot.key] = [] if is_grid else for_function(slot, functions, has_table, nodes)
        elif not found[slot.key]:
            found[slot.key] = by_name(slot, is_grid)
    parameters = [it for it in free if it.kind == "parameter"]
    if is_grid:
        split_cells(parameters, found)
        sides = [key for key, roles in found.items() if "side" in roles]
        if sides and len({found[key][0] for key in sides}) == 1:
            found |= {key: ["side"] for key in sides}
    for slot in sorted(free, key=lambda it: it.kind != "parameter"):
        if not found[slot.key]:
            found[slot.key] = by_place(slot, {it[0] for it in found.values() if it}, nodes)
    return {key: roles for key, roles in found.items() if roles}


def by_value(slot: Slot, nodes: list[Any]) -> list[str]:
    value, is_h_named = slot.example, bool(words.H.search(slot.name))
    if type(value) is int and nodes and not is_end(slot.name):
        is_size = "counted" in slot.uses or words.SIZE.search(slot.name) or value not in nodes
        return ["size"] if is_size and abs(value - len(nodes)) <= 1 < value else []
    if not isinstance(value, dict | list | set | tuple) or not value:
        return []
    if isinstance(value, tuple) and is_end(slot.name):
        return []
    if slot.uses & {"stored", ".append", ".add"} and not is_h_named:
        return []
    if not isinstance(value, dict) and all(it in nodes for it in value) and not is_h_named:
        if len(value) == len(nodes) > 2:
            return ["nodes"]
        return ["goals"] if words.GOAL.search(slot.name) and not isinstance(value, tuple) else []
    items = list(value.values()) if isinstance(value, dict) else list(value)
    is_by_node = not nodes or (
        any(it in value for it in nodes) if isinstance(value, dict) else len(value) >= len(nodes)
    )
    if is_h_named and all(isinstance(it, dict) for it in items):
        return ["h-by-goal"]
    if all(map(is_number, items)):
        if not is_by_node:
            return ["costs"] if isinstance(value, dict) and len(value) >= len(nodes) - 1 else []
        return ["h"] if is_h_named or any(0 < it < HUGE for it in items) else []
    if is_by_node and all(isinstance(it, tuple | list) and len(it) == 2 for it in items):
        return ["positions"] if all(is_number(it[0]) for it in items) and nodes else []
    is_names = isinstance(value, list) and all(type(it) is str for it in items)
    return ["nodes"] if is_names and len(value) == len(nodes) and nodes[0] == 0 else []


def is_end(name: str) -> bool:
    return bool(words.START.search(name) or words.GOAL.search(name))


def on_grid(slot: Slot, grid: Any) -> list[str]:
    value, rows = slot.example, rows_of(grid)
    is_open = slot.is_unknown or type(value) is int
    if not is_open or is_end(slot.name) or slot.is_optional:
        return []
    is_columns, is_rows = words.COLUMNS.search(slot.name), words.ROWS.search(slot.name)
    if rows and not slot.is_unknown:
        is_sized = slot.kind != "parameter" or (words.SIDE.search(slot.name) and value > 1)
        if not is_sized or value not in (len(rows), len(rows[0])):
            return []
        if len(rows) != len(rows[0]):
            return ["rows" if value == len(rows) else "columns"]
    elif not (is_columns or is_rows) or slot.name in ("r", "c", "row", "col"):
        return []
    return ["columns", "rows", "side"] if is_columns else ["rows", "columns", "side"]


def split_cells(parameters: list[Slot], found: Options) -> None:
    """A start or a goal that is passed as two numbers."""
    halves = [
        it
        for it in parameters
        if (type(it.example) is int or (it.example is MISSING and it.name[-1] in "rcxyijwl"))
        and found[it.key][:1] in ([], ["start"], ["goal"])
        and not (it.is_optional or words.TALLY.search(it.name) or it.name == "goal")
    ]
    for slot, role in zip(halves, ("start 0", "start 1", "goal 0", "goal 1"), strict=False):
        found[slot.key] = [role] if len(halves) > 1 else found[slot.key]


def for_function(
    slot: Slot, functions: list[Function], has_table: bool, nodes: list[Any]
) -> list[str]:
    if words.GOAL.search(slot.name) and not words.H.search(slot.name):
        return ["is-goal"] if slot.kind == "parameter" or not nodes else []
    if slot.kind == "parameter":
        if words.NEIGHBOURS.search(slot.name) or isinstance(slot.example, type):
            return []
        return ["costs"] if words.COST.search(slot.name) else ["h", "keep"]
    own = [it for it in functions if it.short == slot.name]
    if not has_table and (words.H.search(slot.name) or any(map(is_distance, own))):
        return ["h", "keep"]
    return ["keep", "costs"] if words.COST.search(slot.name) and not nodes else []


def is_distance(function: Function) -> bool:
    has_root = any(last_name(it.func) in ("abs", "sqrt", "hypot", "dist") for it in function.calls)
    has_power = any(isinstance(it, ast.Pow) for it in function.nodes)
    return not function.repeats and (has_root or has_power)


def by_name(slot: Slot, is_grid: bool) -> list[str]:
    name, value, uses = slot.name, slot.example, slot.uses
    is_blank = slot.is_unknown or (isinstance(value, dict | list) and not value)
    is_scalar = slot.is_unknown or type(value) in (str, int, tuple)
    if is_grid and isinstance(value, list) and [type(it) for it in value] == [int, int]:
        is_scalar = True
    if is_grid and type(value) is str:
        return []
    if is_blank and words.H.search(name) and "stored" not in uses:
        return ["cell-h"] if is_grid and not slot.is_optional else [] if is_grid else ["h"]
    if is_scalar and not uses & {".append", ".add", "stored"}:
        if slot.is_unknown and words.GOALS.search(name):
            return ["goals", "goal"]
        if words.GOAL.search(name) and not words.SCRATCH.search(name):
            return ["is-goal" if "called" in uses else "goal"]
        if words.START.search(name):
            return ["start"]
        if words.LIMIT.search(name) and (value is MISSING or type(value) is int):
            return ["limit"]
        is_size = words.SIZE.search(name) and (name != "v" or "counted" in uses)
        if not is_grid and (is_size or "counted" in uses) and not slot.is_optional:
            is_sample = type(value) is int and slot.kind != "parameter"
            return ["size"] if value is MISSING or is_sample else []
    if is_blank and not is_grid and not slot.is_optional and not uses & {"stored", ".append"}:
        named = {"nodes": words.NODES, "positions": words.POSITIONS}
        if uses & {"called", "indexed"}:
            named["costs"] = words.COST
        return [role for role, pattern in named.items() if pattern.search(name)]
    return []


def by_place(slot: Slot, used: set[str], nodes: list[Any]) -> list[str]:
    value, uses = slot.example, slot.uses
    used = {it.split()[0] for it in used}
    ends = [it for it in ("start", "goal") if it not in used and f"{it}s" not in used]
    if value is not MISSING:
        is_node = type(value) in (str, int, tuple) and (value in nodes or not nodes)
        if not is_node or not ends or words.TALLY.search(slot.name):
            return []
        if slot.kind == "parameter":
            return ends[:1] if ends[0] == "start" or "compared" in uses else [ends[0], "keep"]
        is_goal = "compared" in uses and "goal" in ends
        return ["goal"] if is_goal and nodes and type(value) is str else []
    if slot.is_optional:
        return []
    if ".add" in uses:
        return ["set"]
    if "stored" in uses:
        return ["flags", "table"]
    if ".append" in uses or words.SCRATCH.search(slot.name):
        return ["list", "set", "flags"]
    if slot.kind != "parameter":
        return []
    if words.TALLY.search(slot.name):
        return ["zero"]
    if uses & {"called", "indexed", ".get"}:
        return [*ends[:1], "h", "costs"] if "start" in ends else ["h", *ends[:1], "costs"]
    return [*ends[:1], "h", "size", "list"]
