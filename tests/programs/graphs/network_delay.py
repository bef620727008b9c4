# Read: 1>2:2 2>3:3
from collections import defaultdict
class Solution:
    def networkDelayTime(self, times, n, k):
        adj = defaultdict(list)
        for u, v, w in times:
            adj[u].append((v, w))

times = [[1, 2, 2], [2, 3, 3]]
Solution().networkDelayTime(times, 3, 1)
