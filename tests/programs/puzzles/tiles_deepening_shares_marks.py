GOAL = (1, 2, 3, 4, 5, 0)


def slides(tiles):
    gap = tiles.index(0)
    for at in [(1, 3), (0, 2, 4), (1, 5), (0, 4), (1, 3, 5), (2, 4)][gap]:
        after = list(tiles)
        after[gap], after[at] = after[at], 0
        yield tuple(after)


def iddfs(start):
    def dive(tiles, left):
        if tiles == GOAL:
            return [tiles]
        marked.add(tiles)
        for after in slides(tiles) if left else []:
            if after not in marked:
                rest = dive(after, left - 1)
                if rest:
                    return [tiles] + rest

    for limit in range(40):
        marked = set()
        route = dive(start, limit)
        if route:
            return route


print(iddfs((4, 1, 2, 5, 0, 3)))
