# Only run: S~A:2 A~G:3
def symmetric(g):
    return {a: {**g[a], **{b: g[b][a] for b in g if a in g[b]}} for a in g}

graph = {'S': {'A': 2}, 'A': {'G': 3}, 'G': {}}
graph = symmetric(graph)
