from collections import deque

SIZES = (8, 5, 3)


def pourings(jugs):
    for a in range(3):
        for b in range(3):
            amount = min(jugs[a], SIZES[b] - jugs[b])
            if a != b and amount:
                after = list(jugs)
                after[a] -= amount
                after[b] += amount
                yield tuple(after)


def breadth_first(start, goal):
    came_from, line = {start: None}, deque([start])
    while line:
        jugs = line.popleft()
        for after in pourings(jugs):
            if after not in came_from:
                came_from[after] = jugs
                if after == goal:
                    story = [after]
                    while came_from[story[-1]]:
                        story.append(came_from[story[-1]])
                    return story[::-1]
                line.append(after)


print(breadth_first((8, 0, 0), (4, 4, 0)))
