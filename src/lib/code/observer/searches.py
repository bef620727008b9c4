"""The searches of a file: those that ran on its own data, and those that can be given a graph."""

from functools import cached_property

from observer import words
from observer.binding.bind import bind
from observer.binding.call import Call
from observer.giving.task import Json
from observer.own.file_run import FileRun
from observer.own.fit import fits, graph_as_successors, may_take_graphs
from observer.program import Program
from observer.source import Function, Source

OWN_LINES = 100_000
MOST_FUNCTIONS = 8


class Searches:
    def __init__(self, text: str, typed: str) -> None:
        self.source, self.typed = Source(text), typed
        self.bound: dict[str, tuple[Call | None, Json]] = {}

    @cached_property
    def run(self) -> FileRun:
        return FileRun(self.source, self.typed)

    @cached_property
    def program(self) -> Program:
        return Program(self.source, OWN_LINES, self.typed)

    def bind(self, function: Function, roles: dict[str, str]) -> tuple[Call | None, Json]:
        key = f"{function.name} {roles}"
        if key not in self.bound:
            self.bound[key] = bind(self.program, function, roles)
        return self.bound[key]

    @cached_property
    def names(self) -> list[str]:
        """In the order of the file. If none ran or is named so, the first that takes a graph."""
        run, source = self.run, self.source
        names = {it.name for it in run.calls if it in run.seen}
        for function in [it for it in source.named if it.name not in names][:MOST_FUNCTIONS]:
            climbs = words.INFORMED.search(function.name) and run.calls_of(function.name)
            if climbs or source.has_frontier(function) or self.bind(function, {})[0]:
                names.add(function.name)
        for function in [] if names else source.searches()[:MOST_FUNCTIONS]:
            if self.bind(function, {})[0]:
                return [function.name]
        names = names or {it.name for it in run.calls}
        return sorted(names, key=lambda it: getattr(source.functions.get(it), "line", 0))

    def open(self, name: str, roles: dict[str, str], needs_map: bool) -> Json:
        """Its own runs, and a binding if they show that it fits, or if the user asks for one."""
        run, function = self.run, self.source.functions.get(name)
        calls = run.calls_of(name)
        seen = run.seen.get(calls[0]) if calls else None
        error = calls[0].ending.get("error") if calls else None
        # A run that fails for want of input or of a module shows nothing.
        has_run = (
            calls and error not in ("EOFError", "FileNotFoundError") and not (error and run.lacks)
        )
        found: Json = {"function": name, "binding": None, "own": None, "tried": []}
        if function and (needs_map or roles or not seen or may_take_graphs(seen)):
            call, binding = self.bind(function, roles)
            own = call and call.own.task()
            if not call:
                found["tried"] = [binding]
            elif roles or not has_run or fits(call, binding, own, calls[0].ending, seen):
                found |= {"binding": binding, "own": own}
            elif needs_map and binding["isAble"]:
                doubt = None if call.own.shape == "problem" else UNLIKE
                found["binding"] = {**binding, "doubt": binding["doubt"] or doubt}
            elif seen:
                seen.successors = seen.successors or graph_as_successors(call, seen)
        if found["binding"]:
            found["binding"] = {**found["binding"], "input": self.typed}
        return {**found, "runs": [run.report(it) for it in calls]}


UNLIKE = "called in this way, it does not do what it does on its own data"
