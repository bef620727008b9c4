# Only run: S~A:2 A~G:3
def both_ways(g):
    for a in g:
        for b, w in list(g[a].items()):
            g[b][a] = w

graph = {'S': {'A': 2}, 'A': {'G': 3}, 'G': {}}
both_ways(graph)
