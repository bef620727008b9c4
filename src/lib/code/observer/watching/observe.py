"""One run of a program on a task, and what was seen of it."""

import random
import sys
from collections.abc import Callable
from types import CodeType, FrameType
from typing import Any

from observer.binding.call import Call
from observer.giving.task import Json, Task
from observer.source import FILE
from observer.stand_ins import Absent
from observer.tracer import Tracer
from observer.values import shown
from observer.watching.answers import answers_in
from observer.watching.frontier import CursorWatcher, FrontierWatcher
from observer.watching.timeline import Timeline

MOST_STEPS = 100_000


class Run:
    def __init__(self, call: Call, data: Json, lines: int) -> None:
        self.call, self.data = call, data
        self.task = Task(data, call.plan.naming, call.own.pins)
        self.task.on_walk = self.on_walk
        self.tracer = Tracer(call.program.source, lines)
        #: Each walk over a node's neighbours, with the place in the code that made it.
        self.walks: list[tuple[str, int]] = []
        self.looks: dict[str, tuple[int, list[object]]] = {}
        self.listener: Callable[[str, int, FrameType], None] | None = None
        self.result: Any = None
        self.ending: Json = {}
        self.missing: str | None = None
        self.left: dict[str, Any] = {}

    def go(self) -> "Run":
        Absent.called.clear()
        random.seed(0)
        values = self.call.fill(self.task)
        # Room for a right recursion on a big map, and an early end to a wrong one on a small map.
        depth = 150 + 4 * len(self.task.nodes)
        self.result, self.ending = self.tracer.run(
            lambda: self.call.run(self.task, values, self.left), depth
        )
        self.tracer.is_looking = True
        self.missing = next(iter(Absent.called), None)
        return self

    def on_walk(self, node: int, key: object) -> None:
        frames = [] if self.tracer.is_looking else callers()
        if not frames:
            return
        outer = [f"{it.f_code.co_name} {it.f_lineno}" for it in frames[1:]]
        site = " ".join([f"{frames[0].f_lineno}:{frames[0].f_lasti}", *outer])
        if key is not None:
            # Looks at one item after another are one walk, until the first comes round again.
            last, keys = self.looks.get(site, (None, []))
            if last == node and key != keys[0]:
                return
            self.looks[site] = node, [key]
        self.walks.append((site, node))
        if len(self.walks) > MOST_STEPS:
            self.tracer.reach("steps")
        if self.listener and not self.tracer.limit:
            self.tracer.is_looking = True
            self.listener(site, node, frames[0])
            self.tracer.is_looking = False

    def answer(self) -> Json:
        if self.ending["kind"] != "returned":
            return {}
        roles = self.call.plan.roles
        kept = ("set", "list", "table", "flags")
        stored = {key: it for key, it in self.left.items() if roles.get(key, "set") in kept}
        return answers_in(self.task, {"return": self.result, **stored}, self.tracer.output.by_line)


def callers() -> list[FrameType]:
    """The program's innermost frame and its caller. A recursion is one place, whoever calls it."""
    frames: list[FrameType] = []
    frame: FrameType | None = sys._getframe(2)
    while frame and len(frames) < 2:
        code = frame.f_code
        if code.co_filename == FILE:
            frames.append(frame)
            if is_recursive(code):
                break
        frame = frame.f_back
    return frames


def is_recursive(code: CodeType) -> bool:
    return code.co_name in code.co_names or code.co_name in code.co_freevars


def observe(call: Call, binding: Json, data: Json, lines: int, is_detailed: bool) -> Json:
    run = Run(call, data, lines)
    task, tracer, steps = run.task, run.tracer, binding["steps"]
    events: list[Json] = []
    expanded: set[int] = set()
    frontier = timeline = None
    most_events = 1000 + 40 * len(task.nodes)

    def clock() -> int:
        return max(len(timeline.lines) - 1, 0) if timeline else 0

    def log(kind: str, **facts: Any) -> None:
        if frontier and (len(events) > most_events or tracer.is_hurried):
            # On a big map, or going round and round, the frontier is too long to follow.
            frontier.is_detailed = False
        if frontier and (kind == "walk" or (kind == "hold" and facts["node"] == task.goal)):
            frontier.report()
        events.append({"kind": kind, "at": clock(), "line": tracer.line, **facts})

    def on_hold(node: int) -> None:
        log("hold", node=node)
        # A recursion takes the goal by calling itself on it, and may then go on.
        if (
            node == task.goal
            and steps == "walks"
            and binding["cursor"]["isRecursive"]
            and not frontier
        ):
            log("take", node=node)

    def on_walk(site: str, node: int, _frame: FrameType) -> None:
        if site in binding["sites"] and not (binding["resumes"] and node in expanded):
            expanded.add(node)
            log("walk", node=node)

    if binding["frontier"] and (is_detailed or steps == "frontier"):
        frontier = FrontierWatcher(task, binding["frontier"], log, is_detailed)
        frontier.clock = clock
        tracer.watchers.append(frontier.watch)
    if binding["cursor"] and (is_detailed or steps == "calls"):
        tracer.watchers.append(CursorWatcher(task, binding["cursor"], on_hold).watch)
    if is_detailed:
        timeline = Timeline(tracer, min(1500 + 120 * len(task.nodes), 40_000))
        tracer.watchers.append(timeline.watch)
        run.listener = on_walk
    run.go()

    kind = {"frontier": "take", "calls": "hold"}.get(steps)
    taken = [it["node"] for it in events if it["kind"] == kind and it["node"] not in task.walls]
    walked = [node for site, node in run.walks if site in binding["sites"]]
    seen: Json = {
        "order": walked if walked and not binding["resumes"] else [*dict.fromkeys(walked + taken)],
        "ending": run.ending,
        "answer": run.answer(),
        "missing": run.missing,
    }
    if timeline:
        if frontier:
            frontier.report()
        seen["detail"] = {
            **timeline.report(),
            "events": events,
            "frontier": binding["frontier"] and binding["frontier"]["name"],
            "returned": None if run.result is None else shown(run.result),
        }
    return seen
