"""Tries the ways to call a function on a probe, and keeps the one under which it gets furthest."""

from itertools import islice

from observer import words
from observer.binding.call import Call
from observer.binding.describe import described
from observer.binding.plans import plans_for
from observer.binding.slots import slots_of
from observer.binding.trial import SHAPE_ERRORS, Trial, attempt
from observer.giving.task import Json
from observer.program import Program
from observer.source import Function

MOST_TRIALS = 150
MOST_SURVEYS = 16
MOST_ENDLESS = 1


def bind(program: Program, function: Function, chosen: dict[str, str]) -> tuple[Call | None, Json]:
    """The call and its binding, or no call and how the best attempt ended."""
    slots = slots_of(program, function)
    trials: list[Trial] = []
    for plan in islice(plans_for(slots, program.source.reach(function), chosen), MOST_TRIALS):
        may_survey = sum(it.survey is not None for it in trials) < MOST_SURVEYS
        try:
            trials.append(attempt(Call(program, function, slots, plan), may_survey))
        except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError):
            # The roles do not go together, or the file's own data does not have that shape.
            continue
        if trials[-1].is_best or sum(it.ending["kind"] == "limit" for it in trials) > MOST_ENDLESS:
            break
    if not trials:
        return None, {"function": function.name, "roles": {}, "ending": None}
    best = max(trials, key=lambda it: it.merit)
    call = best.run.call
    is_theirs = is_own_failure(program, best.ending)
    is_named = bool(words.ALGORITHM.search(function.name) or words.SEARCH.search(function.name))
    is_plainly_one = words.ALGORITHM.search(function.name) and program.source.has_frontier(function)
    fails = is_theirs or (is_plainly_one and best.ending["kind"] == "crashed")
    if best.is_whole or best.reach >= (1 if is_named else 3) or (is_named and fails):
        return call, described(best, is_theirs)
    failure = {"roles": call.plan.roles, "ending": best.ending, "missing": best.run.missing}
    return None, {"function": function.name, **failure}


def is_own_failure(program: Program, ending: Json) -> bool:
    """Whether it fails in the same way on its own data, or in a way that no call could cause."""
    error = ending.get("error")
    if ending["kind"] == "returned" or error in ("EOFError", "FileNotFoundError"):
        return False
    if (ending["line"], error) in [(it["line"], it.get("error")) for it in program.failures]:
        return True
    if error == "NameError":
        return not program.source.may_define([*ending["message"].split("'"), ""][1])
    return error not in (*SHAPE_ERRORS, "NotImplementedError")
