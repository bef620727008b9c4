def beam(graph, h, start, goal, width=2):
    """A path, or None if the beam loses them all."""
    level = [(start, [start])]
    seen = {start}
    while level:
        next_level = []
        for node, path in level:
            if node == goal:
                return path
            for neighbour in graph[node]:
                if neighbour not in seen:
                    seen.add(neighbour)
                    next_level.append((neighbour, path + [neighbour]))
        next_level.sort(key=lambda entry: h[entry[0]])
        level = next_level[:width]  # the rest are dropped
    return None


graph = {
    "S": ["A", "B"],
    "A": ["C", "D"],
    "B": ["G"],
    "C": [],
    "D": ["G"],
    "G": [],
}
h = {"S": 3, "A": 2, "B": 1, "C": 4, "D": 1, "G": 0}

print(beam(graph, h, "S", "G"))
# ['S', 'B', 'G']
