# Read: S>A:2 A>G:3
# g = Graph(directed=False)
graph = {'S': [('A', 2)], 'A': [('G', 3)], 'G': []}
