"""Runs a file as it is, and notes each call that may be a search."""

import random
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from inspect import CO_GENERATOR
from types import CellType, CodeType, FrameType, FunctionType
from typing import Any

from observer.giving.task import Json
from observer.own.facts import state_at
from observer.own.followers import CallFollower, Follower, LoopFollower
from observer.own.states import state_place
from observer.program import is_data
from observer.source import SCRIPT, Source
from observer.tracer import Tracer
from observer.values import COLLECTIONS, copied
from observer.watching.observe import is_recursive
from observer.watching.timeline import Timeline

MOST_STEPS = 2000
#: Lines that are kept: of every function at first, and then of the search alone.
ALL_LINES, MOST_LINES = 1500, 6000
LAST_LINES = 100_000
MOST_CALLS = 3
MOST_ROUNDS = 60


@dataclass
class Sample:
    """A call that can be made again, with other arguments."""

    function: Callable[..., Any]
    name: str
    arguments: list[Any]
    keywords: dict[str, Any]
    result: Any = None


def sample_of(frame: FrameType) -> Sample:
    code, values = frame.f_code, frame.f_locals
    cells = tuple(CellType(values.get(it)) for it in code.co_freevars)
    names = code.co_varnames[: code.co_argcount + code.co_kwonlyargcount]
    return Sample(
        FunctionType(code, frame.f_globals, closure=cells),
        code.co_name,
        [values.get(it) for it in names[: code.co_argcount]],
        {it: values.get(it) for it in names[code.co_argcount :]},
    )


class Call:
    def __init__(self, frame: FrameType, tracer: Tracer, most_lines: int, outer: Any) -> None:
        self.frame, self.tracer, self.outer = frame, tracer, outer
        self.name = name_of(frame.f_code)
        self.timeline = Timeline(tracer, most_lines)
        self.followers: list[Follower] = []
        self.running: list[Follower] = []
        #: The first call of each function that it uses.
        self.helpers: dict[CodeType, Sample] = {}
        self.result: Any = None
        self.is_over = self.is_spent = False
        self.printed = tracer.output.tell()
        self.ending: Json = {"kind": "returned", "line": 0}
        self.sample = sample_of(frame)
        #: Its arguments and the file's variables as they were, to run it again from another start.
        self.before: tuple[list[Any], dict[str, Any]] = [], {}

    def remember(self) -> None:
        shared = {name: it for name, it in self.frame.f_globals.items() if name[:2] != "__"}
        shared = {name: it for name, it in shared.items() if is_data(it) and is_small(it)}
        self.before = copied((self.sample.arguments, shared))

    def clock(self) -> tuple[int, int]:
        timeline = self.timeline
        return max(len(timeline.lines) - (not timeline.is_cut), 0), self.tracer.output.tell()

    def watch(self, frame: FrameType, event: str) -> None:
        code, value = frame.f_code, self.tracer.value
        is_followed = any(code is it.frame.f_code for it in self.running)
        is_kept = is_followed or frame is self.frame or len(self.timeline.lines) < ALL_LINES
        if is_kept and not self.timeline.is_cut:
            self.timeline.watch(frame, event)
        for follower in self.running:
            follower.watch(frame, event)
        self.note_spent()
        if event == "call" and self.running and not is_followed and code not in self.helpers:
            sample = self.helpers[code] = sample_of(frame)
            # The states that it has seen by the end would hide their moves from a later call.
            sample.arguments = [
                it.copy() if type(it) in COLLECTIONS and is_small(it) else it
                for it in sample.arguments
            ]
        elif event == "return":
            if code in self.helpers and self.helpers[code].result is None:
                self.helpers[code].result = [] if code.co_flags & CO_GENERATOR else value
            for follower in [it for it in self.running if it.frame is frame]:
                follower.result = follower.result if value is None else value
                if value is None or not code.co_flags & CO_GENERATOR:
                    self.running.remove(follower)
            if frame is self.frame:
                self.result = self.result if value is None else value
                self.ending = {"kind": "returned", "line": frame.f_lineno}
                self.is_over = value is None or not code.co_flags & CO_GENERATOR

    def note_spent(self) -> None:
        """Nothing more is kept of its lines. If it only goes round a few states, it ends soon."""
        if self.is_spent or not self.running or not all(it.is_cut for it in self.running):
            return
        self.is_spent = self.timeline.is_cut = True
        walk = self.running[-1].walk()
        if walk and len(walk.steps) > 500 and (place := state_place(walk.entries, [])[0]):
            states = {state_at(it.entry.facts, place) for it in walk.steps[-500:]}
            if len(states) < 25:
                self.tracer.most_lines = self.tracer.count + LAST_LINES

    def is_under_way(self) -> bool:
        return any(it.steps > 3 for it in self.running)


