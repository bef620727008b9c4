# Only run: S>A:9 A>G:3
graph = {'S': {'A': 2}, 'A': {'G': 3}, 'G': {}}
def middle(n):
    return abs(n // 2)

graph['S']['A'] = 9
