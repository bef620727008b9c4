def branch_and_bound(graph, h, start, goal):
    """A path and its cost, or None.

    It is a cheapest path if h never overestimates.
    """
    stack = [(start, 0, [start])]
    best = None
    bound = float("inf")
    while stack:
        node, g, path = stack.pop()
        if g + h[node] >= bound:
            continue  # it cannot beat the best so far
        if node == goal:
            best = (path, g)
            bound = g
            continue
        for neighbour, cost in reversed(graph[node].items()):
            if neighbour not in path:
                stack.append((neighbour, g + cost, path + [neighbour]))
    return best


graph = {
    "S": {"A": 1, "B": 5},
    "A": {"B": 2, "C": 6},
    "B": {"C": 2, "G": 9},
    "C": {"G": 3},
    "G": {},
}
h = {"S": 7, "A": 6, "B": 4, "C": 2, "G": 0}

print(branch_and_bound(graph, h, "S", "G"))
# (['S', 'A', 'B', 'C', 'G'], 8)
