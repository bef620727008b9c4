"""What a run returned, stored and printed, in pieces that could be a route, a cost or a table."""

import math
import re
from collections import deque
from collections.abc import Iterator
from typing import Any

from observer.giving.task import Json, Task
from observer.values import attributes, fields, is_instance, is_number

NUMBER = re.compile(r"(?<![\w.])-?\d+(?:\.\d+)?")
LAST_NUMBER = re.compile(r"(?<![\w.])(\d{1,30}(?:\.\d+)?|inf)[^\d]{0,8}$", re.IGNORECASE)
CELL = re.compile(r"(\d+), ?(\d+)")


def answers_in(task: Task, values: dict[str, Any], printed: dict[int, list[str]]) -> Json:
    found = {key: part for name, it in values.items() for key, part in pieces(task, name, it, 2)}
    found |= {f"print {line}": in_text(task, "".join(it)[-5000:]) for line, it in printed.items()}
    return {key: part for key, part in found.items() if part}


def pieces(task: Task, key: str, value: Any, depth: int) -> Iterator[tuple[str, Json]]:
    yield key, readings(task, value)
    is_keyed = isinstance(value, dict) and task.node(next(iter(value), None)) is not None
    is_list = isinstance(value, list) and (len(value) > 4 or nodes_of(task, value) is not None)
    if depth and not is_keyed and not is_list and type(value) is not str:
        for name, it in fields(value):
            if name != -1 and name != "parent":
                yield from pieces(task, f"{key}.{name}", it, depth - 1)


def readings(task: Task, value: Any) -> Json:
    if value is None or isinstance(value, bool) or (is_number(value) and math.isinf(value)):
        return {"flag": value is True}
    if is_number(value):
        return {"number": value} if value == value else {}
    if type(value) is str:
        return in_text(task, value)
    found: Json = {}
    if isinstance(value, list | tuple | deque):
        found["nodes"] = nodes_of(task, list(value))
    elif is_instance(value) and not isinstance(value, dict):
        found["nodes"] = nodes_of(task, ancestors(value))
    if (column := by_node(task, value)) is not None:
        found["numbers"] = [it if is_number(it) and math.isfinite(it) else None for it in column]
        found["parents"] = [task.node(it) for it in column]
    return {key: it for key, it in found.items() if it is not None}


def by_node(task: Task, value: Any) -> list[Any] | None:
    if isinstance(value, dict) and value and task.node(next(iter(value))) is not None:
        column: list[Any] = [None] * len(task.labels)
        for key, it in dict.items(value):
            if (node := task.node(key)) is not None:
                column[node] = it
        return column
    if isinstance(value, list) and type(task.labels[0]) is int and len(value) > max(task.labels):
        return [value[label] for label in task.labels]
    return None


def nodes_of(task: Task, items: list[Any]) -> list[int] | None:
    """The nodes that the items are, or that they each hold."""
    nodes: list[int] = []
    for item in items:
        inside = [] if isinstance(item, str | list) else [it for _, it in fields(item)]
        node = next((it for it in map(task.node, [item, *inside]) if it is not None), None)
        if node is None:
            return None
        nodes.append(node)
    return nodes


def ancestors(last: Any) -> list[Any]:
    chain, seen = [last], {id(last)}
    for it in chain:
        parents = [x for x in attributes(it).values() if type(x) is type(it) and id(x) not in seen]
        chain += parents[:1]
        seen.add(id(chain[-1]))
    return chain[::-1]


def in_text(task: Task, text: str) -> Json:
    found: Json = {}
    if type(task.labels[0]) is tuple:
        labels = [(int(a), int(b)) for a, b in CELL.findall(text)]
    elif type(task.labels[0]) is int:
        labels = [int(it) for it in re.findall(r"\b\d{1,9}\b", text)]
    elif all(it.isalnum() for it in task.labels):
        labels = re.findall(r"\w+", text)
    else:
        names = "|".join(map(re.escape, sorted(task.labels, key=len, reverse=True)))
        labels = re.findall(rf"(?<!\w)(?:{names})(?!\w)", text)
    if nodes := [task.index[it] for it in labels if it in task.index]:
        found["nodes"] = nodes
    if numbers := [it for it in NUMBER.findall(text) if len(it) < 30]:
        found["number"] = float(numbers[-1])
    if table := table_in(task, text):
        found["numbers"] = table
    return found


def table_in(task: Task, text: str) -> list[float | None] | None:
    """A line for each node, which names it and ends with its number."""
    index = {str(label): node for label, node in task.index.items()}
    names = "|".join(map(re.escape, sorted(index, key=len, reverse=True)))
    rows: list[tuple[list[str], str]] = []
    for line in text.splitlines() if 1 < text.count("\n") <= len(index) + 2 else ():
        if (last := LAST_NUMBER.search(line)) and (
            named := re.findall(rf"(?<![\w.])(?:{names})(?!\w)", line[: last.start()])
        ):
            rows.append((named, last[1]))
    # A line may name the start as well, before the node or after it.
    for side in (0, -1):
        table = {index[named[side]]: float(number) for named, number in rows}
        if len(table) == len(rows) > 1:
            return [
                it if (it := table.get(node)) != math.inf else None for node in range(len(index))
            ]
    return None
