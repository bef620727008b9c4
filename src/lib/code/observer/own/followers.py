"""Follows one call of a function that may be a search: a loop over a frontier, or a recursion."""

from collections.abc import Callable
from types import FrameType
from typing import Any

from observer import words
from observer.own.facts import facts_of
from observer.own.frontier import Frontier, Step, Walk, frontier_among, walk_of
from observer.own.tracks import SHORT, Entry, Moment, Track
from observer.source import Source
from observer.values import COLLECTIONS, attributes, is_number
from observer.watching.frontier import value_at
from observer.watching.survey import containers_in

#: After so many of its lines the frontier is chosen, and the other containers are let go.
SURVEY_LINES = 400
MOST_SURVEY_LINES = 4000
MOST_JOINING = 3000

#: Gives the index in the timeline of the line that is about to run, and how much is printed.
Clock = Callable[[], tuple[int, int]]


def with_shared(value: Any) -> dict[str, Any]:
    """An object's attributes, with the containers that it keeps on its class."""
    shared = vars(type(value)).items()
    return {k: it for k, it in shared if type(it) in COLLECTIONS and k[0] != "_"} | attributes(
        value
    )


class Follower:
    def __init__(self, frame: FrameType, clock: Clock, most_steps: int) -> None:
        self.frame, self.clock, self.most_steps = frame, clock, most_steps
        self.is_cut = False
        self.steps = 0
        self.result: Any = None
        #: Its variables before its first step, and when it ended.
        self.opening: dict[str, Any] = {}
        self.closing: dict[str, Any] = {}
        #: Each container, with the length that it first had. One of them may hold what was seen.
        self.containers: dict[tuple[Any, ...], tuple[Any, int]] = {}

    def note_containers(self, frame: FrameType) -> dict[tuple[Any, ...], Any]:
        found = {tuple(path): it for path, it in containers_in(frame, with_shared)}
        for path, it in found.items():
            if path not in self.containers or self.containers[path][0] is not it:
                self.containers[path] = it, len(it)
        return found

    def watch(self, frame: FrameType, event: str) -> None:
        raise NotImplementedError

    def walk(self) -> Walk | None:
        raise NotImplementedError


