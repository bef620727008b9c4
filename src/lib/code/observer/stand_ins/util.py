"""What the projects of Berkeley's CS188 and Harvard's CS50 import from `util`, by its interface."""

import heapq
from collections import Counter
from collections.abc import Callable
from typing import Any

__all__ = ["Counter"]


class Stack:
    def __init__(self) -> None:
        self.list: list[Any] = []

    def push(self, item: Any) -> None:
        self.list.append(item)

    def pop(self) -> Any:
        return self.list.pop()

    def isEmpty(self) -> bool:
        return not self.list


class Queue(Stack):
    def push(self, item: Any) -> None:
        self.list.insert(0, item)


class PriorityQueue:
    def __init__(self) -> None:
        self.heap: list[tuple[Any, int, Any]] = []
        self.count = 0

    def push(self, item: Any, priority: Any) -> None:
        heapq.heappush(self.heap, (priority, self.count, item))
        self.count += 1

    def pop(self) -> Any:
        return heapq.heappop(self.heap)[2]

    def isEmpty(self) -> bool:
        return not self.heap

    def update(self, item: Any, priority: Any) -> None:
        at = next((at for at, entry in enumerate(self.heap) if entry[2] == item), None)
        if at is None:
            PriorityQueue.push(self, item, priority)
        elif priority < self.heap[at][0]:
            self.heap[at] = (priority, self.heap[at][1], item)
            heapq.heapify(self.heap)


class PriorityQueueWithFunction(PriorityQueue):
    def __init__(self, priorityFunction: Callable[[Any], Any]) -> None:
        super().__init__()
        self.priorityFunction = priorityFunction

    def push(self, item: Any, priority: Any = None) -> None:
        super().push(item, self.priorityFunction(item))


def raiseNotDefined() -> None:
    raise NotImplementedError("this function is not written yet")


def manhattanDistance(a: Any, b: Any) -> Any:
    return abs(a[0] - b[0]) + abs(a[1] - b[1])


class Node:
    def __init__(self, state: Any, parent: Any, action: Any) -> None:
        self.state, self.parent, self.action = state, parent, action


class StackFrontier:
    _next = -1

    def __init__(self) -> None:
        self.frontier: list[Any] = []

    def add(self, node: Any) -> None:
        self.frontier.append(node)

    def contains_state(self, state: Any) -> bool:
        return state in (node.state for node in self.frontier)

    def empty(self) -> bool:
        return not self.frontier

    def remove(self) -> Any:
        return self.frontier.pop(self._next)


class QueueFrontier(StackFrontier):
    _next = 0
