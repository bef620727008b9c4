# Read: S>A:2 A>G:3
import networkx as nx
edges = [('S', 'A', 2), ('A', 'G', 3)]
def draw(edges):
    G = nx.DiGraph()
    G.add_weighted_edges_from(edges)
    nx.draw(G)

draw(edges)
