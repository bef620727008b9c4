def crossings(bank):
    m, c, boat = bank
    sign = -1 if boat else 1
    return [(m + sign * a, c + sign * b, 1 - boat) for a, b in [(1, 0), (2, 0), (0, 1), (0, 2), (1, 1)]]


def is_safe(m, c):
    return 0 <= m <= 3 and 0 <= c <= 3 and (m in (0, 3) or m == c)


def bfs():
    plans, met = [[(3, 3, 1)]], []
    while plans:
        plan = plans.pop(0)
        if plan[-1] == (0, 0, 0):
            return plan
        for bank in crossings(plan[-1]):
            if is_safe(bank[0], bank[1]) and bank not in met:
                met.append(bank)
                plans.append(plan + [bank])


print(bfs())
