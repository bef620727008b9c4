"""A task as the objects and functions that programs take: problems, graphs, costs and h."""

from collections.abc import Callable
from typing import Any

from observer import words
from observer.giving.graphs import Facts, Listed, neighbours
from observer.giving.task import Task
from observer.stand_ins.networkx import DiGraph, View
from observer.values import fields


class Position(tuple[float, float]):
    """On a line, h away from the goal, so that any distance to the goal is h."""


class Estimates(dict[Any, float]):
    """h, as a table and as a function of a node, a search node or a position."""

    __name__ = "h"

    def __init__(self, task: Task) -> None:
        super().__init__(zip(task.labels, task.h, strict=True))
        self.task = task

    def __getitem__(self, key: Any) -> float:
        node = self.task.node(key)
        return self(*key) if node is None and type(key) is tuple else self.at(node, key)

    def get(self, key: Any, default: Any = None) -> Any:
        return default if self.task.node(key) is None else self[key]

    def at(self, node: int | None, key: Any) -> float:
        if node is None:
            raise KeyError(key)
        return self.task.estimate(node)

    def __call__(self, *args: Any, **keywords: Any) -> float:
        args = (*args, *keywords.values())
        if places := [it[0] for it in args if isinstance(it, Position)]:
            return max(places)
        nodes = [it for it in map(self.node_in, args) if it is not None]
        return self.at(next((it for it in nodes if it != self.task.goal), self.task.goal), args)

    def node_in(self, value: Any) -> int | None:
        inside = [] if isinstance(value, str | dict | list) else fields(value)
        nodes = map(self.task.node, [value, *(it for _, it in inside)])
        return next((it for it in nodes if it is not None), None)


class Costs(dict[Any, float]):
    """An edge's cost: `cost(a, b)`, `cost[a, b]`, or `cost[a + b]`."""

    def __init__(self, task: Task) -> None:
        labels = task.labels
        super().__init__({(labels[a], labels[b]): w for a in task.nodes for b, w in task.arcs[a]})
        self.task = task

    def __missing__(self, key: Any) -> float:
        for (a, b), cost in self.items():
            if key in (f"{a}{b}", f"{a}-{b}", frozenset((a, b))):
                return cost
        raise KeyError(key)

    def __call__(self, *args: Any) -> float:
        return self.task.cost(*[it for it in args if self.task.node(it) is not None][:2])


class Neighbours(dict[Any, Any]):
    """Both `neighbours(node)` and `neighbours[node]`."""

    def __init__(self, task: Task, form: str) -> None:
        super().__init__({task.labels[it]: neighbours(task, it, form) for it in task.nodes})
        self.task = task

    def __call__(self, *args: Any) -> Any:
        return self[next(it for it in args if self.task.node(it) is not None)]


class Size(int):
    def __call__(self) -> int:
        return int(self)


class GraphObject(Neighbours):
    """Answers to whatever a program calls its neighbours, costs, nodes and h."""

    def __getattr__(self, name: str) -> Any:
        makers: list[tuple[Any, Callable[[], Any]]] = [
            (words.H, lambda: Estimates(self.task)),
            (words.COST, lambda: Costs(self.task)),
            (words.NEIGHBOURS, lambda: self),
            (words.NODES, lambda: View.fromkeys(self)),
            (words.SIZE, lambda: Size(self.task.size)),
        ]
        for pattern, make in makers:
            if pattern.search(name.removeprefix("get_")) and not name.startswith("__"):
                return vars(self).setdefault(name, make())
        raise AttributeError(f"the graph has no attribute {name!r}")


class NodeFacts(Facts):
    def __init__(self, task: Task, node: int) -> None:
        self.task, self.node = task, node

    def __missing__(self, key: str) -> Any:
        if words.POSITIONS.search(key):
            return Position((self.task.estimate(self.node), 0))
        if words.H.search(key) or key in ("x", "y"):
            return 0 if key == "y" else self.task.estimate(self.node)
        raise KeyError(key)

    def get(self, key: str, default: Any = None) -> Any:
        try:
            return self[key]
        except KeyError:
            return default


def networkx_graph(task: Task) -> DiGraph:
    graph = DiGraph()
    graph.adj.update(Neighbours(task, "nested"))
    graph.nodes.update({task.labels[node]: NodeFacts(task, node) for node in task.nodes})
    return graph


class Problem:
    """As CS188 and as Russell and Norvig have it. An action is the node that it leads to."""

    def __init__(self, task: Task) -> None:
        self._task = task
        self.initial = self.initial_state = self.start = task.label(task.start)
        self.goal = task.label(task.goal)
        self.h = self.heuristic = Estimates(task)

    def __repr__(self) -> str:
        return f"Problem({self.initial!r}, {self.goal!r})"

    def getStartState(self) -> Any:
        return self.initial

    def isGoalState(self, state: Any) -> bool:
        return state == self.goal

    def getSuccessors(self, state: Any) -> Any:
        task, node = self._task, self._task.index[state]
        return Listed(task, node, [(task.labels[to],) * 2 + (w,) for to, w in task.arcs[node]])

    def getCostOfActions(self, actions: Any) -> float:
        return sum(map(self._task.cost, [self.initial, *actions], actions))

    def actions(self, state: Any) -> Any:
        return neighbours(self._task, self._task.index[state], "lists")

    def result(self, _state: Any, action: Any) -> Any:
        return action

    def action_cost(self, state: Any, action: Any, _result: Any = None) -> float:
        return self._task.cost(state, action)

    def path_cost(self, cost: float, state: Any, action: Any, _result: Any) -> float:
        return cost + self._task.cost(state, action)

    get_start_state = startingState = getStartState
    is_goal_state = is_goal = isGoal = goal_test = goalTest = isGoalState
    get_successors = successorStates = expand = getSuccessors
    get_cost_of_actions = getCostOfActionSequence = getCostOfActions
    step_cost = action_cost
