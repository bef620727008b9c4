# Read: S>A:2 A>G:3
from networkx import DiGraph
G = DiGraph()
G.add_edge('S', 'A', weight=2)
G.add_edge('A', 'G', weight=3)
