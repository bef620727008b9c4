"""Runs a program's code line by line, within limits, and says how it ended."""

import io
import sys
import time
from collections import defaultdict
from collections.abc import Callable
from types import CodeType, FrameType
from typing import Any

from observer.giving.task import Json
from observer.source import FILE, Source

SECONDS = 10
MOST_OUTPUT = 1_000_000
#: Lines run after a limit is reached, to see which loop they are in.
LAST_LOOK = 1500

#: Told of each "call", "line" and "return" in the program's own functions.
Watcher = Callable[[FrameType, str], None]


class Stop(BaseException):
    """Ends a run at a limit. A program's `except Exception` does not catch it."""


class Output(io.StringIO):
    def __init__(self, tracer: "Tracer") -> None:
        super().__init__()
        self.tracer = tracer
        #: What is printed beyond the limit is dropped, and the run goes on.
        self.is_cut = False
        self.by_line: dict[int, list[str]] = defaultdict(list)

    def write(self, text: str) -> int:
        if self.tell() + len(text) > MOST_OUTPUT:
            self.is_cut = self.is_cut or not self.tracer.is_looking
        elif not self.tracer.is_looking and not self.is_cut:
            self.by_line[self.tracer.line].append(text)
            super().write(text)
        return len(text)


class Tracer:
    def __init__(self, source: Source, lines: int, seconds: float = SECONDS) -> None:
        self.source = source
        self.most_lines = lines
        self.seconds = self.left = seconds
        self.deadline = time.monotonic() + seconds
        #: Half its time has gone, so watchers should only note its steps.
        self.is_hurried = False
        self.watchers: list[Watcher] = []
        self.stdin, self.output = io.StringIO(), Output(self)
        self.line = self.count = self.next_check = self.depth = 0
        self.lengths = [100_000]
        self.limit: str | None = None
        self.last_lines: dict[FrameType, set[int]] = defaultdict(set)
        #: While a watcher looks at the program's values, nothing that they do counts.
        self.is_looking = False
        #: If it is set, only the functions that it accepts are followed line by line.
        self.follows: Callable[[CodeType], bool] | None = None
        #: What a function is returning, while the watchers are told of that.
        self.value: Any = None
        #: The calls that were under way when it crashed or was stopped.
        self.failed_in: dict[FrameType, int] = {}

    def run(self, action: Callable[[], Any], depth: int = 1000) -> tuple[Any, Json]:
        saved = sys.stdin, sys.stdout, sys.stderr, sys.getrecursionlimit()
        sys.stdin, sys.stdout, sys.stderr = self.stdin, self.output, self.output
        self.depth = depth
        sys.setrecursionlimit(depth)
        sys.settrace(self.on_call)
        try:
            return action(), {"kind": "returned", "line": self.line}
        except SystemExit:
            return None, {"kind": "returned", "line": self.line}
        except Stop as stop:
            self.failed_in = frames_of(stop)
            return None, {"kind": "limit", "limit": stop.args[0], "line": self.loop(stop)}
        except MemoryError as error:
            self.failed_in = frames_of(error)
            return None, {"kind": "limit", "limit": "memory", "line": line_of(error) or self.line}
        except BaseException as error:
            self.failed_in = frames_of(error)
            line = line_of(error) or self.line
            is_meant = self.source.raises_at(line) or isinstance(error, NotImplementedError)
            kind = "raised" if is_meant else "crashed"
            name = type(error).__name__
            return None, {"kind": kind, "error": name, "message": str(error)[:300], "line": line}
        finally:
            sys.settrace(None)
            sys.stdin, sys.stdout, sys.stderr = saved[:3]
            sys.setrecursionlimit(saved[3])

    def reach(self, limit: str) -> None:
        if not self.limit:
            self.limit, self.next_check = limit, 0
            self.most_lines = self.count + (LAST_LOOK // 10 if limit == "time" else LAST_LOOK)

    def on_call(self, frame: FrameType, event: str, arg: Any) -> Any:
        code = frame.f_code
        if code.co_filename != FILE or (self.follows and not self.follows(code)):
            return None
        return self.on_event(frame, event, arg)

    def on_event(self, frame: FrameType, event: str, arg: Any) -> Any:
        if self.watchers and not self.limit and is_worth_watching(frame):
            self.is_looking, self.value = True, arg
            for watcher in self.watchers:
                try:  # noqa: SIM105
                    watcher(frame, event)
                except Exception:
                    # A value that cannot be looked at must not become the program's crash.
                    pass
            self.is_looking = False
        self.line = frame.f_lineno
        if event == "line":
            self.count += 1
            if self.count > self.next_check:
                self.check(frame)
        elif event == "return" and frame.f_back and frame.f_back.f_code.co_filename == FILE:
            self.line = frame.f_back.f_lineno
        return self.on_event

    def check(self, frame: FrameType) -> None:
        if self.limit:
            self.last_lines[frame].add(self.line)
            if self.count > self.most_lines or time.monotonic() > self.deadline + 0.5:
                raise Stop(self.limit)
            return
        # A program may raise the limit, and Python's own stack would not bear that.
        sys.setrecursionlimit(self.depth)
        left = self.deadline - time.monotonic()
        is_slow = self.left - left > 0.002
        self.next_check = self.count + (10 if is_slow or self.count < 500 else 100)
        self.left = left
        if is_slow and self.keeps_doubling(frame):
            raise Stop("memory")
        self.is_hurried = left < self.seconds / 2
        if self.count > self.most_lines:
            self.reach("lines")
        elif left < 0:
            self.reach("time")

    def keeps_doubling(self, frame: FrameType) -> bool:
        """A path that doubles at each step fills the memory long before it uses up its lines."""
        lengths = [len(it) for it in frame.f_locals.values() if type(it) in (list, tuple, str)]
        if (longest := max(lengths, default=0)) >= 2 * self.lengths[-1]:
            self.lengths.append(longest)
            self.next_check = self.count + 1
        return len(self.lengths) > 3

    def loop(self, stop: Stop) -> int:
        """The loop that did not end: that of the outermost call that was still moving."""
        for frame in frames_of(stop):
            lines = self.last_lines.get(frame)
            if lines and (line := self.source.loop_around(lines)):
                return line
        return line_of(stop) or self.line


def is_worth_watching(frame: FrameType) -> bool:
    name = frame.f_code.co_name
    return name == "<module>" or not name.startswith(("<", "__"))


def frames_of(error: BaseException) -> dict[FrameType, int]:
    frames: dict[FrameType, int] = {}
    link = error.__traceback__
    while link:
        if link.tb_frame.f_code.co_filename == FILE:
            frames[link.tb_frame] = link.tb_lineno
        link = link.tb_next
    return frames


def line_of(error: BaseException) -> int | None:
    return next(reversed(frames_of(error).values()), None)
