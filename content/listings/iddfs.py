def iddfs(graph, start, goal):
    """A path with the fewest edges, or None."""
    bound = 0
    while True:
        stack = [(start, [start])]
        cut_off = False
        while stack:
            node, path = stack.pop()
            if node == goal:
                return path
            for neighbour in reversed(graph[node]):
                if neighbour in path:
                    continue
                if len(path) > bound:
                    cut_off = True
                else:
                    stack.append((neighbour, path + [neighbour]))
        if not cut_off:
            return None  # there is nothing deeper
        bound += 1


graph = {
    "S": ["A", "B"],
    "A": ["C", "D"],
    "B": ["G"],
    "C": [],
    "D": ["G"],
    "G": [],
}

print(iddfs(graph, "S", "G"))
# ['S', 'B', 'G']
