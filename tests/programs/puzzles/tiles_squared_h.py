import heapq
from dataclasses import dataclass, field


@dataclass(order=True)
class Item:
    f: int
    g: int = field(compare=False)
    cells: list = field(compare=False)


class Solver:
    goal = [0, 1, 2, 3, 4, 5, 6, 7, 8]

    def estimate(self, cells):
        return sum((at // 3 - t // 3) ** 2 + 3 * (at % 3 - t % 3) ** 2 for at, t in enumerate(cells) if t)

    def moves(self, cells):
        gap = cells.index(0)
        near = [at for at in range(9) if abs(at // 3 - gap // 3) + abs(at % 3 - gap % 3) == 1]
        return [[0 if t == cells[at] else cells[at] if t == 0 else t for t in cells] for at in near]

    def astar(self, cells):
        heap, closed = [Item(self.estimate(cells), 0, cells)], set()
        while heap:
            item = heapq.heappop(heap)
            if item.cells == self.goal:
                return item.g
            closed.add(tuple(item.cells))
            for after in self.moves(item.cells):
                if tuple(after) not in closed:
                    heapq.heappush(heap, Item(item.g + 1 + self.estimate(after), item.g + 1, after))


print(Solver().astar([1, 4, 2, 3, 0, 5, 6, 7, 8]))
