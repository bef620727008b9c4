# Read: S>A:2 A>G:3
import networkx as nx
edges = [('S', 'A', 2), ('A', 'G', 3)]
adj = {}
for u, v, w in edges:
    adj.setdefault(u, []).append((v, w))

def ucs(adj, start):
    return adj[start]

ucs(adj, 'S')
G = nx.Graph()
G.add_weighted_edges_from(edges)
