def dfs(start):
    stack = [start]
    while stack:
        a, b = stack.pop()
        if a == 2:
            return True
        for after in [(4, b), (a, 3), (0, b), (a, 0)]:
            if after != (a, b):
                stack.append(after)
    return False


print(dfs((0, 0)))
