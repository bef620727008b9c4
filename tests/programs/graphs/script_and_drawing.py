# Read: S>A:2 A>G:3
import networkx as nx
graph = {'S': {'A': 2}, 'A': {'G': 3}, 'G': {}}
G = nx.Graph()
for u in graph:
    for v, w in graph[u].items():
        G.add_edge(u, v, weight=w)
nx.draw(G)

queue, seen = ['S'], {'S'}
while queue:
    node = queue.pop(0)
    for other in graph[node]:
        if other not in seen:
            seen.add(other)
            queue.append(other)
