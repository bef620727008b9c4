# Read: S>A:2 A>G:3
import networkx as nx
graph = {'S': [('A', 2)], 'A': [('G', 3)], 'G': []}
def draw_graph(graph):
    G = nx.Graph()
    for u in graph:
        for v, w in graph[u]:
            G.add_edge(u, v, weight=w)
    nx.draw(G)

draw_graph(graph)
