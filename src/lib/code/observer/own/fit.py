"""Whether a search's own run shows that a way of calling it on our graphs is the right one."""

from typing import Any

from observer.binding.call import Call
from observer.giving.task import Json, Task
from observer.own.facts import Place, places_in, state_at
from observer.own.helpers import Successors
from observer.own.seen import Seen
from observer.watching.observe import observe

LINES = 200_000


def may_take_graphs(seen: Seen) -> bool:
    """A board or a row of numbers is no node of ours."""
    start = seen.start
    is_name = type(start) is not tuple or (len(start) == 2 and type(start[0]) is not tuple)
    return is_name or (len(seen.place) > 1 and not seen.is_remembered)


def fits(call: Call, binding: Json, own: Json | None, ending: Json, seen: Seen | None) -> bool:
    """Our call, on the file's own graph, has to do what the file's own call did."""
    if not own:
        return not seen and ending["kind"] == "returned"
    if "grid" in own:
        own = {**own, "arcs": [[] for _ in own["names"]], "h": [0] * len(own["names"])}
    # Where every node waits from the first, or a stack keeps its place, takes are not steps.
    if seen and (sum(not it.parent for it in seen.walk.entries) > 1 or binding["resumes"]):
        seen = None
    task = Task(own, call.plan.naming, call.own.pins)
    place = seen and place_among(seen, task)
    if seen and not (place and has_same_moves(seen, place, task, call)):
        return False
    ours = observe(call, binding, own, LINES, is_detailed=False)
    if ending["kind"] == "limit" or ours["ending"]["kind"] == "limit":
        return ours["ending"]["kind"] == "limit"
    if ours["ending"].get("error") != ending.get("error"):
        return False
    if not seen or not place or call.own.shape.endswith("sets") or binding["steps"] == "none":
        return True
    taken = [task.node(state_at(it.entry.facts, place)) for it in seen.walk.steps]
    parents = {task.node(state_at(it.parent.facts, place)) for it in seen.walk.entries if it.parent}
    theirs = [it for it in dict.fromkeys(taken) if it in parents - task.walls and it is not None]
    order = [it for it in dict.fromkeys(ours["order"]) if it in parents - task.walls]
    is_partial = seen.walk.has_rounds or taken[0] != task.start or not seen.walk.entries[0].facts
    return is_partial or order[: len(theirs)] == theirs


def place_among(seen: Seen, task: Task) -> Place | None:
    """Where its entries hold the nodes of its own graph. On a grid, some may be off the edge."""
    all_facts = [it.facts for it in seen.walk.entries[:200] if it.facts]
    places = [seen.place] if seen.is_remembered else [seen.place, *places_in(all_facts)]
    for place in places:
        nodes = [task.node(state_at(it, place)) for it in all_facts]
        is_varied = len({*nodes}) > 1 or len(nodes) == 1
        if is_varied and nodes.count(None) <= (len(nodes) * 0.7 if task.width else 0):
            return place
    return None


def has_same_moves(seen: Seen, place: Place, task: Task, call: Call) -> bool:
    """A knight's moves are not a grid's, and a puzzle's rules are not a graph that it was given."""
    if call.own.shape.startswith("function") and type(seen.start) is tuple:
        return False
    for entry in (it for it in seen.walk.entries if it.parent):
        a, b = (task.node(state_at(it.facts, place)) for it in (entry.parent or entry, entry))
        is_known = a is None or b is None or a == b or b in task.around(a)
        if not is_known and (task.width or a not in task.around(b or 0)):
            return False
    return True


def graph_as_successors(call: Call, seen: Seen) -> Successors | None:
    """The file's own graph gives the moves of a search that we cannot call."""
    arcs: dict[Any, Any] = call.own.arcs
    if not arcs or not all(it in arcs for it in seen.holders):
        return None
    return Successors("its graph", lambda state, _: arcs[state], ((0,),))
