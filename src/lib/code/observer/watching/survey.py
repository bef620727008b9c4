"""Finds where a program keeps its frontier and its current node, by how they behave on a probe."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from types import FrameType
from typing import Any

from observer import words
from observer.giving.graphs import Gathered, Listed, Mapped
from observer.giving.task import Json, Task
from observer.values import (
    COLLECTIONS,
    Path,
    attributes,
    fields,
    is_instance,
    is_number,
    part_at,
    parts,
)
from observer.watching.frontier import Contents, look_up
from observer.watching.observe import Run, is_recursive

#: A function's name, and the way to a value from its variables.
Place = tuple[str, Path]
MOST_TAKES = 60


@dataclass
class Loss:
    """One entry leaving a container."""

    entries: list[Any]
    index: int
    line: int
    tables: dict[Path, Any]


def reach_of(task: Task, order: list[int]) -> int:
    """How many of these nodes a search could have come to in this order, less the others."""
    firsts = [it for it in dict.fromkeys(order) if it not in task.walls]
    if order[:1] != [task.start] or firsts[:4] == task.nodes[:4]:
        return 0
    near, reach = {task.start}, 0
    for node in firsts:
        reach += 1 if node in near else -1 if task.width else 0
        near.update(task.around(node) if node in near else ())
    return reach


def sites_of(run: Run) -> tuple[list[str], list[int]]:
    """The places in the code whose walks are expansions, and the nodes that they walked."""
    by_site: dict[str, list[int]] = defaultdict(list)
    for site, node in run.walks:
        by_site[site].append(node)
    start = run.task.start
    # The start may be expanded by itself, before the loop or the recursion.
    openings = [site for site, nodes in by_site.items() if set(nodes) == {start}][:1]
    choices = [([site], nodes) for site, nodes in by_site.items()]
    later = [it for it in choices if openings and start not in it[1]]
    choices += [([*openings, *site], [start, *nodes]) for site, nodes in later]
    best = max(choices, key=lambda it: (reach_of(run.task, it[1]), -len(it[1])), default=None)
    return best if best and reach_of(run.task, best[1]) else ([], [])


class Survey:
    def __init__(self, run: Run, sites: list[str], walked: list[int]) -> None:
        self.task, self.sites, self.walked = run.task, sites, list(dict.fromkeys(walked))
        self.contents: dict[Place, Contents] = {}
        self.losses: dict[Place, list[Loss]] = defaultdict(list)
        self.lines: dict[str, int] = {}
        #: The nodes that each variable held: at each walk if there are walks, else at any time.
        self.held: dict[Place, list[int]] = defaultdict(list)
        self.recursive: set[str] = set()
        run.tracer.watchers.append(self.watch)
        run.listener = self.on_walk
        run.go()

    def watch(self, frame: FrameType, event: str) -> None:
        function = frame.f_code.co_qualname
        if is_recursive(frame.f_code):
            self.recursive.add(function)
        if not self.sites and (event == "call" or function not in self.recursive):
            self.note_nodes(frame, 1)
        if event == "call":
            return
        containers = dict(containers_in(frame))
        for path, container in containers.items():
            before, now = self.contents.get((function, path)), Contents(container)
            self.contents[function, path] = now
            # In a recursion, the same name is another variable in each call.
            is_other = function in self.recursive and before and before.container is not container
            lost = before.only_loss(now) if before and not is_other else None
            if before and lost is not None and len(self.losses[function, path]) < MOST_TAKES:
                tables = {k: it.copy() for k, it in containers.items() if k != path}
                loss = Loss(before.entries(), lost, self.lines[function], tables)
                self.losses[function, path].append(loss)
        self.lines[function] = frame.f_lineno

    def on_walk(self, site: str, _node: int, frame: FrameType | None) -> None:
        seen: set[str] = set()
        while frame and site in self.sites:
            if frame.f_code.co_qualname not in seen and frame.f_globals["__name__"] == "__main__":
                seen.add(frame.f_code.co_qualname)
                self.note_nodes(frame, 2)
            frame = frame.f_back

    def note_nodes(self, frame: FrameType, depth: int) -> None:
        own = [it for it in frame.f_locals.items() if not it[0].startswith(("__", "."))]
        for path, value in parts(own, depth):
            if (node := self.task.node(value)) is not None:
                self.held[frame.f_code.co_qualname, path].append(node)

    def fit(self, nodes: list[int]) -> int:
        """How well a sequence of nodes stands for the steps."""
        if not self.sites:
            return reach_of(self.task, nodes)
        firsts = [it for it in dict.fromkeys(nodes) if it in self.walked]
        is_same = firsts in (self.walked, self.walked[:-1], self.walked[1:])
        return len(firsts) if is_same else 0

    def cursor(self) -> tuple[Json | None, list[int]]:
        def merit(place: Place) -> tuple[int, bool, int, bool]:
            is_outer = place[0] == next(iter(self.lines))
            return self.fit(self.held[place]), place[0] in self.recursive, -len(place[1]), is_outer

        best = max(self.held, key=merit, default=None)
        if best is None or self.fit(self.held[best]) < min(2, len(self.walked) or 2):
            return None, []
        place = {"function": best[0], "path": best[1], "isRecursive": best[0] in self.recursive}
        return place, self.held[best]

    def frontier(self) -> tuple[Json | None, list[int]]:
        """The container that loses each node as it is expanded."""
        taken: dict[tuple[Place, Path], list[int]] = defaultdict(list)
        for place, losses in self.losses.items():
            for path, value in (it for loss in losses for it in inside(loss.entries[loss.index])):
                if (node := self.task.node(value)) is not None:
                    taken[place, path].append(node)

        def merit(key: tuple[Place, Path]) -> tuple[int, bool, bool, int, int]:
            losses = self.losses[key[0]]
            is_queue = any(len(it.entries) > 1 for it in losses)
            # A search on a grid may queue cells that are off its edge.
            is_node = len(taken[key]) >= len(losses) * (0.3 if self.task.width else 1)
            fit = self.fit(taken[key]) if is_node else 0
            return fit, is_queue, bool(key[1]), -[*self.lines].index(key[0][0]), -len(key[1])

        best = max(taken, key=merit, default=None)
        if best is None or merit(best)[0] < min(2, len(self.walked) or 2):
            return None, []
        (function, path), losses = best[0], self.losses[best[0]]
        lines = Counter(it.line for it in losses)
        numbers = self.numbers(losses, best[1])
        named = [it for it in path if it != "self"]
        return {
            "function": function,
            "path": path,
            "name": [*named, path[-1]][0],
            "node": best[1],
            "lines": [losses[0].line, lines.most_common(1)[0][0]],
            "order": order_of(losses, bool(numbers)),
            "numbers": numbers,
        }, taken[best]

    def numbers(self, losses: list[Loss], node_path: Path) -> Json:
        """Where an entry's g, h and priority are: in it, or in a table beside the frontier."""
        task, found = self.task, {}
        first = losses[min(1, len(losses) - 1)]
        inner = [it for it, value in inside(first.entries[first.index]) if is_number(value)]
        sources = [("entry", it) for it in inner if it != node_path and -1 not in it]
        sources += [("table", it) for it in first.tables]

        def read(source: tuple[str, Path], loss: Loss, entry: Any) -> Any:
            if source[0] == "entry":
                return part_at(entry, source[1])
            return look_up(loss.tables.get(source[1]), part_at(entry, node_path))

        nodes = [task.node(part_at(it.entries[it.index], node_path)) or 0 for it in losses]
        edges = {arc[0]: arc[1] for arc in task.arcs[task.start]}
        for source in sources:
            values = [read(source, it, it.entries[it.index]) for it in losses]
            if len(values) < 3 or not all(map(is_number, values)):
                continue
            is_h = not task.width and values == [task.h[it] for it in nodes]
            if is_h or words.H.search(str(source[1][-1])):
                found.setdefault("h", source)
            elif values[0] == 0 and values[1] == edges.get(nodes[1], task.width and 1):
                found["g"] = source if "g" not in found or source[0] == "entry" else found["g"]
            rivals = [[read(source, it, entry) for entry in it.entries] for it in losses]
            is_least = all(
                is_number(it) and it >= value
                for value, row in zip(values, rivals, strict=True)
                for it in row
            )
            if is_least and any(len(set(row)) > 1 for row in rivals):
                found.setdefault("priority", source)
        return found


def order_of(losses: list[Loss], has_numbers: bool) -> str:
    """Which of a container's entries comes off next."""
    if all(len(it.entries) == 1 for it in losses):
        return "first"
    if all(it.index == len(it.entries) - 1 for it in losses):
        return "last"
    with suppress(Exception):
        if not any(min(it.entries) < it.entries[it.index] for it in losses):
            return "least"
    return "numbers" if has_numbers and any(it.index for it in losses) else "first"


def inside(entry: Any) -> Iterator[tuple[Path, Any]]:
    yield (), entry
    yield from parts(fields(entry), 3)


def containers_in(
    frame: FrameType, inside: Callable[[Any], dict[str, Any]] = attributes
) -> Iterator[tuple[Path, Any]]:
    space = frame.f_globals
    named = {name: space[name] for name in frame.f_code.co_names if name in space}
    waiting = [
        ((name,), it) for name, it in {**named, **frame.f_locals}.items() if name[:2] != "__"
    ]
    for path, value in waiting:
        if isinstance(value, COLLECTIONS):
            if not isinstance(value, Listed | Mapped | Gathered):
                yield path, value
        elif len(path) < 3 and is_instance(value):
            waiting += [((*path, name), it) for name, it in inside(value).items()]
