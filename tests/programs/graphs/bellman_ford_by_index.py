# Read: 0>1:2 1>2:3
edges = [[0, 1, 2], [1, 2, 3]]
dist = [0, 99, 99]
for _ in range(2):
    for e in edges:
        dist[e[1]] = min(dist[e[1]], dist[e[0]] + e[2])
