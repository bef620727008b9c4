import heapq

START = (1, 5, 2, 8, 0, 3, 4, 7, 6)
GOAL = (1, 2, 3, 4, 5, 6, 7, 8, 0)


def apart(a, b):
    return abs(a // 3 - b // 3) + abs(a % 3 - b % 3)


def manhattan(board):
    tiles = range(1, 9)
    return sum(apart(board.index(t), t - 1) for t in tiles)


def slides(board):
    blank = board.index(0)
    for at in range(9):
        if apart(at, blank) == 1:
            tiles = list(board)
            tiles[blank], tiles[at] = tiles[at], 0
            yield tuple(tiles)


def astar(start):
    queue = [(manhattan(start), 0, start)]
    closed = set()
    while queue:
        f, g, board = heapq.heappop(queue)
        if board == GOAL:
            return g
        closed.add(board)
        for other in slides(board):
            if other not in closed:
                f = 1 + manhattan(other)
                heapq.heappush(queue, (f, g + 1, other))


print(astar(START), "moves")
