"""A program after one run on its own data, with what each function was first called with."""

import io
import random
import sys
from collections.abc import Callable
from dataclasses import dataclass
from types import FrameType, FunctionType, ModuleType
from typing import Any

from observer.giving.task import Json
from observer.source import SCRIPT, TABLES, Function, Source
from observer.stand_ins import Absent, builtins_for
from observer.tracer import Tracer
from observer.values import copied, is_instance

#: A statement gets at least this many lines, however many those before it took.
SPARE_LINES = 5000


@dataclass
class Example:
    arguments: dict[str, Any]
    globals: dict[str, Any]


def fresh_space(source: Source) -> dict[str, Any]:
    own = {**builtins_for(source.text), "input": read_line}
    return {"__name__": "__main__", "__builtins__": own, TABLES: {}}


def read_line(_prompt: Any = "") -> str:
    if not (line := sys.stdin.readline()):
        raise EOFError("there is no line left for input() to read")
    return line.removesuffix("\n")


def is_data(value: Any) -> bool:
    return not (callable(value) or isinstance(value, ModuleType | Absent))


class Program:
    def __init__(self, source: Source, lines: int, typed: str = "") -> None:
        self.source = source
        self.space = fresh_space(source)
        stdin = io.StringIO(typed, newline=None)
        self.searches = source.searches()
        self.examples: dict[str, Example] = {}
        #: The local variables that each function was left with.
        self.leftovers: dict[str, dict[str, Any]] = {}
        self.defaults: dict[FunctionType, Any] = {}
        self.failures: list[Json] = []
        self.unseen = {it.name: it for it in self.searches}
        random.seed(0)
        for statement, code in zip(source.statements, source.codes, strict=True):
            if SCRIPT in self.unseen and statement.lineno == self.unseen[SCRIPT].line:
                self.remember(self.unseen.pop(SCRIPT), {})
            tracer = Tracer(source, max(lines, SPARE_LINES))
            tracer.stdin = stdin
            tracer.watchers.append(self.watch)
            _, ending = tracer.run(lambda code=code: exec(code, self.space))
            lines = 0 if tracer.limit else lines - tracer.count
            if ending["kind"] != "returned":
                self.failures.append(ending)
            self.note_defaults()

    def attempt(self, action: Callable[[], Any]) -> tuple[Any, Json]:
        """Runs a little more of the program's code, within limits."""
        return Tracer(self.source, 40 * SPARE_LINES).run(action)

    def watch(self, frame: FrameType, event: str) -> None:
        name = frame.f_code.co_qualname
        if event == "call" and name in self.unseen:
            self.remember(self.unseen.pop(name), dict(frame.f_locals))
        elif event == "return" and name in self.source.functions:
            self.leftovers[name] = dict(frame.f_locals)

    def remember(self, function: Function, arguments: dict[str, Any]) -> None:
        names = {name for it in self.source.reach(function) for name in it.globals()}
        used = {it: self.space[it] for it in names if it in self.space and is_data(self.space[it])}
        memo: dict[int, Any] = {}
        self.examples[function.name] = Example(
            {name: snapshot(it, memo) for name, it in arguments.items()},
            {name: snapshot(it, memo) for name, it in used.items()},
        )

    def note_defaults(self) -> None:
        """A default such as `visited=[]` has to be put back before each run."""
        for value in list(self.space.values()):
            for it in vars(value).values() if isinstance(value, type) else [value]:
                is_own = isinstance(it, FunctionType) and it.__globals__ is self.space
                if is_own and it.__defaults__ and it not in self.defaults:
                    self.defaults[it] = copied(it.__defaults__)


def snapshot(value: Any, memo: dict[int, Any]) -> Any:
    """A copy that also holds, as its own, the data that an object keeps on its class."""
    made = copied(value, memo)
    if is_instance(made) and hasattr(made, "__dict__"):
        for name, it in vars(type(made)).items():
            if isinstance(it, list | dict | set) and name[0] != "_":
                vars(made).setdefault(name, copied(it, memo))
    return made
