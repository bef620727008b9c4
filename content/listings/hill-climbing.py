def hill_climbing(graph, h, start, goal):
    """A path, or None if it gets stuck."""
    node = start
    path = [start]
    while node != goal:
        best = node
        for neighbour in graph[node]:
            if h[neighbour] < h[best]:
                best = neighbour
        if best == node:
            return None  # no neighbour looks closer
        node = best
        path.append(node)
    return path


graph = {
    "S": ["A", "B"],
    "A": ["C", "D"],
    "B": ["G"],
    "C": [],
    "D": ["G"],
    "G": [],
}
h = {"S": 3, "A": 2, "B": 1, "C": 4, "D": 1, "G": 0}

print(hill_climbing(graph, h, "S", "G"))
# ['S', 'B', 'G']
