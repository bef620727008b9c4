"""The places through which data reaches a function: parameters, globals, attributes and tables."""

import ast
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from types import FunctionType
from typing import Any

from observer import words
from observer.binding.linked import Linked, linked_in
from observer.binding.shapes import shapes_of
from observer.program import Example, Program, is_data, snapshot
from observer.source import SCRIPT, TABLES, Function, last_name, uses_in
from observer.stand_ins import networkx
from observer.values import MISSING, attributes, is_instance

#: The size that an object is made with when the file makes none.
SAMPLE_SIZE = 10


@dataclass
class Slot:
    #: "graph", "self.edges", "global h", "table on line 4".
    key: str
    name: str
    kind: str
    #: What the file itself puts there.
    example: Any
    uses: set[str]
    is_optional: bool = False
    #: Where the file has vertex objects, `example` is their plain form, and `original` is this.
    linked: Linked | None = None
    original: Any = None

    @property
    def is_unknown(self) -> bool:
        return self.example is MISSING or self.example is None


def slots_of(program: Program, function: Function) -> list[Slot]:
    """An object comes before its attributes."""
    reach = program.source.reach(function)
    uses = uses_in(reach)
    example = program.examples.get(function.name) or likely_example(program, function)
    named = {name for it in reach for name in it.attributes}

    def with_attributes(slot: Slot, depth: int = 2) -> Iterator[Slot]:
        yield slot
        value = slot.example
        if linked := linked_in(value):
            slot.linked, slot.original = linked, value
            slot.example = linked.name_of(value) if is_object(value) else linked.plain()
        elif depth and is_object(value):
            methods = {it: getattr(value, it) for it in named if has_method(value, it)}
            for name, it in {**attributes(value), **methods}.items():
                inner = Slot(f"{slot.key}.{name}", name, "attribute", it, uses[name])
                yield from with_attributes(inner, depth - 1)

    roots: list[Slot] = []
    for name in ["self"] * function.has_self + function.parameters:
        value = example.arguments.get(name, MISSING)
        roots.append(Slot(name, name, "parameter", value, uses[name], name in function.optional))
    for name in sorted({name for it in reach for name in it.globals()} - {TABLES}):
        value = example.globals.get(name, program.space.get(name, MISSING))
        is_given = is_data(value) or isinstance(value, FunctionType)
        is_later = function.name == SCRIPT and name not in example.globals and is_data(value)
        if is_later and not (words.START.search(name) or words.GOAL.search(name)):
            continue
        if is_given and not (value is MISSING and name in program.space["__builtins__"]):
            roots.append(Slot(f"global {name}", name, "global", value, uses[name]))
    for node in (node for it in reach for node in it.nodes):
        if isinstance(node, ast.Constant) and node.value in program.source.tables:
            table = program.source.tables[str(node.value)]
            roots.append(Slot(str(node.value), "", "table", table, set()))
    slots = [slot for root in roots for slot in with_attributes(root)]
    return slots + of_vertices(slots)


def of_vertices(slots: list[Slot]) -> list[Slot]:
    """Slots for what vertex objects hold, and nothing else does: the graph, and h."""
    linked = max(
        (it.linked for it in slots if it.linked), key=lambda it: len(it.vertices), default=None
    )
    if not linked:
        return []
    for slot in slots:
        # A vertex with no edges shows nothing by itself.
        if (name := linked.name_of(slot.example)) is not None and is_object(slot.example):
            slot.linked, slot.original, slot.example = linked, slot.example, name
    more: list[Slot] = []
    if not any(it.linked and isinstance(it.example, dict) for it in slots):
        more.append(Slot(f"each {linked.links}", "graph", "vertex", linked.plain(), set()))
    if linked.h:
        table = {name: getattr(it, linked.h) for name, it in linked.by_name.items()}
        more.append(Slot(f"each {linked.h}", "h", "vertex", table, set()))
    return more


def is_object(value: Any) -> bool:
    is_plain = isinstance(value, networkx.Graph | list | dict | tuple)
    return is_instance(value) and hasattr(value, "__dict__") and not is_plain


def has_method(value: Any, name: str) -> bool:
    return isinstance(getattr(type(value), name, None), FunctionType)


def likely_example(program: Program, function: Function) -> Example:
    """For a function that the file never got to call: what it seems to have meant to pass."""
    space: dict[str, Any] = {
        it: value for it, value in program.space.items() if is_data(value) and it[:2] != "__"
    }
    for earlier in reversed(program.examples.values()):
        space.update(earlier.globals)
    loose = {name: it for own in program.leftovers.values() for name, it in own.items()} | space
    arguments = {
        name: space[name]
        for name in function.parameters
        if name in space
        and (words.START.search(name) or words.GOAL.search(name) or words.H.search(name))
    }
    graphs = [it for it in loose.values() if shapes_of(it)]
    for name in function.parameters:
        if graphs and (words.GRAPH.search(name) or words.GRID.search(name)):
            arguments[name] = space[name] if shapes_of(space.get(name)) else max(graphs, key=len)
            break
    calls = [it for it in program.source.nodes if isinstance(it, ast.Call)]
    calls = [it for it in calls if last_name(it.func) == function.short]
    for call in [it for it in calls if it not in function.calls][:1]:
        for name, arg in zip(function.parameters, call.args, strict=False):
            with suppress(KeyError, ValueError):
                is_name = isinstance(arg, ast.Name)
                arguments[name] = space[last_name(arg)] if is_name else ast.literal_eval(arg)
    if function.has_self:
        kind = program.space.get(function.owner)
        made = [it for it in loose.values() if isinstance(kind, type) and isinstance(it, kind)]
        arguments["self"] = snapshot(made[0] if made else sample_of(program, function.owner), {})
    return Example(arguments, space)


def sample_of(program: Program, owner: str) -> Any:
    kind = program.space.get(owner)
    maker = program.source.functions.get(f"{owner}.__init__")
    names = [it for it in maker.parameters if it not in maker.optional] if maker else []
    sizes = [SAMPLE_SIZE if words.SIZE.search(it) or it == "vertices" else None for it in names]
    ends = [
        "S" if words.START.search(it) else "G" if words.GOAL.search(it) else None for it in names
    ]
    tables = [end or size or defaultdict(int) for end, size in zip(ends, sizes, strict=True)]
    for arguments in (tables, sizes, [SAMPLE_SIZE] * len(names)):
        made, ending = program.attempt(lambda given=arguments: kind and kind(*given))
        if ending["kind"] == "returned":
            return made
    return MISSING
