# Read: S>A:2 A>G:3
"""Lab 2. Last week we used nx.Graph() and UndirectedGraph(...)."""
graph = {'S': [('A', 2)], 'A': [('G', 3)], 'G': []}
