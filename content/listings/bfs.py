from collections import deque


def bfs(graph, start, goal):
    """A path with the fewest edges, or None."""
    queue = deque([(start, [start])])
    seen = {start}  # open or closed
    while queue:
        node, path = queue.popleft()  # the oldest
        if node == goal:
            return path
        for neighbour in graph[node]:
            if neighbour not in seen:
                seen.add(neighbour)
                queue.append((neighbour, path + [neighbour]))
    return None


graph = {
    "S": ["A", "B"],
    "A": ["C", "D"],
    "B": ["G"],
    "C": [],
    "D": ["G"],
    "G": [],
}

print(bfs(graph, "S", "G"))
# ['S', 'B', 'G']
