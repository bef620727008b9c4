# Read: S>A:2 A>G:3
class Graph:
    def __init__(self, links):
        self.links = links

graph = {'S': {'A': 2}, 'A': {'G': 3}, 'G': {}}
graph = Graph(graph)
