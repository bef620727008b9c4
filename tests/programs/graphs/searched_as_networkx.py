# Read: S~A:1 A~G:1
import networkx as nx
roads = {'S': ['A'], 'A': ['G'], 'G': []}

def bfs(graph, start):
    seen, queue = [start], [start]
    while queue:
        for other in graph[queue.pop(0)]:
            if other not in seen:
                seen.append(other)
                queue.append(other)
    return seen

G = nx.Graph(roads)
print(bfs(G, 'S'))
