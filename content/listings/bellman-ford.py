from collections import deque


def bellman_ford(graph, start, goal):
    """A cheapest path and its cost, or None."""
    queue = deque([start])
    best = {start: 0}
    paths = {start: [start]}
    while queue:  # the goal does not stop it
        node = queue.popleft()  # the oldest
        for neighbour, cost in graph[node].items():
            new_g = best[node] + cost
            if neighbour not in best or new_g < best[neighbour]:
                if neighbour in paths[node]:
                    raise ValueError("negative cycle")
                best[neighbour] = new_g
                paths[neighbour] = paths[node] + [neighbour]
                if neighbour not in queue:
                    queue.append(neighbour)
    if goal in best:
        return paths[goal], best[goal]
    return None


graph = {
    "S": {"A": 2, "B": 5},
    "A": {"G": 2},
    "B": {"A": -4},
    "G": {},
}

print(bellman_ford(graph, "S", "G"))
# (['S', 'B', 'A', 'G'], 3)