def is_small(value: Any) -> bool:
    return not isinstance(value, list | set | dict) or len(value) < 1000


def name_of(code: CodeType) -> str:
    return SCRIPT if code.co_name == "<module>" else code.co_qualname.partition(".<locals>")[0]


class Watcher:
    """A search is known by the function that names it, or else by the one that holds its loop."""

    def __init__(self, source: Source, tracer: Tracer, most_steps: int, most_lines: int) -> None:
        self.source, self.tracer = source, tracer
        self.most_steps, self.most_lines = most_steps, most_lines
        self.named = {it.name for it in source.named}
        self.calls: list[Call] = []
        self.active: list[Call] = []
        self.counts: Counter[Any] = Counter()
        self.kinds: dict[CodeType, str | None] = {}
        tracer.watchers.append(self.watch)

    def run(self, action: Callable[[], Any]) -> Json:
        random.seed(0)
        _, ending = self.tracer.run(action)
        for call in self.calls:
            if call.frame in self.tracer.failed_in:
                call.ending, call.result = ending, None
        return ending

    def kind_of(self, code: CodeType) -> str | None:
        if code not in self.kinds:
            has_loop = any(line in self.source.search_loops for _, _, line in code.co_lines())
            calls_itself = is_recursive(code) and code.co_name in self.source.recursive
            self.kinds[code] = "calls" if calls_itself else "loop" if has_loop else None
        return self.kinds[code]

    def matters(self, code: CodeType) -> bool:
        return bool(self.kind_of(code)) or code.co_qualname in self.named

    def watch(self, frame: FrameType, event: str) -> None:
        if event == "line" and all(it.is_spent for it in self.active):
            return
        if event == "call" and self.matters(frame.f_code):
            self.begin(frame)
        for call in self.active:
            call.watch(frame, event)
        if event == "return":
            self.active = [it for it in self.active if not it.is_over]
        # Once no more of their lines are kept, helpers run at full speed.
        call = self.active[-1] if self.active else None
        is_full = call and (len(call.timeline.lines) >= ALL_LINES or call.timeline.is_cut)
        self.tracer.follows = self.matters if call and is_full and call.is_under_way() else None

    def begin(self, frame: FrameType) -> None:
        code = frame.f_code
        running = [it for call in self.active for it in call.running]
        if any(it.frame.f_code is code or it.steps > 3 for it in running):
            return
        call = self.active[-1] if self.active else None
        if not call or call.name not in self.named:
            self.counts[code] += 1
            is_named = code.co_qualname in self.named
            if self.counts[code] > (MOST_CALLS if is_named else MOST_ROUNDS):
                return
            call = Call(frame, self.tracer, self.most_lines, call)
            if self.most_lines and self.counts[code] <= MOST_CALLS:
                call.remember()
            self.calls.append(call)
            self.active = [*self.active, call]
        self.counts[call, code] += 1
        if self.kind_of(code) and self.counts[call, code] <= MOST_ROUNDS:
            follower = (
                CallFollower(frame, call.clock, self.most_steps)
                if self.kind_of(code) == "calls"
                else LoopFollower(frame, call.clock, self.most_steps, self.source)
            )
            call.followers.append(follower)
            call.running.append(follower)
            call.is_spent = False
