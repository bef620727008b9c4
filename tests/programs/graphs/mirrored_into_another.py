# Only run: S~A:2 A~G:3
from collections import defaultdict
roads = {'S': {'A': 2}, 'A': {'G': 3}}
graph = defaultdict(dict)
for a in roads:
    for b, km in roads[a].items():
        graph[a][b] = km
        graph[b][a] = km
