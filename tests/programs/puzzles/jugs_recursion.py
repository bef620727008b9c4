tried = set()


def pour(a, b, story):
    if (a, b) in tried:
        return False
    tried.add((a, b))
    story.append((a, b))
    if a == 2:
        for line in story:
            print(*line)
        return True
    over, back = min(a, 3 - b), min(b, 4 - a)
    for x, y in [(4, b), (a, 3), (0, b), (a, 0), (a - over, b + over), (a + back, b - back)]:
        if pour(x, y, story):
            return True
    story.pop()
    return False


pour(0, 0, [])
