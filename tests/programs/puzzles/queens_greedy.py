import heapq


def attacks(rows):
    return sum(a == b or abs(a - b) == j - i for j, b in enumerate(rows) for i, a in enumerate(rows[:j]))


def best_first(rows):
    heap, met = [(attacks(rows), rows, 0)], {rows}
    while heap:
        h, rows, moves = heapq.heappop(heap)
        if h == 0:
            return moves
        for column in range(5):
            for row in range(5):
                after = rows[:column] + (row,) + rows[column + 1:]
                if after not in met:
                    met.add(after)
                    heapq.heappush(heap, (attacks(after), after, moves + 1))


print(best_first((0, 0, 0, 0, 0)))
