# Read: S>A:2 A>G:3
graph = {'S': {'A': 2}, 'A': {'G': 3}, 'G': {}}
heuristic_map = {'G': {'S': 5, 'A': 3, 'G': 0}}
goal = 'G'
