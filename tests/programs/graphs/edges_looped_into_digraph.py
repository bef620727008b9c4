# Read: S>A:2 A>G:3
import networkx as nx
edges = [('S', 'A', 2), ('A', 'G', 3)]
G = nx.DiGraph()
for u, v, w in edges:
    G.add_edge(u, v, weight=w)
