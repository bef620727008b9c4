"""Goes beyond a search's own run: the states around its ends, and runs from other starts."""

import heapq
import time
from contextlib import suppress
from itertools import count
from typing import Any

from observer.giving.task import Json
from observer.own.calls import Watcher
from observer.own.facts import frozen, thawed
from observer.own.file_run import attempt, report_on, seen_in
from observer.own.helpers import Successors
from observer.own.seen import Seen
from observer.own.states import board_of, text_of
from observer.source import Source
from observer.tracer import Tracer
from observer.values import copied, is_instance, is_number, shown

MOST_STATES = 30_000
#: Other starts are chosen among so many states around the goal.
NEAR_GOAL = 1500
CRAWL_SECONDS = 4
TRIAL_SECONDS = 4
TRIAL_STEPS = 250
TRIAL_LINES = 30_000


class Crawl:
    """Asks for the moves of the states nearest to the start, and of those nearest to the goal."""

    def __init__(self, seen: Seen, successors: Successors, cost: int | None) -> None:
        self.seen, self.successors = seen, successors
        self.cost_key = None if cost is None else seen.cost_keys[cost]
        self.holders = {it.state: it.value for moves in seen.moves.values() for it in moves}
        self.holders |= seen.holders
        self.arcs: dict[Any, dict[Any, float]] = {}
        self.is_whole = False
        self.turns = count()

    def moves(self, state: Any) -> dict[Any, float]:
        if state not in self.arcs:
            arcs: dict[Any, float] = {}
            for move in self.successors.of(state, self.holders.get(state)):
                self.holders.setdefault(move.state, move.value)
                cost = self.successors.numbers(move)[self.cost_key] if self.cost_key else 1
                arcs[move.state] = min(cost, arcs.get(move.state, cost))
            self.arcs[state] = arcs
        return self.arcs[state]

    def widen(self, waiting: list[Any], done: set[Any]) -> None:
        g, _, state = heapq.heappop(waiting)
        if state not in done:
            done.add(state)
            for to, cost in self.moves(state).items():
                if to not in done:
                    heapq.heappush(waiting, (g + cost, next(self.turns), to))

    def is_two_way(self) -> bool:
        arcs = self.arcs
        return all(b not in arcs or arcs[b].get(a) == w for a in arcs for b, w in arcs[a].items())

    def go(self, goal: Any, bound: float, wants_starts: bool) -> None:
        """Until every route that costs less than the bound is known, or the budget is spent."""
        deadline = time.monotonic() + CRAWL_SECONDS
        ahead, behind = [(0, 0, self.seen.start)], [(0, 0, goal)]
        near_start: set[Any] = set()
        near_goal: set[Any] = set()

        def may_go_on() -> bool:
            return len(self.arcs) < MOST_STATES and time.monotonic() < deadline

        def radius(waiting: list[Any]) -> float:
            return waiting[0][0] if waiting else float("inf")

        # Two small circles do the work of one large one, if every move can be undone.
        with suppress(Exception):
            while radius(ahead) + radius(behind) < bound and may_go_on():
                is_ahead = len(near_start) <= len(near_goal)
                self.widen(*((ahead, near_start) if is_ahead else (behind, near_goal)))
            has_met = radius(ahead) + radius(behind) >= bound
            while wants_starts and behind and len(near_goal) < NEAR_GOAL and may_go_on():
                self.widen(behind, near_goal)
            self.is_whole = has_met and len(near_goal) > 1 and self.is_two_way()
        while not self.is_whole and radius(ahead) < bound and may_go_on():
            self.widen(ahead, near_start)
        self.is_whole = self.is_whole or radius(ahead) >= bound


def explored(source: Source, seen: Seen, job: Json) -> Json | None:
    if not seen.successors:
        return None
    crawl = Crawl(seen, seen.successors, job["cost"])
    goal, can_restart = list(seen.indexes)[job["goal"]], with_start(seen, seen.start) is not None
    attempt(source, lambda: crawl.go(goal, job["bound"], can_restart), 2 * CRAWL_SECONDS)
    arcs = {
        seen.index(state): [[seen.index(to), cost] for to, cost in row.items()]
        for state, row in crawl.arcs.items()
    }
    estimates = None
    if job["measure"] is not None:
        measure = seen.measures[job["measure"]][1]
        estimates = attempt(
            source, lambda: [measure(it, crawl.holders.get(it)) for it in seen.indexes]
        )
    has_boards = board_of(seen.start, seen.start) is not None
    return {
        "states": [text_of(it, board_of(it, it) if has_boards else None) for it in seen.indexes],
        "arcs": [arcs.get(at, []) for at in range(len(seen.indexes))],
        "h": estimates if estimates and all(map(is_number, estimates)) else None,
        "isWhole": crawl.is_whole,
        "canRestart": can_restart,
    }


def with_start(seen: Seen, state: Any) -> tuple[list[Any], dict[str, Any], str] | None:
    """The arguments and variables of its call with another start, and that start in Python."""
    arguments, shared = copied(seen.call.before)
    holders = [vars(it) for it in arguments if is_instance(it) and hasattr(it, "__dict__")]
    node_types = {type(it) for it in seen.holders.values()}
    # A node's other fields may follow from its state, so none is made over.
    if any(is_instance(it) and type(it) in node_types for it in arguments):
        return None
    places = [(arguments, at) for at in range(len(arguments))]
    places += [(it, name) for it in (*holders, shared) for name in it]
    starts = [(it, key) for it, key in places if frozen(it[key]) == seen.start]
    is_plain = type(seen.start) is not int or len(starts) == 1
    if not starts or not is_plain or seen.call.name not in seen.call.tracer.source.functions:
        return None
    if seen.call.frame.f_code.co_name == "<module>":
        return None
    text = ""
    for holder, key in starts:
        holder[key] = thawed(holder[key], state)
        text = text or shown(holder[key])
    return arguments, shared, text


def runs_from(source: Source, seen: Seen, starts: list[int]) -> list[Json]:
    """Up to the first that is too long to follow."""
    states, sample, space = list(seen.indexes), seen.call.sample, seen.call.frame.f_globals
    deadline, saved = time.monotonic() + TRIAL_SECONDS, dict(space)
    reports: list[Json] = []
    for start in starts:
        given = with_start(seen, states[start])
        if not given or time.monotonic() > deadline:
            break
        space.update(given[1])
        tracer = Tracer(source, TRIAL_LINES, TRIAL_SECONDS)
        watcher = Watcher(source, tracer, TRIAL_STEPS, 0)
        watcher.run(lambda it=given[0]: sample.function(*it, **sample.keywords))
        other = seen_in(watcher.calls[0], seen.place) if watcher.calls else None
        if not other or other.follower.is_cut or tracer.limit:
            break
        if other.start == states[start]:
            report = report_on(source, other.call, other, tracer.output.getvalue())
            reports.append({**report, "lacks": None, "start": start, "startText": given[2]})
    space.update(saved)
    return reports
