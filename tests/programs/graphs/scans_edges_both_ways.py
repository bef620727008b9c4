# Read: S~A:2 A~G:3
edges = [('S', 'A', 2), ('A', 'G', 3)]
def around(node):
    for a, b, w in edges:
        if a == node:
            yield b, w
        elif b == node:
            yield a, w
