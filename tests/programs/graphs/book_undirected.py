# Read: S~A:2 A~G:3
class Graph:
    def __init__(self, links=None, directed=True):
        self.links = links or {}
        if not directed:
            self.make_undirected()

    def make_undirected(self):
        for a in list(self.links):
            for b, km in list(self.links[a].items()):
                self.links.setdefault(b, {})[a] = km

def UndirectedGraph(links=None):
    return Graph(links, directed=False)

romania_map = UndirectedGraph(dict(
    S=dict(A=2),
    A=dict(G=3)))
