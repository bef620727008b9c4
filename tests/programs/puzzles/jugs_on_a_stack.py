from collections import deque


def next_states(a, b):
    over, back = min(a, 3 - b), min(b, 5 - a)
    return [(5, b), (a, 3), (0, b), (a, 0), (a - over, b + over), (a + back, b - back)]


def bfs(litres):
    queue, visited = deque([(0, 0, [])]), set()
    while queue:
        a, b, steps = queue.pop()
        if (a, b) in visited:
            continue
        visited.add((a, b))
        if a == litres:
            return steps + [(a, b)]
        for x, y in next_states(a, b):
            queue.append((x, y, steps + [(a, b)]))


print(bfs(4))
