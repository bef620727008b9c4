import heapq

SOLVED = (1, 2, 3, 4, 5, 6, 7, 8, 0)


def manhattan(tiles):
    return sum(abs(at // 3 - (t - 1) // 3) + abs(at % 3 - (t - 1) % 3) for at, t in enumerate(tiles) if t)


def next_boards(tiles):
    hole = tiles.index(0)
    out = []
    for other in (hole - 3, hole + 3, hole - 1, hole + 1):
        if 0 <= other < 9 and (other // 3 == hole // 3 or other % 3 == hole % 3):
            new = list(tiles)
            new[hole], new[other] = new[other], 0
            out.append(tuple(new))
    return out


def a_star(first):
    heap = [(manhattan(first), 0, first, [first])]
    closed = set()
    while heap:
        f, g, tiles, trail = heapq.heappop(heap)
        if tiles == SOLVED:
            return trail
        if tiles in closed:
            continue
        closed.add(tiles)
        for new in next_boards(tiles):
            if new not in closed:
                heapq.heappush(heap, (g + 1 + manhattan(new), g + 1, new, trail + [new]))


for board in a_star((7, 2, 4, 5, 0, 6, 8, 3, 1)):
    print(board)
