from itertools import combinations

PEOPLE = frozenset([1, 2, 5, 8])


def trips(state):
    near, torch = state
    here = near if torch == "near" else PEOPLE - near
    groups = [set(it) for size in (1, 2) for it in combinations(sorted(here), size)]
    return [((near ^ it, "far" if torch == "near" else "near"), max(it)) for it in groups]


def uniform_cost(start):
    minutes, waiting, done = {start: 0}, [start], set()
    while waiting:
        state = min(waiting, key=minutes.get)
        if not state[0]:
            return minutes[state]
        waiting.remove(state)
        done.add(state)
        for after, time in trips(state):
            if after not in done and minutes[state] + time < minutes.get(after, 999):
                minutes[after] = minutes[state] + time
                if after not in waiting:
                    waiting.append(after)


print(uniform_cost((PEOPLE, "near")))
