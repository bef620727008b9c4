# Read: S>A:2 A>G:3
graph = {'S': {'A': 2}, 'A': {'G': 3}, 'G': {}}
import copy
spare = copy.deepcopy(graph)
spare['S']['A'] = 9
