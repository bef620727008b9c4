# Only run: X>Y:1 Y>Z:1
import networkx as nx
G = nx.Graph()
G.add_edge('S', 'A')
G = nx.DiGraph()
G.add_edge('X', 'Y')
G.add_edge('Y', 'Z')
