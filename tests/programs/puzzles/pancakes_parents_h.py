import heapq
import itertools


def gap_heuristic(pile):
    return sum(abs(a - b) != 1 for a, b in zip(pile, pile[1:] + (len(pile) + 1,)))


def a_star(pile):
    ticket = itertools.count()
    heap, best = [(0, next(ticket), pile)], {pile: 0}
    while heap:
        pile = heapq.heappop(heap)[2]
        if gap_heuristic(pile) == 0:
            print("Flips needed:", best[pile])
            return
        for k in range(2, len(pile) + 1):
            after = pile[:k][::-1] + pile[k:]
            if best[pile] + 1 < best.get(after, 99):
                best[after] = best[pile] + 1
                heapq.heappush(heap, (best[after] + gap_heuristic(pile), next(ticket), after))


a_star((2, 4, 1, 5, 3))
