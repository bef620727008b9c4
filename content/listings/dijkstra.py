import heapq


def dijkstra(graph, start, goal):
    """A cheapest path and its cost, or None."""
    queue = [(0, start, [start])]
    best = {start: 0}  # the best offer for each node
    while queue:
        g, node, path = heapq.heappop(queue)  # the lowest g
        if g > best[node]:
            continue  # a cheaper entry replaced this one
        if node == goal:
            return path, g
        for neighbour, cost in graph[node].items():
            new_g = g + cost
            if neighbour not in best or new_g < best[neighbour]:
                best[neighbour] = new_g
                entry = (new_g, neighbour, path + [neighbour])
                heapq.heappush(queue, entry)
    return None


graph = {
    "S": {"A": 1, "B": 5},
    "A": {"B": 2, "C": 6},
    "B": {"C": 2, "G": 9},
    "C": {"G": 3},
    "G": {},
}

print(dijkstra(graph, "S", "G"))
# (['S', 'A', 'B', 'C', 'G'], 8)
