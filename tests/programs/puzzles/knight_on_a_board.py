from collections import deque

JUMPS = [(1, 2), (2, 1), (-1, 2), (-2, 1), (1, -2), (2, -1), (-1, -2), (-2, -1)]


def bfs(board, start, goal):
    line, met = deque([(start[0], start[1], 0)]), {start}
    while line:
        r, c, jumps = line.popleft()
        if (r, c) == goal:
            return jumps
        for dr, dc in JUMPS:
            y, x = r + dr, c + dc
            if 0 <= y < len(board) and 0 <= x < len(board[0]) and not board[y][x] and (y, x) not in met:
                met.add((y, x))
                line.append((y, x, jumps + 1))
    return -1


print(bfs([[0, 0, 0, 0, 0], [0, 0, 1, 0, 0], [0, 0, 0, 0, 0], [0, 1, 0, 0, 0], [0, 0, 0, 0, 0]], (0, 0), (4, 4)))
