from queue import PriorityQueue

DONE = (1, 2, 3, 4, 5, 0)


def h(tiles):
    return sum(t not in (0, d) for t, d in zip(tiles, DONE))


def a_star_search(tiles):
    todo, met = PriorityQueue(), {tiles}
    todo.put((tiles, h(tiles), 0))
    while not todo.empty():
        tiles, f, g = todo.get()
        if tiles == DONE:
            return g
        gap = tiles.index(0)
        for at in [(1, 3), (0, 2, 4), (1, 5), (0, 4), (1, 3, 5), (2, 4)][gap]:
            after = list(tiles)
            after[gap], after[at] = after[at], 0
            after = tuple(after)
            if after not in met:
                met.add(after)
                todo.put((after, g + 1 + h(after), g + 1))


print(a_star_search((4, 1, 2, 5, 0, 3)))
