# Read: S~A:2 A~G:3
"""
for u, v, w in edges:
    adj[u].append((v, w))
"""
edges = [('S', 'A', 2), ('A', 'G', 3)]
