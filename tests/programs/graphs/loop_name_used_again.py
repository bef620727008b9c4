# Read: S>A:2 A>G:3
graph = {'S': {'A': 2}, 'A': {'G': 3}, 'G': {}}
for node, row in graph.items():
    print(node, row)
row = []
row.append('done')
