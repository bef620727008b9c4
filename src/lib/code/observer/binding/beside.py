"""What a program keeps beside the graph that it built: h, costs, names and a trip."""

from collections.abc import Iterator
from typing import Any

from observer import words
from observer.binding.roles import by_name, by_value
from observer.binding.slots import Slot
from observer.program import Program
from observer.values import HUGE, is_number


def roles_of(slots: list[Slot], nodes: list[Any], is_grid: bool) -> dict[str, str]:
    """By slot, the first that surely plays each role."""
    roles: dict[str, str] = {}
    for slot in (it for it in slots if not it.is_unknown):
        role = [*by_value(slot, nodes), *by_name(slot, is_grid), ""][0]
        name = {"h": words.H, "nodes": words.NAMES}.get(role)
        is_sure = (
            name.search(slot.name) if name else role in ("start", "goal", "costs", "h-by-goal")
        )
        if is_sure and role not in roles.values():
            roles[slot.key] = role
    return roles


def likely_estimates(program: Program, slots: list[Slot], nodes: list[Any]) -> Any:
    """A table or a function for h, where no table of plain numbers is named so."""
    named = [table_of(it.example) for it in slots if words.ESTIMATES.search(it.name)]
    functions = [it for name, it in program.space.items() if words.H.search(name) and callable(it)]
    guessed = [it for it in written_tables(program) if looks_like_h(it, nodes)]
    return next(iter([*(it for it in named if it.keys() & set(nodes)), *functions, *guessed]), None)


def table_of(value: Any) -> dict[Any, float]:
    """The numbers in a dictionary, or in a list of pairs."""
    try:
        return {key: it for key, it in dict(value).items() if is_number(it)}
    except (TypeError, ValueError):
        return {}


def written_tables(program: Program) -> Iterator[Any]:
    yield from (it for name, it in program.space.items() if not words.TALLIES.search(name))
    yield from program.source.tables.values()


def looks_like_h(table: Any, nodes: list[Any]) -> bool:
    """A number for every node, 0 at a goal, and not the nodes' mere numbering."""
    if not isinstance(table, dict) or not all(is_number(table.get(it)) for it in nodes):
        return False
    values = list(table.values())
    return (
        0 in values
        and values != [*range(len(values))]
        and any(0 < it < HUGE for it in filter(is_number, values))
    )


def with_costs(edges: list[Any], slots: list[Slot]) -> list[Any]:
    """Pairs, with their costs from a list such as `weights = [2, 3]`."""
    for slot in (it for it in slots if words.COST.search(it.name)):
        costs = slot.example
        if isinstance(costs, list) and len(costs) == len(edges) and all(map(is_number, costs)):
            return [(*ends, cost) for ends, cost in zip(edges, costs, strict=True)]
    return edges
