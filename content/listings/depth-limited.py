def depth_limited(graph, start, goal, limit=3):
    """A path of at most `limit` edges, or None."""
    stack = [(start, [start])]
    while stack:
        node, path = stack.pop()
        if node == goal:
            return path
        for neighbour in reversed(graph[node]):
            if neighbour not in path and len(path) <= limit:
                stack.append((neighbour, path + [neighbour]))
    return None


graph = {
    "S": ["A", "B"],
    "A": ["C", "D"],
    "B": ["G"],
    "C": [],
    "D": ["G"],
    "G": [],
}

print(depth_limited(graph, "S", "G", limit=3))
# ['S', 'A', 'D', 'G']
