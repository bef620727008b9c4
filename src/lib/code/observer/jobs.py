"""The observer's front door: a job as JSON in, and its answer as JSON out."""

import json
import re
import warnings
from functools import lru_cache

from observer.binding.bind import bind
from observer.binding.built import built_graph
from observer.binding.call import Call
from observer.binding.plans import Plan
from observer.binding.slots import slots_of
from observer.giving.task import Json
from observer.program import Program, fresh_space
from observer.source import Source
from observer.tracer import Tracer
from observer.watching.observe import observe
from observer.watching.timeline import Timeline

OWN_LINES = 100_000
BUILDING_LINES = 5_000_000
MOST_FUNCTIONS = 8


@lru_cache(maxsize=1)
def loaded(text: str) -> Program:
    return Program(Source(text), OWN_LINES)


def bind_job(job: Json) -> Json:
    program = loaded(job["source"])
    named = job.get("function")
    known = program.source.functions.values()
    chosen = [it for it in known if named in (it.name, it.short)] if named else program.searches
    found: Json = {"functions": [it.name for it in program.searches], "binding": None, "own": None}
    tried: list[Json] = []
    for function in chosen[:MOST_FUNCTIONS]:
        call, binding = bind(program, function, job.get("roles", {}))
        if call:
            return {**found, "binding": binding, "own": call.own.task(), "tried": tried}
        tried.append(binding)
    return {**found, "tried": tried}


def run_job(job: Json) -> list[Json]:
    program, binding = loaded(job["source"]), job["binding"]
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
    source, space = Source(job["source"]), fresh_space()
    tracer = Tracer(source, 10 * OWN_LINES)
    timeline = Timeline(tracer, 20_000)
    _, ending = tracer.run(lambda: [exec(code, space) for code in source.codes])
    detail = {**timeline.report(), "events": [], "frontier": None, "returned": None}
    return {"ending": ending, "detail": detail, "loops": source.whiles()}


def graph_job(job: Json) -> Json:
    return built_graph(Program(Source(job["source"]), BUILDING_LINES), job.get("variable"))


JOBS = {"bind": bind_job, "run": run_job, "alone": alone_job, "graph": graph_job}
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
