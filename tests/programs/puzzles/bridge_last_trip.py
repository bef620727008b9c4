import heapq
from itertools import combinations

ALL = (1, 2, 5, 8)


def trips(near, torch):
    here = near if torch else [it for it in ALL if it not in near]
    groups = [it for size in (1, 2) for it in combinations(here, size)]
    return [(max(it), (tuple(sorted(set(near) ^ set(it))), not torch)) for it in groups]


def ucs(state):
    heap, done = [(0, state, [state])], set()
    while heap:
        cost, state, plan = heapq.heappop(heap)
        if not state[0]:
            return plan
        if state not in done:
            done.add(state)
            for minutes, after in trips(*state):
                heapq.heappush(heap, (minutes, after, plan + [after]))


print(ucs((ALL, True)))
