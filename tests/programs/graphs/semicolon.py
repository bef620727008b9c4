# Read: S>A:2 A>G:3
import networkx as nx; G = nx.DiGraph()
G.add_edge('S', 'A', weight=2)
G.add_edge('A', 'G', weight=3)
