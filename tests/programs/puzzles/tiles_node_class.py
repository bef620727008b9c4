from copy import deepcopy
from queue import PriorityQueue

TARGET = [[1, 2, 3], [8, None, 4], [7, 6, 5]]


class Position:
    def __init__(self, rows, before=None, word=""):
        self.rows, self.before, self.word = rows, before, word
        self.g = before.g + 1 if before else 0
        self.h = self.out_of_place()

    def out_of_place(self):
        return sum(a is not None and a != b for x, y in zip(self.rows, TARGET) for a, b in zip(x, y))

    def __lt__(self, other):
        return self.g + self.h < other.g + other.h

    def following(self):
        r, c = [(r, c) for r in range(3) for c in range(3) if self.rows[r][c] is None][0]
        for word, y, x in [("U", r - 1, c), ("D", r + 1, c), ("L", r, c - 1), ("R", r, c + 1)]:
            if y in range(3) and x in range(3):
                rows = deepcopy(self.rows)
                rows[r][c], rows[y][x] = rows[y][x], None
                yield Position(rows, self, word)


def solve(rows):
    waiting, met = PriorityQueue(), set()
    waiting.put(Position(rows))
    while not waiting.empty():
        here = waiting.get()
        if here.h == 0:
            return here
        met.add(str(here.rows))
        for child in here.following():
            if str(child.rows) not in met:
                waiting.put(child)


end = solve([[2, 8, 3], [1, 6, 4], [7, None, 5]])
print("Solved in", end.g, "moves")
