import heapq

goal = [[1, 2, 3], [4, 5, 6], [7, 8, 0]]


def heuristic(b):
    return sum(abs(r - (b[r][c] - 1) // 3) + abs(c - (b[r][c] - 1) % 3) for r in range(3) for c in range(3) if b[r][c])


def neighbours(b):
    r, c = divmod(sum(b, []).index(0), 3)
    result = []
    for name, y, x in [("up", r - 1, c), ("down", r + 1, c), ("left", r, c - 1), ("right", r, c + 1)]:
        if 0 <= y <= 2 and 0 <= x <= 2:
            n = [row[:] for row in b]
            n[r][c], n[y][x] = n[y][x], 0
            result.append((n, name))
    return result


def a_star(start):
    pq, visited = [(heuristic(start), start, [])], set()
    while pq:
        _, b, moves = heapq.heappop(pq)
        if b == goal:
            return moves
        visited.add(tuple(map(tuple, b)))
        for n, name in neighbours(b):
            if tuple(map(tuple, n)) not in visited:
                heapq.heappush(pq, (heuristic(n), n, moves + [name]))


print(a_star([[1, 6, 2], [5, 7, 3], [0, 4, 8]]))
