import heapq


def astar(graph, h, start, goal):
    """A path and its cost, or None.

    It is a cheapest path if h never overestimates.
    """
    queue = [(h[start], start, 0, [start])]
    best = {start: 0}  # the lowest g for each node
    while queue:
        _, node, g, path = heapq.heappop(queue)  # the lowest f
        if g > best[node]:
            continue  # a cheaper entry replaced this one
        if node == goal:
            return path, g
        for neighbour, cost in graph[node].items():
            new_g = g + cost
            if neighbour not in best or new_g < best[neighbour]:
                best[neighbour] = new_g
                f = new_g + h[neighbour]
                entry = (f, neighbour, new_g, path + [neighbour])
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

print(astar(graph, h, "S", "G"))
# (['S', 'A', 'B', 'C', 'G'], 8)
