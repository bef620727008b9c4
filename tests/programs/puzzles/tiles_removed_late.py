class Node:
    def __init__(self, grid, level):
        self.grid, self.level, self.score = grid, level, 0


class Game:
    def __init__(self, goal):
        self.goal, self.open, self.closed = goal, [], []

    def h(self, grid):
        return sum(grid[i][j] not in ("_", self.goal[i][j]) for i in range(3) for j in range(3))

    def play(self, grid):
        self.open.append(Node(grid, 0))
        while True:
            best = self.open[0]
            if self.h(best.grid) == 0:
                print("Moves:", best.level)
                break
            i, j = divmod(sum(best.grid, []).index("_"), 3)
            for y, x in [(i, j - 1), (i, j + 1), (i - 1, j), (i + 1, j)]:
                if 0 <= y < 3 and 0 <= x < 3:
                    new = [list(row) for row in best.grid]
                    new[i][j], new[y][x] = new[y][x], "_"
                    child = Node(new, best.level + 1)
                    child.score = child.level + self.h(new)
                    self.open.append(child)
            self.closed.append(best)
            del self.open[0]
            self.open.sort(key=lambda node: node.score)


Game([list("123"), list("456"), list("78_")]).play([list("413"), list("726"), list("58_")])
