"""Tells the frontier among a function's containers, and makes steps of its changes."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from observer.own.tracks import Change, Entry, Moment, Track


@dataclass
class Step:
    entry: Entry
    #: Where the step begins, and the line that took its entry.
    began: Moment
    taken: Moment
    left: list[Entry] = field(default_factory=list)


@dataclass
class Walk:
    """A search as it was seen. The parent of an entry is the one that was current as it joined."""

    entries: list[Entry]
    steps: list[Step]
    #: The name of its frontier. A recursion has none.
    frontier: str | None = None
    has_rounds: bool = False


@dataclass
class Frontier:
    path: tuple[Any, ...]
    track: Track
    take_line: int
    loop: range
    #: Where a search that goes a level at a time gathers the next level.
    feeder: Track | None
    merit: float
    first_take: Moment


def frontier_among(tracks: dict[tuple[Any, ...], Track], loops: list[range]) -> Frontier | None:
    """The container that loses one entry in each turn of a loop, and gains others in it."""
    found = [it for path in tracks if (it := as_frontier(path, tracks, loops))]
    best = max((it.merit for it in found), default=0)
    # A set that mirrors a heap loses each entry a line later.
    return min((it for it in found if it.merit > best * 0.6), key=first_take, default=None)


def first_take(frontier: Frontier) -> tuple[int, int]:
    return frontier.first_take.turn, len(frontier.path)


def as_frontier(
    path: tuple[Any, ...], tracks: dict[tuple[Any, ...], Track], loops: list[range]
) -> Frontier | None:
    track = tracks[path]
    singles = [it for it in track.changes if len(it.lost) == 1]
    if not singles:
        return None
    lines = Counter(it.moment.line for it in singles)
    # A line that replaces entries may be busier than the one that takes them, but comes later.
    line = next(it for it in lines if lines[it] * 3 >= max(lines.values()))
    around = sorted((it for it in loops if line in it), key=len)
    takes = [it for it in singles if it.moment.line == line]
    feeder = feeder_of(track, list(tracks.values()), around[0], takes[0]) if around else None
    gains = [it.moment for it in (feeder or track).changes if it.gained]
    loop = next((it for it in around if any(gain.line in it for gain in gains)), None)
    if not loop or track.first_line in loop:
        return None
    merit = sum(1 if it.is_in_place else 0.4 for it in takes)
    return Frontier(path, track, line, loop, feeder, merit, takes[0].moment)


def feeder_of(track: Track, tracks: list[Track], loop: range, first: Change) -> Track | None:
    later = [it for it in track.changes if it.moment > first.moment and it.gained]
    refills = [entry for it in later if it.moment.line not in loop for entry in it.gained]
    if not refills or any(it.moment.line in loop for it in later):
        return None

    def feeds(other: Track) -> bool:
        inside = [it for it in other.changes[::-1] if it.moment.line in loop]
        born = {id(entry.value): it.moment for it in inside for entry in it.gained}
        return all(born.get(id(it.value), it.joined) < it.joined for it in refills)

    feeders = [it for it in tracks if it is not track and feeds(it)]
    return max(feeders, key=lambda it: any(change.lost for change in it.changes), default=None)


def walk_of(frontier: Frontier, turns: list[Moment], held: dict[str, Any], last: Moment) -> Walk:
    """`turns` are the times that a loop came round, and `held` the variables at the end."""
    track, loop = frontier.track, frontier.loop
    name = next((it for it in frontier.path if it != "self"), "self")
    walk = Walk([], [], str(name))
    turns = [it for it in turns if it.line == loop.start]
    fed: dict[int, Entry] = {}
    same: dict[Entry, Entry] = {}
    for moment, kind, entry, taken in sorted(events_of(frontier, turns), key=lambda it: it[:2]):
        entry = same.get(entry, entry)
        if kind == TAKE:
            walk.steps.append(Step(entry, moment, taken))
        elif kind == LEAVE:
            for step in walk.steps[-1:]:
                step.left.append(entry)
        elif kind == JOIN and id(entry.value) in fed:
            same[entry] = fed.pop(id(entry.value))
        elif moment.line in loop or kind == JOIN:
            if walk.steps and moment.line not in loop:
                again = walk.entries[0].facts == entry.facts
                walk = Walk([], [], walk.frontier, has_rounds=again)
            entry.parent = walk.steps[-1].entry if walk.steps else None
            walk.entries.append(entry)
            if kind == FEED:
                fed[id(entry.value)] = entry

    # The last entry may be chosen, and never removed.
    names = Counter(name for step in walk.steps for name in step.entry.holders)
    waiting = [it for entries in track.held.values() for it in entries]
    for name in [it for it in names if names[it] == len(walk.steps)][:1]:
        for entry in [it for it in waiting if it.core is held.get(name)][:1]:
            if entry.core is not walk.steps[-1].entry.core:
                began = max(turns[-1], walk.steps[-1].taken) if turns else last
                walk.steps.append(Step(same.get(entry, entry), began, began))
    return walk


TAKE, LEAVE, FEED, JOIN = range(4)


def events_of(frontier: Frontier, turns: list[Moment]) -> list[tuple[Moment, int, Entry, Moment]]:
    changes = frontier.track.changes
    early = [it.moment.line in frontier.loop for it in changes if it.moment < frontier.first_take]
    # Some programs remove an entry only after they have expanded it.
    is_late = any(early) and not early[0]
    events: list[tuple[Moment, int, Entry, Moment]] = []
    turn = 0
    for change in changes:
        moment, lost = change.moment, change.lost
        while turn + 1 < len(turns) and turns[turn + 1] <= moment:
            turn += 1
        if lost and moment.line == frontier.take_line:
            taken = next((it for it in lost if it.holders), lost[0])
            is_earlier = is_late and turns and taken.joined < turns[turn]
            events.append((turns[turn] if is_earlier else moment, TAKE, taken, moment))
            lost = [it for it in lost if it is not taken]
        events += [(moment, LEAVE, it, moment) for it in lost]
        events += [(moment, JOIN, it, moment) for it in change.gained]
    for change in frontier.feeder.changes if frontier.feeder else ():
        events += [(change.moment, FEED, it, change.moment) for it in change.gained]
    return events
