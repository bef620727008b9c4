def idastar(graph, h, start, goal):
    """A path and its cost, or None.

    It is a cheapest path if h never overestimates.
    """
    bound = h[start]
    while True:
        stack = [(start, 0, [start])]
        cut_off = []
        while stack:
            node, g, path = stack.pop()
            if node == goal:
                return path, g
            for neighbour, cost in reversed(graph[node].items()):
                if neighbour in path:
                    continue
                f = g + cost + h[neighbour]
                if f > bound:
                    cut_off.append(f)
                else:
                    stack.append((neighbour, g + cost, path + [neighbour]))
        if not cut_off:
            return None  # there is nothing further
        bound = min(cut_off)


graph = {
    "S": {"A": 1, "B": 5},
    "A": {"B": 2, "C": 6},
    "B": {"C": 2, "G": 9},
    "C": {"G": 3},
    "G": {},
}
h = {"S": 7, "A": 6, "B": 4, "C": 2, "G": 0}

print(idastar(graph, h, "S", "G"))
# (['S', 'A', 'B', 'C', 'G'], 8)
