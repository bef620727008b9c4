start = [["A", "B", "C"], [], []]
goal = [[], ["A", "C"], ["B"]]

todo = [(start, [])]
seen = [start]
while todo:
    piles, plan = todo.pop(0)
    if piles == goal:
        print(len(plan), "moves:", plan)
        break
    for a in range(3):
        for b in range(3):
            if a != b and piles[a]:
                after = [list(pile) for pile in piles]
                after[b].append(after[a].pop())
                if after not in seen:
                    seen.append(after)
                    todo.append((after, plan + [f"{a} to {b}"]))
