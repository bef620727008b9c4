# Read: S>A:2 A>G:3
import networkx as nx
edges = [('S', 'A', 2), ('A', 'G', 3)]
adj = {}
for u, v, w in edges:
    adj.setdefault(u, []).append((v, w))

def ucs(adj, start):
    waiting = [(0, start)]
    while waiting:
        g, node = waiting.pop(waiting.index(min(waiting)))
        waiting += [(g + w, other) for other, w in adj.get(node, [])]

ucs(adj, 'S')
G = nx.Graph()
G.add_weighted_edges_from(edges)
