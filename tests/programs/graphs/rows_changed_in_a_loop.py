# Only run: S>A:4 A>G:6
graph = {'S': {'A': 2}, 'A': {'G': 3}, 'G': {}}
for row in graph.values():
    for other in row:
        row[other] *= 2