class LoopFollower(Follower):
    def __init__(self, frame: FrameType, clock: Clock, most_steps: int, source: Source) -> None:
        super().__init__(frame, clock, most_steps)
        self.source = source
        self.tracks: dict[tuple[Any, ...], Track] = {}
        self.frontier: Frontier | None = None
        self.last = Moment(0, 0, *clock())
        self.turns: list[Moment] = []
        #: Entries that have just joined. The rest of the turn may still fill in their numbers.
        self.fresh: list[Entry] = []
        #: By the line of a `for` over a variable: how many items it has been through.
        self.passed: dict[int, int] = {}

    def watch(self, frame: FrameType, event: str) -> None:
        if frame is not self.frame or event == "call":
            return
        if event == "return":
            self.closing = dict(frame.f_locals)
        if self.is_cut:
            return
        line = frame.f_lineno
        for path, container, skipped in self.watched(line if event == "line" else self.last.line):
            track = self.tracks.get(path) or self.tracks.setdefault(path, Track(self.last.line))
            if change := track.look(container, self.last, skipped):
                self.fresh += change.gained
                self.note_lost(change.lost[:SHORT], track)
        self.last = Moment(self.last.turn + 1, line, *self.clock())
        if line in self.source.search_loops or event == "return":
            self.opening = self.opening or dict(frame.f_locals)
            self.turns.append(self.last)
            self.note_fresh()
        if not self.frontier and self.last.turn % SURVEY_LINES == 0:
            self.settle()

    def watched(self, line: int) -> list[tuple[tuple[Any, ...], Any, int]]:
        frame = self.frame
        if self.frontier:
            found = {it: value_at(frame, it) for it in self.tracks if type(it[-1]) is str}
        else:
            found = self.note_containers(frame)
        watched = [
            (path, it, 0)
            for path, it in found.items()
            if isinstance(it, COLLECTIONS) and len(it) <= self.room_at(path)
        ]
        for loop, name in self.source.levels:
            path = name, loop.start
            if line not in loop:
                watched += [(path, (), 0)] if self.passed.pop(loop.start, -1) >= 0 else []
            elif path in self.tracks or not self.frontier:
                is_next = self.last.line == loop.start != line
                self.passed[loop.start] = self.passed.get(loop.start, 0) + is_next
                if isinstance(level := value_at(frame, [name]), COLLECTIONS):
                    watched.append((path, level, self.passed[loop.start]))
        return [it for it in watched if not self.frontier or it[0] in self.tracks]

    def room_at(self, path: tuple[Any, ...]) -> int:
        """No frontier starts long, or leaps in one line as a path that doubles does."""
        return len(self.tracks[path].ids) + MOST_JOINING if path in self.tracks else SHORT

    def tables(self) -> dict[str, Any]:
        tables = {path[-1]: it for path, (it, _) in self.containers.items() if isinstance(it, dict)}
        return {name: it for name, it in tables.items() if is_number(next(iter(it.values()), None))}

    def note_fresh(self) -> None:
        tables = self.tables() if self.fresh else None
        for entry in self.fresh:
            entry.facts = entry.facts or facts_of(entry.value, tables)
        self.fresh = []

    def note_lost(self, lost: list[Entry], track: Track) -> None:
        if not lost:
            return
        tables, variables = self.tables(), self.frame.f_locals
        for entry in lost:
            entry.last_facts = facts_of(entry.value, tables)
            entry.facts = entry.facts or entry.last_facts
            entry.holders = [name for name, it in variables.items() if it is entry.core]
        if self.frontier and track is self.frontier.track:
            self.steps += 1
            self.is_cut = self.steps >= self.most_steps

    def settle(self) -> None:
        found = frontier_among(self.tracks, self.source.loops)
        if found and found.merit >= 8:
            self.frontier, self.steps = found, int(found.merit)
            kept = found.track, found.feeder
            self.tracks = {path: it for path, it in self.tracks.items() if it in kept}
        self.is_cut = not self.frontier and self.last.turn >= MOST_SURVEY_LINES

    def walk(self) -> Walk | None:
        self.note_fresh()
        found = self.frontier or frontier_among(self.tracks, self.source.loops)
        held = {} if self.is_cut else self.closing
        walk = found and walk_of(found, self.turns, held, self.last)
        for entry in [it.entry for it in walk.steps[-1:]] if walk else ():
            entry.last_facts = entry.last_facts or facts_of(entry.value, self.tables())
        return walk


def holds_marks(name: str, value: Any) -> bool:
    """Whether an argument is the record of what was visited, and so no part of a state."""
    is_flags = type(value) is list and {*map(type, value)} == {bool}
    return is_flags or (isinstance(value, COLLECTIONS) and bool(words.MARKS.search(name)))


class CallFollower(Follower):
    """Each call is an entry, made of its arguments, and is taken at once."""

    def __init__(self, frame: FrameType, clock: Clock, most_steps: int) -> None:
        super().__init__(frame, clock, most_steps)
        self.open: dict[FrameType, Entry] = {}
        self.seen = Walk([], [])

    def watch(self, frame: FrameType, event: str) -> None:
        code = frame.f_code
        if code is not self.frame.f_code:
            return
        if frame is self.frame and event != "call":
            self.closing = dict(frame.f_locals)
            self.note_containers(frame)
        if event == "call" and frame not in self.open and not self.is_cut:
            names = [it for it in code.co_varnames[: code.co_argcount] if it != "self"]
            value = {it: frame.f_locals.get(it) for it in names or code.co_varnames[:1]}
            value = {k: it for k, it in value.items() if not holds_marks(k, it)}
            moment = Moment(self.steps, frame.f_lineno, *self.clock())
            entry = Entry(value, value, moment, facts_of(value))
            entry.facts.pop((), None)
            caller = frame.f_back
            while caller and caller not in self.open:
                caller = caller.f_back
            entry.parent = self.open[caller] if caller else None
            self.open[frame] = entry
            self.seen.entries.append(entry)
            self.seen.steps.append(Step(entry, moment, moment))
            self.steps += 1
            self.is_cut = self.steps >= self.most_steps
            if frame is self.frame:
                self.note_containers(frame)

    def walk(self) -> Walk | None:
        return self.seen if self.steps > 1 else None
