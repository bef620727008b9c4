def dfs(graph, start, goal):
    """A path, which may be a long one, or None."""
    stack = [(start, [start])]
    closed = set()
    while stack:
        node, path = stack.pop()  # the newest
        if node in closed:
            continue
        if node == goal:
            return path
        closed.add(node)
        # Backwards, so that the first ends up on top.
        for neighbour in reversed(graph[node]):
            if neighbour not in closed:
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

print(dfs(graph, "S", "G"))
# ['S', 'A', 'D', 'G']
