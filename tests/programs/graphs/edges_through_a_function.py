# Read: S>A:2 A>G:3
import networkx as nx
def build(rows):
    net = nx.DiGraph()
    net.add_weighted_edges_from(rows)
    return net

edges = [('S', 'A', 2), ('A', 'G', 3)]
G = build(edges)
