def ferry(banks):
    for who in range(4):
        if banks[who] == banks[0]:
            after = tuple(not side if at in (0, who) else side for at, side in enumerate(banks))
            if not (after[1] == after[2] != after[0] or after[2] == after[3] != after[0]):
                yield after


def depth_first_search(banks):
    stack, met = [[banks]], {banks}
    while stack:
        plan = stack.pop(0)
        if all(plan[-1]):
            return plan
        for after in ferry(plan[-1]):
            if after not in met:
                met.add(after)
                stack.append(plan + [after])


print(depth_first_search((False, False, False, False)))
