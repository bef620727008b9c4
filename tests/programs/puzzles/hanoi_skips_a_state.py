from collections import deque


def moves(pegs):
    found = []
    for a in range(3):
        for b in range(3):
            if pegs[a] and a != b and (not pegs[b] or pegs[b][-1] > pegs[a][-1]):
                after = list(pegs)
                after[a], after[b] = pegs[a][:-1], pegs[b] + pegs[a][-1:]
                found.append(tuple(after))
    return found


def bfs(start, goal):
    line, parent = deque([(start, start)]), {start: None}
    while line:
        pegs, before = line.popleft()
        if pegs == goal:
            route = [pegs]
            while parent[route[0]]:
                route.insert(0, parent[route[0]])
            return route
        for after in moves(pegs):
            if after not in parent:
                parent[after] = before
                line.append((after, pegs))


print(bfs(((3, 2, 1), (), ()), ((), (), (3, 2, 1))))
