# Read: S>A:2 A>G:3
graph = {'S': [('A', 2)], 'A': [('G', 3)], 'G': []}
def report(directed=True):
    pass
report(directed=False)
