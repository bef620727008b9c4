# Read: S>A:2 A>G:3
graph = {'S': {'A': 2}, 'A': {'G': 3}, 'G': {}}
def dijkstra(graph, start):
    unseen = graph
    while unseen:
        unseen.pop(next(iter(unseen)))

dijkstra(graph, 'S')
