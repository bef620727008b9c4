import heapq


class Node:
    def __init__(self, state, g):
        self.state, self.g = state, g


def h(state):
    return sum(a != b for a, b in zip(state, sorted(state)))


def astar(state):
    heap = [(h(state), Node(state, 0))]
    while heap:
        node = heapq.heappop(heap)[1]
        if h(node.state) == 0:
            return node.g
        for k in range(2, 6):
            after = node.state[:k][::-1] + node.state[k:]
            heapq.heappush(heap, (node.g + 1 + h(after), Node(after, node.g + 1)))


print(astar([2, 5, 3, 1, 4]))
