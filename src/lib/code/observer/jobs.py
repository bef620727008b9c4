"""The observer's front door: a job as JSON in, and its answer as JSON out."""

import io
import json
import re
import warnings
from functools import lru_cache

from observer.binding.built import built_graph
from observer.binding.call import Call
from observer.binding.plans import Plan
from observer.binding.slots import slots_of
from observer.giving.task import Json
from observer.own.explore import explored, runs_from
from observer.own.seen import Seen
from observer.program import Program, fresh_space
from observer.searches import MOST_FUNCTIONS, Searches
from observer.source import Source
from observer.tracer import Tracer
from observer.watching.observe import observe
from observer.watching.timeline import Timeline

ALONE_LINES = 1_000_000
BUILDING_LINES = 5_000_000


@lru_cache(maxsize=1)
def loaded(text: str, typed: str) -> Searches:
    return Searches(text, typed)


def open_job(job: Json) -> Json:
    file = loaded(job["source"], job.get("input", ""))
    wanted, roles, needs_map = job.get("function"), job.get("roles", {}), job.get("needsMap", False)
    likely = file.source.searches()
    known = [it.name for it in file.source.functions.values() if wanted in (it.name, it.short)]
    names = known if wanted else file.names or [it.name for it in likely]
    found: Json = {
        "functions": [it.name for it in likely],
        "searches": file.names,
        "ending": file.run.ending,
        "wantsInput": file.run.ending.get("error") == "EOFError",
    }
    tried: list[Json] = []
    for name in names[:MOST_FUNCTIONS]:
        opened = file.open(name, roles, needs_map)
        tried += opened["tried"]
        if opened["binding"] or opened["runs"]:
            return {**found, **opened, "tried": tried}
    return {**found, "function": "", "binding": None, "own": None, "runs": [], "tried": tried}


def seen_for(job: Json) -> tuple[Source, Seen]:
    """Python may have been started afresh since the run was reported."""
    file = loaded(job["source"], job.get("input", ""))
    file.open(job["function"], {}, needs_map=False)
    return file.source, file.run.seen[file.run.calls_of(job["function"])[job["run"]]]


def explore_job(job: Json) -> Json | None:
    return explored(*seen_for(job), job)


def starts_job(job: Json) -> list[Json]:
    return runs_from(*seen_for(job), job["starts"])


def run_job(job: Json) -> list[Json]:
    binding = job["binding"]
    program = loaded(job["source"], binding["input"]).program
    function = program.source.functions[binding["function"]]
    slots = slots_of(program, function)
    graph = next(it for it in slots if it.key == binding["graph"])
    plan = Plan(graph, binding["roles"], binding["naming"], binding["isShown"])
    call = Call(program, function, slots, plan)
    seen: list[Json] = []
    for task in job["tasks"]:
        seen.append(observe(call, binding, task, job["lines"], job["detail"]))
        if seen[-1]["ending"]["kind"] == "limit":
            break
    return seen


def alone_job(job: Json) -> Json:
    source = Source(job["source"])
    space = fresh_space(source)
    tracer = Tracer(source, ALONE_LINES)
    tracer.stdin = io.StringIO(job.get("input", ""), newline=None)
    timeline = Timeline(tracer, 20_000)
    tracer.watchers.append(timeline.watch)
    _, ending = tracer.run(lambda: [exec(code, space) for code in source.codes])
    detail = {**timeline.report(), "events": [], "frontier": None, "returned": None}
    return {"ending": ending, "detail": detail, "loops": source.whiles()}


def graph_job(job: Json) -> Json:
    return built_graph(Program(Source(job["source"]), BUILDING_LINES), job.get("variable"))


JOBS = {
    "open": open_job,
    "explore": explore_job,
    "starts": starts_job,
    "run": run_job,
    "alone": alone_job,
    "graph": graph_job,
}
#: JSON has no such numbers. Strings are matched too, so that they are passed over.
NOT_FINITE = re.compile(r'("(?:[^"\\]|\\.)*")|-?Infinity|NaN')


def answer(request: str) -> str:
    job = json.loads(request)
    try:
        with warnings.catch_warnings(action="ignore"):
            found = JOBS[job["job"]](job)
    except SyntaxError as error:
        found = {"syntax": {"line": error.lineno or 1, "message": error.msg}}
    try:
        return json.dumps(found, allow_nan=False)
    except ValueError:
        return NOT_FINITE.sub(lambda it: it[1] or "1e999", json.dumps(found))
