# Read: S>A:2 A>G:3
import networkx as nx
class Streets(nx.DiGraph):
    pass

G = Streets()
G.add_edge('S', 'A', weight=2)
G.add_edge('A', 'G', weight=3)
