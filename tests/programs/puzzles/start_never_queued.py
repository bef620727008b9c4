import heapq

GOAL = (1, 2, 3, 4, 5)


def h(row):
    return (sum(a != b for a, b in zip(row, GOAL)) + 1) // 2


def astar(row):
    heap, done, g = [], set(), 0
    while row != GOAL:
        done.add(row)
        for at in range(4):
            after = row[:at] + (row[at + 1], row[at]) + row[at + 2:]
            if after not in done:
                heapq.heappush(heap, (g + 1 + h(after), g + 1, after))
        _, g, row = heapq.heappop(heap)
    return g


print(astar((3, 1, 2, 5, 4)))
