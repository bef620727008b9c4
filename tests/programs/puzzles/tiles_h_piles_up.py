GOAL = "12345678 "


def misplaced_heuristic(s):
    return sum(a != b and a != " " for a, b in zip(s, GOAL))


def astar(s):
    fringe, seen = [{"board": s, "f": misplaced_heuristic(s), "moves": 0}], {s}
    while fringe:
        fringe.sort(key=lambda it: it["f"])
        best = fringe.pop(0)
        s = best["board"]
        if s == GOAL:
            return best["moves"]
        gap = s.index(" ")
        for at in range(9):
            if abs(at // 3 - gap // 3) + abs(at % 3 - gap % 3) == 1:
                t = s.replace(s[at], "?").replace(" ", s[at]).replace("?", " ")
                if t not in seen:
                    seen.add(t)
                    f = best["f"] + 1 + misplaced_heuristic(t)
                    fringe.append({"board": t, "f": f, "moves": best["moves"] + 1})


print(astar("41372658 "))
