import heapq


def greedy(graph, h, start, goal):
    """A path and its cost, which may be high, or None."""
    queue = [(h[start], start, 0, [start])]
    seen = {start}
    while queue:
        _, node, g, path = heapq.heappop(queue)  # the lowest h
        if node == goal:
            return path, g
        for neighbour, cost in graph[node].items():
            if neighbour not in seen:
                seen.add(neighbour)
                new_path = path + [neighbour]
                entry = (h[neighbour], neighbour, g + cost, new_path)
                heapq.heappush(queue, entry)
    return None


graph = {
    "S": {"A": 1, "B": 5},
    "A": {"B": 2, "C": 6},
    "B": {"C": 2, "G": 9},
    "C": {"G": 3},
    "G": {},
}
h = {"S": 7, "A": 6, "B": 4, "C": 2, "G": 0}

print(greedy(graph, h, "S", "G"))
# (['S', 'B', 'G'], 14)
