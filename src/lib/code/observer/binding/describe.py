"""A binding as JSON: how to call the function again, what it takes, and what is in doubt."""

import ast
import re

from observer import words
from observer.binding import probes
from observer.binding.plans import is_graph
from observer.binding.trial import TRIAL_LINES, Trial
from observer.giving.task import Json
from observer.source import Function, last_name
from observer.values import HUGE, is_number
from observer.watching.observe import Run
from observer.watching.survey import Survey

COSTLESS = ("lists", "sets", "ones", "plain")


def described(trial: Trial, is_theirs: bool) -> Json:
    run, call = trial.run, trial.run.call
    own, roles = call.own, set(call.plan.roles.values())
    lines = TRIAL_LINES // 10 if trial.ending["kind"] == "limit" else TRIAL_LINES
    survey = trial.survey or Survey(Run(call, run.data, lines), trial.sites, trial.order)
    frontier, cursor = survey.frontier()[0], survey.cursor()[0]
    signs = {"walks": trial.sites, "frontier": frontier, "calls": cursor and cursor["isRecursive"]}
    comes_back = trial.is_whole and len({*trial.order}) < len(trial.order)
    shapes = [it for it in roles if is_graph(it)]
    is_ranked = frontier is not None and frontier["order"] in ("least", "numbers")
    tables = [key.rpartition(" ")[2] for key, role in call.plan.roles.items() if role == "h"]
    # A table of numbers that neither orders the frontier nor is named so is not h.
    is_stray = frontier and not is_ranked and tables and not any(map(words.H.search, tables))
    is_stray = is_stray and not words.INFORMED.search(call.function.name)
    takes_h = not is_stray and (bool(roles & {"h", "positions"}) or run.task.was_h_read)
    takes_costs = "costs" in roles or (not own.is_grid and any(map(has_costs, shapes)))
    return {
        "function": call.function.name,
        "line": call.function.line,
        "parameters": call.function.parameters,
        "roles": call.plan.roles,
        "graph": call.plan.graph.key,
        "naming": call.plan.naming,
        "isShown": call.plan.is_shown,
        "sites": trial.sites,
        "frontier": frontier,
        "cursor": cursor,
        "steps": next((name for name, it in signs.items() if it), "none"),
        # A search that keeps its place on a stack comes back to a node for its next neighbour.
        "resumes": comes_back and not frontier and not survey.recursive,
        "isRanked": is_ranked,
        "isAble": trial.is_able,
        "takesGrid": own.is_grid,
        "isCornered": own.is_cornered,
        "takesGoal": own.has("goal") or "goal" in call.asked,
        "takesCosts": takes_costs,
        "takesH": takes_h,
        "lacksKeys": type(own.graph) is dict and any(it not in own.graph for it in own.arcs),
        "isTwoWay": any(it.startswith("edges") for it in shapes) and is_two_way(trial),
        "hasFixedEnds": len(own.pins) == 2 or len(own.marks) == 2,
        "returnsAnswer": any(map(gives_answer, call.function.nodes)),
        "routeKey": returned_as(call.function, words.ROUTE),
        "costKey": returned_as(call.function, words.TOTAL),
        "doubt": doubt_about(trial, is_theirs, takes_h, takes_costs),
    }


def returned_as(function: Function, pattern: re.Pattern[str]) -> str | None:
    """The part of the return value that has such a name."""
    for value in (it.value for it in function.nodes if isinstance(it, ast.Return) and it.value):
        items = list(enumerate(value.elts)) if isinstance(value, ast.Tuple) else [(None, value)]
        for at, item in items:
            if pattern.search(last_name(getattr(item, "left", getattr(item, "func", item)))):
                return "return" if at is None else f"return.{at}"
    return None


def gives_answer(node: ast.AST) -> bool:
    """Whether it returns something that is not a way to say that there is no route."""
    if not isinstance(node, ast.Return) or node.value is None:
        return False
    return isinstance(node.value, ast.Name | ast.BinOp | ast.Subscript) or bool(
        getattr(node.value, "value", None) is True or getattr(node.value, "elts", None)
    )


def has_costs(shape: str) -> bool:
    return shape.startswith("object") or not shape.endswith(COSTLESS)


def is_two_way(trial: Trial) -> bool:
    """Whether it got to the node that only has an edge towards the start."""
    run = Run(trial.run.call, {**probes.GRAPH, "goal": probes.BEHIND}, TRIAL_LINES)
    taken = Survey(run, [], []).frontier()[1]
    parts = run.answer().values()
    costs = [it["numbers"][probes.BEHIND] if "numbers" in it else it.get("number") for it in parts]
    # Last of all, it may only be going on to a node at an infinite distance.
    return probes.BEHIND in taken[: len(run.task.nodes) - 1] or probes.BEHIND_COST in costs


def doubt_about(trial: Trial, is_theirs: bool, takes_h: bool, takes_costs: bool) -> str | None:
    call = trial.run.call
    own, roles = call.own, call.plan.roles.values()
    has_goal = own.has("goal") or "goal" in call.asked
    nodes = [it for function in call.program.source.reach(call.function) for it in function.nodes]
    tests = [it for it in nodes if isinstance(it, ast.Compare) and isinstance(it.ops[0], ast.Eq)]
    is_last_tested = any(ast.unparse(it).rstrip(")").endswith("- 1") for it in tests)
    if not trial.is_able and trial.ending["kind"] == "crashed" and not is_theirs:
        return "no way of calling it that was tried gets it through a simple graph"
    is_shown = call.plan.is_shown and not own.is_grid
    if not (trial.is_able or is_shown or is_theirs or trial.reach > 1):
        return "it stops too soon to show what shape of graph it takes"
    kept = [it for it in call.slots if it.kind == "parameter" and it.key not in call.plan.roles]
    for slot in (it for it in kept if is_number(it.example) and 1 < it.example < HUGE):
        return f"the file passes it {slot.name} = {slot.example}, which was left as it is"
    if (
        own.is_grid
        and not call.plan.is_shown
        and trial.reach < len({*trial.order} - trial.run.task.walls)
    ):
        return "no way was found to show it a wall"
    if own.strays:
        return f"it names the node {own.strays[0]!r} of its own graph"
    if not has_goal and (takes_h or is_last_tested):
        return "it was not clear how to tell it the goal"
    if "positions" in roles and not takes_costs:
        return "it may work out its costs from positions, which Pathstep does not give it"
    return None
