WORDS = "cold cord card ward warm word worm wore core care corm bold bolt boat coat colt".split()


def one_letter_off(word):
    return [it for it in WORDS if sum(a != b for a, b in zip(it, word)) == 1]


def ladder(first, target):
    level, met = [(first, [first])], {first}
    while level:
        below = []
        for word, rungs in level:
            if word == target:
                return rungs
            for other in one_letter_off(word):
                if other not in met:
                    met.add(other)
                    below.append((other, rungs + [other]))
        level = below


print(" -> ".join(ladder("boat", "warm")))
