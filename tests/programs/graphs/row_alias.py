# Only run: S>A:9 A>G:3
graph = {'S': {'A': 2}, 'A': {'G': 3}, 'G': {}}
from_s = graph['S']
from_s['A'] = 9
