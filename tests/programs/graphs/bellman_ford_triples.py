# Read: 0>1:2 1>2:3
def bellman_ford(n, arcs, source):
    dist = [float('inf')] * n
    dist[source] = 0
    for _ in range(n - 1):
        for u, v, w in arcs:
            if dist[u] + w < dist[v]:
                dist[v] = dist[u] + w
    return dist

edges = [(0, 1, 2), (1, 2, 3)]
print(bellman_ford(3, edges, 0))
