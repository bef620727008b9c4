"""The lines that a run goes through, with what each changes and prints."""

import ast
from collections import defaultdict
from functools import lru_cache
from types import FrameType
from typing import Any

from observer.giving.task import Json
from observer.program import is_data
from observer.source import Source
from observer.tracer import Tracer
from observer.values import attributes, is_instance, shown

SCALARS = (str, int, float, bool, type(None))


class Timeline:
    def __init__(self, tracer: Tracer, most_lines: int) -> None:
        self.tracer = tracer
        self.most_lines = most_lines
        self.lines: list[Json] = []
        self.is_cut = False
        self.printed = 0
        self.frame: FrameType | None = None
        #: By frame, each variable's value and its text.
        self.known: dict[FrameType, dict[str, tuple[Any, str]]] = {}
        self.texts: dict[str, str] = {}
        self.changed_on = names_changed(tracer.source)

    def watch(self, frame: FrameType, event: str) -> None:
        if len(self.lines) >= self.most_lines or self.tracer.is_hurried:
            self.is_cut = True
            return
        if event == "call":
            if not self.lines and frame.f_lineno:
                self.lines.append({"line": frame.f_lineno})
        elif self.lines:
            self.note_variables(frame)
            self.note_output()
        if event == "line":
            self.lines.append({"line": frame.f_lineno})
        elif event == "return":
            self.known.pop(frame, None)

    def note_variables(self, frame: FrameType) -> None:
        """Only what the last line could have changed is written out again."""
        before = self.known.get(frame, {})
        touched = self.changed_on[self.lines[-1]["line"]] if frame is self.frame else None
        now: dict[str, tuple[Any, str]] = {}
        for name, value in variables(frame):
            old = before.get(name)
            is_still = type(value) in SCALARS or (
                touched is not None and name.rpartition(".")[2] not in touched
            )
            now[name] = old if old and old[0] is value and is_still else (value, shown(value))
        self.frame, self.known[frame] = frame, now
        texts = {name: text for name, (_, text) in now.items()}
        if texts != self.texts:
            changed = self.lines[-1].setdefault("changed", {})
            changed.update({name: None for name in self.texts if name not in texts})
            changed.update({k: text for k, text in texts.items() if self.texts.get(k) != text})
            self.texts = texts

    def note_output(self) -> None:
        output = self.tracer.output
        if self.lines and output.tell() > self.printed:
            output.seek(self.printed)
            self.lines[-1]["printed"] = self.lines[-1].get("printed", "") + output.read()
            self.printed = output.tell()

    def report(self) -> Json:
        self.note_output()
        return {"lines": self.lines, "isCut": self.is_cut, "isOutputCut": self.tracer.output.is_cut}


def variables(frame: FrameType) -> list[tuple[str, Any]]:
    """Its locals, the attributes of `self`, and the globals that it names."""
    space = frame.f_globals
    found = dict(frame.f_locals)
    if is_instance(found.get("self")):
        found.update({f"self.{key}": it for key, it in attributes(found.pop("self")).items()})
    found.update({it: space[it] for it in frame.f_code.co_names if it in space and it not in found})
    return [it for it in found.items() if not it[0].startswith("__") and is_shown(it[1])]


def is_shown(value: Any) -> bool:
    return isinstance(value, dict) or is_data(value)


@lru_cache(maxsize=1)
def names_changed(source: Source) -> dict[int, set[str]]:
    """By line, the names whose contents it may change: those in a call or an assignment."""
    names: dict[int, set[str]] = defaultdict(set)
    for node in source.nodes:
        is_store = isinstance(getattr(node, "ctx", None), ast.Store | ast.Del)
        if isinstance(node, ast.expr) and (is_store or isinstance(node, ast.Call)):
            inside = {getattr(it, "id", "") or getattr(it, "attr", "") for it in ast.walk(node)}
            names[node.lineno] |= inside
    return names
