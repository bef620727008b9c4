"""A file's run on its own data, and the searches that were found in it."""

import io
import sys
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from observer import words
from observer.giving.task import Json
from observer.own.calls import MOST_CALLS, MOST_LINES, MOST_STEPS, Call, Watcher
from observer.own.facts import Place
from observer.own.seen import Seen, returned, unfollowed
from observer.program import fresh_space
from observer.source import Source
from observer.stand_ins import Absent, drawing
from observer.tracer import Tracer

LINES = 5_000_000
SECONDS = 6
HELPER_SECONDS = 4
#: The modules that are all here, or whose absence changes no result.
WHOLE = {*sys.stdlib_module_names, *drawing.MODULES.split(), "colorama", "termcolor", "tqdm"}


class FileRun:
    def __init__(self, source: Source, typed: str) -> None:
        self.source, self.space = source, fresh_space(source)
        self.tracer = Tracer(source, LINES, SECONDS)
        self.tracer.stdin = io.StringIO(typed, newline=None)
        Absent.called.clear()
        watcher = Watcher(source, self.tracer, MOST_STEPS, MOST_LINES)
        self.ending = watcher.run(lambda: [exec(code, self.space) for code in source.codes])
        missing = [*Absent.called, *(it for it in source.imports() if it not in WHOLE)]
        missing += ["sys.argv"] * ("argv" in source.text)
        self.lacks = missing[0] if missing else None
        self.seen = {call: it for call in watcher.calls if (it := seen_in(call))}
        found = [it for it in watcher.calls if it.name in watcher.named or self.is_search(it)]
        # One that ends too soon to branch is still a search, if the file has no other.
        found = found or [
            call for call, it in self.seen.items() if it.walk.frontier and it.children()
        ]
        self.calls = [it for it in found if it.outer not in found]
        self.reports: dict[Call, Json] = {}

    def is_search(self, call: Call) -> bool:
        """With no name to say so, it has to branch, or to keep the states that it has seen."""
        seen = self.seen.get(call)
        if not seen or (words.NO_SEARCH.search(call.name) and not seen.walk.frontier):
            return False
        branches = any(len(it) > 1 for it in seen.children().values())
        is_named = words.ALGORITHM.search(call.name) or words.SEARCH.search(call.name)
        return bool(is_named or (branches and (seen.walk.frontier or seen.is_remembered)))

    def calls_of(self, name: str) -> list[Call]:
        """Calls from one start that find nothing until the last are rounds. That one is kept."""
        calls = [it for it in self.calls if it.name == name]
        calls = [it for it in calls if it in self.seen or it.ending["kind"] != "returned"] or calls
        kept: list[Call] = []
        for call in calls:
            before, now = self.seen.get(kept[-1]) if kept else None, self.seen.get(call)
            if before and now and before.start == now.start and is_round(before, now):
                now.walk.has_rounds = True
                kept.pop()
            kept.append(call)
        return kept[:MOST_CALLS]

    def report(self, call: Call) -> Json:
        if call not in self.reports:
            later = [it.printed for it in self.calls[self.calls.index(call) + 1 :]]
            output = self.tracer.output.getvalue()[: min(later, default=None)]
            found = report_on(self.source, call, self.seen.get(call), output)
            detail = {**call.timeline.report(), "events": [], "frontier": found["frontier"]}
            self.reports[call] = {
                **found,
                "detail": {**detail, "returned": returned(call)},
                "fileEnding": self.ending,
                "lacks": self.lacks,
            }
        return self.reports[call]


def is_round(before: Seen, now: Seen) -> bool:
    """Whether a call went further than the last one, which had found nothing."""
    result = before.call.result
    is_empty = not result or type(result) is str or (type(result) is tuple and not result[0])
    return is_empty and before.chain()[-1:] != now.chain()[-1:]


def seen_in(call: Call, place: Place | None = None) -> Seen | None:
    """The last round of the loop or the recursion that did the most."""
    walks = [(it, walk) for it in call.followers if (walk := it.walk()) and walk.steps]
    work: Counter[Any] = Counter()
    for follower, walk in walks:
        work[follower.frame.f_code] += len(walk.entries) * (3 if walk.frontier else 1)
    if not walks:
        return None
    rounds = [it for it in walks if it[0].frame.f_code is work.most_common(1)[0][0]]
    with suppress(Exception):
        seen = Seen(call, *rounds[-1], place)
        starts = [it.entries[0].facts.get(seen.place[0]) for _, it in rounds]
        seen.walk.has_rounds |= len(rounds) > 1 and len(set(starts)) == 1
        return seen
    return None


def report_on(source: Source, call: Call, seen: Seen | None, output: str) -> Json:
    found = None
    if seen:
        if not seen.successors:
            attempt(source, seen.find_helpers)
        elif not seen.measures:
            given = seen.successors
            attempt(source, seen.find_helpers)
            seen.successors = seen.successors or given
        attempt(source, seen.find_moves)
        found = attempt(source, lambda: seen.report(lambda at: output[at:]))
    line = seen.walk.steps[-1].taken.line if seen else 0
    is_heap = source.takes_least(line)
    return {
        **(found or unfollowed()),
        "function": call.name,
        "line": call.frame.f_code.co_firstlineno if call.name in source.functions else line,
        "isHeap": is_heap,
        "isRankedByState": bool(is_heap and seen and seen.leads_with_state()),
        "ending": call.ending,
    }


def attempt(source: Source, action: Callable[[], Any], seconds: float = HELPER_SECONDS) -> Any:
    """Runs more of the program's code, quietly and at speed. None if that fails."""
    tracer = Tracer(source, LINES, seconds)
    tracer.follows = source.may_not_end
    return tracer.run(action)[0]
