# Read: S>A:2 A>G:3
graph = {'S': {'A': 2}, 'A': {'G': 3}, 'G': {}}
def close_road(a, b):
    del graph[a][b]
